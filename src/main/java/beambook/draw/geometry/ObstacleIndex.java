package beambook.draw.geometry;

import org.jspecify.annotations.Nullable;

/** Lines and boxes that are in the way, filed in columns so that a long beam is no slower to search than a short one. */
public final class ObstacleIndex {
    /** A column is 32 pixels wide. */
    private static final double PER_PIXEL = 1.0 / 32;

    /** Columns that lie this many apart share a list, so places may be anywhere. */
    private static final int COLUMNS = 64;

    /** A line, or with {@code solid} the box that the line is a diagonal of; then the others of its column. */
    private record Obstacle(
            PageBox box,
            PageVector from,
            PageVector to,
            boolean solid,
            @Nullable Obstacle next) {}

    private final @Nullable Obstacle[] columns = new Obstacle[COLUMNS];

    public void add(PageVector from, PageVector to) {
        file(PageBox.of(from, to), from, to, false);
    }

    public void add(PageBox box) {
        file(box, new PageVector(box.left(), box.top()), new PageVector(box.right(), box.bottom()), true);
    }

    private void file(PageBox box, PageVector from, PageVector to, boolean solid) {
        for (int i = first(box), last = last(box); i <= last; i++) {
            columns[i & (COLUMNS - 1)] = new Obstacle(box, from, to, solid, column(i));
        }
    }

    private @Nullable Obstacle column(int index) {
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
            for (Obstacle each = column(i); each != null; each = each.next) {
                if (each.box.meets(box) && (each.solid || box.meets(each.from, each.to))) {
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
            for (Obstacle each = column(i); each != null; each = each.next) {
                if (each.box.meets(near)
                        && (each.solid
                                ? each.box.meets(from, to)
                                : straddles(from, to, each.from, each.to) && straddles(each.from, each.to, from, to))) {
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
