package beambook.kind.section.task;

import beambook.algebra.Dimension;
import beambook.kind.section.model.StressType;
import beambook.problem.Answer;
import beambook.problem.Query;
import beambook.statement.Conventions;
import java.util.Locale;

/** What can be asked of a section, on its own or in a member that has it. */
public sealed interface SectionQuery extends Query {
    @Override
    default String signRule(Conventions conventions) {
        return "x runs to the right and y up, Ixy is the integral of xy, angles are counterclockwise, and a largest stress is a size";
    }

    /** As an author writes it. */
    String words();

    record OfSection(SectionValue value) implements SectionQuery {
        @Override
        public Dimension dimension() {
            return value.dimension();
        }

        @Override
        public boolean hasUnit(Answer answer, boolean isNumber) {
            return true;
        }

        @Override
        public String words() {
            return value.words();
        }
    }

    /** The size of the largest stress of a kind. */
    record LargestStress(StressType kind) implements SectionQuery {
        @Override
        public Dimension dimension() {
            return Dimension.STRESS;
        }

        @Override
        public String words() {
            return "max " + kind.name().toLowerCase(Locale.ROOT) + " stress";
        }
    }

    record LightestProfile() implements SectionQuery {
        @Override
        public Dimension dimension() {
            return Dimension.NONE;
        }

        @Override
        public String words() {
            return "lightest profile";
        }
    }
}
