package beambook.typeset.layout;

import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.CharBox;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.CharSymbol;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFont;

/** One character of one font. Each use gets an atom of its own, so no formula can change another. */
final class GlyphAtom extends CharSymbol {
    private final CharFont character;
    private final boolean italicCorrection;

    GlyphAtom(CharFont character, int type, boolean italicCorrection) {
        this.character = character;
        this.type = type;
        this.italicCorrection = italicCorrection;
    }

    /** For the base of scripts, where the library adds the correction to the superscript alone. */
    GlyphAtom uncorrected() {
        return new GlyphAtom(character, type, false);
    }

    @Override
    public CharFont getCharFont(TeXFont font) {
        return character;
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        CharBox box = new CharBox(environment.getTeXFont().getChar(character, environment.getStyle()));
        if (italicCorrection) {
            box.addItalicCorrectionToWidth();
        }
        return box;
    }
}
