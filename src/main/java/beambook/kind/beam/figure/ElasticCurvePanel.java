package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.draw.AxisRoom;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.diagram.MarkedCurve;
import beambook.draw.member.MemberScheme;
import beambook.draw.symbol.DimensionLine;
import java.util.List;

/** The elastic curve on its supports, with any tangents and deviations from them. */
public record ElasticCurvePanel(
        String description,
        MarkedCurve graph,
        List<MemberScheme.MemberSupport> bearings,
        List<Double> hinges,
        List<MemberScheme.PointName> names,
        List<TangentLine> tangents,
        List<TangentGap> deviations,
        List<NamedSlope> slopes,
        List<DimensionLine> dimensions)
        implements Panel {
    /** A straight line that touches the curve at {@code at}, in the curve's own values. */
    public record TangentLine(double at, double value, double slope, double from, double to) {
        public double valueAt(double position) {
            return value + slope * (position - at);
        }
    }

    /** An asked slope, which is written at a short tangent. */
    public record NamedSlope(TangentLine tangent, Chain label) {}

    /** The distance from a tangent to the curve. */
    public record TangentGap(double at, TangentLine tangent, Expr label) {}

    @Override
    public AxisRoom room() {
        return AxisRoom.forStations(graph.curve().arcs().size() + 1);
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        return List.of(new ElasticCurvePainter(this, scale).row());
    }
}
