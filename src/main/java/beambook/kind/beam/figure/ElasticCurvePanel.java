package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.draw.Panel;
import beambook.draw.diagram.MarkedCurve;
import java.util.List;

/** The elastic curve on its supports, with any tangents and deviations from them. */
public record ElasticCurvePanel(
        String description,
        MarkedCurve graph,
        List<BeamPanel.Bearing> bearings,
        List<Double> hinges,
        List<BeamPanel.Name> names,
        List<TangentLine> tangents,
        List<TangentGap> deviations)
        implements Panel {
    /** A straight line that touches the curve at {@code at}, in the curve's own values. */
    public record TangentLine(double at, double value, double slope, double from, double to) {
        public double valueAt(double position) {
            return value + slope * (position - at);
        }
    }

    /** The distance from a tangent to the curve. */
    public record TangentGap(double at, TangentLine tangent, Expr label) {}
}
