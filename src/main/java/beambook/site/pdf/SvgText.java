package beambook.site.pdf;

import beambook.site.svg.SvgShapes;
import beambook.site.svg.SvgStyles;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Turns an SVG's text into outlines of the book's fonts, so that it looks the same whatever fonts the system has. */
final class SvgText {
    private record Run(Element path, Path2D outline, double x, double y) {}

    private final PdfFonts fonts;
    private final SvgStyles styles;
    private final List<Run> line = new ArrayList<>();
    private String anchor = "";
    private double x;
    private double y;

    private SvgText(PdfFonts fonts, SvgStyles styles) {
        this.fonts = fonts;
        this.styles = styles;
    }

    static void outline(Element svg, PdfFonts fonts, SvgStyles styles) throws IOException {
        for (Element text : svg.getElementsByTag("text")) {
            SvgText setter = new SvgText(fonts, styles);
            setter.set(text);
            setter.endLine();
            text.select("text, tspan, textPath")
                    .forEach(span -> span.tagName("g").removeAttr("x").removeAttr("y"));
        }
    }

    private void set(Element span) throws IOException {
        double size = size(span);
        if (span.hasAttr("x")) {
            endLine();
        }
        x = length(span.attr("x"), size, x) + length(span.attr("dx"), size, 0);
        y = length(span.attr("y"), size, y) + length(span.attr("dy"), size, 0);
        for (Node child : List.copyOf(span.childNodes())) {
            if (child instanceof Element inner && !inner.is("title, desc")) {
                set(inner);
            } else if (child instanceof TextNode words) {
                write(words, span, size);
            }
        }
    }

    private void write(TextNode words, Element span, double size) throws IOException {
        String text = line.isEmpty() ? words.text().stripLeading() : words.text();
        if (text.isEmpty()) {
            return;
        }
        anchor = line.isEmpty() ? inherited(span, "text-anchor") : anchor;
        double drop =
                switch (inherited(span, "dominant-baseline")) {
                    case "middle", "central" -> 0.3;
                    case "hanging" -> 0.7;
                    default -> 0;
                };
        drop += switch (styles.own(span).getOrDefault("baseline-shift", "")) {
            case "sub" -> 0.3;
            case "super" -> -0.5;
            default -> 0;
        };
        Run run = new Run(new Element("path"), new Path2D.Double(), x, y + drop * size);
        boolean bold = inherited(span, "font-weight").matches("bold|[6-9]00");
        boolean italic = inherited(span, "font-style").matches("italic|oblique");
        x += fonts.write(text, bold, italic, size, run.outline());
        words.replaceWith(run.path());
        line.add(run);
    }

    private void endLine() {
        double share = anchor.equals("middle") ? 0.5 : anchor.equals("end") ? 1 : 0;
        for (Run run : line) {
            run.outline()
                    .transform(AffineTransform.getTranslateInstance(
                            run.x() - share * (x - line.get(0).x()), run.y()));
            run.path().attr("d", SvgShapes.data(run.outline()));
        }
        line.clear();
    }

    private double size(@Nullable Element element) {
        if (element == null) {
            return 16;
        }
        double around = size(element.parent());
        Map<String, String> own = styles.own(element);
        String shorthand = own.getOrDefault("font", "").replaceFirst(".*?([\\d.]+(?:px|pt|em|%)).*|.*", "$1");
        return length(own.getOrDefault("font-size", shorthand), around, around);
    }

    private static double length(String value, double em, double otherwise) {
        double unit = value.endsWith("em") ? em : value.endsWith("%") ? em / 100 : value.endsWith("pt") ? 4.0 / 3 : 1;
        return SvgStyles.number(value, otherwise / unit) * unit;
    }

    private String inherited(@Nullable Element element, String property) {
        if (element == null) {
            return "";
        }
        String own = styles.own(element).get(property);
        return own == null ? inherited(element.parent(), property) : own;
    }
}
