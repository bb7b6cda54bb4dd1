package beambook.read.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading parted into its words and its unit: "Force F, kN", "F (kN)", "F [kN]" or "F / kN".
 *
 * @param unit empty if it names none, or has the dash that marks a pure number
 */
public record ColumnHeading(List<String> words, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("([^,(\\[/]*+)(?:[,/](.*)|\\((.*)\\)|\\[(.*)\\])?");

    public static Optional<ColumnHeading> of(String text) {
        Matcher parts = WITH_UNIT.matcher(text.replace("$", ""));
        return parts.matches()
                ? Optional.of(new ColumnHeading(
                        List.of(parts.replaceFirst("$1").strip().split(" ", -1)),
                        parts.replaceFirst("$2$3$4").strip().replaceFirst("^\\p{Pd}$", "")))
                : Optional.empty();
    }

    /** The last word, since words may come before a symbol. */
    public String symbol() {
        return words.get(words.size() - 1);
    }
}
