package beambook.draw.member;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageVector;

/**
 * The way that a load points.
 *
 * @param way a unit vector: on the page if it is {@code fixed}, and otherwise in the member's own coordinates
 */
public record LoadDirection(PageVector way, boolean fixed) {
    /** Normal to the member, towards its left hand: up, on a member that runs to the right. */
    public static final LoadDirection ABOVE = new LoadDirection(PageVector.UP, false);

    public static final LoadDirection BELOW = new LoadDirection(PageVector.DOWN, false);

    /** Along the member, from its start to its end. */
    public static final LoadDirection FORWARD = new LoadDirection(PageVector.RIGHT, false);

    public static final LoadDirection BACKWARD = new LoadDirection(PageVector.LEFT, false);

    /** At an angle counterclockwise from the right of the page, however the member lies. */
    public static LoadDirection onPage(double degrees) {
        return new LoadDirection(PageVector.toward(degrees), true);
    }

    /** In a canvas's coordinates; with an x of exactly zero if it is normal to the line but for rounding. */
    PageVector on(Canvas canvas) {
        PageVector own = fixed ? canvas.line().ownDirection(way) : way;
        return Math.abs(own.x()) < 1e-9 ? new PageVector(0, Math.signum(own.y())) : own;
    }
}
