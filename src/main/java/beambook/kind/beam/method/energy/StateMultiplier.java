package beambook.kind.beam.method.energy;

import beambook.algebra.Expr;
import beambook.kind.beam.figure.NamedOrdinate;
import beambook.kind.beam.working.BeamWork;
import java.util.List;

/**
 * A way of finding Mohr's integral of two states on one page. The force method uses one so:
 *
 * <pre>{@code
 * multiplier.describe(loaded, List.of(unit));
 * multiplier.describe(unit, List.of(loaded));
 * sheet.define(gap, multiplier.multiply(loaded, unit).toArray(Expr[]::new));
 * }</pre>
 */
public interface StateMultiplier {
    /** Writes, in a step of its own, what the page lacks of the real bending moment where these unit states meet it. */
    void describeReal(LoadState real, List<LoadState> units);

    /** Writes in the current step what it needs of a state's moment, to multiply that by some others. */
    void describe(LoadState state, List<LoadState> others);

    /** The ordinates to mark on the drawn diagram of a state that has been described. */
    default List<NamedOrdinate> marks(LoadState state) {
        return List.of();
    }

    /** The figure of a unit state under the real diagram, and the sentence that says how they are multiplied. */
    default void present(LoadState real, LoadState unit, BeamWork work) {
        StateFigures figures = new StateFigures(work, unit.axis());
        work.sheet()
                .draw(() -> work.sketcher()
                        .figure(
                                work.sheet().text("energy.caption"),
                                List.of(
                                        figures.diagram(real, marks(real)),
                                        figures.beam(unit, false),
                                        figures.diagram(unit, List.of()))));
        explain(real, List.of(unit));
    }

    /** Says how a state will be multiplied by some unit states, unless the page has said so. */
    void explain(LoadState loaded, List<LoadState> units);

    /** Writes any working, and returns the integral as equal formulas, each nearer to its value. */
    List<Expr> multiply(LoadState loaded, LoadState unit);
}
