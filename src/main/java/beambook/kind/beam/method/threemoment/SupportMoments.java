package beambook.kind.beam.method.threemoment;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.method.superposition.CaseAssembly;
import beambook.kind.beam.method.superposition.LoadCase;
import beambook.kind.beam.method.superposition.TableElement;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.LoadTerms;
import beambook.kind.beam.working.PencilElimination;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes and solves one three-moment equation for each unknown moment over a support. */
final class SupportMoments {
    private final BeamWork work;
    private final Sheet sheet;
    private final BeamAxis axis;
    private final List<Support> supports;
    private final List<TableElement> spans;
    private final List<TableElement> overhangs;
    private final CaseAssembly assembly;
    private final Map<TableElement, List<LoadCase>> cases = new HashMap<>();
    private final PencilElimination elimination;

    SupportMoments(BeamWork work) {
        this.work = work;
        this.sheet = work.sheet();
        this.axis = work.axis();
        this.supports = work.beam().supports();
        this.spans = BeamStretch.between(axis, supports.stream().map(Support::at)).stream()
                .map(TableElement::span)
                .toList();
        this.overhangs = TableElement.overhangs(
                work.beam(),
                supports.get(0).at(),
                supports.get(supports.size() - 1).at());
        this.assembly = new CaseAssembly(
                work, Stream.concat(spans.stream(), overhangs.stream()).toList());
        this.elimination = new PencilElimination(sheet);
    }

    private Letter moment(Real support, Side side) {
        return work.names().at(Response.MOMENT, support, side);
    }

    void solve() {
        sheet.step("three.title");
        for (int i = 0; i < supports.size(); i++) {
            Real at = supports.get(i).at();
            boolean wall = supports.get(i).holdsSlope();
            if (i > 0 && (wall || i < spans.size())) {
                unknown(moment(at, Side.LEFT));
            }
            if (i < spans.size() && wall) {
                unknown(moment(at, Side.RIGHT));
            }
        }
        sheet.say("three.intro", List.copyOf(elimination.unknowns()));
        knownMoments();
        SupportConditions.state(work, work.beam().restraints());
        sheet.step("three.spans-title");

        spans.forEach(span -> cases.put(
                span, assembly.load(span, span.carried(axis, work.beam().loads()))));
        List<LoadCase> own =
                spans.stream().flatMap(span -> casesOn(span).stream()).toList();
        if (!own.isEmpty()) {
            sheet.say("three.spans");
            assembly.present(own);
        }
        sheet.step("three.equations-title");
        ThreeMomentRule.state(work);
        if (!work.beam().steps().isEmpty()) {
            sheet.add("three.stepped");
        }
        Map<Integer, Chain> equations = new LinkedHashMap<>();
        for (int i = 0; i < supports.size(); i++) {
            TableElement left = i > 0 ? spans.get(i - 1) : null;
            TableElement right = i < spans.size() ? spans.get(i) : null;
            if (supports.get(i).holdsSlope()) {
                equation(supports.get(i).at(), left, null, equations);
                equation(supports.get(i).at(), null, right, equations);
            } else if (left != null && right != null) {
                equation(supports.get(i).at(), left, right, equations);
            }
        }
        sheet.step("three.solve-title");
        equations.forEach((number, equation) -> {
            sheet.say("statics.from", number);
            elimination.recall(equation.first(), equation.last());
        });
        elimination.finish();
    }

    private List<LoadCase> casesOn(TableElement span) {
        return cases.getOrDefault(span, List.of());
    }

    private void unknown(Letter letter) {
        elimination.unknown(letter, formula -> work.response(letter, Response.MOMENT, formula));
    }

    /** Statics gives the moments at the outer supports, and the jump that a couple makes over an inner one. */
    private void knownMoments() {
        for (int i = 0; i < supports.size(); i++) {
            Real at = supports.get(i).at();
            if (supports.get(i).holdsSlope()) {
                continue;
            }
            if (i == 0 || i == spans.size()) {
                BeamCut cut = BeamCut.from(
                        i == 0, axis, work.beam().loads(), BeamStation.at(axis, at, i == 0 ? Side.RIGHT : Side.LEFT));
                Letter letter = work.names().at(Response.MOMENT, cut.station());
                if (cut.moment().evaluate().isZero()) {
                    sheet.bind(letter, Real.ZERO);
                    sheet.add("three.no-moment", work.point(at), Chain.of(symbol(letter), Expr.ZERO));
                } else {
                    sheet.say("three.outer", work.point(at));
                    sheet.define(letter, cut.moment());
                }
            } else if (work.names().canJump(Response.MOMENT, at)) {
                sheet.say("three.couple", work.point(at));
                sheet.define(
                        moment(at, Side.RIGHT),
                        symbol(moment(at, Side.LEFT))
                                .plus(LoadTerms.moments(LoadTerms.at(work.beam().loads(), at), at, true, -1)));
            }
        }
    }

    /** The spans on the two sides of a support turn alike there; at a wall, the one span does not turn at all. */
    private void equation(
            Real support, @Nullable TableElement left, @Nullable TableElement right, Map<Integer, Chain> equations) {
        if (left == null && right == null) {
            return;
        }
        TableElement only = left == null ? right : right == null ? left : null;
        sheet.say(
                only == null ? "three.over" : "three.wall",
                work.point(support),
                only == null ? "" : only.stretch().label(axis));
        Map<Letter, List<Expr>> lengths = new LinkedHashMap<>();
        List<Expr> turns = new ArrayList<>();
        for (TableElement span : Stream.of(left, right).filter(Objects::nonNull).toList()) {
            BeamStretch stretch = span.stretch();
            boolean isLeft = span.equals(left);
            Expr length = Expr.of(stretch.length())
                    .times(Expr.of(work.beam().stiffness(0).over(work.beam().stiffness(stretch.piece(axis)))));
            for (Letter end : List.of(moment(stretch.from(), Side.RIGHT), moment(stretch.to(), Side.LEFT))) {
                lengths.computeIfAbsent(end, first -> new ArrayList<>()).add(length);
            }
            Expr rise = level(stretch.to()).minus(level(stretch.from())).over(Expr.of(stretch.length()));
            Expr loads = assembly.shares(
                    casesOn(span), Response.SLOPE, BeamStation.at(axis, support, isLeft ? Side.LEFT : Side.RIGHT));
            int sign = (isLeft ? -1 : 1) * work.sign();
            ((Expr.Sum) loads).terms().forEach(term -> turns.add(term.times(sign)));
            turns.add(rise.times(sign));
        }
        Set<Letter> near = Stream.of(Side.LEFT, Side.RIGHT)
                .map(side -> moment(support, side))
                .collect(Collectors.toSet());
        List<Expr> moments = new ArrayList<>();
        lengths.forEach((end, spans) -> moments.add(
                product(whole(near.contains(end) ? 2 : 1), sheet.term(end)).times(sum(spans))));
        Expr rightSide = product(whole(6), work.stiffness(0)).times(sum(turns));
        sheet.show(Chain.of(sum(moments), rightSide));
        Chain gathered = Chain.of(Expr.of(sheet.value(sum(moments))), Expr.of(sheet.value(rightSide)));
        sheet.add("three.gathered");
        sheet.show(Chain.of(sheet.substituted(sum(moments)), sheet.substituted(rightSide)));
        equations.put(sheet.number(gathered), gathered);
    }

    private Expr level(Real support) {
        return sheet.term(work.names().at(Response.DEFLECTION, support, Side.AT));
    }

    /** With the moments known, each span is a simple beam under its loads and two end couples. */
    ResponseWriter displacements() {
        return new ResponseWriter() {
            private boolean loaded;

            @Override
            public void prepare(Response response, BeamStation station) {
                if (!loaded) {
                    loaded = true;
                    addEndCouples();
                }
                assembly.prepare(response, station);
            }

            @Override
            public Real derive(Response response, BeamStation station) {
                return assembly.derive(response, station);
            }
        };
    }

    private void addEndCouples() {
        sheet.step("three.couples-title");
        sheet.say(overhangs.isEmpty() ? "three.couples" : "three.couples-overhangs");
        List<LoadCase> added = new ArrayList<>();
        for (TableElement span : spans) {
            BeamStretch stretch = span.stretch();
            added.addAll(assembly.load(
                    span,
                    List.of(
                            new Load.Couple(
                                    stretch.from(),
                                    sheet.resolve(moment(stretch.from(), Side.RIGHT)
                                                    .real())
                                            .negate()),
                            new Load.Couple(
                                    stretch.to(),
                                    sheet.resolve(
                                            moment(stretch.to(), Side.LEFT).real())))));
        }
        overhangs.forEach(overhang -> added.addAll(
                assembly.load(overhang, overhang.carried(axis, work.beam().loads()))));
        assembly.present(added);
    }
}
