package beambook.kind.beam.method.directintegration;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.BoundaryConditions;
import beambook.kind.beam.working.CurveConstant;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.CurveTerm;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.kind.beam.working.DisplacementWriter;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.WantedDisplacement;
import beambook.kind.beam.working.WrittenCurve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Integrates twice on each segment, then finds the constants from the supports and the joints. */
final class DoubleIntegration implements DisplacementWriter {
    private final BeamWork work;
    private final Sheet sheet;
    /** What every equation is multiplied through by. */
    private final Real scale;

    private final List<Integrated> segments = new ArrayList<>();
    /** The numbers of the equations that have their constants put in. */
    private final Map<Expr, Integer> finished = new HashMap<>();

    /** A segment's elastic curve: the terms that its bending moment gives, and its two constants. */
    private record Integrated(
            BeamStretch stretch, List<CurveTerm> terms, CurveConstant slope, CurveConstant deflection) {}

    DoubleIntegration(BeamWork work) {
        this.work = work;
        this.sheet = work.sheet();
        this.scale = scale(work.beam());
    }

    @Override
    public BeamWork work() {
        return work;
    }

    /** The least stiffness if the others are multiples of it, and otherwise 1. */
    private static Real scale(Beam beam) {
        Real least = beam.stiffness(0);
        for (StiffnessSegment segment : beam.segments()) {
            Real ratio = segment.stiffness().over(least);
            if (!ratio.isNumber()) {
                return Real.ONE;
            }
            least = ratio.minus(Real.ONE).signum() < 0 ? segment.stiffness() : least;
        }
        return least;
    }

    @Override
    public boolean coversLeftHalfOnly() {
        return !segments.get(segments.size() - 1)
                .stretch()
                .to()
                .equals(work.beam().length());
    }

    /** The stretches are all the beam's, or those of a symmetric beam's left half. */
    void solve(ReactionSteps reactions, List<BeamStretch> stretches) {
        sheet.step("direct.title");
        if (!stretches.get(stretches.size() - 1).to().equals(work.beam().length())) {
            sheet.add("curve.left-half");
        }
        sheet.add(
                stretches.size() == 1 ? "direct.integrate" : "direct.integrate-each",
                work.directions().positive(Response.DEFLECTION));
        stretches.forEach(stretch -> integrate(stretch, stretches.size() == 1));
        // Later segments come first, so that each joint gives the constants of the segment after it.
        List<CurveConstant> constants = new ArrayList<>();
        segments.forEach(segment -> constants.addAll(0, List.of(segment.deflection(), segment.slope())));
        BoundaryConditions conditions = new BoundaryConditions(work, reactions, constants, this::at);
        sheet.step(reactions.redundants().isEmpty() ? "curve.constants-title" : "curve.redundants-title");
        conditions.atOrigin(segments.get(0).slope(), segments.get(0).deflection());
        conditions.impose(stretches.stream().skip(1).map(BeamStretch::from).toList());
        finish();
    }

    /** The deflection on every segment, and the slope where it will be used or the beam is one segment. */
    private void finish() {
        sheet.say(segments.size() == 1 ? "direct.curve" : "direct.curves");
        Set<Integrated> turning = WantedDisplacement.of(work).stream()
                .filter(wanted -> wanted.response() == Response.SLOPE || wanted.isPeakToPlace(work))
                .flatMap(wanted -> segments.stream()
                        .filter(segment -> segment.stretch()
                                .contains(work.axis(), wanted.station().piece())))
                .collect(Collectors.toSet());
        for (Integrated segment : segments) {
            if (segments.size() == 1 || turning.contains(segment)) {
                equation(segment, Response.SLOPE);
            }
            equation(segment, Response.DEFLECTION);
        }
    }

    /** The number of a finished equation, which is written if the page lacks it. */
    private int equation(Integrated segment, Response response) {
        return finished.computeIfAbsent(
                function(response, segment.stretch()),
                function -> sheet.number(Chain.of(
                        DisplacementFormula.times(scale, function), curve(segment, response, symbol(work.x())))));
    }

    private void integrate(BeamStretch stretch, boolean alone) {
        Letter x = work.x();
        int piece = stretch.piece(work.axis());
        Real own = work.beam().stiffness(piece);
        Expr bending = call(work.names().along(Response.MOMENT, piece), x)
                .over(Expr.of(own.equals(scale) ? Real.ONE : own.over(scale)))
                .times(work.sign());
        Polynomial curvature = Polynomial.in(x, sheet.value(bending));
        List<CurveTerm> terms = IntStream.rangeClosed(0, curvature.degree())
                .mapToObj(power -> CurveTerm.integrating(curvature.coefficient(power), power))
                .toList();
        Integrated segment = new Integrated(stretch, terms, constant(Response.SLOPE), constant(Response.DEFLECTION));
        segments.add(segment);
        if (!alone) {
            sheet.say(
                    work.beam().steps().isEmpty() ? "direct.on" : "direct.on-step",
                    stretch.label(work.axis()),
                    work.range(stretch, x),
                    own);
        }
        Expr variable = symbol(x);
        for (Response response : List.of(Response.SLOPE, Response.DEFLECTION)) {
            sheet.bind(
                    work.names().along(response, stretch),
                    sheet.value(curve(segment, response, variable)).over(scale));
        }
        Expr second = new Expr.Derivative(function(Response.DEFLECTION, stretch), x, 2);
        sheet.show(
                Chain.of(DisplacementFormula.times(scale, second), bending, curve(segment, Response.MOMENT, variable)));
        for (Response response : List.of(Response.SLOPE, Response.DEFLECTION)) {
            sheet.show(Chain.of(
                    DisplacementFormula.times(scale, function(response, stretch)), curve(segment, response, variable)));
        }
    }

    /** C₁, C₂, C₃ and so on in English; C₁, D₁, C₂ in Russian. */
    private CurveConstant constant(Response response) {
        Notation notation = work.notation();
        boolean second = response == Response.DEFLECTION;
        String name = notation.conventions().russianNotation()
                ? (second ? notation.free("D", "J") : notation.free("C", "K")) + "_" + (segments.size() + 1)
                : notation.free("C", "K") + "_" + (2 * segments.size() + (second ? 2 : 1));
        return CurveConstant.ofIntegration(work, name, response, scale);
    }

    /** y(x) if one formula holds along the whole beam, and otherwise y_AB(x). */
    private Expr function(Response response, BeamStretch stretch) {
        boolean whole = stretch.length().equals(work.beam().length());
        return call(
                whole ? work.beamNotation().function(response) : work.names().along(response, stretch), work.x());
    }

    private Expr curve(Integrated segment, Response response, Expr position) {
        Stream<CurveTerm> constants = Stream.of(
                new CurveTerm(segment.slope().current(sheet), Real.ZERO, 1),
                new CurveTerm(segment.deflection().current(sheet), Real.ZERO, 0));
        return sum(Stream.concat(segment.terms().stream(), constants)
                .map(term -> term.reduced(response, position::pow, sheet))
                .toList());
    }

    private Integrated segment(CurvePoint point) {
        return segments.stream()
                .filter(segment ->
                        segment.stretch().contains(work.axis(), point.station().piece()))
                .findFirst()
                .orElseThrow();
    }

    private DisplacementFormula at(Response response, CurvePoint point) {
        return DisplacementFormula.scaled(scale, curve(segment(point), response, point.distanceFrom(Real.ZERO)));
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        point.cite(work, equation(segment(point), response));
        return at(response, point);
    }

    @Override
    public Optional<DisplacementFormula> slopeAsWritten(CurvePoint point) {
        return Optional.of(at(Response.SLOPE, point));
    }

    @Override
    public Optional<WrittenCurve> curveAsWritten(CurvePoint point) {
        return Optional.of(new WrittenCurve(
                equation(segment(point), Response.DEFLECTION),
                at(Response.DEFLECTION, point),
                WrittenCurve.Form.POWERS));
    }
}
