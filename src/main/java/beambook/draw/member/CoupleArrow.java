package beambook.draw.member;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.ArrowPainter;
import java.util.List;

/**
 * The curved arrow of a couple, about a point of a canvas's line.
 *
 * @param side 1 if it bulges forward along the line, and -1 if backward
 * @param upper how many degrees it runs above the line
 * @param lower how many below
 */
record CoupleArrow(PageVector centre, double radius, int side, double upper, double lower, boolean counterclockwise) {
    static final double RADIUS = 20;

    /** How much larger each further couple at one point is drawn. */
    static final double STEP = 9;

    /**
     * Draws it in its label's ink.
     *
     * @param crossed whether a force or a wall stands above the point
     * @param covered whether a distributed load stands over the arc
     */
    void draw(Canvas canvas, Label label, boolean crossed, boolean covered) {
        double top = side > 0 ? upper : 180 - upper;
        double bottom = side > 0 ? -lower : 180 + lower;
        boolean rises = counterclockwise == (side > 0);
        ArrowPainter.curved(canvas, label.ink(), centre, radius, rises ? bottom : top, rises ? top : bottom);
        canvas.draw(label.ink().head(), PenPath.circle(centre, 2.2));

        List<PageBox> spots = List.of(
                label.beside(centre.plus(crossed ? side * 6 : 0, -radius - 5), crossed ? side : 0, -1),
                label.beside(centre.plus(side * radius * 0.5, -radius - 5), 0, -1),
                label.beside(centre.plus(side * (radius * 0.8 + 3), -radius * 0.6 - 3), side, -1),
                label.beside(centre.plus(side * radius * 0.5, covered ? -radius - 5 : -radius - 15), 0, -1),
                label.beside(centre.plus(side * (radius + 5), 0), side, 0),
                label.beside(centre.plus(side * (radius * 0.8 + 3), radius * 0.6 + 3), side, 1),
                label.beside(centre.plus(side * 6, radius + 4), side, 1),
                label.beside(centre.plus(side * radius * 0.5, radius + 5), 0, 1),
                label.beside(centre.plus(0, -radius - 5), -side, -1));
        double slant = covered ? -Math.min(lower, 50) : Math.min(upper, 55);
        PageVector anchor = centre.along(PageVector.toward(side > 0 ? slant : 180 - slant), radius);
        canvas.label(new Callout(label, anchor, centre.directionTo(anchor), spots, Callout.Need.FIRST));
    }
}
