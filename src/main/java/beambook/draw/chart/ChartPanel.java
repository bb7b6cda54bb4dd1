package beambook.draw.chart;

import beambook.algebra.Expr;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.geometry.PlanePoint;
import beambook.text.Text;
import java.util.List;

/**
 * Curves in a pair of axes.
 *
 * @param origin where the axes cross
 * @param corner the far ends of the axes
 * @param low their near ends
 * @param square whether both axes have the same scale
 * @param guides thin dashed lines
 */
public record ChartPanel(
        PlanePoint low,
        PlanePoint origin,
        PlanePoint corner,
        boolean square,
        ChartAxis across,
        ChartAxis upward,
        List<List<PlanePoint>> curves,
        List<List<PlanePoint>> guides,
        List<PointNote> points,
        String description)
        implements Panel {

    public record ChartAxis(Text name, List<Tick> ticks) {}

    public record Tick(double at, Expr label) {}

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        return List.of(new ChartPainter(this, scale.freeCanvas()).row());
    }
}
