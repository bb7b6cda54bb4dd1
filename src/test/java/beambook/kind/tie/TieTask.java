package beambook.kind.tie;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.problem.Problem;
import beambook.problem.Task;
import beambook.problem.design.CheckedTask;
import java.util.List;

/** What the author states of a tie. */
record TieTask(Real length, Real area, Real modulus, Real force, Real allowable) implements CheckedTask {
    @Override
    public boolean hasChecks() {
        return true;
    }

    @Override
    public String checksHint() {
        return "give the tie its `allowable` stress";
    }

    @Override
    public List<Real> utilisations(Problem problem) {
        return List.of(TieQuery.STRESS.answer(this).over(allowable));
    }

    @Override
    public Task withNumbers(Assumptions trial) {
        return new TieTask(
                trial.withNumbers(length),
                trial.withNumbers(area),
                trial.withNumbers(modulus),
                trial.withNumbers(force),
                trial.withNumbers(allowable));
    }
}
