package beambook.draw.diagram;

import beambook.algebra.Lists;
import beambook.beam.Side;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a hatched diagram with its signs and values. */
public final class DiagramPainter {
    private static final double SIGN_RADIUS = 7;

    /** In pixels, between the places at which the curve is tried for room. */
    private static final double STEP = 2;

    private DiagramPainter() {}

    public static FigureRow row(DiagramPanel panel, FigureScale frame) {
        MarkedCurve graph = panel.graph();
        PiecewiseCurve curve = graph.curve();
        PiecewiseCurve.ValueRange range = curve.range();
        boolean bothSigns = range.high() > 0 && range.low() < 0;
        // Values that stand close together are told apart more easily on a taller diagram.
        double height = (bothSigns ? 88 : 64)
                + Math.min(48, 8 * Math.max(0, graph.marks().size() - 4));
        CurvePlot plot = CurvePlot.filling(frame, range, height, graph.positiveDown());
        Canvas canvas = frame.canvas();
        ValuePainter.name(canvas, frame, graph.name(), graph.unit(), 10);
        plot.shade(canvas, curve);
        canvas.line(Ink.AXIS, plot.place(0, 0), plot.place(1, 0));
        ValuePainter painter = new ValuePainter(canvas, plot, graph);
        painter.marks();
        signs(canvas, plot, curve);
        canvas.settle();
        painter.passingMarks();
        List<Double> peaks = Lists.map(
                Lists.filter(graph.marks(), mark -> !mark.position().spans().isEmpty()), ValueMark::at);
        return new FigureRow(canvas, painter.stations(), peaks, painter.data());
    }

    /** Marks each stretch of one sign, as near to its centroid as the mark fits. */
    private static void signs(Canvas canvas, CurvePlot plot, PiecewiseCurve curve) {
        double span = plot.frame().span();
        List<PageVector> stretch = new ArrayList<>();
        double from = curve.from();
        double length = plot.frame().x(curve.to() - from);
        PiecewiseCurve.CurveArc arc = curve.arc(from, Side.AT);
        for (int i = 0; i * STEP < length; i++) {
            double at = from + (i + 0.5) * STEP / span;
            arc = at < arc.to() ? arc : curve.arc(at, Side.AT);
            PageVector place = plot.place(at, arc.at(at));
            if (!stretch.isEmpty() && place.y() * stretch.get(0).y() <= 0) {
                sign(canvas, stretch, plot);
                stretch.clear();
            }
            stretch.add(place);
        }
        sign(canvas, stretch, plot);
    }

    private static void sign(Canvas canvas, List<PageVector> stretch, CurvePlot plot) {
        double moment = 0;
        double area = 0;
        for (PageVector place : stretch) {
            moment += place.x() * place.y();
            area += place.y();
        }
        for (double radius : new double[] {SIGN_RADIUS, SIGN_RADIUS - 2.5}) {
            Optional<PageVector> room = room(canvas, stretch, moment / area, radius);
            if (room.isPresent()) {
                PageVector centre = room.get();
                double arm = radius * 0.6;
                PenPath sign = PenPath.circle(centre, radius)
                        .move(centre.plus(-arm, 0))
                        .line(centre.plus(arm, 0));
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
    private static Optional<PageVector> room(Canvas canvas, List<PageVector> stretch, double centroid, double radius) {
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
            PageVector place = stretch.get(leftward ? left-- : right++);
            PageVector centre = new PageVector(place.x(), place.y() / 2);
            if (Math.abs(place.y()) > 2 * radius + 4
                    && canvas.isFree(PageBox.of(centre, centre).grown(radius))) {
                return Optional.of(centre);
            }
        }
        return Optional.empty();
    }
}
