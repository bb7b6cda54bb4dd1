package beambook.typeset.font;

import beambook.typeset.tree.LetterFace;
import beambook.typeset.tree.MathNode;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.cyrillic.CyrillicRegistration;

/** JLaTeXMath's fonts, each replaced by an {@link OutlineFont}. Used only under the layout lock. */
public final class MathFonts {
    /** At ten points to the em, TeX's lengths in points keep their usual proportion to the letters. */
    public static final DefaultTeXFont REGULAR = new DefaultTeXFont(10);

    private static final DefaultTeXFont BOLD = new DefaultTeXFont(10, true, false, false, false, false);
    private static final String CYRILLIC_EXTRAS = "«»ЁЂЄЅІЈЉЊЋЏёђєѕіјљњћџѢѣѲѳѴѵ";

    /** Typographic marks, and under each the code at which TeX's text fonts keep it. */
    private static final String MARKS = "“”‘’–—";

    private static final String MARK_CODES = "\\\"`'{|";
    private static final Map<String, OutlineFont> BY_NAME = new HashMap<>();

    static {
        replaceAwtFonts();
    }

    private MathFonts() {}

    /** Where a character of a face is, or null if no bundled font has it. */
    public static @Nullable CharFont character(int character, LetterFace face) {
        int mark = MARKS.indexOf(character);
        if (mark >= 0) {
            char code = MARK_CODES.charAt(mark);
            return new CharFont(
                    code,
                    id((face == LetterFace.MONO || face == LetterFace.FRAKTUR ? LetterFace.ROMAN : face).font(code)));
        }
        boolean cyrillic = (character >= 'А' && character <= 'я') || CYRILLIC_EXTRAS.indexOf(character) >= 0;
        if (!cyrillic && (character <= ' ' || character > '~')) {
            return null;
        }
        boolean sign = !Character.isLetterOrDigit(character);
        return new CharFont(
                (char) character,
                id((sign && face == LetterFace.FRAKTUR ? LetterFace.ROMAN : face).font((char) character)));
    }

    public static CharFont symbol(MathNode.Symbol symbol) {
        return (symbol.bold() ? BOLD : REGULAR)
                .getChar(symbol.name(), TeXConstants.STYLE_TEXT)
                .getCharFont();
    }

    private static int id(String name) {
        if (!BY_NAME.containsKey(name)) {
            // Cyrillic takes a third as long to load as all the rest, so a book without it does not wait for it.
            DefaultTeXFont.addAlphabet(new CyrillicRegistration());
            replaceAwtFonts();
        }
        OutlineFont font = BY_NAME.get(name);
        if (font == null) {
            throw new IllegalStateException("The font " + name + " is not bundled");
        }
        return font.getId();
    }

    private static void replaceAwtFonts() {
        try {
            Field field = DefaultTeXFont.class.getDeclaredField("fontInfo");
            field.setAccessible(true);
            FontInfo[] fonts = (FontInfo[]) field.get(null);
            for (int i = 0; i < fonts.length; i++) {
                if (!(fonts[i] instanceof OutlineFont)) {
                    OutlineFont font = new OutlineFont(fonts[i]);
                    fonts[i] = font;
                    BY_NAME.putIfAbsent(font.name(), font);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This version of JLaTeXMath keeps its fonts in another way", e);
        }
    }
}
