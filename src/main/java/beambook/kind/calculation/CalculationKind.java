package beambook.kind.calculation;

import beambook.kind.calculation.read.CalculationStatementReader;
import beambook.kind.calculation.solution.CalculationOutcome;
import beambook.problem.Kind;
import beambook.problem.Outcome;
import beambook.problem.Problem;
import beambook.problem.Statement;
import beambook.problem.StatementReader;
import java.util.List;

/** The author's own formulas, alone or after a problem of another kind. */
public final class CalculationKind implements Kind {
    @Override
    public List<String> keys() {
        return List.of("calculation calculations");
    }

    @Override
    public boolean follows() {
        return true;
    }

    @Override
    public Statement read(StatementReader reader) {
        return new CalculationStatementReader(reader).read();
    }

    @Override
    public Outcome solve(Problem problem) {
        return CalculationOutcome.of(problem, basis -> basis.solve(false));
    }

    @Override
    public Outcome solveInNumbers(Problem problem) {
        return CalculationOutcome.of(problem, basis -> basis.solve(true));
    }
}
