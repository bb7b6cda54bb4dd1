package beambook.draw.diagram;

import beambook.draw.AxisRoom;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import java.util.List;

/** A hatched diagram along the figure's axis. */
public record DiagramPanel(String description, MarkedCurve graph) implements Panel {

    @Override
    public AxisRoom room() {
        return AxisRoom.forStations(graph.curve().arcs().size() + 1);
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        PiecewiseCurve.CurveRange range = graph.curve().range();
        boolean bothSigns = range.high() > 0 && range.low() < 0;
        // Values that stand close together are told apart more easily on a taller diagram.
        double height = (bothSigns ? 68 : 48)
                + Math.min(48, 6 * Math.max(0, graph.marks().size() - 4));
        Canvas canvas = scale.canvas();
        graph.title().paint(canvas, scale.room().margin(), 10);
        DiagramPainter painter = new DiagramPainter(canvas, graph, range.scaleToFill(height));
        DiagramPainter.paint(List.of(painter));
        List<Double> peaks = graph.marks().stream()
                .filter(mark -> !mark.position().spans().isEmpty())
                .map(ValueMark::at)
                .toList();
        return List.of(new FigureRow(
                canvas, painter.values().stations(), peaks, painter.values().data()));
    }
}
