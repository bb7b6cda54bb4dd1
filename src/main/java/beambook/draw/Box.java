package beambook.draw;

/** An upright rectangle. */
record Box(double left, double top, double right, double bottom) {
    static Box of(Vec corner, Vec opposite) {
        boolean rightward = corner.x() < opposite.x();
        boolean downward = corner.y() < opposite.y();
        return new Box(
                rightward ? corner.x() : opposite.x(),
                downward ? corner.y() : opposite.y(),
                rightward ? opposite.x() : corner.x(),
                downward ? opposite.y() : corner.y());
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    Vec centre() {
        return new Vec((left + right) / 2, (top + bottom) / 2);
    }

    Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    Box lowered(double distance) {
        return new Box(left, top + distance, right, bottom + distance);
    }

    Box including(Vec place) {
        boolean inside = left <= place.x() && place.x() <= right && top <= place.y() && place.y() <= bottom;
        return inside ? this : union(of(place, place));
    }

    Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    boolean meets(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    /** Whether a straight line between two places passes through it. */
    boolean meets(Vec from, Vec to) {
        if (!meets(of(from, to))) {
            return false;
        }
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offset = dx * ((top + bottom) / 2 - from.y()) - dy * ((left + right) / 2 - from.x());
        return Math.abs(offset) <= (Math.abs(dx) * height() + Math.abs(dy) * width()) / 2;
    }

    Vec nearest(Vec place) {
        return new Vec(Math.max(left, Math.min(right, place.x())), Math.max(top, Math.min(bottom, place.y())));
    }
}
