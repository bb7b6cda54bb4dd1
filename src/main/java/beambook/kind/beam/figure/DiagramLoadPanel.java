package beambook.kind.beam.figure;

import beambook.algebra.Expr;
import beambook.draw.AxisRoom;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.member.MemberPainter;
import beambook.draw.member.MemberScheme;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.ArrowPainter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * A beam whose load has the shape of a diagram. The load stands on the beam whatever its sign, which its arrows show.
 *
 * @param load positive up
 */
record DiagramLoadPanel(BeamPanel beam, PiecewiseCurve load, List<LoadHeight> heights) implements Panel {
    private static final double TALLEST = 58;
    private static final double HALF_DEPTH = 3.5;
    private static final double SPACING = 14;
    private static final double SHORTEST_ARROW = 9;
    private static final int CHORDS = 120;

    /** The size of the load at a place, with its label. */
    record LoadHeight(double at, double size, Expr label) {}

    @Override
    public String description() {
        return beam.description();
    }

    @Override
    public AxisRoom room() {
        return beam.room();
    }

    @Override
    public List<FigureRow> paint(FigureScale scale) {
        Canvas canvas = scale.canvas();
        MemberScheme member = beam.bodies().get(0).member();
        new MemberPainter(canvas, member).body().loads();
        double greatest = Math.max(load.range().high(), -load.range().low());
        DoubleUnaryOperator top = value -> -HALF_DEPTH - (greatest == 0 ? 0 : TALLEST * Math.abs(value) / greatest);
        for (PiecewiseCurve.CurveArc arc : load.arcs()) {
            band(canvas, arc, top);
        }
        for (LoadHeight height : heights) {
            PageVector anchor = new PageVector(canvas.x(height.at()), top.applyAsDouble(height.size()));
            canvas.label(Callout.beyond(
                    canvas.lettering().value(height.label()).in(Ink.LOAD),
                    anchor,
                    PageVector.UP,
                    height.at() < 0.5 ? -1 : 1,
                    Callout.Need.FIRST));
        }
        canvas.settle();
        return List.of(new FigureRow(canvas, member.stations(), List.of(), ""));
    }

    private static void band(Canvas canvas, PiecewiseCurve.CurveArc arc, DoubleUnaryOperator top) {
        double width = arc.to() - arc.from();
        BiFunction<Double, Double, PageVector> place =
                (at, value) -> new PageVector(canvas.x(at), top.applyAsDouble(value));
        PenPath edge = new PenPath(place.apply(arc.from(), 0.0));
        int chords = (int) Math.ceil(CHORDS * width);
        for (int i = 0; i <= chords; i++) {
            double at = arc.from() + width * i / chords;
            edge.line(place.apply(at, arc.at(at)));
        }
        canvas.draw(Ink.SPREAD, edge.line(place.apply(arc.to(), 0.0)));
        int gaps = (int) Math.max(1, Math.round(canvas.x(width) / SPACING));
        for (int i = 1; i < gaps; i++) {
            double at = arc.from() + width * i / gaps;
            PageVector head = place.apply(at, arc.at(at));
            PageVector foot = place.apply(at, 0.0);
            canvas.reserve(head, foot);
            if (head.distanceTo(foot) >= SHORTEST_ARROW) {
                boolean lifts = arc.at(at) > 0;
                ArrowPainter.straight(canvas, Ink.SPREAD, lifts ? foot : head, lifts ? head : foot);
            }
        }
    }
}
