package beambook.problem.design;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.problem.Problem;
import beambook.problem.Task;
import java.util.List;

/**
 * A task whose demands are held against what is allowed. That is all that {@code allowable F} and {@code required d}
 * need: {@link Design} finds them, in closed form or by trials.
 *
 * <pre>{@code
 * public List<Real> utilisations(Problem problem) {
 *     return List.of(force.over(area).over(allowableStress));
 * }
 *
 * public Task withNumbers(Assumptions trial) {
 *     return new BarTask(trial.withNumbers(area), trial.withNumbers(force), trial.withNumbers(allowableStress));
 * }
 * }</pre>
 */
public interface CheckedTask extends Task {
    /** Whether it states anything that may not be exceeded. */
    boolean hasChecks();

    /** How to state such a thing, for an author who has not. */
    String checksHint();

    /**
     * Solves the problem that holds this task, and gives each demand over what is allowed.
     *
     * @throws Undecided if the letters leave open where a demand is largest
     */
    List<Real> utilisations(Problem problem);

    /** The same task with the values of a trial put in. */
    Task withNumbers(Assumptions trial);

    /** Whether its demands have formulas in a letter that are short enough to print. */
    default boolean hasFormulasIn(Letter letter) {
        return true;
    }
}
