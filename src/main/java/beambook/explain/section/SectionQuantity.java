package beambook.explain.section;

import beambook.algebra.Dimension;
import beambook.kind.section.task.SectionValue;
import beambook.section.Stress;

/** What the steps of a section can be asked for. */
public sealed interface SectionQuantity {
    Dimension dimension();

    record Property(SectionValue value) implements SectionQuantity {
        @Override
        public Dimension dimension() {
            return value.dimension();
        }
    }

    record PeakStress(Stress kind) implements SectionQuantity {
        @Override
        public Dimension dimension() {
            return Dimension.STRESS;
        }
    }

    /** The greatest ratio of a stress to the one allowed. */
    record GreatestRatio() implements SectionQuantity {
        @Override
        public Dimension dimension() {
            return Dimension.NONE;
        }
    }
}
