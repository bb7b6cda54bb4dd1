package beambook.kind.beam.method.superposition;

import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.draw.Panel;
import beambook.explain.CheckedChain;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.LoadTerms;
import beambook.kind.beam.working.ResponseWriter;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A beam as spans and overhangs, each loaded by cases of the table, whose displacements add. */
public final class CaseAssembly implements ResponseWriter {
    /** More cases than this are listed but not drawn. */
    private static final int MOST_DRAWN = 12;

    private final BeamWork work;
    private final Sheet sheet;
    private final BeamAxis axis;
    private final List<TableElement> elements;
    private final List<LoadCase> cases = new ArrayList<>();
    /** The first formula that each case was used for, to stand beside its drawing. */
    private final IdentityHashMap<LoadCase, CheckedChain> captions = new IdentityHashMap<>();

    private final IdentityHashMap<LoadCase, Text> titles = new IdentityHashMap<>();

    public CaseAssembly(BeamWork work, List<TableElement> elements) {
        this.work = work;
        this.sheet = work.sheet();
        this.axis = work.axis();
        this.elements = elements.stream()
                .sorted(Comparator.comparingInt(element -> element.stretch().piece(axis)))
                .toList();
    }

    /** Adds loads to an element and returns their cases. */
    public List<LoadCase> load(TableElement element, List<Load> loads) {
        int first = cases.size();
        loads.forEach(load -> cases.addAll(LoadCase.of(element, load, cases.size() + 1)));
        return List.copyOf(cases.subList(first, cases.size()));
    }

    /** Draws some cases and lists what the table's letters stand for in each. */
    public void present(List<LoadCase> some) {
        if (some.isEmpty()) {
            return;
        }
        if (titles.isEmpty()) {
            sheet.add("table.letters", local(some.get(0), TableCase.LENGTH));
        }
        if (some.stream().anyMatch(each -> each.table().place() == TableCase.Place.ANYWHERE)) {
            sheet.add("table.reach", local(some.get(0), TableCase.REACH));
        }
        if (some.stream()
                .anyMatch(each ->
                        each.load() instanceof Load.Distributed && each.table().place() == TableCase.Place.ANYWHERE)) {
            sheet.add("table.partial");
        }
        if (work.beam().hasVaryingLoad()) {
            sheet.add("table.linear");
        }
        if (some.stream().anyMatch(each -> each.element().mirrored())) {
            sheet.add("table.mirrored");
        }
        List<List<Text>> rows = new ArrayList<>();
        for (LoadCase each : some) {
            Map<Letter, Real> values = localValues(each);
            Text data = sheet.where(
                    values,
                    () -> sheet.cell(values.entrySet().stream()
                            .map(entry -> Chain.of(symbol(entry.getKey()), Expr.of(entry.getValue())))
                            .toList()));
            titles.put(each, sheet.text("table.panel", each.number(), data));
            String anchor = each.table().anchor();
            Text link = sheet.cell(
                    new Text.CaseLink(anchor, work.notation().messages().words("table.case." + anchor)));
            rows.add(List.of(
                    sheet.cell(each.number()),
                    sheet.cell(each.element().stretch().label(axis)),
                    link,
                    data));
        }
        sheet.table(
                Stream.of("number", "part", "case", "data")
                        .map(key -> sheet.text("table.column." + key))
                        .toList(),
                rows);
        if (some.size() <= MOST_DRAWN) {
            sheet.draw(() -> work.sketcher()
                    .figure(
                            sheet.text("table.caption"),
                            some.stream().map(this::panel).toList()));
        }
    }

    private Panel panel(LoadCase each) {
        BeamStretch stretch = each.element().stretch();
        List<Support> supports = each.element().cantilever()
                ? List.of(Support.rigid(Support.Type.FIXED, each.element().origin()))
                : List.of(
                        Support.rigid(Support.Type.PIN, stretch.from()),
                        Support.rigid(Support.Type.ROLLER, stretch.to()));
        return work.sketcher()
                .span(
                        titles.getOrDefault(each, Text.EMPTY),
                        stretch.from(),
                        stretch.to(),
                        supports,
                        work.labelled(List.of(each.load())),
                        each.bent(work.beam(), sheet::resolve),
                        Optional.ofNullable(captions.get(each))
                                .map(CheckedChain::chain)
                                .orElse(null));
    }

    /** What the letters of a case stand for, in the table's order; the stiffness has a name of its own. */
    private Map<Letter, Real> localValues(LoadCase each) {
        Map<Letter, Real> values = new LinkedHashMap<>();
        each.values(work.beam()).forEach((letter, value) -> {
            if (!letter.equals(TableCase.STIFFNESS)) {
                values.put(local(each, letter), value);
            }
        });
        return values;
    }

    /** The table's letter, or another where the author has taken it. */
    private Letter local(LoadCase each, Letter letter) {
        Notation notation = work.notation();
        if (letter.equals(TableCase.SIZE)) {
            return Letter.working(notation.free(each.table().sizeLetters()));
        }
        return Letter.working(
                letter.equals(TableCase.LENGTH)
                        ? notation.free("L", "l", "λ")
                        : letter.equals(TableCase.REACH) ? notation.free("c", "d", "e") : notation.free("u", "ξ", "t"));
    }

    /** Works out what each of some cases gives at a station, and returns their sum. */
    public Expr shares(List<LoadCase> some, Response response, BeamStation station) {
        String where = station.isRunning() ? work.stretch(station).name(axis) : axis.name(station.at());
        List<Expr> terms = new ArrayList<>();
        for (LoadCase each : some) {
            Letter share = work.letter(work.beamNotation().base(response) + "_" + where + "^(" + each.number() + ")");
            if (!sheet.has(share)) {
                share(each, share, response, station);
            }
            terms.add(symbol(share));
        }
        return sum(terms);
    }

    private void share(LoadCase each, Letter share, Response response, BeamStation station) {
        Real formula = each.formula(response, axis, station).times(work.sign());
        Map<Letter, Real> values = new HashMap<>(localValues(each));
        Letter section = local(each, TableCase.SECTION);
        values.put(section, each.element().distance(station.at()));
        Expr stiffness = work.stiffness(each.element().stretch().piece(axis));
        Expr written = rename(
                WrittenForms.of(formula, NumberStyle.EXACT),
                letter -> letter.equals(TableCase.STIFFNESS) ? stiffness : symbol(local(each, letter)));
        sheet.where(values, () -> {
            sheet.define(share, written);
            return captions.computeIfAbsent(each, first -> sheet.checked(Chain.of(symbol(share), written)));
        });
    }

    private static Expr rename(Expr expr, Function<Letter, Expr> names) {
        return expr instanceof Expr.Symbol symbol
                ? names.apply(symbol.letter())
                : ExprTrees.mapOperands(expr, operand -> rename(operand, names));
    }

    /** The element that a station is on; at a support, a span rather than an overhang. */
    private TableElement element(BeamStation station) {
        TableElement own = elements.stream()
                .filter(element -> element.stretch().contains(axis, station.piece()))
                .findFirst()
                .orElseThrow();
        return own.cantilever() && station.at().equals(own.origin())
                ? spanAt(own.origin()).orElse(own)
                : own;
    }

    private Optional<TableElement> spanAt(Real support) {
        return elements.stream()
                .filter(element -> !element.cantilever()
                        && (element.stretch().from().equals(support)
                                || element.stretch().to().equals(support)))
                .findFirst();
    }

    private Expr known(Response response, Real point) {
        return sheet.term(work.names().at(response, point, Side.AT));
    }

    /** The displacement at a station as the sum of the cases' shares and the movement of the supports. */
    public Expr formula(Response response, BeamStation station) {
        TableElement element = element(station);
        BeamStretch stretch = element.stretch();
        List<LoadCase> own =
                cases.stream().filter(each -> each.element().equals(element)).toList();
        Expr rigid;
        if (element.cantilever()) {
            requireRotation(element);
            Expr turn = known(Response.SLOPE, element.origin());
            Expr run = element.mirrored()
                    ? LoadTerms.distance(station.at(), element.origin()).negate()
                    : LoadTerms.distance(element.origin(), station.at());
            rigid = response == Response.SLOPE
                    ? turn
                    : known(Response.DEFLECTION, element.origin()).plus(turn.times(run));
        } else {
            Expr start = known(Response.DEFLECTION, stretch.from());
            Expr chord = known(Response.DEFLECTION, stretch.to()).minus(start).over(Expr.of(stretch.length()));
            rigid = response == Response.SLOPE
                    ? chord
                    : start.plus(chord.times(LoadTerms.distance(stretch.from(), station.at())));
        }
        if (!own.isEmpty()) {
            sheet.add(captions.isEmpty() ? "table.shares" : "table.shares-again");
        }
        if (own.stream().anyMatch(each -> each.formula(response, axis, station).mentions(TableCase.SECTION::equals))) {
            sheet.add(
                    "table.section",
                    work.notation().setting(local(own.get(0), TableCase.SECTION), element.distance(station.at())),
                    work.point(element.origin()));
        }
        boolean atWall = element.cantilever() && station.at().equals(element.origin());
        Expr shares =
                atWall ? Expr.ZERO : shares(own, response, element.cantilever() ? station : inside(stretch, station));
        if (!Expr.isZero(work.notation().tidy(rigid))) {
            sheet.say(element.cantilever() ? "table.overhang" : "table.chord", work.point(element.origin()));
        } else if (!own.isEmpty()) {
            sheet.say(own.size() == 1 ? "table.only" : "table.total");
        }
        return rigid.plus(shares);
    }

    private BeamStation inside(BeamStretch span, BeamStation station) {
        return station.at().equals(span.from())
                ? BeamStation.at(axis, span.from(), Side.RIGHT)
                : station.at().equals(span.to()) ? BeamStation.at(axis, span.to(), Side.LEFT) : station;
    }

    private boolean needsRotation(TableElement element) {
        return element.cantilever() && !sheet.has(work.names().at(Response.SLOPE, element.origin(), Side.AT));
    }

    private void requireRotation(TableElement overhang) {
        if (needsRotation(overhang)) {
            BeamStation support = BeamStation.at(axis, overhang.origin(), Side.AT);
            sheet.add("table.rotation", work.point(overhang.origin()));
            sheet.define(work.names().at(Response.SLOPE, support), formula(Response.SLOPE, support));
        }
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        TableElement element = element(station);
        if (needsRotation(element)) {
            sheet.step("table.rotation-title", work.point(element.origin()));
            requireRotation(element);
        }
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        return work.response(response, station, formula(response, station));
    }
}
