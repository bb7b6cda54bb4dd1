package beambook.draw;

import beambook.typeset.Formula;
import beambook.typeset.Typesetter;
import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.markup.SvgNotation;
import beambook.typeset.print.TexPrinter;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** A figure's SVG, measured from its markup alone, with none of the layout's own geometry. */
public record MeasuredFigure(Element svg) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+");
    private static final Pattern COMMAND = Pattern.compile("([Mlhvcaz])([^Mlhvcaz]*)");

    /** A label and the box that it fills. */
    public record MeasuredLabel(String tex, Rectangle2D box) {}

    public static MeasuredFigure of(Figure figure) {
        return of(figure, new TexPrinter(false, false));
    }

    public static MeasuredFigure of(Figure figure, TexPrinter printer) {
        return new MeasuredFigure(Jsoup.parse(
                        FigureRenderer.render(figure, printer, new GlyphSheet(), "f")
                                .svg()
                                .toString(),
                        Parser.xmlParser())
                .child(0));
    }

    public Rectangle2D view() {
        double[] box = numbers(svg.attr("viewBox"));
        return new Rectangle2D.Double(box[0], box[1], box[2], box[3]);
    }

    /** How far down the axis of a row lies. */
    public double axis(int row) {
        return numbers(svg.child(row).attr("transform"))[1];
    }

    public List<MeasuredLabel> labels() {
        return IntStream.range(0, svg.childrenSize())
                .boxed()
                .flatMap(row -> labels(row).stream())
                .toList();
    }

    public List<MeasuredLabel> labels(int row) {
        List<MeasuredLabel> labels = new ArrayList<>();
        for (Element group : svg.child(row).select("g[data-tex]")) {
            Formula formula = Typesetter.display(group.attr("data-tex"));
            double[] transform = numbers(group.attr("transform"));
            double size = SvgNotation.UNITS_PER_EM * transform[2];
            labels.add(new MeasuredLabel(
                    formula.tex(),
                    new Rectangle2D.Double(
                            transform[0],
                            axis(row) + transform[1] - formula.height() * size,
                            formula.width() * size,
                            (formula.height() + formula.depth()) * size)));
        }
        return labels;
    }

    public MeasuredLabel label(int row, String tex) {
        return labels(row).stream()
                .filter(label -> label.tex().equals(tex))
                .findFirst()
                .orElseThrow(() -> new AssertionError(tex + " is not among " + labels(row)));
    }

    /** The outlines of one class in a row, each as its corners and as points along its Bézier curves. */
    public List<List<Point2D>> outlines(int row, String classes) {
        List<List<Point2D>> outlines = new ArrayList<>();
        double top = axis(row);
        for (Element path : svg.child(row).select("> path[class='" + classes + "']")) {
            Point2D at = new Point2D.Double();
            for (Matcher command = COMMAND.matcher(path.attr("d")); command.find(); ) {
                double[] n = numbers(command.group(2));
                char kind = command.group(1).charAt(0);
                if (kind == 'M') {
                    outlines.add(new ArrayList<>());
                    at = new Point2D.Double(0, top);
                }
                List<Point2D> outline = outlines.get(outlines.size() - 1);
                for (int i = 1; kind == 'c' && i < 16; i++) {
                    outline.add(new Point2D.Double(
                            at.getX() + bezier(i / 16.0, 0, n[0], n[2], n[4]),
                            at.getY() + bezier(i / 16.0, 0, n[1], n[3], n[5])));
                }
                if (kind != 'z') {
                    at = new Point2D.Double(
                            tenth(at.getX() + (kind == 'v' ? 0 : n[kind == 'h' ? 0 : n.length - 2])),
                            tenth(at.getY() + (kind == 'h' ? 0 : n[n.length - 1])));
                    outline.add(at);
                }
            }
        }
        return outlines;
    }

    public List<Line2D> strokes(int row, String classes) {
        return outlines(row, classes).stream()
                .flatMap(outline -> IntStream.range(1, outline.size())
                        .<Line2D>mapToObj(i -> new Line2D.Double(outline.get(i - 1), outline.get(i))))
                .toList();
    }

    /** What a lecturer would object to: labels that touch each other or a line, and labels that are clipped. */
    public List<String> flaws() {
        List<String> flaws = new ArrayList<>();
        List<MeasuredLabel> labels = labels();
        Rectangle2D view = view();
        for (int i = 0; i < labels.size(); i++) {
            MeasuredLabel label = labels.get(i);
            Rectangle2D box = label.box();
            Rectangle2D spaced =
                    new Rectangle2D.Double(box.getX() - 1, box.getY() - 1, box.getWidth() + 2, box.getHeight() + 2);
            if (!view.contains(spaced)) {
                flaws.add(label + " is clipped");
            }
            labels.subList(0, i).stream()
                    .filter(other -> other.box().intersects(spaced))
                    .forEach(other -> flaws.add(label + " touches " + other));
        }
        for (int row = 0; row < svg.childrenSize(); row++) {
            List<MeasuredLabel> own = labels(row);
            for (String ink : List.of(
                    "body", "support", "curve", "elastic", "tangent", "spread", "load solid", "reaction solid")) {
                for (Line2D stroke : strokes(row, ink)) {
                    own.stream()
                            .filter(label -> stroke.intersects(label.box()))
                            .forEach(label -> flaws.add(label + " lies on " + ink));
                }
            }
        }
        return flaws;
    }

    /** The data is in tenths, which a sum of doubles drifts from. */
    private static double tenth(double value) {
        return Math.round(value * 10) / 10.0;
    }

    private static double bezier(double t, double a, double b, double c, double d) {
        double s = 1 - t;
        return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
    }

    public static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }
}
