package beambook.kind.beam.model;

import beambook.algebra.Real;
import java.util.Optional;

/** One thing that a support holds, and so one reaction: a force against deflection or a couple against slope. */
public record Restraint(Support support, Response held) {
    public Real at() {
        return support.at();
    }

    public boolean isCouple() {
        return held == Response.SLOPE;
    }

    /** The stiffness of its spring; empty if it does not yield. */
    public Optional<Real> stiffness() {
        return Optional.ofNullable(isCouple() ? support.rotationalStiffness() : support.stiffness());
    }

    /** The displacement that it imposes when it carries nothing. */
    public Real imposed() {
        return isCouple() ? Real.ZERO : support.settlement().negate();
    }

    /** The displacement that it allows under a reaction. */
    public Real displacement(Real reaction) {
        return imposed().minus(stiffness().map(reaction::over).orElse(Real.ZERO));
    }

    /** A reaction as a load on the beam. */
    public Load load(Real reaction) {
        return isCouple() ? new Load.Couple(at(), reaction) : new Load.Force(at(), reaction);
    }
}
