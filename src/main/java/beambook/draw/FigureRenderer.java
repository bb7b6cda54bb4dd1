package beambook.draw;

import beambook.algebra.Lists;
import beambook.draw.chart.ChartPainter;
import beambook.draw.chart.ChartPanel;
import beambook.draw.diagram.DiagramPainter;
import beambook.draw.diagram.DiagramPanel;
import beambook.draw.geometry.PageBox;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import beambook.draw.pen.SvgValues;
import beambook.kind.beam.figure.BeamPainter;
import beambook.kind.beam.figure.BeamPanel;
import beambook.kind.beam.figure.DiagramPartsPainter;
import beambook.kind.beam.figure.DiagramPartsPanel;
import beambook.kind.beam.figure.ElasticCurvePainter;
import beambook.kind.beam.figure.ElasticCurvePanel;
import beambook.kind.beam.figure.EqualStrengthPainter;
import beambook.kind.beam.figure.EqualStrengthPanel;
import beambook.kind.section.figure.SectionPainter;
import beambook.kind.section.figure.SectionPanel;
import beambook.typeset.GlyphSheet;
import beambook.typeset.MarkupWriter;
import beambook.typeset.TexPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes a figure as inline SVG, which {@code figure.css} styles. */
public final class FigureRenderer {
    private static final double SPAN = 440;
    private static final double SMALL_SPAN = 240;
    private static final double LONGEST_SPAN = 8000;
    private static final double MARGIN = 58;

    /** A beam with many stations is drawn longer, so that each has this much room on average. */
    private static final double STATION_ROOM = 32;

    private static final double ROW_GAP = 20;
    private static final double PADDING = 3;

    private FigureRenderer() {}

    /**
     * The whole {@code <svg>}, sized in em so that its labels match the text. One that is too long to shrink to a
     * phone's width has {@code data-wide}, and should scroll. Ids in it start with the prefix. Its style gives
     * its width in em, and the percentages of it that are blank at the left and drawn on, so that a phone can crop it.
     */
    public static MarkupWriter svg(Figure figure, TexPrinter printer, GlyphSheet sheet, String idPrefix) {
        FigureScale frame = frame(figure, new Lettering(printer));
        List<FigureRow> rows = new ArrayList<>();
        for (Panel panel : figure.panels()) {
            rows.addAll(rows(panel, frame));
        }
        double[] axes = new double[rows.size()];
        PageBox whole = new PageBox(frame.left(), 0, frame.right(), 0);
        PageBox inked = new PageBox(0, 0, 0, 0);
        for (int i = 0; i < rows.size(); i++) {
            PageBox bounds = rows.get(i).canvas().bounds();
            axes[i] = Math.ceil(whole.bottom() + (i == 0 ? 0 : ROW_GAP) - bounds.top());
            whole = whole.union(bounds.lowered(axes[i]));
            inked = inked.union(bounds);
        }
        if (rows.size() > 1) {
            guides(rows, axes, frame);
        }
        MarkupWriter svg = open(figure, whole.grown(PADDING), inked.grown(PADDING), frame.span() > SPAN);
        for (int i = 0; i < rows.size(); i++) {
            FigureRow row = rows.get(i);
            svg.add("<g").add(row.data().isEmpty() ? "" : SvgValues.attribute("id", idPrefix + "-" + i) + row.data());
            svg.add(" transform=\"translate(0 ").add(SvgValues.px(axes[i])).add(")\">");
            row.canvas().write(svg, sheet);
            svg.add("</g>");
        }
        return svg.add("</svg>");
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
                .add(wide ? " data-wide=\"\">" : ">");
    }

    private static FigureScale frame(Figure figure, Lettering lettering) {
        if (Lists.all(figure.panels(), panel -> panel instanceof SectionPanel || panel instanceof ChartPanel)) {
            return new FigureScale(0, 0, lettering);
        }
        List<Panel> beams = Lists.filter(figure.panels(), panel -> panel instanceof BeamPanel);
        if (!beams.isEmpty() && Lists.all(beams, beam -> ((BeamPanel) beam).small())) {
            return new FigureScale(SMALL_SPAN, MARGIN * 0.7, lettering);
        }
        int stations = 0;
        for (Panel panel : figure.panels()) {
            stations = Math.max(stations, stations(panel));
        }
        return new FigureScale(
                Math.max(SPAN, Math.min(LONGEST_SPAN, (stations - 1) * STATION_ROOM)), MARGIN, lettering);
    }

    private static int stations(Panel panel) {
        if (panel instanceof BeamPanel beam) {
            Set<Double> all = new HashSet<>();
            for (BeamPanel.Body body : beam.bodies()) {
                all.addAll(BeamPainter.stations(body));
            }
            return all.size();
        }
        if (panel instanceof DiagramPanel diagram) {
            return diagram.graph().curve().arcs().size() + 1;
        }
        return panel instanceof ElasticCurvePanel curve
                ? curve.graph().curve().arcs().size() + 1
                : 0;
    }

    private static List<FigureRow> rows(Panel panel, FigureScale frame) {
        if (panel instanceof BeamPanel beam) {
            return BeamPainter.rows(beam, frame);
        }
        if (panel instanceof SectionPanel section) {
            return List.of(new SectionPainter(section, frame.lettering()).row());
        }
        if (panel instanceof ChartPanel chart) {
            return List.of(new ChartPainter(chart, frame.lettering()).row());
        }
        if (panel instanceof EqualStrengthPanel outline) {
            return List.of(EqualStrengthPainter.row(outline, frame));
        }
        if (panel instanceof DiagramPartsPanel parts) {
            return DiagramPartsPainter.rows(parts, frame);
        }
        return List.of(
                panel instanceof DiagramPanel diagram
                        ? DiagramPainter.row(diagram, frame)
                        : new ElasticCurvePainter((ElasticCurvePanel) panel, frame).row());
    }

    /** Joins the first and the last row that have a station. Each row draws its own stretch, around its labels. */
    private static void guides(List<FigureRow> rows, double[] axes, FigureScale frame) {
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
                upper.upright(Ink.GUIDE, frame.x(at), 0, border);
                lower.upright(Ink.GUIDE, frame.x(at), axes[i - 1] + border - axes[i], 0);
            }
        }
    }
}
