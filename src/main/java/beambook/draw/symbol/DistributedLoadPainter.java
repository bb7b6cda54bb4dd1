package beambook.draw.symbol;

import beambook.algebra.Expr;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Distributed loads: bands of arrows above the beam, stacked where they overlap. */
public final class DistributedLoadPainter {
    private static final double SPACING = 15;
    private static final double SHORTEST_ARROW = 8;

    /** The longest lies lowest, so that part of it stays open for its label. */
    private static final Comparator<BeamPanel.Spread> LONGEST_FIRST =
            Comparator.comparingDouble(load -> load.from() - load.to());

    private final Canvas canvas;
    private final MemberOutline profile;
    private final FigureScale frame;
    private final List<BeamPanel.Spread> loads;
    private final List<PageBox> bands = new ArrayList<>();

    public DistributedLoadPainter(Canvas canvas, MemberOutline profile) {
        this.canvas = canvas;
        this.profile = profile;
        this.frame = profile.frame();
        this.loads = profile.actions(BeamPanel.Spread.class);
        loads.sort(LONGEST_FIRST);
    }

    /** Draws them and returns the boxes that they fill. */
    public List<PageBox> draw() {
        double greatest = 0;
        for (BeamPanel.Spread load : loads) {
            greatest = Math.max(greatest, peak(load));
        }
        for (int i = 0; i < loads.size(); i++) {
            BeamPanel.Spread load = loads.get(i);
            double left = frame.x(load.from());
            double right = frame.x(load.to());
            double floor = -profile.half(Math.nextUp(load.from()), Math.nextDown(load.to()));
            double base = base(left, right, floor);
            double height = (load.start() == load.end() ? 15 : 22) + 12 * peak(load) / greatest;
            Band band = new Band(load, left, right, base, height / peak(load));
            outline(band, base < floor);
            bands.add(new PageBox(left, base - height - label(band, loads.subList(i + 1, loads.size())), right, base));
        }
        return bands;
    }

    /** A band lies on the highest of those under it, or else on the beam. */
    private double base(double left, double right, double floor) {
        double base = Double.POSITIVE_INFINITY;
        for (PageBox band : bands) {
            base = band.left() < right && left < band.right() ? Math.min(base, band.top() - 3) : base;
        }
        return Double.isInfinite(base) ? floor : base;
    }

    private static double peak(BeamPanel.Spread load) {
        return Math.max(Math.abs(load.start()), Math.abs(load.end()));
    }

    private record Band(BeamPanel.Spread load, double left, double right, double base, double scale) {
        double intensity(double x) {
            return load.start() + (load.end() - load.start()) * (x - left) / (right - left);
        }

        PageVector top(double x) {
            return new PageVector(x, base - scale * Math.abs(intensity(x)));
        }
    }

    private void outline(Band band, boolean stacked) {
        BeamPanel.Spread load = band.load;
        PenPath edge = new PenPath(band.top(band.left));
        if (load.start() * load.end() < 0) {
            edge.line(band.top(band.left + (band.right - band.left) * load.start() / (load.start() - load.end())));
        }
        canvas.draw(Ink.SPREAD, edge.line(band.top(band.right)));
        if (stacked) {
            canvas.line(Ink.SPREAD, new PageVector(band.left, band.base), new PageVector(band.right, band.base));
        }
        int gaps = (int) Math.max(1, Math.round((band.right - band.left) / SPACING));
        for (int i = 0; i <= gaps; i++) {
            double x = band.left + (band.right - band.left) * i / gaps;
            PageVector top = band.top(x);
            double position =
                    load.from() + (load.to() - load.from()) * (i + (i == 0 ? 1e-6 : i == gaps ? -1e-6 : 0)) / gaps;
            PageVector foot = new PageVector(x, stacked ? band.base : -profile.half(position));
            canvas.reserve(PageBox.of(top, foot));
            if (foot.y() - top.y() < SHORTEST_ARROW || isTaken(x, stacked)) {
                if (i == 0 || i == gaps) {
                    canvas.line(Ink.SPREAD, top, foot);
                }
            } else {
                ArrowPainter.straight(
                        canvas, Ink.SPREAD, band.intensity(x) < 0 ? top : foot, band.intensity(x) < 0 ? foot : top);
            }
        }
    }

    /** Whether a force or a couple stands here, and would be lost among the small arrows. */
    private boolean isTaken(double x, boolean stacked) {
        List<BeamPanel.Action> actions = profile.body().actions();
        for (int i = 0; i < actions.size(); i++) {
            BeamPanel.Action action = actions.get(i);
            if (action instanceof BeamPanel.Force force
                    && !force.reaction()
                    && !force.up()
                    && Math.abs(frame.x(force.at()) - x) < 6) {
                return true;
            }
            if (action instanceof BeamPanel.Couple couple
                    && !stacked
                    && profile.outward(couple.at()) == 0
                    && Math.abs(frame.x(couple.at()) - x) < 19) {
                return true;
            }
        }
        return false;
    }

    /** Asks for a band's labels, and returns the room that they need under the bands that will lie on it. */
    private double label(Band band, List<BeamPanel.Spread> later) {
        BeamPanel.Spread load = band.load;
        List<BeamPanel.Spread> above =
                Lists.filter(later, other -> other.from() < load.to() && load.from() < other.to());
        double coveredFrom = above.isEmpty() ? band.right : Double.POSITIVE_INFINITY;
        double coveredTo = above.isEmpty() ? band.left : Double.NEGATIVE_INFINITY;
        for (BeamPanel.Spread other : above) {
            coveredFrom = Math.min(coveredFrom, frame.x(other.from()));
            coveredTo = Math.max(coveredTo, frame.x(other.to()));
        }
        double room = 0;
        if (load.label() != null) {
            Label label = frame.lettering().of(load.label()).in(Ink.LOAD);
            List<PageBox> spots = new ArrayList<>();
            double slack = Math.max(0, band.right - band.left - label.width());
            for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8, 0, 1}) {
                double x = (band.left + band.right) / 2 + slack * (share - 0.5);
                double y = Math.min(
                        band.top(Math.max(band.left, x - label.width() / 2)).y(),
                        band.top(Math.min(band.right, x + label.width() / 2)).y());
                spots.add(label.beside(new PageVector(x, y - 4), 0, -1));
            }
            spots.add(label.beside(band.top(band.left).plus(-6, 4), -1, 0));
            spots.add(label.beside(band.top(band.right).plus(6, 4), 1, 0));
            canvas.label(new Callout(
                    label, band.top((band.left + band.right) / 2), PageVector.UP, spots, Callout.Need.ALWAYS));
            room = Math.max(coveredFrom - band.left, band.right - coveredTo) < label.width() + 8
                    ? label.height() + 7
                    : 0;
        }
        room = Math.max(room, endLabel(band, load.startLabel(), -1, coveredFrom - band.left));
        room = Math.max(room, endLabel(band, load.endLabel(), 1, band.right - coveredTo));
        return above.isEmpty() ? 0 : room;
    }

    private double endLabel(Band band, @Nullable Expr size, int side, double open) {
        if (size == null) {
            return 0;
        }
        Label label = frame.lettering().of(size).in(Ink.LOAD);
        canvas.label(Callout.beyond(
                label, band.top(side < 0 ? band.left : band.right), PageVector.UP, -side, Callout.Need.ALWAYS));
        return open < label.width() / 2 + 8 ? label.height() + 7 : 0;
    }
}
