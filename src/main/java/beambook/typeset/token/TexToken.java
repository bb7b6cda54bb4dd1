package beambook.typeset.token;

/** One unit of TeX, with its place in the author's string. The text of a command includes its backslash. */
public record TexToken(Category kind, String text, int offset) {
    public enum Category {
        CHARACTER,
        COMMAND,
        SPACE,
        /** The {@code ^} or {@code _} implied by a character such as ², which is also allowed in text. */
        IMPLIED_SCRIPT,
        END
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean is(char character) {
        return text.length() == 1 && text.charAt(0) == character;
    }

    public TexToken at(int place) {
        return new TexToken(kind, text, place);
    }

    /** A character at this token's place. */
    public TexToken character(String character) {
        return new TexToken(Category.CHARACTER, character, offset);
    }

    public boolean isDigit() {
        return text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }

    /** A Latin letter or a digit, which means nothing but itself. */
    public boolean isAlphanumeric() {
        return text.length() == 1 && text.charAt(0) < 128 && Character.isLetterOrDigit(text.charAt(0));
    }

    public TexException fault(String message, String hint) {
        return new TexException(offset, message, hint);
    }
}
