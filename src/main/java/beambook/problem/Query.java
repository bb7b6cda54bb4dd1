package beambook.problem;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.beam.Response;
import beambook.beam.Restraint;
import beambook.beam.Side;
import beambook.kind.section.task.SectionValue;
import beambook.section.Stress;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a find asks for. Positions are points of the beam's axis. */
public sealed interface Query {
    Dimension dimension();

    /** A result of the calculation, with the unit that its author named for it. */
    record Calculated(
            Letter letter, Dimension dimension, @Nullable Unit unit) implements Query {}

    /** Whether one of the calculation's checks holds, as 1 or 0. It is a line of the answer, but no author's find. */
    record Verdict(int index) implements Query {
        @Override
        public Dimension dimension() {
            return Dimension.NONE;
        }
    }

    record Reaction(Restraint restraint) implements Query {
        @Override
        public Dimension dimension() {
            return restraint.isCouple() ? Dimension.MOMENT : Dimension.FORCE;
        }
    }

    record ValueAt(Response response, Real at, Side side) implements Query {
        @Override
        public Dimension dimension() {
            return response.dimension();
        }
    }

    record Largest(Response response) implements Query {
        @Override
        public Dimension dimension() {
            return response.dimension();
        }
    }

    record PositionOfLargest(Response response) implements Query {
        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }
    }

    record OfSection(SectionValue value) implements Query {
        @Override
        public Dimension dimension() {
            return value.dimension();
        }
    }

    /** The size of the largest stress of a kind. */
    record LargestStress(Stress kind) implements Query {
        @Override
        public Dimension dimension() {
            return Dimension.STRESS;
        }

        /** As an author writes it. */
        public String words() {
            return "max " + kind.name().toLowerCase(Locale.ROOT) + " stress";
        }
    }

    /** The largest ratio of a stress or a deflection to the one allowed. */
    record Utilisation() implements Query {
        @Override
        public Dimension dimension() {
            return Dimension.NONE;
        }
    }

    /** The largest or the smallest value of a letter that passes every check. */
    record Limit(Letter letter, boolean largest, Dimension dimension) implements Query {}

    record LightestProfile() implements Query {
        @Override
        public Dimension dimension() {
            return Dimension.NONE;
        }
    }
}
