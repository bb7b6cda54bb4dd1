package beambook.kind.section.read;

import beambook.read.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the ways in which textbooks write a profile or a family to one form. */
final class ProfileNames {
    private static final Pattern YEAR = Pattern.compile("(GOST\\s*\\d{4,5})\\p{Pd}(?:19|20)?\\d\\d(?=[\\s,)]|№|$)");
    private static final Pattern FILLERS = Pattern.compile("[\\s\\p{Z}\\p{Pd}_№#]|\\bNO\\.");
    private static final Pattern SERIES_U = Pattern.compile("^(GOST8240(?:.*\\d[AА]?)?)[UУ]$");
    private static final Pattern WIDE_FLANGE = Pattern.compile("^HE(\\d+)([AB])$");
    private static final Pattern STANDARD =
            Pattern.compile("(?iu)[,(]?\\s*(?:по\\s+)?((?:ГОСТ|GOST)\\s*\\d{4,5}|EN\\s*10056)(\\p{Pd}\\d+)?\\)?");
    private static final Pattern KIND = Pattern.compile(
            "(?iu)двутавр\\p{L}*|швеллер\\p{L}*|(?:не)?равно\\p{L}+|угол\\p{L}+|[∟∠]|i-beam|channel|(?:un)?equal|angle");
    private static final Pattern EQUAL_LEGS = Pattern.compile("([\\d.]+)X(?:\\1X)?([\\d.]+)");

    private ProfileNames() {}

    /** A name without what varies in writing it: case, alphabet, spaces, the standard's year, and HE 200 A for HEA 200. */
    static String key(String name) {
        String upper = name.toUpperCase(Locale.ROOT).replace("ГОСТ", "GOST");
        String bare = FILLERS.matcher(YEAR.matcher(upper).replaceFirst("$1")).replaceAll("");
        String plain = Normalizer.normalize(bare, Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace(',', '.')
                .replace('×', 'X')
                .replace('*', 'X')
                .replace('Б', 'B')
                .replace('П', 'P');
        return WIDE_FLANGE
                .matcher(Spelling.latinLetters(SERIES_U.matcher(plain).replaceFirst("$1")))
                .replaceFirst("HE$2$1");
    }

    /** The keys that a name may stand for, the likeliest first: «уголок 100х8» is GOST 8509 100x8. */
    static List<String> readings(String name) {
        Matcher standard = STANDARD.matcher(name);
        String stated = standard.find() ? standard.group(1) : "";
        String rest = standard.replaceAll(" ");
        String size = key(KIND.matcher(rest).replaceAll(" "))
                .replaceFirst("^L(?=\\d)", "")
                .replaceFirst("[UY]$", "");
        Matcher equal = EQUAL_LEGS.matcher(size);
        List<String> keys = new ArrayList<>(List.of(key(name)));
        for (String family : stated.isEmpty() ? standards(rest) : List.of(key(stated))) {
            keys.add(family
                    + (equal.matches() ? equal.replaceFirst(family.startsWith("EN") ? "$1X$1X$2" : "$1X$2") : size));
        }
        keys.add(key(name).replaceAll("^AISC|(SHAPE|SECTION|BEAM)S?$", "").replace("WIDEFLANGE", "W"));
        return keys.stream().distinct().toList();
    }

    private static List<String> standards(String name) {
        String words = name.toLowerCase(Locale.ROOT).strip();
        if (words.matches(".*(двутавр|i-beam).*")) {
            return List.of(key(KIND.matcher(words).replaceAll("")).contains("B") ? "GOST26020" : "GOST8239");
        }
        if (words.matches(".*(швеллер|channel).*")) {
            return List.of("GOST8240");
        }
        if (words.matches(".*(неравно|unequal).*")) {
            return List.of("GOST8510");
        }
        if (words.matches("l\\s*\\d+([xх×]\\d+){2}")) {
            return List.of("EN10056", "GOST8509", "GOST8510");
        }
        return words.matches(".*(угол|angle|[∟∠]).*|l\\s*\\d.*") ? List.of("GOST8509", "GOST8510") : List.of();
    }

    /** Whether the name of a family takes in its «а» sizes: channels called so. A standard's number alone keeps to the plain ones. */
    static boolean takesWideSizes(String name) {
        return name.matches("(?iu).*(швеллер|channel).*");
    }
}
