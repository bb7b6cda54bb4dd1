package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Lists;
import beambook.beam.Support;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.diagram.CurvePlot;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.ArrowPainter;
import beambook.draw.symbol.DistributedLoadPainter;
import beambook.draw.symbol.MemberOutline;
import beambook.draw.symbol.PointLoadPainter;
import beambook.draw.symbol.SupportPainter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Draws a beam panel. Pieces that adjoin go on alternate rows, so that they keep the scale and their end forces fit. */
public final class BeamPainter {
    private static final double BENT_HEIGHT = 24;
    private static final double PIECE_GAP = 125;
    private static final double SHORT_LABEL = 50;
    private static final double CLOSE_NAMES = 46;

    private final BeamPanel panel;
    private final FigureScale frame;
    private final Lettering lettering;
    private final Canvas canvas;
    private final Map<Double, Double> feet = new HashMap<>();

    private BeamPainter(BeamPanel panel, FigureScale frame) {
        this.panel = panel;
        this.frame = frame;
        this.lettering = frame.lettering();
        this.canvas = frame.canvas();
    }

    public static List<FigureRow> rows(BeamPanel panel, FigureScale frame) {
        List<List<BeamPanel.Body>> groups = new ArrayList<>();
        for (BeamPanel.Body body : panel.bodies()) {
            int row = 0;
            while (row < groups.size()
                    && frame.x(body.from()
                                    - groups.get(row)
                                            .get(groups.get(row).size() - 1)
                                            .to())
                            < PIECE_GAP) {
                row++;
            }
            if (row == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(row).add(body);
        }
        List<FigureRow> rows = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            rows.add(new BeamPainter(panel, frame).row(groups.get(i), i == 0, i == groups.size() - 1));
        }
        return rows;
    }

    /** Where something happens on a body. */
    public static Set<Double> stations(BeamPanel.Body body) {
        Set<Double> stations = new HashSet<>(body.hinges());
        stations.add(body.from());
        for (BeamPanel.Bar bar : body.bars()) {
            stations.add(bar.to());
        }
        for (BeamPanel.Bearing bearing : body.bearings()) {
            stations.add(bearing.at());
        }
        for (BeamPanel.Action action : body.actions()) {
            if (action instanceof BeamPanel.Spread spread) {
                stations.add(spread.from());
                stations.add(spread.to());
            } else {
                stations.add(action instanceof BeamPanel.Force force ? force.at() : ((BeamPanel.Couple) action).at());
            }
        }
        return stations;
    }

    private FigureRow row(List<BeamPanel.Body> bodies, boolean first, boolean last) {
        Set<Double> stations = new HashSet<>();
        List<BeamPanel.Bar> apart = new ArrayList<>();
        for (BeamPanel.Body body : bodies) {
            Set<Double> own = stations(body);
            body(new MemberOutline(body, frame), own);
            stations.addAll(own);
            if (hasShortStiffnesses(body)) {
                body.bars().forEach(this::stiffness);
            } else {
                apart.addAll(body.bars());
            }
        }
        canvas.settle();
        if (last) {
            dimensions();
        }
        stiffnessRow(apart);
        if (last && panel.formula() != null) {
            formula(panel.formula(), bodies.get(0));
        }
        if (first && panel.axes() != null) {
            axes(panel.axes());
        }
        if (first) {
            title();
        }
        return new FigureRow(canvas, stations, List.of(), "");
    }

    private void body(MemberOutline profile, Set<Double> stations) {
        BeamPanel.Body body = profile.body();
        for (BeamPanel.Bar bar : body.bars()) {
            PageBox box = new PageBox(
                    frame.x(bar.from()), -MemberOutline.half(bar), frame.x(bar.to()), MemberOutline.half(bar));
            // The paper under the tint hides the guide lines.
            PenPath outline = PenPath.around(box);
            canvas.paint(Ink.SUPPORT, outline);
            canvas.paint(Ink.BODY, outline);
            canvas.reserve(box);
        }
        body.hinges()
                .forEach(at ->
                        canvas.draw(Ink.JOINT, PenPath.circle(new PageVector(frame.x(at), 0), profile.half(at) + 1.5)));
        body.names().forEach(name -> name(name, profile, !stations.contains(name.at())));
        for (BeamPanel.Bearing bearing : body.bearings()) {
            double at = bearing.at();
            SupportPainter painter = new SupportPainter(
                    canvas, bearing, new PageVector(frame.x(at), 0), profile.half(at), profile.outward(at));
            PageBox box = painter.draw();
            painter.label(box, lettering);
            feet.put(at, box.bottom());
        }
        new PointLoadPainter(canvas, profile, new DistributedLoadPainter(canvas, profile).draw()).draw();
        PiecewiseCurve bent = body.bent();
        if (bent != null) {
            PiecewiseCurve.ValueRange range = bent.range();
            double greatest = Math.max(-range.low(), range.high());
            canvas.draw(Ink.BENT, new CurvePlot(frame, greatest == 0 ? 0 : -BENT_HEIGHT / greatest).line(bent));
        }
    }

    /** A point with nothing on it is {@code bare}, and gets a dot. */
    private void name(BeamPanel.Name name, MemberOutline profile, boolean bare) {
        Label label = lettering.of(name.label());
        double half = profile.half(name.at());
        PageVector under = new PageVector(frame.x(name.at()), half);
        int outward = profile.outward(name.at());
        if (bare) {
            canvas.draw(Ink.SOLID, PenPath.circle(new PageVector(under.x(), 0), 2));
        }
        int first = outward == 0 ? 1 : profile.hasWall(name.at()) ? -outward : outward;
        List<PageBox> spots = new ArrayList<>();
        if (outward == 0 && profile.support(name.at()).equals(Optional.of(Support.Type.FIXED))) {
            spots.add(label.beside(under.plus(0, 10), 0, 1));
        }
        if (Lists.any(
                profile.body().names(),
                other -> other.at() != name.at() && Math.abs(frame.x(other.at() - name.at())) < CLOSE_NAMES)) {
            // Set to one side, it could be taken for its neighbour's.
            spots.add(label.beside(under.plus(0, 5), 0, 1));
        }
        for (double gap : profile.support(name.at()).isPresent() && !profile.hasWall(name.at())
                ? new double[] {14, 17}
                : new double[] {4, 7, 12}) {
            spots.add(label.beside(under.plus(first * gap, 4), first, 1));
            spots.add(label.beside(under.plus(-first * gap, 4), -first, 1));
        }
        spots.add(label.beside(under.plus(0, 4), 0, 1));
        for (int side : new int[] {first, -first}) {
            spots.add(label.beside(under.plus(side * 6, -2 * half - 4), side, -1));
            spots.add(label.beside(under.plus(side * 19, 4), side, 1));
        }
        canvas.label(new Callout(label, under, PageVector.DOWN, spots, Callout.Need.FIRST));
    }

    private void stiffness(BeamPanel.Bar bar) {
        if (bar.label().spans().isEmpty()) {
            return;
        }
        Label label = lettering.small(bar.label());
        double middle = frame.x(bar.from() + bar.to()) / 2;
        double slack = Math.max(0, frame.x(bar.to() - bar.from()) - label.width());
        List<PageBox> spots = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            for (double shift : new double[] {0, -0.12, 0.12, -0.25, 0.25, -0.4, 0.4}) {
                spots.add(label.beside(
                        new PageVector(middle + shift * slack, side * (MemberOutline.half(bar) + 5)), 0, side));
            }
        }
        canvas.label(new Callout(
                label,
                new PageVector(middle + slack * 0.1, MemberOutline.half(bar)),
                PageVector.DOWN,
                spots,
                Callout.Need.ALWAYS));
    }

    private boolean hasShortStiffnesses(BeamPanel.Body body) {
        return Lists.all(
                body.bars(),
                bar -> bar.label().spans().isEmpty()
                        || lettering.small(bar.label()).width() < SHORT_LABEL);
    }

    /** Stiffnesses that are too long to stand by the beam get a row of their own, each under its length. */
    private void stiffnessRow(List<BeamPanel.Bar> bars) {
        double y = canvas.bounds().bottom() + 11;
        for (BeamPanel.Bar bar : bars) {
            PageVector from = new PageVector(frame.x(bar.from()) + 1.5, y);
            PageVector to = new PageVector(frame.x(bar.to()) - 1.5, y);
            canvas.draw(Ink.THIN, PenPath.through(from.plus(0, -5), from, to, to.plus(0, -5)));
            canvas.label(Callout.beyond(
                    lettering.small(bar.label()),
                    PageBox.of(from, to).centre(),
                    PageVector.DOWN,
                    1,
                    Callout.Need.ALWAYS));
        }
        canvas.settle();
    }

    private void dimensions() {
        double tallest = 0;
        for (BeamPanel.Distance distance : panel.dimensions()) {
            tallest = distance.label() == null
                    ? tallest
                    : Math.max(tallest, lettering.flat(distance.label()).height());
        }
        double y = canvas.bounds().bottom() + tallest + 12;
        Set<Double> ends = new TreeSet<>();
        for (BeamPanel.Distance distance : panel.dimensions()) {
            PageVector from = new PageVector(frame.x(distance.from()), y);
            PageVector to = new PageVector(frame.x(distance.to()), y);
            ArrowPainter.dimension(canvas, from, to);
            ends.addAll(List.of(distance.from(), distance.to()));
            if (distance.label() != null) {
                Label full = lettering.flat(distance.label());
                Label label = full.width() + 8 < to.x() - from.x() ? full : lettering.small(distance.label());
                PageVector middle = PageBox.of(from, to).centre();
                List<PageBox> spots =
                        List.of(label.beside(middle.plus(0, -5), 0, -1), label.beside(middle.plus(0, 8), 0, 1));
                canvas.label(new Callout(label, middle, PageVector.DOWN, spots, Callout.Need.ALWAYS));
            }
        }
        for (double at : ends) {
            canvas.upright(Ink.THIN, frame.x(at), feet.getOrDefault(at, 4.0) + 3, y + 5);
            canvas.reserve(new PageBox(frame.x(at), y - tallest, frame.x(at), y + 5));
        }
        canvas.settle();
    }

    private void formula(Chain formula, BeamPanel.Body body) {
        Label label = lettering.within(formula, frame.right() - frame.left());
        double middle = Math.max(
                frame.left() + label.width() / 2,
                Math.min(frame.right() - label.width() / 2, frame.x(body.from() + body.to()) / 2));
        PageBox drawn = canvas.bounds();
        PageBox right = label.beside(new PageVector(drawn.right() + 24, 0), 1, 0);
        PageBox left = label.beside(new PageVector(frame.x(body.from()) - 48, 0), -1, 0);
        PageBox under = label.beside(new PageVector(middle, drawn.bottom() + 8), 0, 1);
        canvas.write(
                label,
                right.right() <= frame.right()
                        ? right
                        : left.left() >= frame.left() && canvas.isFree(left) ? left : under);
    }

    /** The axes stand in the left margin, as low as there is room, so that no force hides them. */
    private void axes(BeamPanel.Axes axes) {
        PageBox room = new PageBox(frame.left(), -62, frame.left() + 46, -12);
        while (!canvas.isFree(room.grown(4))) {
            room = room.lowered(-6);
        }
        PageVector origin = new PageVector(room.left() + 6, axes.down() ? room.top() + 6 : room.bottom() - 6);
        PageVector across = axes.down() ? PageVector.DOWN : PageVector.UP;
        ArrowPainter.straight(canvas, Ink.THIN, origin, origin.plus(26, 0));
        ArrowPainter.straight(canvas, Ink.THIN, origin, origin.along(across, 26));
        Label along = lettering.of(axes.along());
        Label upright = lettering.of(axes.across());
        canvas.write(along, along.beside(origin.plus(29, 0), 1, 0));
        canvas.write(upright, upright.beside(origin.along(across, 30), 0, across.y()));
    }

    private void title() {
        List<Label> lines = lettering.lines(panel.title(), frame.right() - frame.left());
        for (int i = lines.size() - 1; i >= 0; i--) {
            Label line = lines.get(i);
            canvas.write(
                    line,
                    line.beside(new PageVector(frame.left(), canvas.bounds().top() - 7), 1, -1));
        }
    }
}
