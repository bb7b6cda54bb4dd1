package beambook.draw.symbol;

import beambook.algebra.Lists;
import beambook.draw.Canvas;
import beambook.draw.FigureScale;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.kind.beam.figure.BeamPanel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Forces and couples, loads and reactions alike. */
public final class PointLoadPainter {
    private static final double LENGTH = 40;
    private static final double RADIUS = 20;
    private static final int MOST_TIERS = 3;
    private static final Comparator<BeamPanel.Force> RIGHTWARD = Comparator.comparingDouble(BeamPanel.Force::at);

    /** An arrow already drawn: how far it reaches from the axis, and how much room its label takes. */
    private record DrawnArrow(double x, double reach, Label label) {}

    private final Canvas canvas;
    private final MemberOutline profile;
    private final FigureScale frame;
    private final List<PageBox> bands;
    private final List<BeamPanel.Force> forces;

    /** Forces from above reach beyond the {@code bands} of distributed loads. */
    public PointLoadPainter(Canvas canvas, MemberOutline profile, List<PageBox> bands) {
        this.canvas = canvas;
        this.profile = profile;
        this.frame = profile.frame();
        this.bands = bands;
        this.forces = profile.actions(BeamPanel.Force.class);
        forces.sort(RIGHTWARD);
    }

    public void draw() {
        List<DrawnArrow> above = new ArrayList<>();
        List<DrawnArrow> below = new ArrayList<>();
        for (BeamPanel.Force force : forces) {
            boolean under = isBelow(force);
            force(force, under ? PageVector.DOWN : PageVector.UP, under ? below : above);
        }
        Map<Double, Integer> counts = new HashMap<>();
        for (BeamPanel.Couple couple : profile.actions(BeamPanel.Couple.class)) {
            couple(couple, counts.merge(couple.at(), 1, Integer::sum) - 1);
        }
    }

    /** An upward load pushes from below, unless a support or a reaction is there. */
    private boolean isBelow(BeamPanel.Force force) {
        return force.reaction()
                || (force.up()
                        && profile.body().bearings().stream().noneMatch(bearing -> isNear(bearing.at(), force.at(), 20))
                        && forces.stream().noneMatch(other -> other.reaction() && isNear(other.at(), force.at(), 8)));
    }

    private boolean isNear(double position, double other, double distance) {
        return Math.abs(frame.x(position - other)) < distance;
    }

    private void force(BeamPanel.Force force, PageVector away, List<DrawnArrow> drawn) {
        Ink ink = force.reaction() ? Ink.REACTION : Ink.LOAD;
        Label label = frame.lettering().value(force.label()).in(ink);
        double x = frame.x(force.at());
        double start = profile.half(force.at()) + (profile.body().hinges().contains(force.at()) ? 1.5 : 0.5);
        double reach = start + LENGTH;
        for (PageBox band : away.y() < 0 ? bands : List.<PageBox>of()) {
            if (band.left() - label.width() / 2 < x && x < band.right() + label.width() / 2) {
                reach = Math.max(reach, 20 - band.top());
            }
        }
        DrawnArrow previous = drawn.isEmpty() ? null : drawn.get(drawn.size() - 1);
        if (previous != null && previous.x == x) {
            start = previous.reach + 4;
            reach = start + LENGTH * 0.75;
        } else if (previous != null && x - previous.x < (label.width() + previous.label.width()) / 2 + 7) {
            double tier = previous.label.height() + 8;
            reach = previous.reach + tier < reach + MOST_TIERS * tier - 1
                    ? Math.max(reach, previous.reach + tier)
                    : reach;
        }
        drawn.add(new DrawnArrow(x, reach, label));
        PageVector near = new PageVector(x, away.y() * start);
        PageVector far = new PageVector(x, away.y() * reach);
        boolean pulls = force.up() == (away.y() < 0);
        ArrowPainter.straight(canvas, ink, pulls ? near : far, pulls ? far : near);
        List<PageBox> spots = new ArrayList<>(
                Callout.beyond(label, far, away, -1, Callout.Need.FIRST).spots().subList(0, 3));
        for (int side : new int[] {1, -1}) {
            spots.add(label.beside(far.plus(6 * side, 0), side, -away.y()));
            spots.add(label.beside(far.plus(6 * side, 0), side, 0));
            spots.add(label.beside(far.plus(-4 * side, 4 * away.y()), side, away.y()));
        }
        canvas.label(new Callout(label, far, away, spots, Callout.Need.FIRST));
    }

    /** An arc about the point, on the open side at an end. Between the ends it rises, so that its head is on top. */
    private void couple(BeamPanel.Couple couple, int earlier) {
        Ink ink = couple.reaction() ? Ink.REACTION : Ink.LOAD;
        double at = couple.at();
        int outward = profile.outward(at);
        int side = outward == 0 ? (couple.counterclockwise() ? 1 : -1) : profile.hasWall(at) ? -outward : outward;
        boolean crossed = profile.hasWall(at) || Lists.any(forces, force -> force.at() == at);
        double upper = crossed ? 68 : outward == 0 ? 125 : 85;
        double lower = profile.support(at).isPresent() && !profile.hasWall(at) ? 32 : crossed ? 68 : 85;
        double radius = RADIUS + 9 * earlier + (profile.hasWall(at) ? 5 : 0);
        double top = side > 0 ? upper : 180 - upper;
        double bottom = side > 0 ? -lower : 180 + lower;
        boolean rises = couple.counterclockwise() == (side > 0);
        PageVector centre = new PageVector(frame.x(at), 0);
        ArrowPainter.curved(canvas, ink, centre, radius, rises ? bottom : top, rises ? top : bottom);
        canvas.draw(ink.head(), PenPath.circle(centre, 2.2));
        Label label = frame.lettering().value(couple.label()).in(ink);
        List<PageBox> spots = List.of(
                label.beside(centre.plus(crossed ? side * 6 : 0, -radius - 5), crossed ? side : 0, -1),
                label.beside(centre.plus(side * radius * 0.5, -radius - 5), 0, -1),
                label.beside(centre.plus(side * (radius * 0.8 + 3), -radius * 0.6 - 3), side, -1),
                label.beside(centre.plus(side * (radius + 5), 0), side, 0),
                label.beside(centre.plus(side * (radius * 0.8 + 3), radius * 0.6 + 3), side, 1),
                label.beside(centre.plus(side * 6, radius + 4), side, 1),
                label.beside(centre.plus(side * radius * 0.5, radius + 5), 0, 1),
                label.beside(centre.plus(0, -radius - 5), -side, -1));
        boolean covered = Lists.any(bands, band -> band.left() - 9 < centre.x() && centre.x() < band.right() + 9);
        double slant = covered ? -Math.min(lower, 50) : 55;
        PageVector anchor = centre.along(PageVector.toward(side > 0 ? slant : 180 - slant), radius);
        canvas.label(new Callout(label, anchor, centre.directionTo(anchor), spots, Callout.Need.FIRST));
    }
}
