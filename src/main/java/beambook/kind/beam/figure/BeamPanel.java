package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.beam.Support;
import beambook.draw.Panel;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A beam, or pieces of one, with its supports and loads.
 *
 * @param formula a result written under it
 * @param small whether it stands alone in a table, and so is drawn shorter
 */
public record BeamPanel(
        String description,
        Text title,
        List<Body> bodies,
        List<Distance> dimensions,
        @Nullable Axes axes,
        @Nullable Chain formula,
        boolean small)
        implements Panel {
    /**
     * One unbroken length.
     *
     * @param bent its bent shape, positive up, to any scale
     */
    public record Body(
            List<Bar> bars,
            List<Bearing> bearings,
            List<Double> hinges,
            List<Action> actions,
            List<Name> names,
            @Nullable PiecewiseCurve bent) {
        public double from() {
            return bars.get(0).from();
        }

        public double to() {
            return bars.get(bars.size() - 1).to();
        }
    }

    /** A length of one depth; {@code grade} runs from 0 for the most flexible to 1 for the stiffest. */
    public record Bar(double from, double to, double grade, Text label) {}

    /**
     * A support. Each label is empty if the support lacks that feature.
     *
     * @param sinks whether its settlement is downward
     */
    public record Bearing(
            double at, Support.Type type, Text stiffness, Text rotationalStiffness, Text settlement, boolean sinks) {}

    public record Name(double at, Expr label) {}

    public record Distance(double from, double to, @Nullable Expr label) {}

    /** The letters of the two axes, and the way the second points. */
    public record Axes(Expr along, Expr across, boolean down) {}

    /** A load or a reaction. */
    public sealed interface Action {}

    /** A reaction is drawn under the beam, where its support was. */
    public record Force(double at, boolean up, Expr label, boolean reaction) implements Action {}

    public record Couple(double at, boolean counterclockwise, Expr label, boolean reaction) implements Action {}

    /** Intensities are positive up. It has one label for the whole, or one for each end that is not zero. */
    public record Spread(
            double from,
            double to,
            double start,
            double end,
            @Nullable Expr label,
            @Nullable Expr startLabel,
            @Nullable Expr endLabel)
            implements Action {}
}
