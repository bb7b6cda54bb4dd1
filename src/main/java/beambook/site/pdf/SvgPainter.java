package beambook.site.pdf;

import beambook.site.svg.SvgShapes;
import beambook.site.svg.SvgStyles;
import com.github.weisj.jsvg.paint.impl.DefaultPaintParser;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.jsoup.nodes.Element;

/** Draws beambook's own SVG. Each glyph of the formulas goes into the PDF once, as it goes once into a page. */
final class SvgPainter {
    private static final List<String> INHERITED = List.of(
            "color",
            "fill",
            "fill-opacity",
            "fill-rule",
            "stroke",
            "stroke-opacity",
            "stroke-width",
            "stroke-dasharray",
            "stroke-linejoin",
            "stroke-linecap");
    private static final Pattern DEPTH = Pattern.compile("vertical-align:\\s*-([\\d.]+)em");

    private final PDDocument document;
    private final SvgStyles styles;
    private final Map<String, Element> definitions = new HashMap<>();
    private final Map<String, PDXObject> glyphs = new HashMap<>();

    SvgPainter(PDDocument document, SvgStyles styles) {
        this.document = document;
        this.styles = styles;
    }

    /** Learns the glyphs of a page. Their ids mean the same on every page; those of its words and terms, until the next page. */
    void define(Element sheet) {
        definitions.values().removeIf(definition -> definition.nameIs("g"));
        sheet.select("defs > [id]").forEach(glyph -> definitions.put(glyph.id(), glyph.clone()));
    }

    PdfPicture picture(Element svg) throws IOException {
        double[] view = SvgStyles.numbers(svg.attr("viewBox"));
        ContentOperators out = new ContentOperators()
                .add("cm", 1 / view[2], 0, 0, -1 / view[3], 0, 1)
                .add("cm", 1, 0, 0, 1, -view[0], -view[1]);
        Map<String, PDXObject> used = new TreeMap<>();
        draw(svg, Map.of("fill", "currentColor"), out.add("g", 0), used);
        Matcher depth = DEPTH.matcher(svg.attr("style"));
        return new PdfPicture(
                SvgStyles.number(svg.attr("width"), 0),
                SvgStyles.number(svg.attr("height"), 0),
                depth.find() ? Double.parseDouble(depth.group(1)) : 0,
                out.toString(),
                used);
    }

    private void draw(Element element, Map<String, String> around, ContentOperators out, Map<String, PDXObject> used)
            throws IOException {
        if (element.nameIs("use")) {
            use(element, new AffineTransform(), out, used);
            return;
        }
        Map<String, String> own = styles.own(element);
        if (element.is("title, desc") || "none".equals(own.get("display"))) {
            return;
        }
        Map<String, String> style = new HashMap<>(around);
        INHERITED.stream().filter(own::containsKey).forEach(name -> style.put(name, own.get(name)));
        out.add("q").transform(SvgShapes.transform(element.attr("transform")));
        if (!style.equals(around)) {
            colour(style, "fill").ifPresent(fill -> out.add("rg", fill));
        }
        switch (element.normalName()) {
            case "path" -> path(element.attr("d"), style, out);
            case "svg", "g" -> {
                for (Element child : element.children()) {
                    draw(child, style, out, used);
                }
            }
            default -> throw new IllegalStateException("the PDF cannot draw <" + element.tagName() + ">");
        }
        out.add("Q");
    }

    private void use(Element use, AffineTransform place, ContentOperators out, Map<String, PDXObject> used)
            throws IOException {
        place.concatenate(SvgShapes.transform(use.attr("transform")));
        place.translate(SvgStyles.number(use.attr("x"), 0), SvgStyles.number(use.attr("y"), 0));
        String id = use.attr("href").substring(1);
        Element glyph = Objects.requireNonNull(definitions.get(id), id);
        if (glyph.nameIs("use")) {
            use(glyph, place, out, used);
            return;
        }
        if (glyph.nameIs("g")) {
            for (Element part : glyph.children()) {
                if (part.nameIs("path")) {
                    out.add("q")
                            .transform(place)
                            .path(SvgShapes.path(part.attr("d")))
                            .add("f Q");
                } else {
                    use(part, new AffineTransform(place), out, used);
                }
            }
            return;
        }
        if (!glyphs.containsKey(id)) {
            Shape outline = SvgShapes.path(glyph.attr("d"));
            Rectangle box = outline.getBounds();
            PDFormXObject form = new PDFormXObject(
                    new ContentOperators().path(outline).add(box.isEmpty() ? "" : "f").stream(document));
            form.setBBox(new PDRectangle(box.x - 200f, box.y - 200f, box.width + 400f, box.height + 400f));
            form.setResources(new PDResources());
            glyphs.put(id, form);
        }
        used.put("g" + id, glyphs.get(id));
        out.add("q").transform(place).add("/g" + id + " Do Q");
    }

    private static void path(String data, Map<String, String> style, ContentOperators out) {
        Optional<double[]> stroke = colour(style, "stroke");
        boolean filled = colour(style, "fill").isPresent();
        if (data.isBlank() || (stroke.isEmpty() && !filled)) {
            return;
        }
        if (stroke.isPresent()) {
            out.add("RG", stroke.get()).add("w", SvgStyles.number(style.get("stroke-width"), 1));
            out.add(
                    "j",
                    Math.max(0, List.of("miter", "round", "bevel").indexOf(style.getOrDefault("stroke-linejoin", ""))));
            out.add(
                    "J",
                    Math.max(0, List.of("butt", "round", "square").indexOf(style.getOrDefault("stroke-linecap", ""))));
            out.add("4 M [").add("] 0 d", SvgStyles.numbers(style.getOrDefault("stroke-dasharray", "")));
        }
        if (filled && SvgStyles.number(style.get("fill-opacity"), 1) < 1) {
            out.add("/" + PicturePlacer.TINT + " gs");
        }
        String rule = "evenodd".equals(style.get("fill-rule")) ? "*" : "";
        out.path(SvgShapes.path(data)).add(!filled ? "S" : (stroke.isPresent() ? "B" : "f") + rule);
    }

    /** A see-through paint becomes the tint that it gives on white paper. */
    private static Optional<double[]> colour(Map<String, String> style, String paint) {
        String name = style.getOrDefault(paint, "none");
        if (name.equals("none")) {
            return Optional.empty();
        }
        String value = name.equalsIgnoreCase("currentColor") ? style.getOrDefault("color", "black") : name;
        Color colour = Objects.requireNonNullElse(new DefaultPaintParser().parseColor(value), Color.BLACK);
        double opacity = SvgStyles.number(style.get(paint + "-opacity"), 1);
        return Optional.of(IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(level -> Math.round(1000 * (1 - opacity * (1 - level / 255.0))) / 1000.0)
                .toArray());
    }
}
