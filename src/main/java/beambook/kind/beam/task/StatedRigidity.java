package beambook.kind.beam.task;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.task.CrossSection;
import beambook.statement.Stated;

/** How the author stated one segment's stiffness. */
public sealed interface StatedRigidity {
    /** As one value, EI. */
    record Whole(Stated stiffness) implements StatedRigidity {}

    /** As E and I; one that was left out is its letter. */
    record Factors(Stated modulus, Stated secondMoment) implements StatedRigidity {}

    /** By a section and its material, which have this stiffness in sagging. */
    record OfSection(CrossSection crossSection, Real stiffness) implements StatedRigidity {
        /** Stands for a stiffness that has no formula in the section's letters, until a design gives them values. */
        public static final Real OPEN = Letter.of("D?").real();
    }
}
