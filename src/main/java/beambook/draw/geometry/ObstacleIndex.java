package beambook.draw.geometry;

import org.jspecify.annotations.Nullable;

/** Lines and boxes that are in the way, filed in columns so that a wide drawing is no slower to search than a narrow one. */
public final class ObstacleIndex {
    /** A column is 32 pixels wide. */
    private static final double PER_PIXEL = 1.0 / 32;

    /** Columns that lie this many apart share a list, so places may be anywhere. */
    private static final int COLUMNS = 64;

    /** It is asked only about what meets its bounds. */
    private sealed interface Obstacle {
        boolean meets(PageBox box);

        boolean meets(PageVector start, PageVector end);
    }

    private record LineObstacle(PageVector from, PageVector to) implements Obstacle {
        @Override
        public boolean meets(PageBox box) {
            return box.meets(from, to);
        }

        @Override
        public boolean meets(PageVector start, PageVector end) {
            return straddles(start, end, from, to) && straddles(from, to, start, end);
        }
    }

    private record BoxObstacle(PageLine line, PageBox own) implements Obstacle {
        @Override
        public boolean meets(PageBox box) {
            return own.meets(line.toOwn(box));
        }

        @Override
        public boolean meets(PageVector start, PageVector end) {
            return own.meets(line.toOwn(start), line.toOwn(end));
        }
    }

    private record FiledObstacle(
            PageBox bounds, Obstacle obstacle, @Nullable FiledObstacle next) {}

    private final @Nullable FiledObstacle[] columns = new FiledObstacle[COLUMNS];

    public void add(PageVector from, PageVector to) {
        file(PageBox.of(from, to), new LineObstacle(from, to));
    }

    public void add(PageBox box) {
        file(box, new BoxObstacle(PageLine.PAGE, box));
    }

    /** Adds a box that is given in a line's own coordinates, and so is turned with it. */
    public void add(PageLine line, PageBox own) {
        file(line.toPage(own), new BoxObstacle(line, own));
    }

    private void file(PageBox bounds, Obstacle obstacle) {
        for (int i = first(bounds), last = last(bounds); i <= last; i++) {
            columns[i & (COLUMNS - 1)] = new FiledObstacle(bounds, obstacle, column(i));
        }
    }

    private @Nullable FiledObstacle column(int index) {
        return columns[index & (COLUMNS - 1)];
    }

    private static int first(PageBox box) {
        return (int) (box.left() * PER_PIXEL);
    }

    private static int last(PageBox box) {
        return Math.min((int) (box.right() * PER_PIXEL), first(box) + COLUMNS - 1);
    }

    public boolean meet(PageBox box) {
        for (int i = first(box), last = last(box); i <= last; i++) {
            for (FiledObstacle each = column(i); each != null; each = each.next) {
                if (each.bounds.meets(box) && each.obstacle.meets(box)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a line between two places runs into any of them. */
    public boolean cross(PageVector from, PageVector to) {
        PageBox near = PageBox.of(from, to);
        for (int i = first(near), last = last(near); i <= last; i++) {
            for (FiledObstacle each = column(i); each != null; each = each.next) {
                if (each.bounds.meets(near) && each.obstacle.meets(from, to)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean straddles(PageVector from, PageVector to, PageVector first, PageVector second) {
        PageVector across = new PageVector(to.y() - from.y(), from.x() - to.x());
        return (across.dot(first) - across.dot(from)) * (across.dot(second) - across.dot(from)) <= 0;
    }
}
