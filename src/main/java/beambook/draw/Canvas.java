package beambook.draw;

import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.label.LabelPlacer;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.typeset.GlyphSheet;
import beambook.typeset.MarkupWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One row of a figure, in its own coordinates. It grows to hold whatever is drawn on it. */
public final class Canvas {
    private static final Comparator<PageBox> TOP_DOWN = Comparator.comparingDouble(PageBox::top);

    private record Yielding(Ink ink, double x, double top, double bottom) {}

    private final EnumMap<Ink, MarkupWriter> layers = new EnumMap<>(Ink.class);
    private final ArrayList<Yielding> yielding = new ArrayList<>();
    private final List<Callout> waiting = new ArrayList<>();
    private final List<LabelPlacer.PlacedLabel> labels = new ArrayList<>();
    private final LabelPlacer placer;
    private PageBox bounds = new PageBox(0, 0, 0, 0);

    /** Labels keep between these margins where they can. */
    public Canvas(double left, double right) {
        placer = new LabelPlacer(left, right);
    }

    /** Draws an outline that labels keep off. */
    public void draw(Ink ink, PenPath path) {
        path.addTo(placer.lines());
        paint(ink, path);
    }

    /** Draws an outline that labels may cover. */
    public void paint(Ink ink, PenPath path) {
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

    public void line(Ink ink, PageVector from, PageVector to) {
        draw(ink, PenPath.through(from, to));
    }

    /** Keeps labels out of a box. */
    public void reserve(PageBox box) {
        placer.lines().add(box);
    }

    /** Draws an upright line that breaks where a label stands on it. */
    public void upright(Ink ink, double x, double from, double to) {
        yielding.add(from < to ? new Yielding(ink, x, from, to) : new Yielding(ink, x, to, from));
    }

    /** Draws a line of hatching, which labels would rather not stand on. */
    public void hatch(double x, double from, double to) {
        upright(Ink.HATCH, x, from, to);
        placer.shading().add(new PageVector(x, from), new PageVector(x, to));
    }

    /** Asks for a label; it gets its place at the next {@link #settle()}. */
    public void label(Callout callout) {
        waiting.add(callout);
    }

    /** Writes a label exactly here. */
    public void write(Label label, PageBox box) {
        show(placer.take(new LabelPlacer.PlacedLabel(label, box, null)));
    }

    public boolean isFree(PageBox box) {
        return placer.isFree(box);
    }

    public boolean isUnwritten(PageBox box) {
        return placer.isUnwritten(box);
    }

    /** Places the waiting labels among all that has been drawn so far. */
    public void settle() {
        for (LabelPlacer.PlacedLabel placed : placer.place(waiting)) {
            show(placed);
        }
        waiting.clear();
    }

    private void show(LabelPlacer.PlacedLabel placed) {
        labels.add(placed);
        bounds = bounds.union(placed.box());
        if (placed.leader() != null) {
            paint(
                    Ink.LEADER,
                    PenPath.through(placed.leader().from(), placed.leader().to()));
        }
        if (placed.label().ringed()) {
            paint(Ink.SIGN, PenPath.circle(placed.box().centre(), placed.box().width() / 2));
        }
    }

    public PageBox bounds() {
        return bounds;
    }

    /** Appends its content, once everything is drawn and settled. */
    public void write(MarkupWriter svg, GlyphSheet sheet) {
        List<PageBox> gaps = new ArrayList<>(labels.size());
        for (LabelPlacer.PlacedLabel placed : labels) {
            gaps.add(placed.box().grown(placed.label().ringed() ? -3 : 2));
        }
        gaps.sort(TOP_DOWN);
        PageBox[] ordered = gaps.toArray(new PageBox[0]);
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
        for (LabelPlacer.PlacedLabel placed : labels) {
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

    private void drawAround(PageBox[] gaps, Yielding line) {
        double from = line.top;
        for (PageBox gap : gaps) {
            if (gap.left() <= line.x && line.x <= gap.right() && gap.top() < line.bottom) {
                stretch(line, from, gap.top());
                from = Math.max(from, gap.bottom());
            }
        }
        stretch(line, from, line.bottom);
    }

    private void stretch(Yielding line, double from, double to) {
        if (to - from > 1) {
            PenPath.upright(layer(line.ink), line.x, from, to);
        }
    }
}
