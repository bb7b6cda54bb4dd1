package beambook.problem;

import beambook.algebra.Real;
import beambook.statement.Diagnostic;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A problem with the solver's results: one answer to each of its finds. */
public record SolvedProblem(Outcome outcome, List<Answer> answers) {
    /** Solves a problem; finds that have no single answer throw an {@link InputException} that lists them all. */
    public static SolvedProblem of(Problem problem) {
        return of(problem, List.of());
    }

    /** Solves a problem and matches the author's own answers; those that differ are listed in the same way. */
    public static SolvedProblem of(Problem stated, List<Expectation> expectations) {

        return CostlyLetters.solve(stated, numbersFirst -> answered(stated.solve(numbersFirst), expectations));
    }

    private static SolvedProblem answered(Outcome outcome, List<Expectation> expectations) {
        Problem problem = outcome.problem();
        List<Answer> answers = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (Find find : problem.finds()) {
            try {
                answers.add(outcome.answer(find));
            } catch (InputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        Map<Query, Real> answered = new HashMap<>();
        answers.forEach(answer -> answered.put(answer.find().query(), answer.value()));
        Set<Query> asked =
                new HashSet<>(problem.finds().stream().map(Find::query).toList());
        for (Expectation expectation : expectations) {
            Find find = expectation.find();
            try {
                Real value = asked.contains(find.query())
                        ? answered.get(find.query())
                        : outcome.answer(find).value();
                if (value != null) {
                    expectation.check(value, problem);
                }
            } catch (InputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new SolvedProblem(outcome, List.copyOf(answers));
    }

    /** The problem as its design left it. */
    public Problem problem() {
        return outcome.problem();
    }

    /** Answers any find, also one that only an expectation or an inserted value names. */
    public Answer answer(Find find) {
        return outcome.answer(find);
    }

    /** The answers to the finds, or to what a problem with none implies. */
    public List<Answer> answersOrImplied() {
        return answers.isEmpty()
                ? outcome.impliedResults().stream()
                        .map(result -> answer(result.find()))
                        .toList()
                : answers;
    }

    /** The worked solution, as {@link Outcome#explain} writes it. */
    public Solution explain() {
        return CostlyLetters.bounded(problem(), () -> {
            Solution solution = outcome.explain(answers);
            AnswerCheck.require(problem(), answers, solution.results());
            return solution;
        });
    }
}
