package beambook.explain;

import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Real;
import java.util.Map;

/**
 * The solver's results under the names that a solution gives them. Only the checks read it; a method cannot.
 *
 * @param values such as R_A and y_C
 * @param curves such as M(x), all between the same points
 * @param coordinate the coordinate of the curves
 */
public record SolverResults(Map<Letter, Real> values, Map<Letter, Piecewise> curves, Letter coordinate) {
    public static SolverResults of(Map<Letter, Real> values) {
        return new SolverResults(values, Map.of(), Letter.coordinate("x"));
    }
}
