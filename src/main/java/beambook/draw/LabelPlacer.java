package beambook.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds each label a place where it touches no other label and no line, as near as can be to what it names. */
final class LabelPlacer {
    private static final double LINE_CLEARANCE = 2;
    private static final double LABEL_CLEARANCE = 3;
    private static final double SIDE_CLEARANCE = 8;

    /** A label further than this from its anchor gets a leader. */
    private static final double NEAR = 9;

    private static final List<Vec> DIRECTIONS =
            IntStream.range(0, 24).mapToObj(i -> Vec.toward(15 * i)).toList();

    record Placed(Label label, Box box, Path.@Nullable Stroke leader) {}

    private final Obstacles lines = new Obstacles();
    private final Obstacles labels = new Obstacles();
    private final Obstacles shading = new Obstacles();
    private final double left;
    private final double right;

    /** Labels keep between these margins where they can. */
    LabelPlacer(double left, double right) {
        this.left = left;
        this.right = right;
    }

    /** What no label may touch. */
    Obstacles lines() {
        return lines;
    }

    /** What a label covers only if it was meant to or has nowhere near to go. */
    Obstacles shading() {
        return shading;
    }

    boolean isFree(Box box) {
        return isUnwritten(box) && !lines.meet(box.grown(LINE_CLEARANCE));
    }

    /** Two numbers side by side need more air than two lines of text, or they read as one. */
    boolean isUnwritten(Box box) {
        return !labels.meet(new Box(
                box.left() - SIDE_CLEARANCE,
                box.top() - LABEL_CLEARANCE,
                box.right() + SIDE_CLEARANCE,
                box.bottom() + LABEL_CLEARANCE));
    }

    /** Labels that have a spot take it before any is moved, so that one misfit does not displace a whole row. */
    List<Placed> place(List<Callout> callouts) {
        List<Placed> placed = new ArrayList<>();
        List<Callout> misfits = new ArrayList<>();
        for (Callout.Need need : Callout.Need.values()) {
            for (Callout callout : callouts) {
                Box spot = callout.need() == need ? spot(callout) : null;
                if (spot != null) {
                    placed.add(take(new Placed(callout.label(), spot, null)));
                } else if (callout.need() == need) {
                    misfits.add(callout);
                }
            }
        }
        for (Callout callout : misfits) {
            placed.add(take(search(callout)));
        }
        return placed;
    }

    Placed take(Placed placed) {
        labels.add(placed.box());
        if (placed.leader() != null) {
            lines.add(placed.leader().from(), placed.leader().to());
        }
        return placed;
    }

    /** The best of its spots that is free, off the shading if it can be. */
    private @Nullable Box spot(Callout callout) {
        Box shaded = null;
        for (int i = 0; i < callout.spots().size(); i++) {
            Box box = callout.spots().get(i);
            if (box.left() >= left && box.right() <= right && isFree(box)) {
                if (callout.label().ringed() || !shading.meet(box)) {
                    return box;
                }
                shaded = shaded == null ? box : shaded;
            }
        }
        return shaded;
    }

    private double overhang(Box box) {
        return Math.max(0, left - box.left()) + Math.max(0, box.right() - right);
    }

    /** Tries ever wider rings. It ends, since there is always room above and below the drawing. */
    private Placed search(Callout callout) {
        Placed best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double radius = 6; radius < least; radius += Math.max(4, radius / 6)) {
            for (Vec direction : DIRECTIONS) {
                double cost = radius + 14 * (1 - direction.dot(callout.away()));
                // Close by but on the wrong side, a label would be read as something else's, and a leader would not
                // show.
                boolean misleading = radius < 2 * NEAR && direction.dot(callout.away()) < -0.2;
                if (cost >= least || misleading) {
                    continue;
                }
                double reach = Math.max(Math.abs(direction.x()), Math.abs(direction.y()));
                Box box = callout.label()
                        .beside(
                                callout.anchor().along(direction, radius),
                                direction.x() / reach,
                                direction.y() / reach);
                cost += 1.5 * overhang(box);
                if (cost >= least || !isFree(box)) {
                    continue;
                }
                Path.Stroke leader = leader(callout.anchor(), box);
                cost += (shading.meet(box) ? 18 : 0) + detour(leader);
                if (cost < least) {
                    least = cost;
                    boolean near = callout.anchor().distanceTo(box.nearest(callout.anchor())) <= NEAR;
                    best = new Placed(callout.label(), box, near ? null : leader);
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private static Path.Stroke leader(Vec anchor, Box box) {
        return new Path.Stroke(anchor, box.grown(1.5).nearest(anchor));
    }

    /** The cost of what lies between a label and its anchor. An upright leader could be taken for part of an arrow. */
    private double detour(Path.Stroke leader) {
        Vec direction = leader.from().directionTo(leader.to());
        Vec start = leader.from().along(direction, 4);
        boolean square =
                Math.abs(direction.x() * direction.y()) < 0.1 && leader.from().distanceTo(leader.to()) > NEAR;
        return (labels.cross(start, leader.to()) ? 150 : 0)
                + (lines.cross(start, leader.to()) ? 26 : 0)
                + (square ? 12 : 0);
    }
}
