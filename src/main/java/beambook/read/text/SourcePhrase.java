package beambook.read.text;

import beambook.statement.InputException;
import beambook.statement.Location;

/**
 * Some of the author's words and where they start.
 *
 * @param verbatim whether they stand in the file as they are, on one line, so that a place within them can be given
 */
public record SourcePhrase(String text, Location location, boolean verbatim) {
    private static final int LONGEST_QUOTE = 80;

    public SourcePhrase(String text, Location location) {
        this(text, location, text.indexOf('\n') < 0);
    }

    /** Words as a message quotes them: on one line, and cut short if they are long. */
    public static String quote(String words) {
        String line = words.strip().replaceAll("[\\s\\p{Cc}]+", " ");
        boolean tooLong = line.codePointCount(0, line.length()) > LONGEST_QUOTE;
        return "`" + (tooLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : line) + "`";
    }

    public String quoted() {
        return quote(text);
    }

    public Location at(int offset) {
        return verbatim
                ? new Location(location.file(), location.line(), location.column() + text.codePointCount(0, offset))
                : location;
    }

    /** A part, without the spaces around it. */
    public SourcePhrase slice(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Spelling.isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && Spelling.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return new SourcePhrase(text.substring(start, end), at(start), verbatim);
    }

    public SourcePhrase slice(int from) {
        return slice(from, text.length());
    }

    public InputException fault(String message, String hint) {
        return new InputException(location, message, hint);
    }

    public InputException fault(int offset, String message, String hint) {
        return new InputException(at(offset), message, hint);
    }
}
