package beambook.draw.diagram;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageVector;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;

/**
 * Puts curves along a canvas's line.
 *
 * @param scale pixels per unit of value; negative when positive values go up
 */
public record CurvePlot(Canvas canvas, double scale) {
    private static final double HATCH_SPACING = 5.5;

    public PageVector place(double position, double value) {
        return new PageVector(canvas.x(position), value * scale);
    }

    /** The direction away from the axis at a place. */
    public static PageVector away(PageVector place) {
        return place.y() > 0 ? PageVector.DOWN : PageVector.UP;
    }

    public PenPath line(PiecewiseCurve curve) {
        return trace(new PenPath(place(curve.from(), curve.at(curve.from()))), curve);
    }

    /** Draws a curve with the hatched area between it and the axis. */
    public void shade(PiecewiseCurve curve) {
        PenPath outline = trace(new PenPath(place(curve.from(), 0)), curve).line(place(curve.to(), 0));
        canvas.paint(Ink.AREA, outline);
        canvas.draw(Ink.CURVE, outline);
        for (PiecewiseCurve.CurveArc arc : curve.arcs()) {
            int gaps = (int) Math.max(1, Math.round(canvas.x(arc.to() - arc.from()) / HATCH_SPACING));
            for (int i = arc.from() == curve.from() ? 1 : 0; i < gaps; i++) {
                double at = arc.from() + (arc.to() - arc.from()) * i / gaps;
                canvas.hatch(canvas.x(at), 0, arc.at(at) * scale);
            }
        }
    }

    /** A Bézier curve matches a cubic exactly; four of them match a quintic to well under a pixel. */
    private PenPath trace(PenPath path, PiecewiseCurve curve) {
        for (PiecewiseCurve.CurveArc arc : curve.arcs()) {
            path.line(place(arc.from(), arc.at(arc.from())));
            int degree = arc.degree();
            if (degree <= 1) {
                path.line(place(arc.to(), arc.at(arc.to())));
                continue;
            }
            int parts = degree <= 3 ? 1 : 4;
            double step = (arc.to() - arc.from()) / parts;
            for (int i = 0; i < parts; i++) {
                double from = arc.from() + i * step;
                double to = from + step;
                path.cubic(
                        place(from + step / 3, arc.at(from) + arc.slopeAt(from) * step / 3),
                        place(to - step / 3, arc.at(to) - arc.slopeAt(to) * step / 3),
                        place(to, arc.at(to)));
            }
        }
        return path;
    }
}
