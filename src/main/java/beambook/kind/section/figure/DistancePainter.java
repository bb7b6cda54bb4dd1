package beambook.kind.section.figure;

import beambook.algebra.Chain;
import beambook.draw.Canvas;
import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.geometry.PlanePoint;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.pen.Ink;
import beambook.draw.symbol.ArrowPainter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Sets dimensions out in rows beside a section, the short ones nearest, so that none overlaps another. */
record DistancePainter(Canvas canvas, PageBox body, Function<PlanePoint, PageVector> place) {
    private static final double GAP = 14;

    /** On the left and below, an axis runs this far past the section. */
    private static final double AXIS = 14;

    /** A dimension on the page, and the stretch of its row that it takes with its label. */
    private record Measured(PageVector from, PageVector to, Label label, double start, double end) {}

    void draw(SectionPanel panel) {
        for (PageVector side : List.of(PageVector.LEFT, PageVector.DOWN, PageVector.RIGHT, PageVector.UP)) {
            List<List<Measured>> rows = new ArrayList<>();
            panel.marks().stream()
                    .flatMap(mark -> mark instanceof SectionPanel.Mark.Distance own
                                    && own.side().equals(side)
                            ? Stream.of(measured(own))
                            : Stream.empty())
                    .sorted(Comparator.comparingDouble(
                            one -> Math.abs(along(one.to(), side) - along(one.from(), side))))
                    .forEach(one -> rowFor(one, rows).add(one));
            double level = Math.max(
                    side.dot(new PageVector(body.left(), body.top())),
                    side.dot(new PageVector(body.right(), body.bottom())));
            level += GAP
                    + (panel.lines().isEmpty() || side.equals(PageVector.RIGHT) || side.equals(PageVector.UP)
                            ? 0
                            : AXIS);
            Map<PageVector, PageVector> extensions = new LinkedHashMap<>();
            for (List<Measured> row : rows) {
                double room = 0;
                for (Measured one : row) {
                    draw(one, side, level);
                    for (PageVector point : List.of(one.from(), one.to())) {
                        extensions.put(point, point.along(side, level + 4 - side.dot(point)));
                    }
                    room = Math.max(
                            room,
                            side.x() == 0 ? one.label().height() : one.label().width());
                }
                level += room + GAP;
            }
            extensions.forEach((point, end) -> canvas.line(Ink.GUIDE, point, end));
        }
    }

    private static double along(PageVector point, PageVector side) {
        return side.x() == 0 ? point.x() : point.y();
    }

    private Measured measured(SectionPanel.Mark.Distance distance) {
        PageVector from = place.apply(distance.from());
        PageVector to = place.apply(distance.to());
        Chain text = distance.label();
        Label label = text.links().isEmpty()
                ? canvas.lettering().flat(text.first())
                : canvas.lettering().flat(text);
        double first = along(from, distance.side());
        double last = along(to, distance.side());
        double half =
                Math.max(Math.abs(last - first), 4 + (distance.side().x() == 0 ? label.width() : label.height())) / 2;
        return new Measured(from, to, label, (first + last) / 2 - half, (first + last) / 2 + half);
    }

    private static List<Measured> rowFor(Measured one, List<List<Measured>> rows) {
        for (List<Measured> row : rows) {
            if (row.stream()
                    .allMatch(other -> Math.min(other.end(), one.end()) - Math.max(other.start(), one.start()) < 0.5)) {
                return row;
            }
        }
        rows.add(new ArrayList<>());
        return rows.get(rows.size() - 1);
    }

    private void draw(Measured one, PageVector side, double level) {
        PageVector from = one.from().along(side, level - side.dot(one.from()));
        PageVector to = one.to().along(side, level - side.dot(one.to()));

        ArrowPainter.dimension(canvas, from, to);
        PageVector middle = PageBox.of(from, to).centre();
        List<PageBox> spots = DoubleStream.of(0, 0.25, -0.25)
                .mapToObj(share -> middle.plus(share * (to.x() - from.x()), share * (to.y() - from.y())))
                .flatMap(at -> DoubleStream.of(4, 7)
                        .mapToObj(gap -> one.label().beside(at.along(side, gap), side.x(), side.y())))
                .toList();
        List<PageBox> all = new ArrayList<>(spots);
        if (side.x() == 0 && from.distanceTo(to) < one.label().width()) {
            // Too long for its dimension, the label would lie across the extension lines, so it stands beyond an end.
            all.addAll(
                    0,
                    List.of(
                            one.label().beside(new PageVector(Math.max(from.x(), to.x()) + 8, from.y()), 1, 0),
                            one.label().beside(new PageVector(Math.min(from.x(), to.x()) - 8, from.y()), -1, 0)));
            DoubleStream.of(24, 40, 56).forEach(far -> all.add(one.label().beside(middle.plus(far, 0), 1, 0)));
        }
        canvas.label(new Callout(one.label(), middle, side, all, Callout.Need.FIRST));
    }
}
