package beambook.kind.section.model;

import beambook.algebra.Real;

/** The integrals of 1, y and y² over a piece of a section. */
public record BandMoments(Real area, Real first, Real second) {
    static final BandMoments ZERO = new BandMoments(Real.ZERO, Real.ZERO, Real.ZERO);

    BandMoments plus(BandMoments other) {
        return new BandMoments(area.plus(other.area), first.plus(other.first), second.plus(other.second));
    }

    BandMoments minus(BandMoments other) {
        return plus(other.times(Real.of(-1)));
    }

    BandMoments times(Real weight) {
        return new BandMoments(area.times(weight), first.times(weight), second.times(weight));
    }

    /** The same with y measured from a level. */
    public BandMoments about(Real level) {
        Real moved = first.minus(area.times(level));
        return new BandMoments(area, moved, second.minus(level.times(first.plus(moved))));
    }
}
