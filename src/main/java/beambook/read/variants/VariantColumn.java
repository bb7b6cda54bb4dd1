package beambook.read.variants;

import beambook.algebra.Letter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the heading of a column says that it holds. */
sealed interface VariantColumn {
    /** The values of a letter; {@code unit} is empty if the heading names none. */
    record Values(Letter letter, String unit) implements VariantColumn {}

    enum Other implements VariantColumn {
        NUMBERS(
                "(№|#|n[or]?\\.?|number|номер)?\\s*(п/п|variants?|var\\.?|варианта?|вар\\.?|строки)?\\s*(№|#|no\\.?|number)?"),
        NAMES("(student'?s? |full |first |last |given |family )?(sur)?names?|students?|label|ф\\.? ?и\\.? ?о\\.?.*"
                + "|фамилия.*|имя|отчество|студент"),
        NOTES("notes?|comments?|remarks?|group|class|e-?mail.*|(student )?id|date|mark|grade|группа|примечани[ея]"
                + "|шифр|дата|оценка"),
        UNKNOWN(".*");

        private final String words;

        Other(String words) {
            this.words = words;
        }
    }

    /** A name and then a unit: "F, kN", "F (kN)", "F [kN]" or "F / kN". */
    Pattern WITH_UNIT = Pattern.compile("([^,(\\[/]*+)(?:[,/](.*)|\\((.*)\\)|\\[(.*)\\])?");

    static VariantColumn of(String text, Varied varied) {
        Optional<VariantColumn> whole = varied.letter(text).map(letter -> new Values(letter, ""));
        if (whole.isPresent()) {
            return whole.get();
        }
        Other other = Other.UNKNOWN;
        for (Other kind : Other.values()) {
            if (!text.isEmpty() && text.toLowerCase(Locale.ROOT).matches(kind.words)) {
                other = kind;
                break;
            }
        }
        return other == Other.UNKNOWN ? values(text, varied).orElse(other) : other;
    }

    private static Optional<VariantColumn> values(String text, Varied varied) {
        Matcher parts = WITH_UNIT.matcher(text.replace("$", ""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String unit = parts.replaceFirst("$2$3$4").strip();
        String[] words = parts.replaceFirst("$1").strip().split(" ", -1);
        if (unit.isEmpty() && words.length == 2 && varied.letter(words[0]).isPresent()) {
            return varied.letter(words[0]).map(letter -> new Values(letter, words[1]));
        }
        // Words may come before the letter, as in "Force F, kN"; a dash marks a pure number.
        return varied.letter(words[words.length - 1])
                .map(letter -> new Values(letter, unit.replaceFirst("^[-–—]$", "")));
    }
}
