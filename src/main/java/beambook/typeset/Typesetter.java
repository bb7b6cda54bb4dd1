package beambook.typeset;

import beambook.algebra.Chain;
import beambook.algebra.Memo;

/** Turns TeX into formulas. It may be called from any thread, and no formula affects another. */
public final class Typesetter {
    private static final int REMEMBERED = 1 << 11;

    /** A book repeats most of its short formulas, and few of the long. */
    private static final int SHORT = 40;

    private static final Memo<String, Formula> INLINE = new Memo<>(REMEMBERED, tex -> trusted(tex, false));
    private static final Memo<String, Formula> DISPLAY = new Memo<>(REMEMBERED, tex -> trusted(tex, true));

    private Typesetter() {}

    /** A line of TeX that the product printed, in the style of running text. A fault in it is a bug. */
    public static Formula inline(String tex) {
        return tex.length() > SHORT ? trusted(tex, false) : INLINE.get(tex);
    }

    /** The same in the style of a formula on its own line. A fault in it is a bug. */
    public static Formula display(String tex) {
        return tex.length() > SHORT ? trusted(tex, true) : DISPLAY.get(tex);
    }

    /** A chain as a display formula, broken at relations and operators into lines of at most this many em. */
    public static Formula lines(TexPrinter printer, Chain chain, double width) {
        return new LineBreaker(printer, width).formula(chain);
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
        return SetLine.of(tex, display).formula();
    }
}
