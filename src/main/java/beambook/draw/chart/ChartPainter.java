package beambook.draw.chart;

import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.geometry.PlanePoint;
import beambook.draw.label.Label;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.ArrowPainter;
import java.util.function.DoubleFunction;

/** Draws curves in a pair of axes. */
record ChartPainter(ChartPanel panel, Canvas canvas) {
    private static final double WIDTH = 320;
    private static final double HEIGHT = 130;
    private static final double SQUARE_HEIGHT = 240;
    private static final double TICK = 3;

    private PageVector place(PlanePoint spot) {
        double across = WIDTH / (panel.corner().x() - panel.low().x());
        double upward = (panel.square() ? SQUARE_HEIGHT : HEIGHT)
                / (panel.corner().y() - panel.low().y());
        double both = Math.min(across, upward);
        return new PageVector(
                (spot.x() - panel.origin().x()) * (panel.square() ? both : across),
                (panel.origin().y() - spot.y()) * (panel.square() ? both : upward));
    }

    FigureRow row() {

        PlanePoint origin = panel.origin();
        axis(
                panel.across(),
                at -> new PlanePoint(at, origin.y()),
                panel.low().x(),
                panel.corner().x(),
                PageVector.DOWN);
        axis(
                panel.upward(),
                at -> new PlanePoint(origin.x(), at),
                panel.low().y(),
                panel.corner().y(),
                PageVector.LEFT);
        panel.curves()
                .forEach(curve -> canvas.draw(
                        Ink.CURVE, PenPath.along(curve.stream().map(this::place).toList())));
        panel.guides()
                .forEach(guide -> canvas.draw(
                        Ink.DASHED,
                        PenPath.along(guide.stream().map(this::place).toList())));
        PageVector middle =
                PageBox.of(place(panel.low()), place(panel.corner())).centre();
        panel.points().forEach(point -> point.paint(canvas, place(point.at()), middle));
        canvas.settle();
        return new FigureRow(canvas);
    }

    private void axis(
            ChartPanel.ChartAxis axis, DoubleFunction<PlanePoint> spot, double from, double to, PageVector side) {
        PageVector start = place(spot.apply(from));
        PageVector tip = place(spot.apply(to));
        ArrowPainter.straight(canvas, Ink.THIN, start, tip);
        PageVector way = start.directionTo(tip);
        Label name = canvas.lettering().of(axis.name());
        canvas.write(name, name.beside(tip.along(way, 5), way.x(), way.y()));
        for (ChartPanel.Tick tick : axis.ticks()) {
            PageVector at = place(spot.apply(tick.at()));
            canvas.line(Ink.THIN, at, at.along(side, TICK));
            Label label = canvas.lettering().small(tick.label());
            canvas.write(label, label.beside(at.along(side, 2 * TICK), side.x(), side.y()));
        }
    }
}
