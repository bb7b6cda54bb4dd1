package beambook.site.moodle;

import beambook.typeset.Svg;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** Turns a page's inline SVG, which leans on the page's glyphs and styles, into files that stand alone. */
final class Pictures {
    /** In a formula's units. An image clips the italics that overhang a formula's box. */
    private static final int OVERHANG = 15;

    private static final double UNITS_PER_EM = Svg.UNITS_PER_EM;

    /** A file, and the style of the image that shows it. */
    record Picture(String svg, String style) {}

    private final Map<String, Element> glyphs = new HashMap<>();
    private final String figureStyle;

    Pictures(Document page, String figureCss) {
        page.select("svg > defs > [id]").forEach(glyph -> glyphs.put("#" + glyph.id(), glyph));
        this.figureStyle = figureCss
                .replaceAll("(?s)/\\*.*?\\*/", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    Picture of(Element inline) {
        Element svg = inline.clone();
        double[] box = Arrays.stream(svg.attr("viewBox").split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String style;
        if (svg.hasClass("math")) {
            double width = box[2] + 2 * OVERHANG;
            double height = box[3] + 2 * OVERHANG;
            // Element.attr would write the name in lower case, which SVG does not know.
            svg.attributes()
                    .put("viewBox", format("%.0f %.0f %.0f %.0f", box[0] - OVERHANG, box[1] - OVERHANG, width, height));
            svg.attr("width", format("%.3fem", width / UNITS_PER_EM));
            svg.attr("height", format("%.3fem", height / UNITS_PER_EM));
            style = format("vertical-align:%.3fem;", -(box[1] + box[3] + OVERHANG) / UNITS_PER_EM);
        } else {
            svg.prependElement("style", svg.tag().namespace()).text(figureStyle);
            style = "background-color:#fff;";
        }
        style += "width:" + svg.attr("width") + ";max-width:100%";
        svg.removeAttr("style").attr("xmlns", "http://www.w3.org/2000/svg");
        svg.select("[data-tex]").removeAttr("data-tex");
        Map<String, Element> used = used(svg);
        Element defs = svg.prependElement("defs", svg.tag().namespace());
        used.values().forEach(glyph -> defs.appendChild(glyph.clone()));
        Document file = new Document("");
        file.outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .prettyPrint(false);
        return new Picture(file.appendChild(svg).html(), style);
    }

    /** A small glyph is itself a use of the full-size one, and a term uses words, which use glyphs. */
    private Map<String, Element> used(Element svg) {
        Map<String, Element> used = new TreeMap<>();
        Deque<Element> uses = new ArrayDeque<>(svg.select("use"));
        while (!uses.isEmpty()) {
            String target = uses.remove().attr("href");
            Element glyph = glyphs.get(target);
            if (glyph != null && used.put(target, glyph) == null) {
                uses.addAll(glyph.select("use"));
            }
        }
        return used;
    }

    private static String format(String pattern, Object... numbers) {
        return String.format(Locale.ROOT, pattern, numbers);
    }
}
