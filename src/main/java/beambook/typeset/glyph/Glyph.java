package beambook.typeset.glyph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element that a page defines once and its formulas use by id. The id depends on the font, the character and the
 * size alone, so a formula's bytes do not depend on what was typeset before it.
 *
 * @param numeral whether it is a digit or the decimal mark, at full size
 * @param fullSize the glyph that this one is a reduced copy of
 * @param digits for the {@linkplain #BLANK blank} digit, the ten of its font and size
 */
public record Glyph(
        String id,
        String definition,
        boolean numeral,
        @Nullable Glyph fullSize,
        @Nullable List<Glyph> digits) {
    /** The digit that stands for any other. No power is spoken with a word of its own for it. */
    public static final char BLANK = '8';

    public static Glyph of(String id, boolean numeral, String pathData) {
        return new Glyph(id, "<path id=\"" + id + "\" d=\"" + pathData + "\"/>", numeral, null, null);
    }

    /** This glyph at a script size. Defining it once saves a transform on every subscript. */
    public Glyph reduced(int tenths) {
        String reducedId = id + tenths;
        String copy = "<use id=\"" + reducedId + "\" href=\"#" + id + "\" transform=\"scale(." + tenths + ")\"/>";
        return new Glyph(reducedId, copy, false, this, null);
    }

    public Glyph standingFor(List<Glyph> ten) {
        return new Glyph(id, definition, numeral, fullSize, ten);
    }

    public boolean isBlank() {
        return digits != null;
    }

    /** What a blank becomes for a digit; any other glyph stays. */
    public Glyph filled(char digit) {
        return digits == null ? this : digits.get(digit - '0');
    }
}
