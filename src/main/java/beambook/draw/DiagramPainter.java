package beambook.draw;

import beambook.algebra.Lists;
import beambook.beam.Side;
import beambook.explain.figure.Curve;
import beambook.explain.figure.DiagramPanel;
import beambook.explain.figure.Graph;
import beambook.explain.figure.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a hatched diagram with its signs and values. */
final class DiagramPainter {
    private static final double SIGN_RADIUS = 7;

    /** In pixels, between the places at which the curve is tried for room. */
    private static final double STEP = 2;

    private DiagramPainter() {}

    static Row row(DiagramPanel panel, Frame frame) {
        Graph graph = panel.graph();
        Curve curve = graph.curve();
        Curve.Range range = curve.range();
        boolean bothSigns = range.high() > 0 && range.low() < 0;
        // Values that stand close together are told apart more easily on a taller diagram.
        double height = (bothSigns ? 88 : 64)
                + Math.min(48, 8 * Math.max(0, graph.marks().size() - 4));
        Plot plot = Plot.filling(frame, range, height, graph.positiveDown());
        Canvas canvas = frame.canvas();
        GraphPainter.name(canvas, frame, graph.name(), graph.unit(), 10);
        plot.shade(canvas, curve);
        canvas.line(Ink.AXIS, plot.place(0, 0), plot.place(1, 0));
        GraphPainter painter = new GraphPainter(canvas, plot, graph);
        painter.marks();
        signs(canvas, plot, curve);
        canvas.settle();
        painter.passingMarks();
        List<Double> peaks = Lists.map(
                Lists.filter(graph.marks(), mark -> !mark.position().spans().isEmpty()), Mark::at);
        return new Row(canvas, painter.stations(), peaks, painter.data());
    }

    /** Marks each stretch of one sign, as near to its centroid as the mark fits. */
    private static void signs(Canvas canvas, Plot plot, Curve curve) {
        double span = plot.frame().span();
        List<Vec> stretch = new ArrayList<>();
        double from = curve.from();
        double length = plot.frame().x(curve.to() - from);
        Curve.Arc arc = curve.arc(from, Side.AT);
        for (int i = 0; i * STEP < length; i++) {
            double at = from + (i + 0.5) * STEP / span;
            arc = at < arc.to() ? arc : curve.arc(at, Side.AT);
            Vec place = plot.place(at, arc.at(at));
            if (!stretch.isEmpty() && place.y() * stretch.get(0).y() <= 0) {
                sign(canvas, stretch, plot);
                stretch.clear();
            }
            stretch.add(place);
        }
        sign(canvas, stretch, plot);
    }

    private static void sign(Canvas canvas, List<Vec> stretch, Plot plot) {
        double moment = 0;
        double area = 0;
        for (Vec place : stretch) {
            moment += place.x() * place.y();
            area += place.y();
        }
        for (double radius : new double[] {SIGN_RADIUS, SIGN_RADIUS - 2.5}) {
            Optional<Vec> room = room(canvas, stretch, moment / area, radius);
            if (room.isPresent()) {
                Vec centre = room.get();
                double arm = radius * 0.6;
                Path sign =
                        Path.circle(centre, radius).move(centre.plus(-arm, 0)).line(centre.plus(arm, 0));
                canvas.draw(
                        Ink.SIGN,
                        centre.y() * plot.scale() > 0
                                ? sign.move(centre.plus(0, -arm)).line(centre.plus(0, arm))
                                : sign);
                return;
            }
        }
    }

    /** Searches outward from the centroid, on the left first. */
    private static Optional<Vec> room(Canvas canvas, List<Vec> stretch, double centroid, double radius) {
        int right = 0;
        while (right < stretch.size() && stretch.get(right).x() < centroid) {
            right++;
        }
        int left = right - 1;
        while (left >= 0 || right < stretch.size()) {
            boolean leftward = right == stretch.size()
                    || (left >= 0
                            && centroid - stretch.get(left).x()
                                    <= stretch.get(right).x() - centroid + 1e-9);
            Vec place = stretch.get(leftward ? left-- : right++);
            Vec centre = new Vec(place.x(), place.y() / 2);
            if (Math.abs(place.y()) > 2 * radius + 4
                    && canvas.isFree(Box.of(centre, centre).grown(radius))) {
                return Optional.of(centre);
            }
        }
        return Optional.empty();
    }
}
