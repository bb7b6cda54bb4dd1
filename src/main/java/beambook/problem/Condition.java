package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.read.text.SourcePhrase;
import beambook.statement.Stated;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of {@code such-that}. Its left side has a find. */
public record Condition(SourcePhrase words, Operand left, Operand right) {

    /**
     * A side of a condition.
     *
     * @param factor what the find is multiplied by or, with no find, the value itself
     * @param size whether the find stands between bars
     */
    public record Operand(Stated factor, @Nullable Find find, boolean size) {

        /** @throws Undecided if it is between bars and its sign is open */
        Real value(Function<Find, Real> answers, Assumptions known) {
            Real own = known.withNumbers(factor.value());
            if (find == null) {
                return own;
            }
            Real answer = known.withNumbers(answers.apply(find));
            return own.times(answer).times(size ? DecidedOrder.compare(answer, Real.ZERO, known) : 1);
        }
    }

    Query query() {
        return Objects.requireNonNull(left.find()).query();
    }

    Stream<Find> finds() {
        return Stream.of(left, right).flatMap(side -> Stream.ofNullable(side.find()));
    }

    /** The left side less the right. */
    Real residual(Function<Find, Real> answers, Assumptions known) {
        return left.value(answers, known).minus(right.value(answers, known));
    }
}
