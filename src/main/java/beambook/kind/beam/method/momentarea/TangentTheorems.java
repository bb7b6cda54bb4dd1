package beambook.kind.beam.method.momentarea;

import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.CurveTangent;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.kind.beam.working.DisplacementWriter;
import beambook.kind.beam.working.ReactionSteps;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Applies the two theorems: from a tangent whose slope is known to any other section. */
final class TangentTheorems implements DisplacementWriter {
    private final BeamWork work;
    private final Sheet sheet;
    private final BeamAxis axis;
    private final DiagramByParts diagram;
    private final TangentSketch sketch;

    TangentTheorems(BeamWork work, DiagramByParts diagram) {
        this.work = work;
        this.sheet = work.sheet();
        this.axis = work.axis();
        this.diagram = diagram;
        this.sketch = new TangentSketch(work);
    }

    @Override
    public BeamWork work() {
        return work;
    }

    @Override
    public boolean coversLeftHalfOnly() {
        return diagram.half().isPresent();
    }

    /** Makes the spans fit their supports and each other, which gives any redundants. */
    void fit(ReactionSteps reactions) {
        List<Letter> free = diagram.members().stream()
                .filter(member -> !member.overhang())
                .flatMap(member ->
                        Stream.of(member.stretch().from(), member.stretch().to()))
                .distinct()
                .filter(node -> work.beam()
                        .supportAt(node)
                        .filter(Support::holdsDeflection)
                        .isEmpty())
                .map(this::deflection)
                .toList();
        free.forEach(reactions.elimination()::unknown);
        List<Letter> unknowns = reactions.after(free);

        sheet.step(reactions.redundants().isEmpty() ? "area.joints-title" : "area.compatibility-title");
        for (Support support : work.beam().supports()) {
            Real node = support.at();
            List<BeamLink> spans = spansAt(node);
            if (work.beam().hinges().contains(node)
                    || spans.size() < (support.holdsSlope() ? 1 : 2)
                    || unknowns.stream().allMatch(sheet::has)) {
                continue;
            }
            for (BeamLink span : spans) {
                if (sheet.has(slope(node, span))) {
                    close(span, node, reactions, unknowns);
                } else {
                    slopeFromSpan(span, node).define(work, Response.SLOPE, slope(node, span));
                }
            }
        }
        reactions.finish();
    }

    private List<BeamLink> spansAt(Real node) {
        return diagram.members().stream()
                .filter(member -> !member.overhang()
                        && (member.origin().equals(node) || member.base().equals(node)))
                .toList();
    }

    private Letter deflection(Real point) {
        return work.names().at(Response.DEFLECTION, point, Side.AT);
    }

    private Letter slope(Real end, BeamLink member) {
        return work.names().at(Response.SLOPE, end, member.sideAt(end));
    }

    /** A sum over figures with the book's sign, divided by the stiffness unless their ordinates are. */
    private Expr overStiffness(List<DiagramByParts.Area> areas, Function<DiagramByParts.Area, Expr> term) {
        Expr total = sum(areas.stream().map(term).toList());
        return (diagram.isStepped() || areas.isEmpty() ? total : total.over(work.stiffness(0))).times(work.sign());
    }

    private BeamLink member(BeamStation station) {
        return diagram.members().stream()
                .filter(member -> member.stretch().contains(axis, station.piece()))
                .findFirst()
                .orElseThrow();
    }

    private CurvePoint point(Real node) {
        return CurvePoint.of(work, BeamStation.at(axis, node, Side.AT));
    }

    /** A span whose slope at one end is known must still reach the support at its other end. */
    private void close(BeamLink span, Real node, ReactionSteps reactions, List<Letter> unknowns) {
        Real far = span.otherEnd(node);
        Letter target = deflection(far);
        sketch.show();
        if (isLevel(span, node) && isZero(target)) {
            sheet.say("area.close-level", work.point(node), work.point(far));
            Letter gap = TheoremStatement.deviation(work, axis.name(far), axis.name(node));
            Expr moments =
                    moments(diagram.areas(span), far, node.equals(span.stretch().from()));
            sketch.deviation(far, tangent(span, node, far), gap);
            sheet.bind(gap, Real.ZERO);
            reactions.elimination().impose(symbol(gap), moments, Expr.ZERO, unknowns);
            return;
        }
        sheet.say("area.deviation", work.point(node), work.point(far));
        Expr formula = alongTangent(span, node, point(far), diagram.areas(span));
        sheet.say(sheet.has(target) ? "area.close" : "area.second", work.point(node), work.point(far));
        if (sheet.has(target) || sheet.value(formula).mentions(target::equals)) {
            // A level that the page has given already stands on the right, so that the line does not read as finding
            // it.
            boolean given = sheet.has(target) && !isZero(target);
            reactions
                    .elimination()
                    .impose(
                            given ? formula : symbol(target),
                            formula,
                            given ? symbol(target) : sheet.substituted(symbol(target)),
                            unknowns);
        } else {
            reactions.elimination().express(target, formula);
        }
    }

    private boolean isZero(Letter letter) {
        return Expr.isZero(sheet.term(letter));
    }

    /** Whether the tangent at a node is the beam's undeflected axis. */
    private boolean isLevel(BeamLink member, Real node) {
        return isZero(deflection(node)) && isZero(slope(node, member));
    }

    /** Both ends of a span are at known levels, so the deviation of the far one fixes the tangent at the near one. */
    private DisplacementFormula slopeFromSpan(BeamLink span, Real node) {
        Real far = span.otherEnd(node);
        sketch.show();
        if (diagram.half().isPresent()) {
            CurvePoint middle = diagram.half().get().middle();
            sketch.tangent(middle.station().at(), Side.AT, node);
            sketch.mark(middle);
            sheet.add("area.from-middle", work.point(node), middle.label());
            return DisplacementFormula.of(turn(diagram.areas(span)).negate());
        }
        sheet.add("area.deviation", work.point(node), work.point(far));
        Expr deviation = deviation(span, node, point(far), diagram.areas(span));
        sheet.say(
                isZero(deflection(far)) && isZero(deflection(node)) ? "area.tangent-level" : "area.tangent",
                work.point(far),
                work.point(node));
        int direction = node.equals(span.stretch().from()) ? 1 : -1;
        Expr rise = sheet.term(deflection(span.stretch().to()))
                .minus(sheet.term(deflection(span.stretch().from())));
        return DisplacementFormula.of(rise.plus(deviation.times(-direction))
                .over(Expr.length(span.stretch().length())));
    }

    /** The first theorem: by how much some figures turn the tangent, from left to right. */
    private Expr turn(List<DiagramByParts.Area> areas) {
        return overStiffness(areas, area -> area.term(sheet));
    }

    /** The second theorem, for a point that lies to the right of the figures or to their left. */
    private Expr moments(List<DiagramByParts.Area> areas, Real about, boolean onTheRight) {
        return overStiffness(areas, area -> area.term(sheet).times(area.figure().arm(about, onTheRight)));
    }

    /** Works out how far a point lies from the tangent at a node, from the figures between them. */
    private Expr deviation(BeamLink member, Real node, CurvePoint of, List<DiagramByParts.Area> areas) {
        Letter letter = TheoremStatement.deviation(work, of.name(), axis.name(node));
        Real at = of.station().at();
        if (!sheet.has(letter)) {
            DisplacementFormula.of(
                            moments(areas, at, node.equals(member.stretch().from())))
                    .define(work, Response.DEFLECTION, letter);
            sketch.deviation(at, tangent(member, node, at), letter);
        }
        return symbol(letter);
    }

    private CurveTangent tangent(BeamLink member, Real at, Real reach) {
        return sketch.tangent(at, work.names().canJump(Response.SLOPE, at) ? member.sideAt(at) : Side.AT, reach);
    }

    private Expr alongTangent(BeamLink member, Real node, CurvePoint point, List<DiagramByParts.Area> areas) {
        Expr run = node.equals(member.stretch().from())
                ? point.distanceFrom(node)
                : Expr.length(node.minus(point.station().at())).negate();
        return sheet.term(deflection(node))
                .plus(sheet.term(slope(node, member)).times(run))
                .plus(deviation(member, node, point, areas));
    }

    /** The node whose tangent a section is reached from. */
    private Real start(BeamLink member) {
        return member.overhang() ? member.base() : member.origin();
    }

    private boolean isMiddle(BeamStation station) {
        return diagram.half()
                .filter(beam -> beam.middle().station().at().equals(station.at()))
                .isPresent();
    }

    private static boolean isNode(BeamLink member, Real at) {
        return at.equals(member.base()) || (!member.overhang() && at.equals(member.origin()));
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        BeamLink member = member(station);
        Real node = start(member);
        if (!isNode(member, station.at()) && !isMiddle(station) && !sheet.has(slope(node, member))) {
            sheet.step("area.tangent-title", work.point(node));
            slopeFromSpan(member.overhang() ? spansAt(node).get(0) : member, node)
                    .define(work, Response.SLOPE, slope(node, member));
        }
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        BeamLink member = member(point.station());
        Real at = point.station().at();
        sketch.runOn(point);
        if (isNode(member, at)) {
            return slopeFromSpan(member.overhang() ? spansAt(at).get(0) : member, at);
        }
        if (isMiddle(point.station())) {
            return atLevelTangent(point);
        }
        sketch.show();
        if (member.overhang() && axis.contains(at)) {
            return fromTangent(response, member, member.base(), point, diagram.inboard(member, at));
        }
        if (member.overhang()) {
            CurvePoint tip = point(member.origin());
            for (Response each : List.of(Response.SLOPE, Response.DEFLECTION)) {
                if (!sheet.has(tip.letter(work, each))) {
                    formula(each, tip).define(work, each, tip.letter(work, each));
                }
            }
        }
        return fromTangent(response, member, member.origin(), point, diagram.upTo(member, point));
    }

    private DisplacementFormula fromTangent(
            Response response, BeamLink member, Real node, CurvePoint point, List<DiagramByParts.Area> areas) {
        boolean rightwards = node.equals(member.stretch().from());
        BeamPoint from = work.point(node);
        Real at = point.station().at();
        if (response == Response.SLOPE) {
            sheet.add(isZero(slope(node, member)) ? "area.first-level" : "area.first", from, point.label());
            tangent(member, node, at);
            return DisplacementFormula.of(
                    sheet.term(slope(node, member)).plus(turn(areas).times(rightwards ? 1 : -1)));
        }
        if (isLevel(member, node)) {
            Letter gap = TheoremStatement.deviation(work, point.name(), axis.name(node));
            sheet.add("area.second-level", from, point.label(), gap);
            sketch.deviation(at, tangent(member, node, at), gap);
            return DisplacementFormula.of(moments(areas, at, rightwards));
        }
        sheet.add("area.deviation", from, point.label());
        Expr formula = alongTangent(member, node, point, areas);
        sheet.say("area.second", from, point.label());
        return DisplacementFormula.of(formula);
    }

    /** The span's end lies off the level tangent by just the deflection that is sought. A peak has a drawing of its own. */
    @Override
    public DisplacementFormula atLevelTangent(CurvePoint point) {
        BeamLink member = member(point.station());
        Real at = point.station().at();
        if (member.overhang() || isNode(member, at)) {
            return formula(Response.DEFLECTION, point);
        }
        Real end = member.origin();
        List<DiagramByParts.Area> areas = diagram.upTo(member, point);
        Letter gap = TheoremStatement.deviation(work, axis.name(end), point.name());
        TangentSketch own = isMiddle(point.station()) ? sketch : new TangentSketch(work);
        own.deviation(end, own.tangent(at, Side.AT, end), gap);
        own.mark(point);
        own.show();
        sheet.add("area.level-peak", work.point(end), point.label());
        DisplacementFormula.of(moments(areas, end, !member.fromLeft())).define(work, Response.DEFLECTION, gap);
        return DisplacementFormula.of(sheet.term(deflection(end)).minus(symbol(gap)));
    }
}
