package beambook.site.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts values into an author's formula, in place of each {@code \value{…}}. */
final class InsertedValues {
    /**
     * A value as TeX.
     *
     * @param single whether it is one unsigned number or letter, which an exponent can follow as it is
     */
    record Value(String tex, boolean sum, boolean single) {}

    /** Finds a value by its name, given with its offset in the formula; reports a fault and gives nothing if it fails. */
    interface Lookup {
        Optional<Value> find(String name, int offset);
    }

    private static final Pattern COMMAND = Pattern.compile("\\\\value\\s*\\{([^{}]*)}|\\\\.");
    private static final String RELATION = "[=<>]|\\\\(?:approx|[lg]eq?|neq?|quad|qquad)";
    private static final Pattern OPENS = Pattern.compile("(?:^|[(\\[{&,;|]|\\\\\\\\|" + RELATION + ")\\s*$");
    private static final Pattern CLOSES =
            Pattern.compile("\\s*(?:$|[-+)\\]}&,;.|]|\\\\\\\\|\\\\right|\\\\end|" + RELATION + ")");
    private static final Pattern EXPONENT = Pattern.compile("\\s*\\^");

    /** A replacement: where the command stood in the source, and where its value stands in the result. */
    private record Insertion(int sourceStart, int sourceEnd, int start, int end) {}

    private final StringBuilder tex = new StringBuilder();
    private final List<Insertion> insertions = new ArrayList<>();

    InsertedValues(String source, Lookup lookup) {
        int done = 0;
        for (Matcher command = COMMAND.matcher(source); command.find(); ) {
            if (command.group(1) != null) {
                int start = tex.append(source, done, command.start()).length();
                String before = source.substring(Math.max(0, command.start() - 40), command.start());
                String after = source.substring(command.end(), Math.min(source.length(), command.end() + 40));
                tex.append(lookup.find(command.group(1), command.start(1))
                        .map(value -> enclose(value, before, after))
                        .orElse("{}"));
                insertions.add(new Insertion(command.start(), command.end(), start, tex.length()));
                done = command.end();
            }
        }
        tex.append(source, done, source.length());
    }

    /** Brackets keep the author's equation true: a length of 2 m, squared, is not 2 m². */
    private static String enclose(Value value, String before, String after) {
        boolean opens = OPENS.matcher(before).find();
        boolean brackets = (!value.single() && EXPONENT.matcher(after).lookingAt())
                || (value.tex().startsWith("-") && !opens)
                || (value.sum() && !(opens && CLOSES.matcher(after).lookingAt()))
                || (Character.isDigit(value.tex().charAt(0)) && before.matches("(?s).*[0-9]\\s*"));
        return brackets ? "{\\left(" + value.tex() + "\\right)}" : "{" + value.tex() + "}";
    }

    String tex() {
        return tex.toString();
    }

    /** The offset in the author's formula of a character of {@link #tex()}. */
    int sourceOffset(int offset) {
        int shift = 0;
        for (Insertion insertion : insertions) {
            if (offset < insertion.end()) {
                return offset < insertion.start() ? offset + shift : insertion.sourceStart();
            }
            shift = insertion.sourceEnd() - insertion.end();
        }
        return offset + shift;
    }
}
