package beambook.draw;

import java.util.List;
import java.util.stream.IntStream;

/** A place or a direction on the page. */
record Vec(double x, double y) {
    static final Vec UP = new Vec(0, -1);
    static final Vec DOWN = new Vec(0, 1);
    static final Vec LEFT = new Vec(-1, 0);
    static final Vec RIGHT = new Vec(1, 0);

    private static final int STEP = 15;

    /** Every circle goes by these directions. */
    private static final List<Vec> ROUND = IntStream.rangeClosed(0, 360 / STEP)
            .mapToObj(i -> computed(STEP * i))
            .toList();

    /** The direction at an angle counterclockwise from the right, as the reader sees it. */
    static Vec toward(double degrees) {
        int step = (int) degrees / STEP;
        return step * STEP == degrees && step >= 0 && step < ROUND.size() ? ROUND.get(step) : computed(degrees);
    }

    private static Vec computed(double degrees) {
        return new Vec(StrictMath.cos(Math.toRadians(degrees)), -StrictMath.sin(Math.toRadians(degrees)));
    }

    Vec plus(double dx, double dy) {
        return new Vec(x + dx, y + dy);
    }

    Vec along(Vec direction, double distance) {
        return plus(direction.x * distance, direction.y * distance);
    }

    double distanceTo(Vec other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    Vec directionTo(Vec other) {
        double distance = distanceTo(other);
        return distance == 0 ? RIGHT : new Vec((other.x - x) / distance, (other.y - y) / distance);
    }

    /** This direction turned a quarter turn counterclockwise. */
    Vec turned() {
        return new Vec(y, -x);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y;
    }
}
