package beambook.site.moodle;

import beambook.site.svg.SvgShapes;
import beambook.site.svg.SvgStyles;
import beambook.typeset.markup.SvgNotation;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Gives the formulas of one picture their own outlines, in place of their references to a page's glyph sheet. */
final class PictureLettering {
    /** How many units of a page's formula make one of a picture's, which is then an eighth of a pixel in running text. */
    static final int COARSENESS = 2;

    /** By their data on a page. There are no more than the bundled fonts have glyphs. */
    private static final Map<String, String> COARSE = new ConcurrentHashMap<>();

    private record Placement(Element group, AffineTransform place) {}

    private final Map<String, Element> sheet;
    private final Map<String, List<Placement>> outlines = new LinkedHashMap<>();

    /** Takes the sheet's definitions by their ids. */
    PictureLettering(Map<String, Element> sheet) {
        this.sheet = sheet;
    }

    /** Redraws the formulas in an element, whose own units are to be this many of its present ones. */
    void redraw(Element group, double unit) {
        List<Element> marks = group.children();
        group.empty();
        marks.forEach(mark -> draw(mark, AffineTransform.getScaleInstance(1 / unit, 1 / unit), group));
    }

    private void draw(Element mark, AffineTransform around, Element group) {
        AffineTransform place = new AffineTransform(around);
        place.concatenate(SvgShapes.transform(mark.attr("transform")));
        switch (mark.normalName()) {
            case "use" -> {
                place.translate(SvgStyles.number(mark.attr("x"), 0), SvgStyles.number(mark.attr("y"), 0));
                String id = mark.attr("href").substring(1);
                draw(Objects.requireNonNull(sheet.get(id), id), place, group);
            }
            case "g" -> {
                Element inner = mark.hasAttr("fill") ? add(group, "g").attr("fill", mark.attr("fill")) : group;
                mark.children().forEach(child -> draw(child, place, inner));
            }
            default -> {
                if (mark.hasAttr("id")) {
                    place.scale(COARSENESS, COARSENESS);
                    outlines.computeIfAbsent(
                                    COARSE.computeIfAbsent(mark.attr("d"), PictureLettering::coarse),
                                    key -> new ArrayList<>())
                            .add(new Placement(group, place));
                } else {
                    group.appendChild(mark.clone().attr("transform", matrix(place)));
                }
            }
        }
    }

    private static String coarse(String data) {
        return CoarseOutline.of(AffineTransform.getScaleInstance(1.0 / COARSENESS, 1.0 / COARSENESS)
                .createTransformedShape(SvgShapes.path(data)));
    }

    /** After the last {@link #redraw}: writes each outline once, where it stands or, if it has several places, as a definition. */
    void writeOutlines(Element svg) {
        Element defs = svg.prependElement("defs", svg.tag().namespace());
        Map<Element, StringBuilder> single = new LinkedHashMap<>();
        outlines.forEach((data, placements) -> {
            Placement first = placements.get(0);
            if (placements.size() == 1 && isShift(first.place())) {
                single.computeIfAbsent(first.group(), key -> new StringBuilder())
                        .append("M" + whole(first.place().getTranslateX()) + " "
                                + whole(first.place().getTranslateY()) + data);
            } else if (placements.size() == 1) {
                add(first.group(), "path").attr("d", data).attr("transform", matrix(first.place()));
            } else {
                String id = Integer.toString(10 + defs.childrenSize(), Character.MAX_RADIX);
                add(defs, "path").attr("id", id).attr("d", data);
                placements.forEach(placement -> use(id, placement));
            }
        });
        single.forEach((group, data) -> add(group, "path").attr("d", data.toString()));
        if (defs.childrenSize() == 0) {
            defs.remove();
        }
    }

    private static void use(String id, Placement placement) {
        Element use = add(placement.group(), "use").attr("href", "#" + id);
        AffineTransform place = placement.place();
        if (isShift(place)) {
            use.attr("x", whole(place.getTranslateX())).attr("y", whole(place.getTranslateY()));
        } else {
            use.attr("transform", matrix(place));
        }
    }

    private static boolean isShift(AffineTransform place) {
        return matrix(place).startsWith("matrix(1 0 0 1 ");
    }

    private static String matrix(AffineTransform place) {
        double[] matrix = new double[6];
        place.getMatrix(matrix);
        return Arrays.stream(matrix, 0, 4)
                        .mapToObj(factor -> SvgNotation.decimal(factor, 3))
                        .collect(Collectors.joining(" ", "matrix(", " "))
                + whole(matrix[4]) + " " + whole(matrix[5]) + ")";
    }

    private static String whole(double value) {
        return Long.toString(Math.round(value));
    }

    private static Element add(Element parent, String name) {
        return parent.appendElement(name, parent.tag().namespace());
    }
}
