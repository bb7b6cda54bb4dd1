package beambook.draw;

import beambook.algebra.Expr;
import beambook.algebra.Lists;
import beambook.algebra.Unit;
import beambook.beam.Side;
import beambook.explain.figure.Curve;
import beambook.explain.figure.Graph;
import beambook.explain.figure.Mark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What diagrams and elastic curves have in common: a name, marked values, and data for a script to read. */
record GraphPainter(Canvas canvas, Plot plot, Graph graph) {
    /** Writes a name and a unit in the left margin, or above the row if they are too wide for it. Call it first. */
    static void name(Canvas canvas, Frame frame, Expr name, @Nullable Unit unit, double clear) {
        Label symbol = frame.lettering().of(name);
        Label under = unit == null ? null : frame.lettering().small(unit);
        double width = Math.max(symbol.width(), under == null ? 0 : under.width());
        Vec middle = new Vec(Math.min(frame.left() + Math.max(width / 2, 18), -clear - width / 2), 0);
        canvas.write(symbol, symbol.beside(middle.plus(0, under == null ? 0 : -2), 0, under == null ? 0 : -1));
        // A value right above or below the name would be read as part of it.
        canvas.reserve(symbol.beside(middle, 0, 0).union(Box.of(middle.plus(-8, -28), middle.plus(8, 28))));
        if (under != null) {
            canvas.write(under, under.beside(middle.plus(0, 3), 0, 1));
        }
    }

    /** Asks for the labels that must be shown. */
    void marks() {
        List<Mark> needed = new ArrayList<>(Lists.filter(graph.marks(), mark -> mark.kind() != Mark.Kind.PASSING));
        needed.sort(Comparator.comparing(Mark::kind).thenComparing(mark -> !isInCorner(mark)));
        needed.forEach(this::mark);
    }

    private void mark(Mark mark) {
        Lettering lettering = plot.frame().lettering();
        Vec place = plot.place(mark.at(), mark.value());
        Vec away = Plot.away(place);
        Callout.Need need = mark.kind() == Mark.Kind.NAMED || mark.kind() == Mark.Kind.EXTREME
                ? Callout.Need.FIRST
                : Callout.Need.ALWAYS;
        if (mark.kind() != Mark.Kind.LEVEL && mark.side() == Side.AT) {
            ordinate(mark.kind() == Mark.Kind.NAMED ? Ink.TANGENT : Ink.THIN, place);
        }
        Label label = lettering.value(mark.label()).in(mark.kind() == Mark.Kind.NAMED ? Ink.REACTION : Ink.SOLID);
        canvas.label(callout(label, mark, need));
        if (!mark.position().spans().isEmpty()) {
            Label position = lettering.small(mark.position());
            Vec foot = new Vec(place.x(), 0);
            Vec back = new Vec(0, -away.y());
            List<Box> spots = new ArrayList<>(
                    Callout.beyond(position, foot, back, 1, need).spots().subList(0, 3));
            spots.add(2, position.beside(place.along(away, label.height() + 8), 0, away.y()));
            canvas.label(new Callout(position, foot, back, spots, Callout.Need.FIRST));
        }
    }

    /** Outside the diagram if there is room, and otherwise inside it. A value never crosses its jump into a corner. */
    private Callout callout(Label label, Mark mark, Callout.Need need) {
        Vec place = plot.place(mark.at(), mark.value());
        Vec away = Plot.away(place);
        int side = mark.side() == Side.LEFT ? -1 : 1;
        boolean corner = isInCorner(mark);
        List<Box> spots =
                new ArrayList<>(Callout.beyond(label, place, away, side, need).spots());
        if (corner) {
            spots.removeIf(spot -> (spot.centre().x() - place.x()) * side <= 0);
        }
        for (int way : mark.side() == Side.AT ? new int[] {-1, 1} : new int[] {side}) {
            for (double depth : new double[] {5, 9}) {
                Box inside = label.beside(place.plus(4 * way, -depth * away.y()), way, -away.y());
                if (inside.top() * place.y() > 0 && inside.bottom() * place.y() > 0) {
                    spots.add(inside);
                }
            }
        }
        return new Callout(
                label, place, corner ? place.directionTo(place.plus(2 * side, away.y())) : away, spots, need);
    }

    /** Whether it is the smaller value at a jump, with the larger on the same side of the axis. */
    private boolean isInCorner(Mark mark) {
        double other = graph.curve()
                .arc(mark.at(), mark.side() == Side.LEFT ? Side.RIGHT : Side.LEFT)
                .at(mark.at());
        return mark.side() != Side.AT && other / mark.value() > 1 + 1e-6;
    }

    /** Once the rest is settled, writes each passing value that fits squarely at its ordinate, with air around it. */
    void passingMarks() {
        for (Mark mark : graph.marks()) {
            if (mark.kind() != Mark.Kind.PASSING) {
                continue;
            }
            Label label = plot.frame().lettering().value(mark.label());
            Vec place = plot.place(mark.at(), mark.value());
            Box ordinate = Box.of(new Vec(place.x(), 0), place);
            for (double gap : new double[] {5, 8, 11}) {
                Box box = label.beside(
                        place.along(Plot.away(place), gap), 0, Plot.away(place).y());
                if (canvas.isFree(box) && canvas.isUnwritten(box.grown(6)) && canvas.isUnwritten(ordinate)) {
                    canvas.write(label, box);
                    ordinate(Ink.THIN, place);
                    break;
                }
            }
        }
    }

    private void ordinate(Ink ink, Vec place) {
        canvas.line(ink, new Vec(place.x(), 0), place);
        canvas.paint(Ink.DOT, Path.circle(place, 1.9));
    }

    Set<Double> stations() {
        Set<Double> stations = new TreeSet<>(Set.of(graph.curve().from()));
        graph.curve().arcs().forEach(arc -> stations.add(arc.to()));
        Lists.filter(graph.marks(), mark -> mark.kind() == Mark.Kind.NAMED).forEach(mark -> stations.add(mark.at()));
        return stations;
    }

    /**
     * The curve for a script. {@code data-pieces} lists {@code [from, to, c0, c1, ...]}: the ends in the row's own x,
     * and a polynomial in a variable that runs from 0 to 1 between them. A value is in {@code data-unit} and is drawn
     * at y = value × {@code data-scale}; x = {@code data-span} is {@code data-length} along the beam.
     */
    String data() {
        Graph.Readout readout = graph.readout();
        if (readout == null) {
            return "";
        }
        StringJoiner pieces = new StringJoiner(",", "[", "]");
        for (Curve.Arc arc : graph.curve().arcs()) {
            StringJoiner piece = new StringJoiner(",", "[", "]")
                    .add(Markup.number(plot.frame().x(arc.from())))
                    .add(Markup.number(plot.frame().x(arc.to())));
            for (double coefficient : arc.coefficients()) {
                piece.add(Markup.number(coefficient * readout.factor()));
            }
            pieces.add(piece.toString());
        }
        return Markup.attribute("data-name", readout.name())
                + Markup.attribute("data-unit", readout.unit())
                + Markup.attribute("data-scale", Markup.number(plot.scale() / readout.factor()))
                + Markup.attribute("data-coordinate", readout.coordinate())
                + Markup.attribute("data-span", Markup.px(plot.frame().span()))
                + Markup.attribute("data-length", Markup.number(readout.length()))
                + Markup.attribute("data-length-unit", readout.lengthUnit())
                + Markup.attribute("data-pieces", pieces.toString());
    }
}
