package beambook.kind.beam.figure;

import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.geometry.PageVector;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Draws a stepped beam and the beam of equal strength, each symmetric about the axis. */
final class EqualStrengthPainter {
    private static final double HALF_SIZE = 36;
    private static final double AXIS_OVERRUN = 10;

    private EqualStrengthPainter() {}

    static FigureRow row(EqualStrengthPanel panel, FigureScale figure) {
        Canvas canvas = figure.canvas();
        double scale = HALF_SIZE
                / panel.stepped().stream()
                        .mapToDouble(EqualStrengthPanel.OutlineSize::size)
                        .max()
                        .orElseThrow();
        canvas.draw(Ink.CUT, outline(panel.stepped(), scale, figure));
        canvas.draw(Ink.CURVE, outline(panel.ideal(), scale, figure));
        canvas.line(Ink.CENTRAL, new PageVector(-AXIS_OVERRUN, 0), new PageVector(figure.x(1) + AXIS_OVERRUN, 0));
        return new FigureRow(
                canvas,
                panel.stepped().stream()
                        .map(EqualStrengthPanel.OutlineSize::at)
                        .collect(Collectors.toCollection(TreeSet::new)),
                List.of(),
                "");
    }

    private static PenPath outline(List<EqualStrengthPanel.OutlineSize> points, double scale, FigureScale figure) {
        List<PageVector> places = new ArrayList<>();
        for (EqualStrengthPanel.OutlineSize point : points) {
            places.add(0, new PageVector(figure.x(point.at()), point.size() * scale));
            places.add(new PageVector(figure.x(point.at()), -point.size() * scale));
        }
        return PenPath.along(places).close();
    }
}
