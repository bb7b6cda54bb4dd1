package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.Optional;
import java.util.stream.Stream;

/** A stretch of outline that only rises or only falls, so that its x is a function of y. */
final class OutlineFlank {
    private final OutlineEdge edge;
    private final Assumptions known;
    /** 1 if it rises, and so has the material on its left; otherwise −1. */
    private final int way;
    /** For an arc, 1 on the right of its centre and −1 on the left. */
    private final int half;

    private final BandMoments atLow;
    private final BandMoments atHigh;

    private OutlineFlank(OutlineEdge edge, int way, Assumptions known) {
        this.edge = edge;
        this.known = known;
        this.way = way;
        this.half = edge instanceof OutlineEdge.Arc arc ? way * arc.sweep().signum() : 0;
        this.atLow = primitive(low());
        this.atHigh = primitive(high());
    }

    /** The flanks of an edge: none if it is level, and two if it passes over the top or bottom of its circle. */
    static Stream<OutlineFlank> of(OutlineEdge edge, Assumptions known) {
        if (edge instanceof OutlineEdge.Arc arc) {
            Optional<SectionVector> crest =
                    arc.bulge(SectionVector.UP, known).or(() -> arc.bulge(SectionVector.UP.negate(), known));
            if (crest.isPresent()) {
                // Only the sign of the sweep is used from here on.
                return Stream.of(
                                new OutlineEdge.Arc(arc.from(), crest.get(), arc.centre(), arc.radius(), arc.sweep()),
                                new OutlineEdge.Arc(crest.get(), arc.to(), arc.centre(), arc.radius(), arc.sweep()))
                        .flatMap(piece -> of(piece, known));
            }
        }
        int way = DecidedOrder.compare(edge.to().y(), edge.from().y(), known);
        return way == 0 ? Stream.empty() : Stream.of(new OutlineFlank(edge, way, known));
    }

    Real low() {
        return (way > 0 ? edge.from() : edge.to()).y();
    }

    Real high() {
        return (way > 0 ? edge.to() : edge.from()).y();
    }

    boolean isCurved() {
        return half != 0;
    }

    /** What it adds to the width at a level. */
    Real width(Real y) {
        Real x = edge instanceof OutlineEdge.Arc arc
                ? arc.centre().x().plus(arc.radius().times(cosine(sine(arc, y))).times(half))
                : edge.from().x().plus(gradient().times(y.minus(edge.from().y())));
        return x.times(way);
    }

    /** What it adds to the width at each place between two levels where that can be at its least or its most. */
    Stream<Real> extremeWidths(Real low, Real high) {
        Stream<Real> bulge = edge instanceof OutlineEdge.Arc arc
                        && known.compare(arc.centre().y(), low) != Sign.NEGATIVE
                        && known.compare(arc.centre().y(), high) != Sign.POSITIVE
                ? Stream.of(arc.centre().y())
                : Stream.empty();
        return Stream.concat(Stream.of(low, high), bulge).map(this::width);
    }

    BandMoments whole() {
        return atHigh.minus(atLow);
    }

    /** What it adds to the piece on one side of a level that crosses it. */
    BandMoments beyond(Real y, boolean above) {
        return above ? atHigh.minus(primitive(y)) : primitive(y).minus(atLow);
    }

    /** By Green's theorem the integral of yⁿ over an area is that of x yⁿ dy round it. */
    private BandMoments primitive(Real y) {
        if (!(edge instanceof OutlineEdge.Arc arc)) {
            Real gradient = gradient();
            Real intercept = edge.from().x().minus(gradient.times(edge.from().y()));
            return powers(y, 1)
                    .times(intercept)
                    .plus(powers(y, 2).times(gradient))
                    .times(Real.of(way));
        }
        Real r = arc.radius();
        Real exact = sine(arc, y);
        Real angle =
                cosine(exact).isZero() ? Real.PI.over(2).times(exact.signum()) : ElementaryFunctions.ARCSIN.of(exact);
        Real sine = angle.isApproximate() ? exact.approximated() : exact;
        Real cosine = cosine(sine);
        Real both = sine.times(cosine);
        BandMoments curved = new BandMoments(
                r.pow(2).times(angle.plus(both)).over(2),
                r.times(cosine).pow(3).over(-3),
                r.pow(4)
                        .times(angle.plus(both.times(sine.pow(2).times(2).minus(Real.ONE))))
                        .over(8));
        return curved.about(arc.centre().y().negate())
                .times(Real.of(half))
                .plus(powers(y, 1).times(arc.centre().x()))
                .times(Real.of(way));
    }

    private static BandMoments powers(Real y, int lowest) {
        return new BandMoments(
                y.pow(lowest).over(lowest),
                y.pow(lowest + 1).over(lowest + 1),
                y.pow(lowest + 2).over(lowest + 2));
    }

    private Real gradient() {
        SectionVector along = edge.to().minus(edge.from());
        return along.x().over(along.y());
    }

    private Real sine(OutlineEdge.Arc arc, Real y) {
        return ZoneBalance.tamed(DecidedOrder.number(y.minus(arc.centre().y()).over(arc.radius()), known));
    }

    private static Real cosine(Real sine) {
        return Real.ONE.minus(sine.pow(2)).sqrt();
    }
}
