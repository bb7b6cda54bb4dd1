package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.algebra.Sign;

/** Which way a section is bent. */
public enum BendingSense {
    /** The bottom is stretched. */
    SAGGING,
    HOGGING;

    /** The sense of a moment, which sags if it is positive or zero; throws {@link Undecided} if its sign is open. */
    public static BendingSense of(Real moment, Assumptions known) {
        return DecidedOrder.sign(moment, known) == Sign.NEGATIVE ? HOGGING : SAGGING;
    }

    public int sign() {
        return this == SAGGING ? 1 : -1;
    }

    /** Whether the fibres on one side of the neutral axis are stretched. */
    public boolean stretches(boolean above) {
        return above == (this == HOGGING);
    }
}
