package beambook.typeset.speech;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Puts the formulas within a plain sentence into words, so that no listener hears "q star a caret two". */
public final class SpokenText {
    private static final String UNIT = "(?:[kMGкМГ]?(?:N|Pa|Н|Па)|[mcмс]?[mм]|m?rad|рад|kip|lbf?|ft)";
    private static final Pattern MEASURE = Pattern.compile(
            "(?<![\\p{L}_^])(\\d+(?:[.,]\\d+)?) (" + UNIT + ")(?:([·*/])(" + UNIT + "))?(?![\\p{L}\\d^²³⁴])");
    private static final Pattern POWER = Pattern.compile("\\^(?:(-?\\d+)|\\(([^()]*)\\))");

    private final SpokenWords words;
    private final boolean russian;

    private SpokenText(String language) {
        this.russian = language.equals("ru");
        this.words = SpokenWords.of(russian ? "ru" : "en");
    }

    /** Takes a sentence whose formulas are written as {@link beambook.algebra.PlainText} writes them. */
    public static String of(String sentence, String language) {
        return new SpokenText(language).say(sentence);
    }

    private String say(String sentence) {
        String text = withMeasures(sentence);
        text = text.replace("²", "^2").replace("³", "^3").replace("⁴", "^4");
        if (text.indexOf('^') >= 0) {
            text = POWER.matcher(text).replaceAll(power -> Matcher.quoteReplacement(" " + power(power) + " "));
        }
        return withoutNeedlessSpaces(withSigns(text.replace("sqrt(", words.phrase("root", "") + " (")));
    }

    /** Tries the pattern only where a number starts, since a search at every character is slow. */
    private String withMeasures(String sentence) {
        StringBuilder text = new StringBuilder(2 * sentence.length());
        Matcher measure = MEASURE.matcher(sentence).useTransparentBounds(true);
        char[] characters = sentence.toCharArray();
        int done = 0;
        for (int i = 0; i < characters.length; i++) {
            if (i >= done
                    && characters[i] >= '0'
                    && characters[i] <= '9'
                    && mayHaveUnit(characters, i)
                    && measure.region(i, characters.length).lookingAt()) {
                text.append(characters, done, i - done).append(measure(measure));
                done = measure.end();
            }
        }
        return text.append(characters, done, characters.length - done).toString();
    }

    private static boolean mayHaveUnit(char[] text, int number) {
        int end = number;
        while (end < text.length && text[end] >= ',' && text[end] <= '9') {
            end++;
        }
        return end + 1 < text.length && text[end] == ' ' && Character.isLetter(text[end + 1]);
    }

    private char[] withSigns(String sentence) {
        StringBuilder text = new StringBuilder(2 * sentence.length());
        char[] characters = (" " + sentence + ".").toCharArray();
        int done = 1;
        for (int i = 1; i < characters.length - 1; i++) {
            String word = sign(characters[i - 1], characters[i], characters[i + 1]);
            if (word != null) {
                text.append(characters, done, i - done).append(' ').append(word).append(' ');
                done = i + 1;
            }
        }
        return text.append(characters, done, characters.length - 1 - done)
                .toString()
                .toCharArray();
    }

    private @Nullable String sign(char before, char sign, char after) {
        boolean alone = before == ' ' && after == ' ';
        return switch (sign) {
            case '-', '−' -> before == ' ' || before == '(' ? words.sign("minus") : null;
            case '+' -> alone ? words.sign("plus") : null;
            case '=' -> alone ? words.sign("equals") : null;
            case '…' -> alone ? words.phrase("through") : null;
            case '\u0304' -> words.phrase("accent.bar", "");
            case '_' -> words.phrase("sub", "", "");
            case '/' -> words.phrase("fraction", "", "");
            case '*', '·' -> words.sign("cdot");
            default -> null;
        };
    }

    private static String withoutNeedlessSpaces(char[] text) {
        int kept = 0;
        for (int i = 0; i < text.length; i++) {
            boolean needless = text[i] == ' '
                    && (kept == 0
                            || text[kept - 1] == '('
                            || i + 1 == text.length
                            || " .,;:)".indexOf(text[i + 1]) >= 0);
            if (!needless) {
                text[kept++] = text[i];
            }
        }
        return new String(text, 0, kept);
    }

    private String power(MatchResult power) {
        String exponent = Objects.requireNonNullElse(power.group(1), power.group(2));
        return words.has("power." + exponent)
                ? words.phrase("power." + exponent, "")
                : words.phrase(power.group(1) == null ? "power.long" : "power", "", exponent);
    }

    private String measure(MatchResult found) {
        String number = found.group(1);
        String first = latin(found.group(2));
        String second = found.group(4) == null ? null : latin(found.group(4));
        if (!words.has("unit." + first) || (second != null && !words.has("unit." + second))) {
            return found.group();
        }
        int form = form(number);
        if (second == null) {
            return number + " " + unit(first, form);
        }
        return number + " "
                + (found.group(3).equals("/")
                        ? words.phrase("unit.per", unit(first, form), unit(second, 0))
                        : words.phrase("unit.times", unit(first, 0), unit(second, form)));
    }

    private static String latin(String symbol) {
        return symbol.charAt(0) < 128
                ? symbol
                : StringUtils.replaceChars(symbol.replace("рад", "rad"), "кМГНПамс", "kMGNPamc");
    }

    private String unit(String symbol, int form) {
        return words.forms("unit." + symbol).get(form);
    }

    /** Which form a noun takes after a number: 0 as after one, 1 as after two, 2 as after five. */
    private int form(String number) {
        if (!russian) {
            return number.equals("1") ? 0 : 1;
        }
        return number.matches("(\\d*[^1.,])?1") ? 0 : number.matches(".*[.,].*|(\\d*[^1])?[234]") ? 1 : 2;
    }
}
