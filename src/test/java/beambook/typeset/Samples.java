package beambook.typeset;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.token.BookMacros;
import beambook.typeset.token.TexException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Formulas that between them use every family of commands, and ways to look at a result. */
public final class Samples {
    private Samples() {}

    static List<String> formulas() {
        try (InputStream in = Samples.class.getResourceAsStream("formulas.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Formula display(String tex) throws TexException {
        return Typesetter.authored(tex, true, BookMacros.NONE);
    }

    public static Element element(String svg) {
        return Jsoup.parse(svg, "", Parser.xmlParser()).child(0);
    }

    static Element svg(String tex) throws TexException {
        return element(display(tex).svg(new GlyphSheet()));
    }

    /** What a formula looks like, whatever TeX it was written in. */
    static String picture(Formula formula) {
        Element svg = element(formula.svg(new GlyphSheet()));
        return svg.attr("viewBox") + svg.html();
    }
}
