package beambook.site;

import beambook.site.svg.SvgShapes;
import beambook.site.svg.SvgStyles;
import beambook.typeset.Typesetter;
import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.markup.SvgNotation;
import beambook.typeset.token.BookMacros;
import beambook.typeset.token.TexException;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The contours that something draws, as polygons, however it came to draw them. */
public record Ink(List<List<Point2D>> contours) {
    /** In em: a third of a pixel in running text. */
    public static final double TOLERANCE = 0.02;

    public Ink() {
        this(new ArrayList<>());
    }

    /** What TeX draws when it is set by itself on a fresh sheet, in a formula's units. */
    public Ink addTex(String tex, boolean display, AffineTransform place) {
        GlyphSheet sheet = new GlyphSheet();
        try {
            String svg =
                    Typesetter.authored(tex, display, BookMacros.of(Map.of())).svg(sheet);
            return addSvg(Jsoup.parse(svg + sheet.defs()).expectFirst("svg.math"), place);
        } catch (TexException fault) {
            throw new AssertionError(tex, fault);
        }
    }

    /** What the labels of a page's figure should draw. */
    public Ink addLabels(Element figure) {
        figure.select("g[data-tex]").forEach(label -> addTex(label.attr("data-tex"), true, placeOf(label)));
        return this;
    }

    /** How far a label's outline may be off, in its figure's units. */
    public static double toleranceOfLabels(Element figure) {
        return TOLERANCE
                * SvgNotation.UNITS_PER_EM
                * figure.select("g[data-tex]").stream()
                        .mapToDouble(label -> placeOf(label).getScaleX())
                        .max()
                        .orElse(0);
    }

    /** From an element's own coordinates to those of the whole picture. */
    public static AffineTransform placeOf(Element element) {
        AffineTransform place = SvgShapes.transform(element.attr("transform"));
        element.parents().forEach(parent -> place.preConcatenate(SvgShapes.transform(parent.attr("transform"))));
        return place;
    }

    public Ink addSvg(Element element, AffineTransform around) {
        AffineTransform place = new AffineTransform(around);
        place.concatenate(SvgShapes.transform(element.attr("transform")));
        if (element.nameIs("use")) {
            place.translate(SvgStyles.number(element.attr("x"), 0), SvgStyles.number(element.attr("y"), 0));
            addSvg(element.root().getElementById(element.attr("href").substring(1)), place);
        } else if (element.nameIs("path")) {
            add(SvgShapes.path(element.attr("d")), place);
        } else if (!element.nameIs("defs")) {
            element.children().forEach(child -> addSvg(child, place));
        }
        return this;
    }

    public void add(Shape shape, AffineTransform place) {
        double[] p = new double[6];
        List<Point2D> contour = new ArrayList<>();
        for (PathIterator path = shape.getPathIterator(null, 0.2); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            if (kind == PathIterator.SEG_MOVETO) {
                contour = new ArrayList<>();
            }
            if (kind != PathIterator.SEG_CLOSE) {
                contour.add(place.transform(new Point2D.Double(p[0], p[1]), null));
                if (contour.size() == 3) {
                    contours.add(contour);
                }
            }
        }
    }

    public boolean isLike(Ink other, double tolerance) {
        return holds(other, tolerance) && other.holds(this, tolerance);
    }

    public boolean holds(Ink part, double tolerance) {
        return part.contours.stream()
                .allMatch(wanted -> contours.stream()
                        .anyMatch(own -> follows(own, wanted, tolerance) && follows(wanted, own, tolerance)));
    }

    private static boolean follows(List<Point2D> points, List<Point2D> polygon, double tolerance) {
        return points.stream()
                .allMatch(point -> IntStream.range(0, polygon.size())
                        .anyMatch(i -> new Line2D.Double(polygon.get(i), polygon.get((i + 1) % polygon.size()))
                                        .ptSegDist(point)
                                <= tolerance));
    }
}
