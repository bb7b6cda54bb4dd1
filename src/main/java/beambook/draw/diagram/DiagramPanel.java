package beambook.draw.diagram;

import beambook.draw.AxisRoom;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.symbol.DimensionLine;
import beambook.draw.symbol.DimensionPainter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hatched diagram along the figure's axis.
 *
 * @param distances dimension lines under it, each from an origin to a place on the curve
 */
public record DiagramPanel(String description, MarkedCurve graph, List<DimensionLine> distances) implements Panel {
    public DiagramPanel(String description, MarkedCurve graph) {
        this(description, graph, List.of());
    }

    /** Lines that do not overlap share a tier. */
    private void dimension(Canvas canvas) {
        List<DimensionLine> left = new ArrayList<>(distances.stream()
                .map(line -> new DimensionLine(
                        Math.min(line.from(), line.to()), Math.max(line.from(), line.to()), line.label()))
                .sorted(Comparator.comparingDouble(DimensionLine::to))
                .toList());
        while (!left.isEmpty()) {
            List<DimensionLine> tier = new ArrayList<>();
            for (DimensionLine line : left) {
                if (tier.isEmpty() || tier.get(tier.size() - 1).to() <= line.from()) {
                    tier.add(line);
                }
            }
            left.removeAll(tier);
            DimensionPainter.chain(canvas, tier, Math.max(1, canvas.bounds().bottom()), at -> -3);
            canvas.settle();
        }
    }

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
        dimension(canvas);
        List<Double> peaks = Stream.concat(
                        graph.marks().stream()
                                .filter(mark -> !mark.position().spans().isEmpty())
                                .map(ValueMark::at),
                        distances.stream()
                                .map(DimensionLine::to)
                                .filter(at -> graph.marks().stream().anyMatch(mark -> Math.abs(mark.at() - at) < 1e-6)))
                .toList();
        return List.of(new FigureRow(
                canvas, painter.values().stations(), peaks, painter.values().data()));
    }
}
