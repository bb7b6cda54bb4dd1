package beambook.site.moodle;

import beambook.site.svg.SvgShapes;
import beambook.site.svg.SvgStyles;
import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.markup.SvgNotation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** Turns inline SVG, which leans on a page's glyphs and styles, into small files that stand alone. */
final class PictureFiles {
    /** In a formula's units. An image clips the italics that overhang a formula's box. */
    private static final int OVERHANG = 16;

    /** Properties that place a figure on a page, which the image's own style does here. */
    private static final Set<String> LAYOUT = Set.of("display", "max-width", "height", "margin-inline");

    /** A file, and the style of the image that shows it. */
    record PictureFile(String svg, String style) {}

    private final Map<String, Element> definitions = new HashMap<>();
    private final SvgStyles styles;

    /** Ids are looked up in this one sheet, whatever a template has printed. */
    PictureFiles(GlyphSheet sheet, SvgStyles styles) {
        Jsoup.parseBodyFragment(sheet.defs())
                .select("defs > [id]")
                .forEach(definition -> definitions.put(definition.id(), definition));
        this.styles = styles;
    }

    PictureFile of(Element inline) {
        Element svg = inline.clone().removeAttr("style");
        PictureLettering lettering = new PictureLettering(definitions);
        String style = svg.hasClass("math") ? formula(svg, lettering) : figure(svg, lettering);
        for (Element element : svg.getAllElements()) {
            element.attributes().asList().stream()
                    .map(Attribute::getKey)
                    .filter(name -> name.matches("class|id|role|aria-.*|data-.*"))
                    .forEach(element::removeAttr);
        }
        lettering.writeOutlines(svg.attr("xmlns", "http://www.w3.org/2000/svg"));
        Document file = new Document("");
        file.outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .prettyPrint(false);
        return new PictureFile(
                file.appendChild(svg).html().replaceAll("\"( /|></(use|path))>", "\"/>"),
                style + "width:" + svg.attr("width") + ";max-width:100%");
    }

    private static String formula(Element svg, PictureLettering lettering) {
        double[] box = SvgStyles.numbers(svg.attr("viewBox"));
        double[] view = {box[0] - OVERHANG, box[1] - OVERHANG, box[2] + 2 * OVERHANG, box[3] + 2 * OVERHANG};
        // Element.attr would write the name in lower case, which SVG does not know.
        svg.attributes()
                .put(
                        "viewBox",
                        Arrays.stream(view)
                                .mapToObj(length -> SvgNotation.decimal(length / PictureLettering.COARSENESS, 1))
                                .collect(Collectors.joining(" ")));
        svg.attr("width", em(view[2])).attr("height", em(view[3]));
        lettering.redraw(svg, PictureLettering.COARSENESS);
        return "vertical-align:" + em(-(view[1] + view[3])) + ";";
    }

    private String figure(Element svg, PictureLettering lettering) {
        List<Element> labelled = svg.select("g:has(> g[data-tex])");
        svg.getAllElements().forEach(this::inlineStyle);
        for (Element labels : labelled) {
            double unit = PictureLettering.COARSENESS
                    * labels.children().stream()
                            .mapToDouble(label ->
                                    SvgShapes.transform(label.attr("transform")).getScaleX())
                            .max()
                            .orElseThrow();
            lettering.redraw(labels, unit);
            labels.attr(
                    "transform", (labels.attr("transform") + " scale(" + SvgNotation.decimal(unit, 5) + ")").strip());
        }
        return "background-color:#fff;";
    }

    /** A figure uses a few of the style sheet's rules, and most of them once. */
    private void inlineStyle(Element element) {
        Map<String, String> properties = new TreeMap<>(styles.declared(element));
        if (element.nameIs("svg")) {
            properties.keySet().removeAll(LAYOUT);
        }
        if (element.nameIs("path") && "none".equals(properties.get("stroke"))) {
            properties.keySet().removeIf(name -> name.startsWith("stroke-"));
        }
        if (!properties.isEmpty()) {
            element.attr(
                    "style",
                    properties.entrySet().stream()
                            .map(property -> property.getKey() + ":" + property.getValue())
                            .collect(Collectors.joining(";")));
        }
    }

    private static String em(double units) {
        return SvgNotation.decimal(units / SvgNotation.UNITS_PER_EM, 3) + "em";
    }
}
