package beambook.problem;

import beambook.algebra.UnitSystem;
import beambook.kind.calculation.CalculationKind;
import beambook.statement.Letters;
import beambook.statement.Location;
import beambook.statement.Settings;
import java.util.List;

/** Problems made without a file. */
public final class TestProblems {
    private TestProblems() {}

    /** One with letters and nothing to solve. */
    public static Problem bare(Letters letters) {
        return new Problem(
                new Location("test.md", 1, 1),
                Settings.DEFAULT,
                UnitSystem.UNITLESS,
                letters,
                new CalculationKind(),
                new Task() {},
                List.of());
    }
}
