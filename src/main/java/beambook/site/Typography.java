package beambook.site;

import beambook.algebra.Chain;
import beambook.draw.Figure;
import beambook.draw.FigureRenderer;
import beambook.draw.RenderedFigure;
import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.site.markdown.Html;
import beambook.site.markdown.Surroundings.Image;
import beambook.site.markdown.Surroundings.Style;
import beambook.site.markdown.Title;
import beambook.site.page.Phrase;
import beambook.statement.Language;
import beambook.statement.Location;
import beambook.statement.Settings;
import beambook.typeset.Formula;
import beambook.typeset.GlyphSheet;
import beambook.typeset.Macros;
import beambook.typeset.SpokenText;
import beambook.typeset.TexException;
import beambook.typeset.TexPrinter;
import beambook.typeset.Typesetter;
import java.util.function.IntFunction;

/** Sets the formulas and figures of one page, and keeps the glyphs that they share. */
final class Typography {
    /** In em: the text's measure, less the indent and an equation's number. */
    private static final double LINE = 33;

    private final GlyphSheet glyphs;
    private final Settings settings;
    private final TexPrinter printer;
    private final Macros macros;
    private final String language;
    private int figures;

    Typography(Settings settings, Macros macros) {
        this(settings, macros, false, new GlyphSheet());
    }

    /** Only in a problem of bending is the letter I sure to be a second moment about x. */
    Typography(Settings settings, Macros macros, boolean bending, GlyphSheet glyphs) {
        boolean russian = settings.conventions().russianNotation();
        this.settings = settings;
        this.printer = new TexPrinter(russian, settings.language() == Language.RU, russian && bending);
        this.macros = macros;
        this.glyphs = glyphs;
        this.language = settings.language().code();
    }

    /** The same type with glyphs of its own, for what must leave no trace on this page. */
    Typography apart() {
        return new Typography(settings, macros, printer.axisOfI(), new GlyphSheet());
    }

    TexPrinter printer() {
        return printer;
    }

    Image chain(Chain chain, Style style) {
        if (style == Style.DISPLAY) {
            return image(Typesetter.lines(printer, chain, LINE));
        }
        String tex = printer.tex(chain);
        return image(style == Style.TEXT ? Typesetter.inline(tex) : Typesetter.display(tex));
    }

    /** An author's TeX; a fault in it is noted at its place. */
    Image authored(String tex, Style style, IntFunction<Location> place, Faults faults) {
        try {
            return image(Typesetter.authored(tex, style != Style.TEXT, macros));
        } catch (TexException fault) {
            faults.error(place.apply(fault.offset()), fault.getMessage(), fault.hint());
            return Image.MISSING;
        }
    }

    private Image image(Formula formula) {
        return new Image(new Html(formula.spokenSvg(glyphs, language)), (int) Math.ceil(formula.width()));
    }

    /** A title or a credit line, whose faults are noted at their places. */
    Phrase title(String title, IntFunction<Location> place, Faults faults) {
        Phrase.Builder phrase = new Phrase.Builder();
        for (Title.Part part : Title.parts(title)) {
            if (part.formula()) {
                phrase.formula(authored(part.text(), Style.TEXT, offset -> place.apply(part.offset() + offset), faults)
                        .svg());
            } else {
                phrase.words(part.text());
            }
        }
        return phrase.build(Title.plain(title));
    }

    /** Finds the characters of a title in its file; the file's start if YAML's quotes or escapes have changed them. */
    static IntFunction<Location> within(SourceText file, String words) {
        return offset ->
                file.text().contains(words) ? file.location(file.text().indexOf(words) + offset) : file.start();
    }

    /** The title of another page, which reports its faults itself. */
    Phrase title(String title) {
        return title(title, offset -> new Location("", 1, 1), new Faults());
    }

    RenderedFigure figure(Figure figure) {
        figures++;
        Figure spoken = new Figure(figure.caption(), SpokenText.of(figure.description(), language), figure.panels());
        return FigureRenderer.render(spoken, printer, glyphs, "_figure" + figures);
    }

    /** To be taken after the page's last formula. */
    Html glyphs() {
        return new Html(glyphs.defs());
    }
}
