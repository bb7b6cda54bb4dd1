package beambook.explain;

import beambook.kind.beam.solution.BeamSolution;
import beambook.kind.beam.task.CostlyLetters;
import beambook.kind.calculation.solution.CalculationSolution;
import beambook.kind.section.solution.SectionSolution;
import beambook.kind.section.task.SectionTask;
import beambook.problem.Problem;
import beambook.problem.Refusals;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import java.util.Objects;

/** Writes the solution of a solved problem. */
public final class Explainer {
    private Explainer() {}

    /**
     * The worked solution, with every equation checked.
     *
     * @throws InputException if a method is unknown or does not apply
     * @throws FalseEquation if a step is wrong or disagrees with the solver
     */
    public static Solution explain(SolvedProblem solved) {
        return CostlyLetters.bounded(solved.problem(), () -> write(solved));
    }

    private static Solution write(SolvedProblem solved) {
        if (solved.calculation() != null) {
            return new CalculationSolution(solved).write();
        }
        SectionTask section = solved.problem().section();
        if (section != null && solved.beam() == null) {
            return new SectionSolution(solved, section).write();
        }
        Problem problem = solved.problem();
        return Refusals.guarding(
                problem,
                problem.location(),
                "the solution",
                () -> new BeamSolution(
                                solved, Objects.requireNonNull(problem.beam()), Objects.requireNonNull(solved.beam()))
                        .write());
    }
}
