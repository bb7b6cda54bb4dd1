package beambook.draw;

import beambook.explain.figure.Curve;

/**
 * Puts curves on the page.
 *
 * @param scale pixels per unit of value; negative when positive values go up
 */
record Plot(Frame frame, double scale) {
    private static final double HATCH_SPACING = 5.5;

    /** The plot in which these values and zero fill a height. */
    static Plot filling(Frame frame, Curve.Range values, double height, boolean positiveDown) {
        double range = Math.max(0, values.high()) - Math.min(0, values.low());
        return new Plot(frame, range == 0 ? 0 : height / range * (positiveDown ? 1 : -1));
    }

    Vec place(double position, double value) {
        return new Vec(frame.x(position), value * scale);
    }

    /** The direction away from the axis at a place. */
    static Vec away(Vec place) {
        return place.y() > 0 ? Vec.DOWN : Vec.UP;
    }

    Path line(Curve curve) {
        return trace(new Path(place(curve.from(), curve.at(curve.from()))), curve);
    }

    /** Draws a curve with the hatched area between it and the axis. */
    void shade(Canvas canvas, Curve curve) {
        Path outline = trace(new Path(place(curve.from(), 0)), curve).line(place(curve.to(), 0));
        canvas.paint(Ink.AREA, outline);
        canvas.draw(Ink.CURVE, outline);
        for (Curve.Arc arc : curve.arcs()) {
            int gaps = (int) Math.max(1, Math.round(frame.x(arc.to() - arc.from()) / HATCH_SPACING));
            for (int i = arc.from() == curve.from() ? 1 : 0; i < gaps; i++) {
                double at = arc.from() + (arc.to() - arc.from()) * i / gaps;
                canvas.hatch(frame.x(at), 0, arc.at(at) * scale);
            }
        }
    }

    /** A Bézier curve matches a cubic exactly; four of them match a quintic to well under a pixel. */
    private Path trace(Path path, Curve curve) {
        for (Curve.Arc arc : curve.arcs()) {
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
