package beambook.kind.section.model;

import beambook.algebra.Real;

/**
 * How a section bends under a moment about the horizontal.
 *
 * @param axis a point of the neutral axis
 * @param tilt the slope of the neutral axis; zero unless the vertical is not a principal axis
 * @param stiffness the moment over the curvature in the vertical plane
 */
public record Flexure(BendingSense sense, SectionVector axis, Real tilt, Real stiffness) {
    /** The strain at a point under a moment of size one; positive in tension. */
    public Real strain(SectionVector at) {
        return at.minus(axis).dot(stretching()).over(stiffness);
    }

    /** The direction in which the strain grows. */
    SectionVector stretching() {
        return new SectionVector(tilt, Real.of(-1)).times(Real.of(sense.sign()));
    }

    public boolean isSkew() {
        return !tilt.isZero();
    }
}
