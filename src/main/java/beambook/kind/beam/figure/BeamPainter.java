package beambook.kind.beam.figure;

import beambook.algebra.Chain;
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
import beambook.draw.member.MemberPainter;
import beambook.draw.member.MemberScheme;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.symbol.ArrowPainter;
import beambook.draw.symbol.DimensionPainter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws a beam panel. Pieces that adjoin go on alternate rows, so that they keep the scale and their end forces fit. */
final class BeamPainter {
    private static final double BENT_HEIGHT = 24;
    private static final double PIECE_GAP = 125;
    private static final double SHORT_LABEL = 50;

    private final BeamPanel panel;
    private final FigureScale scale;
    private final Lettering lettering;
    private final Canvas canvas;
    private final Map<Double, Double> feet = new HashMap<>();

    private BeamPainter(BeamPanel panel, FigureScale scale) {
        this.panel = panel;
        this.scale = scale;
        this.canvas = scale.canvas();
        this.lettering = canvas.lettering();
    }

    static List<FigureRow> rows(BeamPanel panel, FigureScale scale) {
        List<List<BeamPanel.BeamBody>> groups = new ArrayList<>();
        for (BeamPanel.BeamBody body : panel.bodies()) {
            int row = 0;
            while (row < groups.size() && isClose(groups.get(row), body, scale)) {
                row++;
            }
            if (row == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(row).add(body);
        }
        List<FigureRow> rows = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            rows.add(new BeamPainter(panel, scale).row(groups.get(i), i == 0, i == groups.size() - 1));
        }
        return rows;
    }

    private static boolean isClose(List<BeamPanel.BeamBody> row, BeamPanel.BeamBody next, FigureScale scale) {
        return scale.x(next.member().from() - row.get(row.size() - 1).member().to()) < PIECE_GAP;
    }

    private FigureRow row(List<BeamPanel.BeamBody> bodies, boolean first, boolean last) {
        Set<Double> stations = new HashSet<>();
        List<MemberScheme.MemberBar> apart = new ArrayList<>();
        for (BeamPanel.BeamBody body : bodies) {
            MemberScheme member = body.member();
            MemberPainter painter = new MemberPainter(canvas, member).body().loads();
            feet.putAll(painter.feet());
            if (body.bent() != null) {
                bent(body.bent());
            }
            stations.addAll(member.stations());
            if (hasShortStiffnesses(member)) {
                painter.barLabels();
            } else {
                apart.addAll(member.bars());
            }
        }
        canvas.settle();
        if (last) {
            DimensionPainter.chain(
                    canvas, panel.dimensions(), canvas.bounds().bottom(), at -> feet.getOrDefault(at, 4.0));
            canvas.settle();
        }
        stiffnessRow(apart);
        if (last && panel.formula() != null) {
            formula(panel.formula(), bodies.get(0).member());
        }
        if (first && panel.axes() != null) {
            axes(panel.axes());
        }
        if (first) {
            title();
        }
        return new FigureRow(canvas, stations, List.of(), "");
    }

    private void bent(PiecewiseCurve shape) {
        PiecewiseCurve.CurveRange range = shape.range();
        double greatest = Math.max(-range.low(), range.high());
        canvas.draw(Ink.BENT, new CurvePlot(canvas, greatest == 0 ? 0 : -BENT_HEIGHT / greatest).line(shape));
    }

    private boolean hasShortStiffnesses(MemberScheme body) {
        return body.bars().stream()
                .allMatch(bar -> bar.label().spans().isEmpty()
                        || lettering.small(bar.label()).width() < SHORT_LABEL);
    }

    /** Stiffnesses that are too long to stand by the beam get a row of their own, each under its length. */
    private void stiffnessRow(List<MemberScheme.MemberBar> bars) {
        double y = canvas.bounds().bottom() + 11;
        for (MemberScheme.MemberBar bar : bars) {
            PageVector from = new PageVector(scale.x(bar.from()) + 1.5, y);
            PageVector to = new PageVector(scale.x(bar.to()) - 1.5, y);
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

    private void formula(Chain formula, MemberScheme body) {
        Label label = lettering.within(formula, scale.right() - scale.left());
        double middle = Math.max(
                scale.left() + label.width() / 2,
                Math.min(scale.right() - label.width() / 2, scale.x(body.from() + body.to()) / 2));
        PageBox drawn = canvas.bounds();
        PageBox right = label.beside(new PageVector(drawn.right() + 24, 0), 1, 0);
        PageBox left = label.beside(new PageVector(scale.x(body.from()) - 48, 0), -1, 0);
        PageBox under = label.beside(new PageVector(middle, drawn.bottom() + 8), 0, 1);
        canvas.write(
                label,
                right.right() <= scale.right()
                        ? right
                        : left.left() >= scale.left() && canvas.isFree(left) ? left : under);
    }

    /** The axes stand in the left margin, as low as there is room, so that no force hides them. */
    private void axes(BeamPanel.BeamAxes axes) {
        PageBox room = new PageBox(scale.left(), -62, scale.left() + 46, -12);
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
        List<Label> lines = lettering.lines(panel.title(), scale.right() - scale.left());
        for (int i = lines.size() - 1; i >= 0; i--) {
            Label line = lines.get(i);
            canvas.write(
                    line,
                    line.beside(new PageVector(scale.left(), canvas.bounds().top() - 7), 1, -1));
        }
    }
}
