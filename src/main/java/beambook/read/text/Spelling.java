package beambook.read.text;

import beambook.algebra.Memo;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Compares words as a reader would: past letter case, look-alike letters and slips of the fingers. */
public final class Spelling {
    private static final String CYRILLIC = "АВЕКМНОРСТХУаеорсухк";
    private static final String LATIN = "ABEKMHOPCTXYaeopcyxk";
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}_]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern NEGATION = Pattern.compile("(?:un|non?|not|a|an|c|ctr?|не)\\.?-?");
    private static final List<List<String>> OPPOSITES = List.of(
            List.of("min", "max"),
            List.of("left", "right"),
            List.of("top", "bottom"),
            List.of("inner", "outer"),
            List.of("lower", "upper"),
            List.of("^по-", "^пр"),
            List.of("\\b[a-z]_?x\\b", "\\b[a-z]_?y\\b"));

    private static final Memo<String, String> KEYWORDS = new Memo<>(512, Spelling::asKeyword);

    private Spelling() {}

    /** Any space, also a no-break or zero-width one. */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** A key or a keyword in lower case, with hyphens between its words. */
    public static String keyword(String word) {
        return KEYWORDS.get(word);
    }

    private static String asKeyword(String word) {
        String visible = INVISIBLE.matcher(word).replaceAll("").strip();
        return SEPARATORS.matcher(latin(visible).toLowerCase(Locale.ROOT)).replaceAll("-");
    }

    /** The word in Latin letters, if each of its Cyrillic letters looks like a Latin one; otherwise as it is. */
    public static String latin(String word) {
        String swapped = latinLetters(word);
        return hasCyrillic(swapped) ? word : swapped;
    }

    /** The word with Cyrillic letters for the Latin ones that look like them. */
    public static String cyrillic(String word) {
        return swap(word, LATIN, CYRILLIC);
    }

    public static boolean hasCyrillic(String word) {
        return !isAscii(word)
                && word.chars().anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.CYRILLIC);
    }

    /** Such a text has no look-alike, invisible or combining character, so the search for them can be skipped. */
    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Each Cyrillic letter that looks like a Latin one as that, so that places in the text hold. */
    public static String latinLetters(String text) {
        return isAscii(text) ? text : swap(text, CYRILLIC, LATIN);
    }

    private static String swap(String word, String from, String to) {
        StringBuilder swapped = new StringBuilder(word);
        for (int i = 0; i < word.length(); i++) {
            int index = from.indexOf(word.charAt(i));
            if (index >= 0) {
                swapped.setCharAt(i, to.charAt(index));
            }
        }
        return swapped.toString();
    }

    /** The candidate that the word is most likely a slip for. One of the opposite meaning is never offered. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(Math.min(3, typed.length() / 3));
        ToIntFunction<String> slips = candidate -> distance.apply(typed, candidate.toLowerCase(Locale.ROOT));
        return candidates.stream()
                .filter(candidate -> slips.applyAsInt(candidate) >= 0)
                .filter(candidate -> !isOpposite(typed, candidate.toLowerCase(Locale.ROOT)))
                .min(Comparator.comparingInt(slips));
    }

    private static boolean isOpposite(String typed, String candidate) {
        boolean negated = typed.endsWith(candidate)
                && NEGATION.matcher(typed.substring(0, typed.length() - candidate.length()))
                        .matches();
        return negated || OPPOSITES.stream().anyMatch(pair -> side(pair, typed) * side(pair, candidate) < 0);
    }

    /** 1 for a word with the first of two opposites, -1 with the second, and 0 with both or neither. */
    private static int side(List<String> pair, String word) {
        return Boolean.compare(
                word.matches("(?s).*" + pair.get(0) + ".*"), word.matches("(?s).*" + pair.get(1) + ".*"));
    }

    /** "did you mean", or else the other hint. */
    public static String suggest(String word, Collection<String> candidates, String otherwise) {
        return nearest(word, candidates)
                .map(near -> "did you mean `" + near + "`?")
                .orElse(otherwise);
    }

    /** Such as {@code `a`, `b` or `c`}. */
    public static String list(Collection<String> words, String conjunction) {
        List<String> quoted = words.stream().map(SourcePhrase::quote).toList();
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " " + conjunction + " " + quoted.get(last);
    }
}
