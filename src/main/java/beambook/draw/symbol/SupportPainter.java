package beambook.draw.symbol;

import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import java.util.List;

/** Draws a support of the member that lies along a canvas's line. */
public final class SupportPainter {
    private static final double HEIGHT = 19;
    private static final double SPRING_HEIGHT = 32;
    private static final double GROUND = 15;
    private static final double HATCH = 5;
    private static final double WHEEL = 2.6;

    private final Canvas canvas;
    private final SupportSymbol support;
    private final PageVector centre;
    private final double half;
    private final int outward;

    /**
     * A support under a member of the given half depth. {@code outward} is -1 at the member's start, 1 at its end
     * and 0 between them.
     */
    public SupportPainter(Canvas canvas, SupportSymbol support, PageVector centre, double half, int outward) {
        this.canvas = canvas;
        this.support = support;
        this.centre = centre;
        this.half = half;
        this.outward = outward;
    }

    /** Draws the symbol and returns the box that it fills. */
    public PageBox draw() {
        PageBox box =
                switch (support.shape()) {
                    case PIN -> pivot(false);
                    case ROLLER -> pivot(true);
                    case SPRING -> spring();
                    case FIXED -> outward == 0 ? clamp() : wall(0);
                    case GUIDED -> outward == 0 ? slot() : slider();
                };
        canvas.reserve(new PageBox(box.left(), box.bottom() - HATCH, box.right(), box.bottom()));
        if (!support.rotationalStiffness().spans().isEmpty()) {
            spiral(box.bottom() - HATCH);
        }
        return box;
    }

    /** Writes the stiffnesses and the settlement beside the symbol that fills this box. */
    public void label(PageBox box) {
        Lettering lettering = canvas.lettering();
        int side = outward == 0 ? 1 : -outward;
        if (!support.stiffness().spans().isEmpty()) {
            note(lettering.small(support.stiffness()), centre.plus(0, half + SPRING_HEIGHT * 0.62), 10, box, side);
        }
        if (!support.rotationalStiffness().spans().isEmpty()) {
            Label label = lettering.small(support.rotationalStiffness());
            PageVector anchor = centre.plus(-side * 13, -10);
            List<PageBox> spots = List.of(
                    label.beside(centre.plus(-side * 19, -6), -side, -1),
                    label.beside(centre.plus(0, -20), 0, -1),
                    label.beside(centre.plus(side * 17, -12), side, -1),
                    label.beside(new PageVector(centre.x(), box.bottom() + 4), 0, 1),
                    label.beside(new PageVector(centre.x() - side * GROUND, box.bottom() + 4), side, 1));
            canvas.label(new Callout(label, anchor, PageVector.UP, spots, Callout.Need.ALWAYS));
        }
        if (!support.settlement().spans().isEmpty()) {
            PageVector top = new PageVector(box.centre().x(), box.bottom() + 3);
            PageVector bottom = top.plus(0, 17);
            ArrowPainter.straight(canvas, Ink.THIN, support.sinks() ? top : bottom, support.sinks() ? bottom : top);
            canvas.line(Ink.DASHED, bottom.plus(-GROUND, 0), bottom.plus(GROUND, 0));
            note(lettering.small(support.settlement()), top.plus(0, 9), GROUND + 3, box.lowered(20), side);
        }
    }

    private void note(Label label, PageVector anchor, double gap, PageBox symbol, int side) {
        List<PageBox> spots = List.of(
                label.beside(anchor.plus(side * gap, 0), side, 0),
                label.beside(anchor.plus(-side * gap, 0), -side, 0),
                label.beside(anchor.plus(side * (GROUND + 4), 8), side, 0),
                label.beside(anchor.plus(-side * (GROUND + 4), 8), -side, 0),
                label.beside(new PageVector(anchor.x(), symbol.bottom() + 4), 0, 1));
        canvas.label(new Callout(label, anchor.plus(side * 5, 0), PageVector.DOWN, spots, Callout.Need.ALWAYS));
    }

    private PageBox pivot(boolean rolls) {
        PageVector apex = centre.plus(0, half + (half > 0 ? 2 : 0));
        double floor = centre.y() + half + HEIGHT;
        double base = floor - (rolls ? 2 * WHEEL : 0);
        canvas.draw(
                Ink.SUPPORT,
                PenPath.through(apex, new PageVector(apex.x() + 9.5, base), new PageVector(apex.x() - 9.5, base))
                        .close());
        canvas.draw(Ink.JOINT, PenPath.circle(apex, 2.6));
        if (rolls) {
            wheel(new PageVector(apex.x() - 5.5, base + WHEEL));
            wheel(new PageVector(apex.x() + 5.5, base + WHEEL));
        }
        return floor(floor);
    }

    private PageBox spring() {
        PageVector top = centre.plus(0, half);
        PenPath coil = PenPath.through(top, top.plus(0, 5));
        for (int i = 0; i < 6; i++) {
            coil.line(top.plus(i % 2 == 0 ? 6 : -6, 5 + (SPRING_HEIGHT - 10) * (i + 0.5) / 6));
        }
        canvas.draw(Ink.OUTLINE, coil.line(top.plus(0, SPRING_HEIGHT - 5)).line(top.plus(0, SPRING_HEIGHT)));
        return floor(top.y() + SPRING_HEIGHT);
    }

    private PageBox floor(double y) {
        ground(new PageVector(centre.x(), y), PageVector.DOWN, GROUND);
        return new PageBox(centre.x() - GROUND, centre.y(), centre.x() + GROUND, y + HATCH);
    }

    private PageBox wall(double gap) {
        PageVector face = centre.plus(outward * gap, 0);
        double reach = half + 18;
        ground(face, new PageVector(outward, 0), reach);
        return PageBox.of(face.plus(0, -reach), face.plus(outward * HATCH, reach));
    }

    private PageBox clamp() {
        double jaw = Math.max(half, 2) + 1;
        ground(centre.plus(0, -jaw), PageVector.UP, 12.5);
        ground(centre.plus(0, jaw), PageVector.DOWN, 12.5);
        return PageBox.of(centre.plus(-12.5, -jaw - HATCH), centre.plus(12.5, jaw + HATCH));
    }

    private PageBox slider() {
        canvas.draw(
                Ink.BODY, PenPath.around(PageBox.of(centre.plus(0, -half - 11), centre.plus(outward * 3, half + 11))));
        wheel(centre.plus(outward * (3 + WHEEL), -half - 4));
        wheel(centre.plus(outward * (3 + WHEEL), half + 4));
        return wall(3 + 2 * WHEEL);
    }

    /** A post under the member that slides between two walls. */
    private PageBox slot() {
        PageVector middle = centre.plus(0, half + 18);
        canvas.draw(Ink.BODY, PenPath.around(PageBox.of(centre.plus(-1.5, half), middle.plus(1.5, 12))));
        for (int side = -1; side <= 1; side += 2) {
            wheel(middle.plus(side * (1.5 + WHEEL), -5));
            wheel(middle.plus(side * (1.5 + WHEEL), 5));
            ground(middle.plus(side * (1.5 + 2 * WHEEL), 0), new PageVector(side, 0), 12);
        }
        return PageBox.of(centre.plus(-12, 0), middle.plus(12, 12));
    }

    /** A clock spring about the pivot, with its tail on the ground. */
    private void spiral(double floor) {
        int side = outward == 0 ? -1 : outward;
        double angle = side < 0 ? 180 : 0;
        PenPath path = new PenPath(centre);
        PageVector end = centre;
        for (int turn = 0; turn < 4; turn++) {
            double radius = 3.5 + turn * 3.4;
            double from = angle + 180 * turn;
            PageVector middle = end.along(PageVector.toward(from), -radius);
            path.arc(middle, radius, from, from - side * 180);
            end = middle.along(PageVector.toward(from), -radius);
        }
        canvas.draw(Ink.OUTLINE, path.line(new PageVector(end.x(), floor)));
    }

    private void wheel(PageVector at) {
        canvas.draw(Ink.SUPPORT, PenPath.circle(at, WHEEL));
    }

    /** A face of the ground, hatched on the side that {@code into} points to. */
    private void ground(PageVector middle, PageVector into, double reach) {
        PageVector along = into.turned();
        canvas.line(Ink.OUTLINE, middle.along(along, -reach), middle.along(along, reach));
        for (double at = reach; at >= HATCH - reach - 0.1; at -= HATCH) {
            PageVector foot = middle.along(along, at);
            canvas.ground(foot, foot.along(into, HATCH).along(along, -HATCH));
        }
    }
}
