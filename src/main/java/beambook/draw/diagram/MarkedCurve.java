package beambook.draw.diagram;

import beambook.algebra.Expr;
import beambook.algebra.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A quantity along a member, in the book's signs.
 *
 * @param unit the unit of its labels, when they are bare numbers
 * @param positiveDown whether its positive values are drawn below the axis: on the right hand of a line that is not level
 * @param readout what its numbers mean; null when they hold only for the values it is drawn for
 */
public record MarkedCurve(
        Expr name,
        @Nullable Unit unit,
        PiecewiseCurve curve,
        boolean positiveDown,
        List<ValueMark> marks,
        @Nullable Readout readout) {
    /**
     * What a script needs to say a value of the curve, in plain text.
     *
     * @param factor what turns the curve's values into multiples of {@code unit}, such as kN or qa^2
     * @param length the member's length, in multiples of {@code lengthUnit}
     */
    public record Readout(
            String name, double factor, String unit, String coordinate, double length, String lengthUnit) {}

    public DiagramTitle title() {
        return new DiagramTitle(name, unit);
    }
}
