package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.draw.AxisRoom;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.member.MemberScheme;
import beambook.draw.symbol.DimensionLine;
import beambook.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A beam, or pieces of one, with its supports and loads.
 *
 * @param formula a result written under it
 */
public record BeamPanel(
        String description,
        Text title,
        List<BeamBody> bodies,
        List<DimensionLine> dimensions,
        List<SegmentNumber> numbers,
        @Nullable BeamAxes axes,
        @Nullable Chain formula)
        implements Panel {

    /**
     * One unbroken length.
     *
     * @param bent its bent shape, positive up, to any scale
     */
    public record BeamBody(MemberScheme member, @Nullable PiecewiseCurve bent) {}

    /** The Roman number of the segment between two positions. */
    public record SegmentNumber(double from, double to, String numeral) {}

    /** The letters of the two axes, and the way the second points. */
    public record BeamAxes(Expr along, Expr across, boolean down) {}

    @Override
    public AxisRoom room() {
        Set<Double> stations = new HashSet<>();
        bodies.forEach(body -> stations.addAll(body.member().stations()));
        return AxisRoom.forStations(stations.size());
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        return BeamPainter.rows(this, scale);
    }
}
