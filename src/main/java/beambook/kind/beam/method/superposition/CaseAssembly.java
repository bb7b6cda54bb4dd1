package beambook.kind.beam.method.superposition;

import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.CaseSketch;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.kind.beam.working.DisplacementWriter;
import beambook.kind.beam.working.WantedDisplacement;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A beam as spans and overhangs, each loaded by cases of the table, whose displacements add. */
public final class CaseAssembly implements DisplacementWriter {
    /** More cases than this are listed but not drawn. */
    private static final int MOST_DRAWN = 12;

    private final BeamWork work;
    private final Sheet sheet;
    private final BeamAxis axis;
    private final List<TableElement> elements;
    private final Map<LoadCase, CaseLetters> cases = new LinkedHashMap<>();

    public CaseAssembly(BeamWork work, List<TableElement> elements) {
        this.work = work;
        this.sheet = work.sheet();
        this.axis = work.axis();
        this.elements = elements.stream()
                .sorted(Comparator.comparingInt(element -> element.stretch().piece(axis)))
                .toList();
    }

    @Override
    public BeamWork work() {
        return work;
    }

    /** Adds loads to an element and returns their cases. */
    public List<LoadCase> load(TableElement element, List<Load> loads) {
        List<LoadCase> added = new ArrayList<>();
        for (Load load : loads) {
            for (LoadCase each : LoadCase.of(element, load, cases.size() + 1)) {
                cases.put(each, new CaseLetters(work, each, load));
                added.add(each);
            }
        }
        return List.copyOf(added);
    }

    /** Draws some cases, and says what the table's letters stand for in each. */
    public void present(List<LoadCase> some) {
        present(some, List.of());
    }

    /** The same, with each case's shares of some displacements worked out beside its drawing. */
    public void present(List<LoadCase> some, List<WantedDisplacement> wanted) {
        List<WantedDisplacement> needed = wanted.stream()
                .filter(one ->
                        !one.station().isRunning() && !sheet.has(one.point().letter(work, one.response())))
                .flatMap(one -> Stream.concat(rotation(one).stream(), Stream.of(one)))
                .distinct()
                .toList();
        for (LoadCase each : some) {
            List<WantedDisplacement> own = needed.stream()
                    .filter(one -> cases.size() > 1 && acting(one.station()).contains(each))
                    .toList();
            Runnable writing = () -> {
                introduce(each);
                own.forEach(one -> share(each, one.response(), one.point()));
            };
            if (some.size() <= MOST_DRAWN) {
                sheet.beside(() -> work.sketcher().cases(List.of(sketch(each, own))), writing);
            } else {
                writing.run();
            }
        }
    }

    /** The slope of the support that a section of an overhang turns with, if that is still to be found. */
    private Optional<WantedDisplacement> rotation(WantedDisplacement wanted) {
        TableElement element = element(wanted.station());
        return needsRotation(element)
                ? Optional.of(new WantedDisplacement(Response.SLOPE, support(element)))
                : Optional.empty();
    }

    private CurvePoint support(TableElement overhang) {
        return CurvePoint.of(work, BeamStation.at(axis, overhang.origin(), Side.AT));
    }

    private CaseLetters letters(LoadCase each) {
        return Objects.requireNonNull(cases.get(each));
    }

    private void introduce(LoadCase each) {
        String anchor = each.table().anchor();
        String name = work.notation().messages().words("table.case." + anchor);
        Text link = sheet.cell(new Text.CaseLink(anchor, name.toLowerCase(Locale.ROOT)));
        sheet.say(cases.size() == 1 ? "table.lone" : "table.numbered", link, each.number());
        letters(each).legend().ifPresent(legend -> sheet.add("table.legend", legend));
    }

    private CaseSketch sketch(LoadCase each, List<WantedDisplacement> shown) {
        BeamStretch stretch = each.element().stretch();
        List<Support> supports = each.element().cantilever()
                ? List.of(Support.rigid(Support.Type.FIXED, each.element().origin()))
                : List.of(
                        Support.rigid(Support.Type.PIN, stretch.from()),
                        Support.rigid(Support.Type.ROLLER, stretch.to()));
        List<NamedOrdinate> marks = shown.stream()
                .filter(one -> one.response() == Response.DEFLECTION)
                .map(one -> {
                    Letter share = shareLetter(each, one.response(), one.point());
                    return new NamedOrdinate(one.station().at(), sheet.resolve(share.real()), symbol(share));
                })
                .toList();
        return new CaseSketch(
                Text.EMPTY,
                stretch.from(),
                stretch.to(),
                supports,
                work.labelled(List.of(each.load())),
                each.bent(work.beam(), sheet::resolve),
                marks);
    }

    /** Works out what each of some cases gives at a station, and returns their sum. */
    public Expr shares(List<LoadCase> some, Response response, BeamStation station) {
        return shares(some, response, CurvePoint.of(work, station));
    }

    private Expr shares(List<LoadCase> some, Response response, CurvePoint point) {
        return sum(
                some.stream().map(each -> symbol(share(each, response, point))).toList());
    }

    private Letter shareLetter(LoadCase each, Response response, CurvePoint point) {
        return work.notation()
                .letter(
                        work.beamNotation().base(response) + "_" + point.name() + "^(" + each.number() + ")",
                        response.dimension());
    }

    private Letter share(LoadCase each, Response response, CurvePoint point) {
        Letter share = shareLetter(each, response, point);
        if (!sheet.has(share)) {
            quote(each, response, point.station()).define(work, response, share);
        }
        return share;
    }

    private DisplacementFormula quote(LoadCase each, Response response, BeamStation station) {
        BeamStretch own = each.element().stretch();
        BeamStation inside = station.at().equals(own.from())
                ? BeamStation.at(axis, own.from(), Side.RIGHT)
                : station.at().equals(own.to()) ? BeamStation.at(axis, own.to(), Side.LEFT) : station;
        return letters(each).quote(response, inside);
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

    /** The cases that move a station. */
    private List<LoadCase> acting(BeamStation station) {
        TableElement element = element(station);
        boolean atWall = element.cantilever() && station.at().equals(element.origin());
        return cases.keySet().stream()
                .filter(each -> !atWall && each.element().stretch().equals(element.stretch()))
                .toList();
    }

    private Expr known(Response response, Real point) {
        return sheet.term(work.names().at(response, point, Side.AT));
    }

    /** What the movement of its element's supports gives a section. */
    private Expr carried(Response response, CurvePoint point) {
        TableElement element = element(point.station());
        BeamStretch stretch = element.stretch();
        if (element.cantilever()) {
            requireRotation(element);
            Expr turn = known(Response.SLOPE, element.origin());
            Expr run = element.mirrored()
                    ? Expr.length(element.origin().minus(point.station().at())).negate()
                    : point.distanceFrom(element.origin());
            return response == Response.SLOPE
                    ? turn
                    : known(Response.DEFLECTION, element.origin()).plus(turn.times(run));
        }
        Expr start = known(Response.DEFLECTION, stretch.from());
        Expr end = known(Response.DEFLECTION, stretch.to());
        if (Expr.isZero(start) && Expr.isZero(end)) {
            return Expr.ZERO;
        }
        Expr chord = end.minus(start).over(Expr.length(stretch.length()));
        return response == Response.SLOPE ? chord : start.plus(chord.times(point.distanceFrom(stretch.from())));
    }

    /** The displacement at a station as the sum of the cases' shares and the movement of the supports. */
    public Expr formula(Response response, BeamStation station) {
        CurvePoint point = CurvePoint.of(work, station);
        return total(response, point, carried(response, point));
    }

    private Expr total(Response response, CurvePoint point, Expr carried) {
        TableElement element = element(point.station());
        List<LoadCase> own = acting(point.station());
        boolean fresh = own.stream().anyMatch(each -> !sheet.has(shareLetter(each, response, point)));
        if (fresh) {
            sheet.add("table.shares", point.label());
        }
        Expr shares = shares(own, response, point);
        if (!Expr.isZero(work.notation().tidy(carried))) {
            String key = !element.cantilever() ? "table.chord" : own.isEmpty() ? "table.straight" : "table.overhang";
            sheet.add(key, work.point(element.origin()));
        } else if (!own.isEmpty()) {
            sheet.add(own.size() == 1 ? "table.only" : "table.total");
        }
        return carried.plus(shares);
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        Expr carried = carried(response, point);
        List<LoadCase> own = acting(point.station());
        if (own.size() == 1
                && Expr.isZero(work.notation().tidy(carried))
                && !sheet.has(shareLetter(own.get(0), response, point))) {
            DisplacementFormula quoted = quote(own.get(0), response, point.station());
            sheet.add("table.quote");
            return quoted;
        }
        return DisplacementFormula.of(total(response, point, carried));
    }

    private boolean needsRotation(TableElement element) {
        return element.cantilever() && !sheet.has(work.names().at(Response.SLOPE, element.origin(), Side.AT));
    }

    private void requireRotation(TableElement overhang) {
        if (needsRotation(overhang)) {
            CurvePoint support = support(overhang);
            formula(Response.SLOPE, support).define(work, Response.SLOPE, support.letter(work, Response.SLOPE));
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
}
