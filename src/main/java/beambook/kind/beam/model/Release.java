package beambook.kind.beam.model;

import beambook.algebra.Real;

/**
 * A redundant that the author chose, and so something that the primary system lacks.
 *
 * @param held the deflection or the slope for the reaction of a support; the moment for a hinge put into the beam
 */
public record Release(Real at, Response held) {
    /** Whether it is the bending moment at a point. */
    public boolean isMoment() {
        return held == Response.MOMENT;
    }

    /** Whether it frees a restraint. A hinge at an end of the beam frees the slope there. */
    public boolean frees(Restraint restraint) {
        return at.equals(restraint.at()) && restraint.isCouple() == (held != Response.DEFLECTION);
    }
}
