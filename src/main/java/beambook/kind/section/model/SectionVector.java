package beambook.kind.section.model;

import beambook.algebra.Real;
import java.util.function.UnaryOperator;

/** A point or a direction in the plane of a section. */
public record SectionVector(Real x, Real y) {
    public static final SectionVector ORIGIN = new SectionVector(Real.ZERO, Real.ZERO);
    public static final SectionVector UP = new SectionVector(Real.ZERO, Real.ONE);
    public static final SectionVector RIGHT = new SectionVector(Real.ONE, Real.ZERO);

    public SectionVector plus(SectionVector other) {
        return new SectionVector(x.plus(other.x), y.plus(other.y));
    }

    public SectionVector minus(SectionVector other) {
        return new SectionVector(x.minus(other.x), y.minus(other.y));
    }

    public SectionVector times(Real factor) {
        return map(factor::times);
    }

    public SectionVector negate() {
        return map(Real::negate);
    }

    public Real dot(SectionVector other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    /** Positive if the other direction lies counterclockwise from this one. */
    public Real cross(SectionVector other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    SectionVector unit() {
        return times(Real.ONE.over(dot(this).sqrt()));
    }

    public SectionVector map(UnaryOperator<Real> change) {
        return new SectionVector(change.apply(x), change.apply(y));
    }
}
