package beambook.draw.symbol;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageVector;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;

/** Straight and curved arrows, and dimension lines. */
public final class ArrowPainter {
    private ArrowPainter() {}

    private static double headLength(Ink ink) {
        return ink == Ink.LOAD || ink == Ink.REACTION ? 11 : 7;
    }

    public static void straight(Canvas canvas, Ink ink, PageVector tail, PageVector tip) {
        PageVector direction = tail.directionTo(tip);
        canvas.line(ink, tail, tip.along(direction, 1 - headLength(ink)));
        head(canvas, ink, tip, direction);
    }

    /** An arrow round a centre, from one angle to another. */
    public static void curved(Canvas canvas, Ink ink, PageVector centre, double radius, double from, double to) {
        double neck = to - Math.signum(to - from) * Math.toDegrees((headLength(ink) - 1) / radius);
        canvas.draw(ink, new PenPath(centre.along(PageVector.toward(from), radius)).arc(centre, radius, from, neck));
        PageVector tip = centre.along(PageVector.toward(to), radius);
        head(canvas, ink, tip, centre.along(PageVector.toward(neck), radius).directionTo(tip));
    }

    /** A dimension line. One too short for arrowheads ends in slashes. */
    public static void dimension(Canvas canvas, PageVector from, PageVector to) {
        canvas.line(Ink.THIN, from, to);
        if (from.distanceTo(to) >= 2.5 * headLength(Ink.THIN)) {
            head(canvas, Ink.THIN, to, from.directionTo(to));
            head(canvas, Ink.THIN, from, to.directionTo(from));
        } else {
            canvas.line(Ink.THIN, from.plus(-2.5, 2.5), from.plus(2.5, -2.5));
            canvas.line(Ink.THIN, to.plus(-2.5, 2.5), to.plus(2.5, -2.5));
        }
    }

    private static void head(Canvas canvas, Ink ink, PageVector tip, PageVector direction) {
        PageVector base = tip.along(direction, -headLength(ink));
        double half = headLength(ink) * (ink == Ink.THIN ? 0.25 : 0.32);
        canvas.draw(
                ink.head(),
                PenPath.through(tip, base.along(direction.turned(), half), base.along(direction.turned(), -half))
                        .close());
    }
}
