package beambook.kind.section.task;

import beambook.algebra.Real;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionVector;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where in a section a value is asked for. */
public sealed interface SectionPlace {
    /** As an author writes it. */
    String words();

    /** With each length changed. */
    default SectionPlace map(UnaryOperator<Real> length) {
        return this;
    }

    /** The level that it lies on, given that of the neutral axis; empty if it is no single level. */
    default Optional<Real> level(Real axis) {
        return Optional.empty();
    }

    record Level(Real y) implements SectionPlace {
        @Override
        public String words() {
            return "at y = " + y;
        }

        @Override
        public SectionPlace map(UnaryOperator<Real> length) {
            return new Level(length.apply(y));
        }

        @Override
        public Optional<Real> level(Real axis) {
            return Optional.of(y);
        }
    }

    record Point(String name, SectionVector at) implements SectionPlace {
        @Override
        public String words() {
            return "at " + name;
        }

        @Override
        public SectionPlace map(UnaryOperator<Real> length) {
            return new Point(name, at.map(length));
        }

        @Override
        public Optional<Real> level(Real axis) {
            return Optional.of(at.y());
        }
    }

    record NeutralAxis() implements SectionPlace {
        @Override
        public String words() {
            return "at the neutral axis";
        }

        @Override
        public Optional<Real> level(Real axis) {
            return Optional.of(axis);
        }
    }

    /** The parts of one name, with all the joints that hold them to the rest. */
    record NamedPart(String name, List<Integer> indices) implements SectionPlace {
        @Override
        public String words() {
            return "into " + name;
        }

        public Section of(Section whole) {
            return new Section(indices.stream().map(whole.parts()::get).toList());
        }
    }

    /** The fibre whose normal stress is largest in size. */
    record WorstFibre() implements SectionPlace {
        @Override
        public String words() {
            return "where it is largest";
        }
    }
}
