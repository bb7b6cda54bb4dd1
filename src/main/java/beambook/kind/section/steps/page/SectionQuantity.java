package beambook.kind.section.steps.page;

import beambook.algebra.Dimension;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionValue;

/** What the steps of a section can be asked for. */
public sealed interface SectionQuantity {
    Dimension dimension();

    record Property(SectionValue value) implements SectionQuantity {
        @Override
        public Dimension dimension() {
            return value.dimension();
        }
    }

    record PeakStress(StressType kind) implements SectionQuantity {
        @Override
        public Dimension dimension() {
            return Dimension.STRESS;
        }
    }
}
