package beambook.draw;

import beambook.typeset.GlyphSheet;
import beambook.typeset.MarkupWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One row of a figure, in its own coordinates. It grows to hold whatever is drawn on it. */
final class Canvas {
    private static final Comparator<Box> TOP_DOWN = Comparator.comparingDouble(Box::top);

    private record Yielding(Ink ink, double x, double top, double bottom) {}

    private final EnumMap<Ink, MarkupWriter> layers = new EnumMap<>(Ink.class);
    private final ArrayList<Yielding> yielding = new ArrayList<>();
    private final List<Callout> waiting = new ArrayList<>();
    private final List<LabelPlacer.Placed> labels = new ArrayList<>();
    private final LabelPlacer placer;
    private Box bounds = new Box(0, 0, 0, 0);

    /** Labels keep between these margins where they can. */
    Canvas(double left, double right) {
        placer = new LabelPlacer(left, right);
    }

    /** Draws an outline that labels keep off. */
    void draw(Ink ink, Path path) {
        path.addTo(placer.lines());
        paint(ink, path);
    }

    /** Draws an outline that labels may cover. */
    void paint(Ink ink, Path path) {
        layer(ink).add(path.data());
        bounds = path.heldBy(bounds);
    }

    private MarkupWriter layer(Ink ink) {
        MarkupWriter layer = layers.get(ink);
        if (layer == null) {
            layer = new MarkupWriter(256);
            layers.put(ink, layer);
        }
        return layer;
    }

    void line(Ink ink, Vec from, Vec to) {
        draw(ink, Path.through(from, to));
    }

    /** Keeps labels out of a box. */
    void reserve(Box box) {
        placer.lines().add(box);
    }

    /** Draws an upright line that breaks where a label stands on it. */
    void upright(Ink ink, double x, double from, double to) {
        yielding.add(from < to ? new Yielding(ink, x, from, to) : new Yielding(ink, x, to, from));
    }

    /** Draws a line of hatching, which labels would rather not stand on. */
    void hatch(double x, double from, double to) {
        upright(Ink.HATCH, x, from, to);
        placer.shading().add(new Vec(x, from), new Vec(x, to));
    }

    /** Asks for a label; it gets its place at the next {@link #settle()}. */
    void label(Callout callout) {
        waiting.add(callout);
    }

    /** Writes a label exactly here. */
    void write(Label label, Box box) {
        show(placer.take(new LabelPlacer.Placed(label, box, null)));
    }

    boolean isFree(Box box) {
        return placer.isFree(box);
    }

    boolean isUnwritten(Box box) {
        return placer.isUnwritten(box);
    }

    /** Places the waiting labels among all that has been drawn so far. */
    void settle() {
        for (LabelPlacer.Placed placed : placer.place(waiting)) {
            show(placed);
        }
        waiting.clear();
    }

    private void show(LabelPlacer.Placed placed) {
        labels.add(placed);
        bounds = bounds.union(placed.box());
        if (placed.leader() != null) {
            paint(
                    Ink.LEADER,
                    Path.through(placed.leader().from(), placed.leader().to()));
        }
        if (placed.label().ringed()) {
            paint(Ink.SIGN, Path.circle(placed.box().centre(), placed.box().width() / 2));
        }
    }

    Box bounds() {
        return bounds;
    }

    /** Appends its content, once everything is drawn and settled. */
    void write(MarkupWriter svg, GlyphSheet sheet) {
        List<Box> gaps = new ArrayList<>(labels.size());
        for (LabelPlacer.Placed placed : labels) {
            gaps.add(placed.box().grown(placed.label().ringed() ? -3 : 2));
        }
        gaps.sort(TOP_DOWN);
        Box[] ordered = gaps.toArray(new Box[0]);
        for (Yielding line : yielding) {
            drawAround(ordered, line);
        }
        yielding.clear();
        layers.forEach((ink, data) -> svg.add("<path class=\"")
                .add(ink.classes())
                .add("\" d=\"")
                .add(data)
                .add("\"/>"));
        Map<String, MarkupWriter> tints = new TreeMap<>();
        for (LabelPlacer.Placed placed : labels) {
            placed.label()
                    .write(
                            tints.computeIfAbsent(placed.label().ink().tint(), key -> new MarkupWriter(1024)),
                            placed.box(),
                            sheet);
        }
        tints.forEach((tint, groups) -> svg.add(tint.isEmpty() ? "<g" : "<g class=\"" + tint + "\"")
                .add(" fill=\"currentColor\" stroke=\"none\">")
                .add(groups)
                .add("</g>"));
    }

    private void drawAround(Box[] gaps, Yielding line) {
        double from = line.top;
        for (Box gap : gaps) {
            if (gap.left() <= line.x && line.x <= gap.right() && gap.top() < line.bottom) {
                stretch(line, from, gap.top());
                from = Math.max(from, gap.bottom());
            }
        }
        stretch(line, from, line.bottom);
    }

    private void stretch(Yielding line, double from, double to) {
        if (to - from > 1) {
            Path.upright(layer(line.ink), line.x, from, to);
        }
    }
}
