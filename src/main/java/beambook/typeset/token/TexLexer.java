package beambook.typeset.token;

import beambook.typeset.token.TexToken.Category;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Splits TeX into tokens, and turns what is pasted from a word processor into the TeX that it means. */
public final class TexLexer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓᵢⱼₖₘₙᵣₛₜ";

    /** Most tokens are one of these, and a shared string keeps its hash. */
    private static final List<String> ASCII =
            IntStream.range(0, 128).mapToObj(Character::toString).toList();

    private final String tex;
    private final List<TexToken> tokens = new ArrayList<>();
    private int position;

    private TexLexer(String tex) {
        this.tex = tex;
    }

    public static List<TexToken> tokens(String tex) throws TexException {
        TexLexer lexer = new TexLexer(tex);
        while (lexer.position < tex.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() throws TexException {
        int start = position;
        char c = tex.charAt(start);
        if (c == '\\') {
            command();
        } else if (c == '%') {
            comment();
        } else if (isBlank(c)) {
            skipBlanks();
            tokens.add(new TexToken(Category.SPACE, " ", start));
        } else if (c == ',' && isDecimalComma()) {
            position++;
            splice("{,}", start);
        } else if (c > ' ' && c < '~' && (start + 1 == tex.length() || tex.charAt(start + 1) < 128)) {
            position++;
            tokens.add(new TexToken(Category.CHARACTER, ASCII.get(c), start));
        } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
            script("^", SUPERSCRIPTS);
        } else if (SUBSCRIPTS.indexOf(c) >= 0) {
            script("_", SUBSCRIPTS);
        } else {
            character();
        }
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\n' || c == '\r' || c == '\t';
    }

    private void skipBlanks() {
        while (position < tex.length() && isBlank(tex.charAt(position))) {
            position++;
        }
    }

    private void command() throws TexException {
        int start = position++;
        if (position == tex.length()) {
            throw new TexException(start, "The formula ends with a backslash", "Remove it, or finish the command.");
        }
        while (position < tex.length() && isCommandLetter(tex.charAt(position))) {
            position++;
        }
        boolean word = position > start + 1;
        if (!word) {
            position = tex.offsetByCodePoints(position, 1);
        }
        boolean space = isBlank(tex.charAt(start + 1)) || Character.isSpaceChar(tex.charAt(start + 1));
        tokens.add(new TexToken(Category.COMMAND, space ? "\\space" : tex.substring(start, position), start));
        if (word || space) {
            skipBlanks();
        }
    }

    private static boolean isCommandLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    /** A percentage would silently swallow the rest of the line, so it is told from a comment. */
    private void comment() throws TexException {
        int lineEnd = tex.indexOf('\n', position);
        boolean afterNumber = isDigitAt(position - 1)
                || tex.startsWith("\\,", position - 2)
                || (lineEnd < 0 && isDigitAt(position - 2));
        if (afterNumber) {
            throw new TexException(position, "In TeX, a percent sign starts a comment", "To print it, write \\%.");
        }
        position = lineEnd < 0 ? tex.length() : lineEnd;
        skipBlanks();
    }

    private boolean isDigitAt(int index) {
        return index >= 0 && index < tex.length() && tex.charAt(index) >= '0' && tex.charAt(index) <= '9';
    }

    /** True in 0,1 but not in the lists 1,2,3 and 0.5,1.5. */
    private boolean isDecimalComma() {
        return endsNumber(-1) && endsNumber(1);
    }

    private boolean endsNumber(int step) {
        int index = position + step;
        while (isDigitAt(index)) {
            index += step;
        }
        boolean separated = tex.startsWith(",", index) || tex.startsWith(".", index);
        return index != position + step && !(separated && isDigitAt(index + step));
    }

    private void script(String sign, String characters) throws TexException {
        int start = position;
        while (position < tex.length() && characters.indexOf(tex.charAt(position)) >= 0) {
            position++;
        }
        tokens.add(new TexToken(Category.IMPLIED_SCRIPT, sign, start));
        splice("{" + Normalizer.normalize(tex.substring(start, position), Normalizer.Form.NFKC) + "}", start);
    }

    private void character() throws TexException {
        int start = position;
        int c = tex.codePointAt(start);
        position += Character.charCount(c);
        while (Character.isLetter(c)
                && position < tex.length()
                && Character.getType(tex.charAt(position)) == Character.NON_SPACING_MARK) {
            position++;
        }
        String text = tex.substring(start, position);
        if (c > 127 || text.length() > 1) {
            text = Normalizer.normalize(text, isMathItalic(c) ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
        }
        int type = Character.getType(c);
        String definition = c < '~' ? null : BuiltInDefinitions.of(text);
        if (definition != null) {
            splice(definition, start);
        } else if (type == Character.SPACE_SEPARATOR) {
            // A no-break space comes with pasting and means no more than a plain one; a thin space is deliberate.
            splice(c == 0x2009 || c == 0x202F || c == 0x200A ? "\\," : " ", start);
        } else if (!isPrintable(c, type)) {
            throw new TexException(
                    start,
                    String.format(Locale.ROOT, "The character U+%04X cannot be printed", c),
                    "Retype this part. In a double-quoted YAML string, \\f, \\b and \\a become such characters.");
        } else if (type != Character.FORMAT) {
            tokens.add(new TexToken(Category.CHARACTER, text, start));
        }
    }

    private static boolean isMathItalic(int c) {
        return c == 0x210E || (c >= 0x1D434 && c <= 0x1D467) || (c >= 0x1D6E2 && c <= 0x1D715);
    }

    private static boolean isPrintable(int c, int type) {
        return type != Character.CONTROL
                && type != Character.SURROGATE
                && type != Character.PRIVATE_USE
                && c != 0xFFFE
                && c != 0xFFFF;
    }

    private void splice(String meaning, int offset) throws TexException {
        for (TexToken token : tokens(meaning)) {
            tokens.add(token.at(offset));
        }
    }
}
