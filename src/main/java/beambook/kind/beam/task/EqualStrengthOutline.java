package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Digits;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.ResponseExtreme;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.problem.design.Demand;
import beambook.statement.Unanswerable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * The beam whose every section is stressed as much as the worst section of a given beam. Its moments must not depend on
 * its outline, so the beam must be determinate.
 */
public record EqualStrengthOutline(Beam beam, List<SectionReach> reaches, Taper taper, Assumptions known) {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24, 0, Math.PI);

    /** The integral is good to this many figures. */
    private static final int FIGURES = 7;

    /** How the sections differ, with the powers of the changing size that the section modulus and the area follow. */
    public enum Taper {
        DEPTH(2, 1),
        WIDTH(1, 1),
        SIMILAR(3, 2);

        private final int modulus;
        private final int area;

        Taper(int modulus, int area) {
            this.modulus = modulus;
            this.area = area;
        }
    }

    /** The moment over the worst section's, between two of its zeros or kinks, against the share of the beam's length. */
    public record Arc(double from, double to, PolynomialFunction moment) {
        /** The cosine crowds points at the ends, where the outline rises steeply. */
        public double at(double angle) {
            return from + (to - from) * (1 - StrictMath.cos(angle)) / 2;
        }
    }

    /** Refuses a beam that is not all of one material, in solid circles or rectangles that differ in one way. */
    public static EqualStrengthOutline of(BeamTask task, Assumptions known) {
        List<SectionReach> reaches = SectionReach.of(task, known);
        boolean fits = task.beam().indeterminacy() == 0
                && reaches.stream()
                                .flatMap(reach -> reach.section().materials().stream())
                                .distinct()
                                .count()
                        == 1
                && reaches.stream()
                        .allMatch(reach ->
                                !reach.section().isBimodular() && sides(reach).isPresent())
                && reaches.stream()
                                .map(EqualStrengthOutline::isRound)
                                .distinct()
                                .count()
                        == 1;
        return Stream.of(Taper.values())
                .filter(taper ->
                        fits && reaches.stream().allMatch(reach -> differs(taper, reach, reaches.get(0), known)))
                .findFirst()
                .map(taper -> new EqualStrengthOutline(task.beam(), reaches, taper, known))
                .orElseThrow(
                        () -> new Unanswerable(
                                "this beam has no simple outline of equal strength",
                                "it takes a determinate beam of one material, in solid circles, or in solid rectangles of one width, one depth or one proportion"));
    }

    private static boolean isRound(SectionReach reach) {
        return reach.section().parts().get(0).shape() instanceof Shape.Round;
    }

    private static boolean differs(Taper taper, SectionReach reach, SectionReach first, Assumptions known) {
        IntFunction<Real> ratio = side -> DecidedOrder.number(
                sides(reach)
                        .orElseThrow()
                        .get(side)
                        .over(sides(first).orElseThrow().get(side)),
                known);
        return switch (taper) {
            case DEPTH -> !isRound(reach) && ratio.apply(0).equals(Real.ONE);
            case WIDTH -> !isRound(reach) && ratio.apply(1).equals(Real.ONE);
            case SIMILAR -> ratio.apply(0).equals(ratio.apply(1));
        };
    }

    /** The width and the depth of a solid upright rectangle or circle. */
    private static Optional<List<Real>> sides(SectionReach reach) {
        Shape shape = reach.section()
                .lone()
                .filter(part -> part.placement().isUpright())
                .map(SectionPart::shape)
                .orElse(null);
        if (shape instanceof Shape.Rectangle rectangle) {
            return Optional.of(List.of(rectangle.width(), rectangle.height()));
        }
        return shape instanceof Shape.Round round && round.innerDiameter().isZero()
                ? Optional.of(List.of(round.diameter(), round.diameter()))
                : Optional.empty();
    }

    public SectionReach reach(int piece) {
        return reaches.stream()
                .filter(reach -> reach.pieces().contains(piece))
                .findFirst()
                .orElseThrow();
    }

    /** A reach's changing size, as a multiple of the largest. */
    public Real size(SectionReach reach) {
        Function<SectionReach, Real> side = own -> sides(own).orElseThrow().get(taper == Taper.WIDTH ? 0 : 1);
        return DecidedOrder.number(
                side.apply(reach)
                        .over(Demand.greatest(reaches.stream().map(side).toList(), known)),
                known);
    }

    /** The same for its area. */
    public Real area(SectionReach reach) {
        return size(reach).pow(taper.area);
    }

    /** The moment that would stress the largest section as much as this one stresses a reach. */
    public Real onLargest(Real moment, SectionReach reach) {
        return moment.over(size(reach).pow(taper.modulus));
    }

    /** Cuts a moment diagram into arcs; the outline has the largest section where the moment is the reference. */
    public List<Arc> arcs(IntFunction<Polynomial> moments, Real reference) {
        List<Arc> arcs = new ArrayList<>();
        for (int piece = 0; piece < beam.axis().last(); piece++) {
            Polynomial moment = moments.apply(piece)
                    .shifted(Real.ZERO, beam.length())
                    .map(coefficient -> DecidedOrder.number(coefficient.over(reference), known));
            List<Real> ends = new ArrayList<>(List.of(
                    share(beam.axis().position(piece)), share(beam.axis().position(piece + 1))));
            ends.addAll(1, PolynomialRoots.between(moment, ends.get(0), ends.get(1), Assumptions.NONE));
            PolynomialFunction function = new PolynomialFunction(IntStream.rangeClosed(0, Math.max(0, moment.degree()))
                    .mapToDouble(i -> moment.coefficient(i).toDouble())
                    .toArray());
            for (int i = 1; i < ends.size(); i++) {
                arcs.add(new Arc(ends.get(i - 1).toDouble(), ends.get(i).toDouble(), function));
            }
        }
        return arcs;
    }

    /** A length as a share of the beam's. */
    public Real share(Real length) {
        return DecidedOrder.number(length.over(beam.length()), known);
    }

    /** The outline's changing size, as a multiple of the largest section's. */
    public double size(Arc arc, double angle) {
        return StrictMath.pow(Math.abs(arc.moment().value(arc.at(angle))), 1.0 / taper.modulus);
    }

    /** The outline's weight, as a share of that of a beam with the largest section throughout. */
    public Real weight(List<Arc> arcs) {
        double weight = arcs.stream()
                .mapToDouble(arc -> GAUSS.integrate(angle -> StrictMath.pow(size(arc, angle), taper.area)
                        * (arc.to() - arc.from())
                        * StrictMath.sin(angle)
                        / 2))
                .sum();
        return Real.approximately(Digits.round(weight, FIGURES));
    }

    /** The solver's answer. */
    Real saving(SolvedBeam solved) {
        Real reference = Demand.greatest(
                ResponseExtreme.candidates(solved.moment(), known).stream()
                        .map(peak -> onLargest(
                                peak.value().times(DecidedOrder.compare(peak.value(), Real.ZERO, known)),
                                reach(peak.piece())))
                        .toList(),
                known);
        if (reference.isZero()) {
            throw new Unanswerable("this beam is not bent", "give it a load that bends it");
        }
        return Real.ONE.minus(weight(arcs(solved.moment()::piece, reference)));
    }
}
