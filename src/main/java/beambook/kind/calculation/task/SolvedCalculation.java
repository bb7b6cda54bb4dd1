package beambook.kind.calculation.task;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.problem.Answer;
import beambook.problem.Find;
import beambook.problem.Query;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a calculation comes to.
 *
 * @param values of its results, and of the letters and finds that it starts from
 * @param formulas each result's formula, which now knows the sign of what stands between bars
 */
public record SolvedCalculation(Map<Letter, Value> values, Map<Letter, Expr> formulas, List<Verdict> verdicts) {
    /**
     * A letter's value.
     *
     * @param number with the given numbers put in; letters with no value stay
     * @param inLetters the same in the given letters, or the number where it has no such form
     * @param unit the one that it is shown in, if it is a number and has one
     * @param unevaluated its formula, if that takes a function of letters and so has no value but its own letter
     */
    public record Value(
            Real number,
            Real inLetters,
            @Nullable Unit unit,
            @Nullable Expr unevaluated) {}

    /**
     * A check and its outcome. Its sides know the sign of what stands between bars.
     *
     * @param broken the place of its first relation that does not hold, if there is one
     */
    public record Verdict(
            Calculation.Check check,
            List<Expr> sides,
            @Nullable Unit unit,
            OptionalInt broken) {
        public boolean holds() {
            return broken.isEmpty();
        }

        /** The author's words for this outcome, if there are any. */
        public Calculation.@Nullable Sentence words() {
            return holds() ? check.pass() : check.fail();
        }
    }

    public Value value(Letter letter) {
        return Objects.requireNonNull(values.get(letter));
    }

    public Answer answer(Find find) {
        if (find.query() instanceof Query.Verdict verdict) {
            return new Answer(find, verdicts.get(verdict.index()).holds() ? Real.ONE : Real.ZERO);
        }
        Value value = value(((CalculatedResult) find.query()).letter());
        return new Answer(find, value.inLetters(), value.unit(), value.unevaluated());
    }
}
