package beambook.draw.member;

import beambook.algebra.Chain;
import beambook.draw.Canvas;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.member.MemberLoad.MemberForce;
import beambook.draw.member.MemberLoad.MemberSpread;
import beambook.draw.pen.Ink;
import beambook.draw.symbol.ArrowPainter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Distributed loads that run along a member, or too nearly so for a band: a file of short arrows, inside the member if
 * it is deep enough and otherwise below it.
 */
record AxialLoadPainter(Canvas canvas, MemberScheme member) {
    /** The sine of the greatest angle to the member at which a load is drawn so. */
    static final double STEEPEST = 0.25;

    private static final double SPACING = 21;
    private static final double LONGEST_ARROW = 17;
    private static final double SHORTEST_ARROW = 8;

    /** The room that a file takes on each side of its middle. */
    private static final double HALF_FILE = 6;

    void draw() {
        List<MemberSpread> loads = member.loads(MemberSpread.class);
        loads.removeIf(
                load -> load.peak() == 0 || Math.abs(load.direction().on(canvas).y()) >= STEEPEST);
        List<Double> levels = new ArrayList<>();
        for (MemberSpread load : loads) {
            double half = member.half(Math.nextUp(load.from()), Math.nextDown(load.to()));
            double y = member.bars().stream().allMatch(bar -> bar.half() >= HALF_FILE) ? 0 : half + HALF_FILE;
            for (int i = 0; i < levels.size(); i++) {
                if (load.overlaps(loads.get(i))) {
                    y = Math.max(y, Math.max(half + HALF_FILE, levels.get(i) + 2 * HALF_FILE));
                }
            }
            levels.add(y);
            arrows(load, y);
            double edge = y == 0 ? half : y + HALF_FILE / 2;
            label(load.label(), (load.from() + load.to()) / 2, edge, 1);
            label(load.startLabel(), load.from(), edge, 1);
            label(load.endLabel(), load.to(), edge, -1);
        }
    }

    /** The arrows are as long as the load is heavy, but never too short for a head. */
    private void arrows(MemberSpread load, double y) {
        PageVector way = load.direction().on(canvas);
        int count = (int) Math.max(1, Math.round(canvas.x(load.to() - load.from()) / SPACING));
        for (int i = 0; i < count; i++) {
            double share = (i + 0.5) / count;
            double intensity = load.start() + (load.end() - load.start()) * share;
            PageVector middle = new PageVector(canvas.x(load.from() + (load.to() - load.from()) * share), y);
            double length = SHORTEST_ARROW + (LONGEST_ARROW - SHORTEST_ARROW) * Math.abs(intensity) / load.peak();
            double half = Math.copySign(length / 2, intensity);
            if (Math.abs(intensity) > 1e-9 * load.peak() && (count < 4 || y != 0 || !isTaken(middle.x()))) {
                ArrowPainter.straight(canvas, Ink.SPREAD, middle.along(way, -half), middle.along(way, half));
            }
        }
    }

    /** Whether the arrow of a force lies on the axis here. */
    private boolean isTaken(double x) {
        return member.loads(MemberForce.class).stream().anyMatch(force -> {
            PageVector way = force.direction().on(canvas);
            double middle = canvas.x(force.at()) + way.x() * ForceArrow.LENGTH / 2;
            return Math.abs(way.y()) < STEEPEST
                    && member.outward(force.at()) == 0
                    && Math.abs(x - middle) < (ForceArrow.LENGTH + LONGEST_ARROW) / 2;
        });
    }

    private void label(@Nullable Chain size, double at, double edge, int side) {
        if (size != null) {
            Label label = canvas.lettering().value(size).in(Ink.LOAD);
            canvas.label(Callout.beyond(
                    label, new PageVector(canvas.x(at), edge), PageVector.DOWN, side, Callout.Need.ALWAYS));
        }
    }
}
