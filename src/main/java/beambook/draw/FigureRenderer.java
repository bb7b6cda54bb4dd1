package beambook.draw;

import beambook.draw.geometry.PageBox;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import beambook.draw.pen.SvgValues;
import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.markup.MarkupWriter;
import beambook.typeset.print.TexPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes a figure as inline SVG, which {@code figure.css} styles. */
public final class FigureRenderer {
    private static final double ROW_GAP = 12;

    /** Between the axes of two rows, so that neither is taken for part of the other. */
    private static final double LEAST_PITCH = 44;

    private static final double PADDING = 3;

    private FigureRenderer() {}

    /**
     * The {@code <svg>} is sized in em so that its labels match the text. One that is too long to shrink to a
     * phone's width has {@code data-wide}, and should scroll. Ids in it start with the prefix. Its style gives
     * its width in em, and the percentages of it that are blank at the left and drawn on, so that a phone can crop it.
     */
    public static RenderedFigure render(Figure figure, TexPrinter printer, GlyphSheet sheet, String idPrefix) {
        AxisRoom room = figure.room();
        FigureScale scale = new FigureScale(room, printer);
        List<FigureRow> rows = new ArrayList<>();
        for (Panel panel : figure.panels()) {
            rows.addAll(panel.paint(scale));
        }
        double[] axes = new double[rows.size()];
        PageBox whole = new PageBox(scale.left(), 0, scale.right(), 0);
        PageBox inked = new PageBox(0, 0, 0, 0);
        for (int i = 0; i < rows.size(); i++) {
            PageBox bounds = rows.get(i).canvas().bounds();
            axes[i] = Math.ceil(
                    i == 0
                            ? -bounds.top()
                            : Math.max(whole.bottom() + ROW_GAP - bounds.top(), axes[i - 1] + LEAST_PITCH));
            whole = whole.union(bounds.lowered(axes[i]));
            inked = inked.union(bounds);
        }
        if (rows.size() > 1) {
            guides(rows, axes, scale);
        }
        MarkupWriter svg =
                open(figure, whole.grown(PADDING), inked.grown(PADDING), room.span() > AxisRoom.USUAL.span());
        List<Thumbnail.InkLayer> layers = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            FigureRow row = rows.get(i);
            svg.add("<g").add(row.data().isEmpty() ? "" : SvgValues.attribute("id", idPrefix + "-" + i) + row.data());
            svg.add(" transform=\"translate(0 ").add(SvgValues.px(axes[i])).add(")\">");
            row.canvas().layers().writeTo(svg, sheet);
            layers.addAll(row.canvas().layers().forThumbnail(axes[i]));
            svg.add("</g>");
        }
        PageBox view = whole.grown(PADDING);
        return new RenderedFigure(
                svg.add("</svg>").toString(),
                view.width() / Lettering.SIZE,
                view.height() / Lettering.SIZE,
                new Thumbnail(layers));
    }

    private static MarkupWriter open(Figure figure, PageBox view, PageBox inked, boolean wide) {
        return new MarkupWriter(1 << 13)
                .add("<svg class=\"figure\" role=\"img\"")
                .add(SvgValues.attribute("aria-label", figure.description()))
                .add(SvgValues.attribute(
                        "viewBox",
                        SvgValues.px(view.left()) + " " + SvgValues.px(view.top()) + " " + SvgValues.px(view.width())
                                + " " + SvgValues.px(view.height())))
                .add(SvgValues.attribute("width", SvgValues.px(view.width() / Lettering.SIZE) + "em"))
                .add(SvgValues.attribute("height", SvgValues.px(view.height() / Lettering.SIZE) + "em"))
                .add(SvgValues.attribute(
                        "style",
                        "--em:" + SvgValues.px(view.width() / Lettering.SIZE) + ";--blank:"
                                + SvgValues.px(100 * (inked.left() - view.left()) / view.width()) + ";--inked:"
                                + SvgValues.px(100 * inked.width() / view.width())))
                .add(figure.isSmall() ? " data-small=\"\"" : "")
                .add(wide ? " data-wide=\"\">" : ">");
    }

    /** Joins the first and the last row that have a station. Each row draws its own stretch, around its labels. */
    private static void guides(List<FigureRow> rows, double[] axes, FigureScale scale) {
        Map<Double, Integer> first = new TreeMap<>();
        Map<Double, Integer> last = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            for (double at : rows.get(i).stations()) {
                first.putIfAbsent(at, i);
                last.put(at, i);
            }
        }
        for (int i = 1; i < rows.size(); i++) {
            Canvas upper = rows.get(i - 1).canvas();
            Canvas lower = rows.get(i).canvas();
            double border = upper.bounds().bottom() + ROW_GAP / 2;
            Set<Double> joined = new TreeSet<>(i > 1 ? rows.get(i).peaks() : List.of());
            for (Map.Entry<Double, Integer> station : first.entrySet()) {
                if (station.getValue() < i && last.getOrDefault(station.getKey(), 0) >= i) {
                    joined.add(station.getKey());
                }
            }
            for (double at : joined) {
                upper.across(Ink.GUIDE, scale.x(at), 0, border);
                lower.across(Ink.GUIDE, scale.x(at), axes[i - 1] + border - axes[i], 0);
            }
        }
    }
}
