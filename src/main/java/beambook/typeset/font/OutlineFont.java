package beambook.typeset.font;

import beambook.typeset.glyph.Glyph;
import java.awt.Font;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.FontInfo;

/**
 * Stands in for one of JLaTeXMath's fonts: the same metrics, but outlines read from the file and never an AWT font,
 * whose class alone loads native libraries. Used only under the layout lock.
 */
public final class OutlineFont extends FontInfo {
    /** A glyph id starts with its font's letter. A Cyrillic font shares the letter of its Latin counterpart. */
    private static final List<String> LETTERS = List.of(("cmr cmmi cmsy cmex cmti cmbx cmbxti cmss cmssi cmssbx cmtt"
                    + " cmmib cmbsy msam msbm eufm eufb rsfs dsrom stmary special jlmr jlmbx jlmi jlmss jlmtt")
            .split(" "));

    private static @Nullable OutlineFont selected;

    private final String name;
    private final String resource;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private @Nullable FontFile file;

    /** Registers itself with the library in place of {@code original}. */
    OutlineFont(FontInfo original) throws ReflectiveOperationException {
        super(original.getId(), null, "", "", 0, 0, 0, 0, null, null, null, null, null);
        String path = "";
        for (Field field : FontInfo.class.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                field.set(this, field.get(original));
                if (field.getName().equals("path")) {
                    path = (String) field.get(original);
                }
            }
        }
        name = path.substring(path.indexOf("jlm_") + 4).replace(".ttf", "").replace("10", "");
        resource = "/org/scilab/forge/jlatexmath/" + (isCyrillic() ? "cyrillic/" : "") + path;
    }

    /** The font of the character being drawn: a box asks for its font just before it draws. */
    public static OutlineFont selected() {
        if (selected == null) {
            throw new IllegalStateException("No font has been selected");
        }
        return selected;
    }

    private static void select(OutlineFont font) {
        selected = font;
    }

    @Override
    public @Nullable Font getFont() {
        select(this);
        return null;
    }

    String name() {
        return name;
    }

    private boolean isCyrillic() {
        return name.startsWith("wn");
    }

    /** A character at full size (10 tenths) or at a script size. */
    public Glyph glyph(char character, int tenths) {
        int key = character << 4 | tenths;
        Glyph glyph = glyphs.get(key);
        if (glyph == null) {
            glyph = made(character, tenths);
            if (character == Glyph.BLANK && hasDigits()) {
                Glyph eight = glyph;
                glyph = eight.standingFor("0123456789"
                        .chars()
                        .mapToObj(digit -> digit == Glyph.BLANK ? eight : glyph((char) digit, tenths))
                        .toList());
            }
            glyphs.put(key, glyph);
        }
        return glyph;
    }

    private Glyph made(char character, int tenths) {
        return tenths == 10
                ? Glyph.of(id(character), isNumeral(character), GlyphOutline.of(file().contours(character)))
                : glyph(character, 10).reduced(tenths);
    }

    /** Solutions take their digits from this font alone. */
    private boolean hasDigits() {
        return name.equals("cmr");
    }

    /** TeX's fonts keep the point and the comma of math at the codes of the colon and the semicolon. */
    private boolean isNumeral(char character) {
        return hasDigits() ? Character.isDigit(character) : name.equals("cmmi") && ":;".indexOf(character) >= 0;
    }

    /** A capital, which no heading anchor has, then the character itself or its code in two letters. */
    private String id(char character) {
        int letter = LETTERS.indexOf(name.replace("wn", "cm"));
        StringBuilder id = new StringBuilder(letter < 0 ? "Z_" + name : String.valueOf((char) ('A' + letter)));
        if (character < 128 && Character.isLetterOrDigit(character)) {
            return id.append(character).toString();
        }
        // The Cyrillic fonts keep their quotation marks at codes that the Latin ones also use.
        int code = character + (isCyrillic() ? 256 : 0);
        return id.append(letter(code / 52)).append(letter(code % 52)).toString();
    }

    private static char letter(int index) {
        return (char) (index < 26 ? 'a' + index : 'A' + index - 26);
    }

    private FontFile file() {
        if (file == null) {
            file = new FontFile(resource);
        }
        return file;
    }
}
