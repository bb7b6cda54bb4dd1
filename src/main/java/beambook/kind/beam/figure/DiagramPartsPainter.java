package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.diagram.CurvePlot;
import beambook.draw.diagram.DiagramTitle;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Draws a diagram by parts. Figures share a row unless they would cover each other. */
final class DiagramPartsPainter {
    private static final double TALLEST = 54;

    /** A small figure is drawn this tall at least, so that its shape and its centroid can be seen. */
    private static final double LOWEST = 24;

    private static final int STRIPS = 32;

    private record Height(double at, double sign, Expr label) {}

    private DiagramPartsPainter() {}

    static List<FigureRow> rows(DiagramPartsPanel panel, FigureScale figure) {
        List<List<DiagramPartsPanel.PartShape>> groups = new ArrayList<>();
        for (DiagramPartsPanel.PartShape shape : panel.shapes()) {
            groups.stream()
                    .filter(group -> group.stream().noneMatch(other -> overlap(shape.arc(), other.arc())))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(shape), () -> groups.add(new ArrayList<>(List.of(shape))));
        }
        double greatest = panel.shapes().stream()
                .mapToDouble(shape -> height(shape.arc()))
                .max()
                .orElse(0);
        return groups.stream().map(group -> row(panel, group, greatest, figure)).toList();
    }

    private static double height(PiecewiseCurve.CurveArc arc) {
        return arc.probes().map(arc::at).map(Math::abs).max().orElse(0);
    }

    private static boolean overlap(PiecewiseCurve.CurveArc first, PiecewiseCurve.CurveArc second) {
        PiecewiseCurve.CurveArc common = new PiecewiseCurve.CurveArc(
                Math.max(first.from(), second.from()), Math.min(first.to(), second.to()), List.of());
        double slight = 1e-9 * height(first) * height(second);
        return common.from() < common.to() && common.probes().anyMatch(at -> first.at(at) * second.at(at) > slight);
    }

    private static FigureRow row(
            DiagramPartsPanel panel, List<DiagramPartsPanel.PartShape> shapes, double greatest, FigureScale figure) {
        Canvas canvas = figure.canvas();
        new DiagramTitle(panel.name(), null).paint(canvas, figure.room().margin(), 10);
        canvas.line(Ink.AXIS, new PageVector(0, 0), new PageVector(figure.x(1), 0));
        Set<Height> heights = new HashSet<>();
        Set<Double> stations = new TreeSet<>(Set.of(0.0, 1.0));
        for (DiagramPartsPanel.PartShape shape : shapes) {
            double height = height(shape.arc());
            if (height > 0) {
                double scale = Math.max(TALLEST / greatest, LOWEST / height);
                CurvePlot plot = new CurvePlot(canvas, panel.positiveDown() ? scale : -scale);
                shape(canvas, plot, shape);
                // Two figures that meet at their tall ends share a height.
                if (heights.add(
                        new Height(shape.tallest(), Math.signum(shape.arc().at(shape.tallest())), shape.height()))) {
                    PageVector top = top(plot, shape);
                    canvas.label(Callout.beyond(
                            canvas.lettering().value(shape.height()),
                            top,
                            CurvePlot.away(top),
                            -tallSide(shape),
                            Callout.Need.FIRST));
                }
                stations.addAll(List.of(shape.arc().from(), shape.arc().to(), shape.centroid()));
            }
        }
        canvas.settle();
        return new FigureRow(canvas, stations, List.of(), "");
    }

    private static PageVector top(CurvePlot plot, DiagramPartsPanel.PartShape shape) {
        return plot.place(shape.tallest(), shape.arc().at(shape.tallest()));
    }

    private static int tallSide(DiagramPartsPanel.PartShape shape) {
        return shape.tallest() < shape.centroid() ? -1 : 1;
    }

    private static void shape(Canvas canvas, CurvePlot plot, DiagramPartsPanel.PartShape shape) {
        Lettering lettering = canvas.lettering();
        PiecewiseCurve.CurveArc arc = shape.arc();
        plot.shade(new PiecewiseCurve(List.of(arc)));
        double[] strips = IntStream.range(0, STRIPS)
                .mapToDouble(i -> arc.at(arc.from() + (arc.to() - arc.from()) * (i + 0.5) / STRIPS))
                .toArray();
        double area = Arrays.stream(strips).sum();
        double rise = area == 0
                ? 0
                : Arrays.stream(strips).map(strip -> strip * strip / 2).sum() / area;
        PageVector centroid = plot.place(shape.centroid(), Math.abs(rise) <= height(arc) ? rise : 0);
        canvas.draw(Ink.SOLID, PenPath.circle(centroid, 2.6));
        int tallSide = tallSide(shape);
        Label number = lettering.small(Expr.whole(shape.number())).inRing();
        List<PageBox> spots = new ArrayList<>();
        for (double gap : new double[] {6, 12}) {
            for (int side : new int[] {tallSide, -tallSide}) {
                double x = centroid.x() + side * (gap + number.width() / 2);
                double at = x / canvas.x(1);
                if (arc.from() < at && at < arc.to()) {
                    spots.add(number.beside(new PageVector(x, centroid.y()), 0, 0));
                    spots.add(number.beside(new PageVector(x, arc.at(at) * plot.scale() / 2), 0, 0));
                }
            }
        }
        canvas.label(new Callout(number, centroid, CurvePlot.away(top(plot, shape)), spots, Callout.Need.ALWAYS));
    }
}
