package beambook.kind.beam.figure;

import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.diagram.CurvePlot;
import beambook.draw.diagram.MarkedCurve;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.diagram.ValuePainter;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.member.MemberScheme;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.ArrowPainter;
import beambook.draw.symbol.DimensionPainter;
import beambook.draw.symbol.SupportPainter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Draws the elastic curve, with its supports, tangents and deviations. */
final class ElasticCurvePainter {
    private static final double STEP_ASIDE = 22;
    private static final double SLOPE_TANGENT = 46;

    private final ElasticCurvePanel panel;
    private final FigureScale figure;
    private final PiecewiseCurve curve;
    private final Canvas canvas;
    private final CurvePlot plot;

    ElasticCurvePainter(ElasticCurvePanel panel, FigureScale figure) {
        this.panel = panel;
        this.figure = figure;
        this.curve = panel.graph().curve();
        this.canvas = figure.canvas();
        PiecewiseCurve.CurveRange range = curve.range();
        for (ElasticCurvePanel.TangentLine line : panel.tangents()) {
            for (double at : reach(line).toArray()) {
                range = range.including(line.valueAt(at));
            }
        }
        double scale = range.scaleToFill(panel.tangents().isEmpty() ? 44 : 100);
        this.plot = new CurvePlot(canvas, panel.graph().positiveDown() ? scale : -scale);
    }

    /** A tangent is drawn at least as far as every deviation from it. */
    private DoubleStream reach(ElasticCurvePanel.TangentLine line) {
        return DoubleStream.concat(
                DoubleStream.of(line.from(), line.to(), line.at()),
                panel.deviations().stream()
                        .filter(gap -> gap.tangent().equals(line))
                        .mapToDouble(ElasticCurvePanel.TangentGap::at));
    }

    FigureRow row() {
        MarkedCurve graph = panel.graph();
        if (!graph.marks().isEmpty() || panel.tangents().isEmpty()) {
            graph.title().paint(canvas, figure.room().margin(), 20);
        }
        canvas.line(Ink.THIN, plot.place(0, 0), plot.place(1, 0));
        canvas.draw(Ink.ELASTIC, plot.line(curve));
        ValuePainter painter = new ValuePainter(plot, graph);
        Set<Double> stations = painter.stations();
        for (MemberScheme.MemberSupport bearing : panel.bearings()) {
            int outward = bearing.at() == 0 ? -1 : bearing.at() == 1 ? 1 : 0;
            new SupportPainter(canvas, bearing.symbol(), on(bearing.at()), 0, outward).draw();
            stations.add(bearing.at());
        }
        panel.hinges().forEach(at -> canvas.draw(Ink.JOINT, PenPath.circle(on(at), 3.6)));
        painter.marks();
        panel.tangents().forEach(this::tangent);
        Map<Double, Integer> taken = new HashMap<>();
        panel.bearings().forEach(bearing -> taken.put(bearing.at(), 1));
        for (ElasticCurvePanel.TangentGap gap : panel.deviations()) {
            deviation(gap, STEP_ASIDE * (taken.merge(gap.at(), 1, Integer::sum) - 1));
            stations.add(gap.at());
        }
        panel.slopes().forEach(this::slope);
        panel.names().forEach(this::name);
        canvas.settle();
        painter.passingMarks();
        DimensionPainter.chain(canvas, panel.dimensions(), canvas.bounds().bottom(), at -> on(at).y());
        canvas.settle();
        return new FigureRow(canvas, stations, List.of(), painter.data());
    }

    private PageVector on(double position) {
        return plot.place(position, curve.at(position));
    }

    private void tangent(ElasticCurvePanel.TangentLine line) {
        double from = reach(line).min().orElseThrow();
        double to = reach(line).max().orElseThrow();
        canvas.line(Ink.TANGENT, plot.place(from, line.valueAt(from)), plot.place(to, line.valueAt(to)));
        canvas.draw(Ink.SOLID, PenPath.circle(on(line.at()), 2.2));
    }

    private void slope(ElasticCurvePanel.NamedSlope slope) {
        ElasticCurvePanel.TangentLine line = slope.tangent();
        PageVector touch = on(line.at());
        PageVector way = touch.directionTo(plot.place(line.at() + 1, line.valueAt(line.at() + 1)));
        canvas.line(
                Ink.TANGENT,
                touch.along(way, line.from() < line.at() ? -SLOPE_TANGENT : 0),
                touch.along(way, line.to() > line.at() ? SLOPE_TANGENT : 0));
        canvas.draw(Ink.SOLID, PenPath.circle(touch, 2.2));
        Label label = canvas.lettering().value(slope.label()).in(Ink.REACTION);
        PageVector over = new PageVector(touch.x(), Math.min(0, touch.y()) - 3);
        Callout above = Callout.beyond(label, over, PageVector.UP, line.at() < 0.5 ? 1 : -1, Callout.Need.ALWAYS);
        canvas.label(new Callout(label, touch, PageVector.UP, above.spots(), Callout.Need.ALWAYS));
    }

    /** Where a support or another arrow is in the way, the arrow steps aside on extension lines. */
    private void deviation(ElasticCurvePanel.TangentGap gap, double aside) {
        PageVector from = plot.place(gap.at(), gap.tangent().valueAt(gap.at()));
        PageVector to = on(gap.at());
        int side = gap.at() < gap.tangent().at() ? -1 : 1;
        if (from.distanceTo(to) > 1) {
            if (aside > 0) {
                canvas.line(Ink.THIN, from, from.plus(side * (aside + 4), 0));
                canvas.line(Ink.THIN, to, to.plus(side * (aside + 4), 0));
            }
            from = from.plus(side * aside, 0);
            to = to.plus(side * aside, 0);
            ArrowPainter.dimension(canvas, from, to);
        }
        Label label = canvas.lettering().of(gap.label());
        List<PageBox> spots = new ArrayList<>();
        for (double share : new double[] {0.5, 0.3, 0.7}) {
            PageVector beside = from.plus(0, (to.y() - from.y()) * share);
            spots.add(label.beside(beside.plus(side * 5, 0), side, 0));
            spots.add(label.beside(beside.plus(-side * 5, 0), -side, 0));
        }
        PageVector middle = from.plus(0, (to.y() - from.y()) / 2);
        canvas.label(new Callout(label, middle, new PageVector(side, 0), spots, Callout.Need.FIRST));
    }

    private void name(MemberScheme.PointName name) {
        PageVector place = new PageVector(figure.x(name.at()), 0);
        canvas.line(Ink.THIN, place.plus(0, -2.5), place.plus(0, 2.5));
        PageVector away = on(name.at()).y() < -1 ? PageVector.DOWN : PageVector.UP;
        canvas.label(Callout.beyond(
                canvas.lettering().of(name.label()),
                place.along(away, 2),
                away,
                name.at() < 0.5 ? -1 : 1,
                Callout.Need.ALWAYS));
    }
}
