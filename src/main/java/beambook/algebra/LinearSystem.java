package beambook.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.Field;
import org.apache.commons.math3.FieldElement;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.jspecify.annotations.Nullable;

/** Solves square linear systems exactly. */
public final class LinearSystem {
    private LinearSystem() {}

    /** The x for which rows·x = right; empty if the system is singular. */
    public static Optional<List<Real>> solve(List<List<Real>> rows, List<Real> right) {
        Entry[][] matrix = rows.stream().map(LinearSystem::entries).toArray(Entry[][]::new);
        FieldDecompositionSolver<Entry> solver =
                new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(Reals.FIELD, matrix, false)).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        Entry[] solution = solver.solve(new ArrayFieldVector<>(Reals.FIELD, entries(right), false))
                .toArray();
        return Optional.of(Arrays.stream(solution).map(Entry::value).toList());
    }

    private static Entry[] entries(List<Real> values) {
        return Lists.map(values, Entry::new).toArray(new Entry[0]);
    }

    private enum Reals implements Field<Entry> {
        FIELD;

        @Override
        public Entry getZero() {
            return new Entry(Real.ZERO);
        }

        @Override
        public Entry getOne() {
            return new Entry(Real.ONE);
        }

        @Override
        public Class<Entry> getRuntimeClass() {
            return Entry.class;
        }
    }

    private record Entry(Real value) implements FieldElement<Entry> {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Entry that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        @Override
        public Entry add(Entry other) {
            return new Entry(value.plus(other.value));
        }

        @Override
        public Entry subtract(Entry other) {
            return new Entry(value.minus(other.value));
        }

        @Override
        public Entry negate() {
            return new Entry(value.negate());
        }

        @Override
        public Entry multiply(int factor) {
            return new Entry(value.times(factor));
        }

        @Override
        public Entry multiply(Entry other) {
            return new Entry(value.times(other.value));
        }

        @Override
        public Entry divide(Entry other) {
            return new Entry(value.over(other.value));
        }

        @Override
        public Entry reciprocal() {
            return new Entry(Real.ONE.over(value));
        }

        @Override
        public Field<Entry> getField() {
            return Reals.FIELD;
        }
    }
}
