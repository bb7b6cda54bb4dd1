package beambook.kind.calculation.solution;

import beambook.kind.calculation.task.CalculatedResult;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.calculation.task.CalculationSolver;
import beambook.kind.calculation.task.CalculationTask;
import beambook.kind.calculation.task.SolvedCalculation;
import beambook.problem.Answer;
import beambook.problem.Find;
import beambook.problem.Outcome;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.statement.InputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A calculation that has been worked out.
 *
 * @param before the problem that it goes on from, solved; null if there is none
 */
public record CalculationOutcome(
        @Override Problem problem, @Nullable Outcome before, SolvedCalculation solved) implements Outcome {
    /** Takes the way to solve the problem before it. */
    public static CalculationOutcome of(Problem stated, Function<Problem, Outcome> solver) {
        Calculation calculation = stated.task(CalculationTask.class).calculation();
        Outcome before = stated.task().preceding(stated).map(solver).orElse(null);
        Problem problem = before == null
                ? stated
                : stated.withKnown(before.problem().known())
                        .withTask(new CalculationTask(calculation, before.problem()));
        return new CalculationOutcome(
                problem,
                before,
                CalculationSolver.solve(problem, calculation, find -> operand(Objects.requireNonNull(before), find)));
    }

    private static Answer operand(Outcome before, Find find) {
        Answer answer = before.answer(find);
        if (answer.unevaluated() != null) {
            throw new InputException(
                    find.location(),
                    "`" + find.text() + "` stays a formula, so a calculation cannot use it",
                    "give the other letters values under `given`");
        }
        return answer;
    }

    @Override
    public Answer answer(Find find) {
        boolean own = find.query() instanceof CalculatedResult || find.query() instanceof Query.Verdict;
        return own || before == null ? solved.answer(find) : before.answer(find);
    }

    @Override
    public Solution explain(List<Answer> answers) {
        return new CalculationSolution(this).write();
    }

    /** The solution of the problem before it, for all that the calculation builds on. */
    Optional<Solution> explainBefore() {
        return Optional.ofNullable(before)
                .map(basis -> basis.explain(
                        basis.problem().finds().stream().map(basis::answer).toList()));
    }

    @Override
    public List<Solution.Result> impliedResults() {
        return before == null ? List.of() : before.impliedResults();
    }

    @Override
    public Optional<List<Ruling>> rulings() {
        return Optional.of(
                solved.verdicts().stream().map(CalculationOutcome::ruling).toList());
    }

    private static Ruling ruling(SolvedCalculation.Verdict verdict) {
        Calculation.Sentence words = verdict.words();
        return new Ruling(verdict.check().text(), verdict.holds(), words == null ? null : words.markdown());
    }
}
