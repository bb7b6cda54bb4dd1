package beambook.draw.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** A place or a direction on the page. */
public record PageVector(double x, double y) {
    public static final PageVector ORIGIN = new PageVector(0, 0);
    public static final PageVector UP = new PageVector(0, -1);
    public static final PageVector DOWN = new PageVector(0, 1);
    public static final PageVector LEFT = new PageVector(-1, 0);
    public static final PageVector RIGHT = new PageVector(1, 0);

    private static final int STEP = 15;

    /** Every circle goes by these directions. */
    private static final List<PageVector> ROUND = IntStream.rangeClosed(0, 360 / STEP)
            .mapToObj(i -> computed(STEP * i))
            .toList();

    /** The direction at an angle counterclockwise from the right, as the reader sees it. */
    public static PageVector toward(double degrees) {
        int step = (int) degrees / STEP;
        return step * STEP == degrees && step >= 0 && step < ROUND.size() ? ROUND.get(step) : computed(degrees);
    }

    private static PageVector computed(double degrees) {
        return new PageVector(StrictMath.cos(Math.toRadians(degrees)), -StrictMath.sin(Math.toRadians(degrees)));
    }

    public PageVector plus(double dx, double dy) {
        return new PageVector(x + dx, y + dy);
    }

    public PageVector along(PageVector direction, double distance) {
        return plus(direction.x * distance, direction.y * distance);
    }

    public double distanceTo(PageVector other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    public PageVector directionTo(PageVector other) {
        double distance = distanceTo(other);
        return distance == 0 ? RIGHT : new PageVector((other.x - x) / distance, (other.y - y) / distance);
    }

    /** This direction turned a quarter turn counterclockwise. */
    public PageVector turned() {
        return new PageVector(y, -x);
    }

    public double dot(PageVector other) {
        return x * other.x + y * other.y;
    }

    public PageVector reversed() {
        return new PageVector(-x, -y);
    }

    /** The angle between two directions, from 0 to 180. */
    public double degreesTo(PageVector other) {
        return Math.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, dot(other)))));
    }
}
