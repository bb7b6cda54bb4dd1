package beambook.typeset;

import beambook.algebra.Memo;
import java.util.List;

/** Turns TeX into formulas. It may be called from any thread, and no formula affects another. */
public final class Typesetter {
    private static final int REMEMBERED = 1 << 12;

    /** A book repeats most of its short formulas, and few of the long. */
    private static final int SHORT = 40;

    private static final Memo<String, Formula> INLINE = new Memo<>(REMEMBERED, tex -> trusted(tex, false));
    private static final Memo<String, Formula> DISPLAY = new Memo<>(REMEMBERED, tex -> trusted(tex, true));

    private Typesetter() {}

    /** TeX that the product printed, in the style of running text. A fault in it is a bug. */
    public static Formula inline(String tex) {
        return tex.length() > SHORT ? trusted(tex, false) : INLINE.get(tex);
    }

    /** TeX that the product printed, in the style of a formula on its own line. A fault in it is a bug. */
    public static Formula display(String tex) {
        return tex.length() > SHORT ? trusted(tex, true) : DISPLAY.get(tex);
    }

    /** The width of one line in the style of {@link #display}. If it starts with a space, it follows another term. */
    static double width(String tex) {
        List<Slug> slugs = Compositor.line(tex, true).slugs();
        double width = 0;
        for (int i = 0; i < slugs.size(); i++) {
            width += slugs.get(i).rest().width();
        }
        return width;
    }

    /** An author's TeX, held to the limits. It uses no page's runs, since a title is shown beyond its own page. */
    public static Formula authored(String tex, boolean display, Macros macros) throws TexException {
        try {
            Node meaning = Parser.authored(tex, macros);
            return new Formula(tex, meaning, Layout.draw(meaning, display, Limits.GLYPHS));
        } catch (Limits.TooLarge e) {
            throw new TexException(
                    0,
                    Limits.TooLarge.MESSAGE,
                    "Split it. A formula may have " + Limits.GLYPHS + " glyphs, and a bracket, a brace or an arrow"
                            + " may reach " + Limits.STRETCHED_EM + "em.");
        }
    }

    private static Formula trusted(String tex, boolean display) {
        Node meaning = Compositor.set(tex, display);
        return new Formula(
                tex,
                meaning,
                meaning instanceof Node.Slugs line
                        ? line.drawing(0, 0)
                        : Layout.draw(meaning, display, Integer.MAX_VALUE));
    }
}
