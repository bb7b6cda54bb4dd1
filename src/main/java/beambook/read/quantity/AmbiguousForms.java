package beambook.read.quantity;

import static beambook.read.quantity.CompoundNumbers.AMOUNT;
import static beambook.read.quantity.CompoundNumbers.FEET;
import static beambook.read.quantity.CompoundNumbers.FOOT_MARK;
import static beambook.read.quantity.CompoundNumbers.HYPHEN;
import static beambook.read.quantity.CompoundNumbers.INCHES;
import static beambook.read.quantity.CompoundNumbers.INCH_MARK;
import static beambook.read.quantity.CompoundNumbers.SPACE;

import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what is valid arithmetic and also what pasting makes of something else, such as 2·105 of 2·10⁵. A form is
 * refused where hardly anyone means the arithmetic. Where an author well may, it stands, with a warning.
 */
public final class AmbiguousForms {
    private static final String GAP = SPACE + "*+";
    private static final String DASH = "[-‐‑‒–—−]";
    private static final String APART = "(?<![\\p{L}\\d_.,^])";
    private static final String DECIMAL = "\\d++(?:[.,]\\d++)?+";
    private static final String NUMBER = APART + "(" + DECIMAL + ")";
    private static final String NUMBER_ENDS = "(?![\\d^⁰¹²³⁴-⁹]|[.,]\\d)";
    private static final String NEGATIVE = "(?:" + SPACE + "?" + DASH + "|" + DASH + SPACE + ")\\d{1,2}+";
    private static final String EXPONENT = "(" + NEGATIVE + "|1[0-8]|[2-9])" + NUMBER_ENDS;
    private static final String RAISED = "(?=\\^|\\*\\*|[⁻⁺¹²³⁴-⁹])";
    private static final String BEFORE_STRESS =
            "(?=" + GAP + "(?iu:[kmg]?pa|[кмг]?па|[pk]si|(?:k?n|kgf|к?н|кгс?)/[cmсм]{1,2}\\^?[2²])(?!\\p{L}))";
    private static final String BEFORE_INCHES = "(?=" + GAP + "(?:" + INCHES + "|" + INCH_MARK + "))";
    private static final String IN_INCHES = "(" + AMOUNT + GAP + "(?:" + INCHES + "|" + INCH_MARK + "))";
    private static final String WORD = "(?<word>\\p{L}++)";

    private static final String LOST_POWER = "a power of ten that has lost its superscript";
    private static final String ONE_LENGTH = "one length in feet and inches";
    private static final String MIXED = "a whole number and a fraction";
    private static final String RANGE = "a range";

    /** Most quantities are a bare number, which has one reading. */
    private static final Pattern PLAIN = Pattern.compile("\\d+(?:\\.\\d+)?");

    private static final List<Form> REFUSED = List.of(
            new Form(
                    "(\\(" + DECIMAL + "\\))" + GAP + "\\(10" + EXPONENT + "\\)",
                    LOST_POWER,
                    "$1(10^$2)",
                    "$1 * (10$2)"),
            new Form(
                    APART + "((?:\\d++[.,]\\d++" + FOOT_MARK + ")|\\d++" + FOOT_MARK + "(?=.(?:1[2-9]|[2-9]\\d)(?!/)))"
                            + HYPHEN + IN_INCHES,
                    ONE_LENGTH,
                    "($1 + $2)",
                    "$1 - ($2)"),
            new Form(NUMBER + GAP + "[·×⋅∙•´xXхХ]" + GAP + "10" + EXPONENT, LOST_POWER, "$1·10^$2", "$1 * 10$2"),
            new Form(
                    NUMBER + GAP + "\\(" + GAP + "10" + EXPONENT + GAP + "\\)", LOST_POWER, "$1(10^$2)", "$1 * (10$2)"),
            new Form(
                    NUMBER + GAP + "\\(10\\)(" + DASH + "\\d{1,2}+)" + NUMBER_ENDS,
                    LOST_POWER,
                    "$1(10^$2)",
                    "$1 * 10$2"),
            new Form(APART + "(\\d++)[.,]10" + RAISED, "a power of ten with a point for its product", "$1·10", "$1.1"),
            new Form(APART + "(\\d{1,3}+)\\p{Zs}10([3-9])" + BEFORE_STRESS, LOST_POWER, "$1·10^$2", "$110$2"),
            new Form(
                    "^10(" + NEGATIVE + ")(?=" + GAP + WORD + ")",
                    LOST_POWER,
                    "10^$1",
                    "(10$1)",
                    AmbiguousForms::isUnit),
            new Form(APART + "10⁰(?![⁰¹²³⁴-⁹])", "an angle in degrees", "10°", "1"),
            new Form(
                    "^(\\d++)" + HYPHEN + "(\\d/\\d{1,2}+)(?=" + GAP + WORD + ")",
                    MIXED,
                    "$1 $2",
                    "($1 - $2)",
                    found -> isUnit(found) && !found.group("word").matches(FEET + "|" + INCHES)),
            new Form(
                    "^(" + DECIMAL + ")" + HYPHEN + "(" + DECIMAL + ")(?=" + GAP + WORD + ")",
                    RANGE,
                    "$2",
                    "($1 - $2)",
                    AmbiguousForms::isUnit),
            new Form(
                    APART + "(\\d+)(\\d)⁄([2-8])(?!\\d)",
                    MIXED,
                    "$1 $2/$3",
                    "($1$2/$3)",
                    AmbiguousForms::endsInFraction),
            new Form(
                    "([*·×⋅/]" + GAP + ")(\\d++" + GAP + FEET + ")" + HYPHEN + IN_INCHES,
                    ONE_LENGTH,
                    "$1($2 $3)",
                    "$1$2 - ($3)"),
            new Form(
                    "(\\d++" + FOOT_MARK + ")(?:" + SPACE + "++" + DASH + GAP + "|" + DASH + SPACE + "++|−)"
                            + IN_INCHES,
                    ONE_LENGTH,
                    "$1-$2",
                    "$1 - ($2)"),
            new Form("^(\\d++" + GAP + FEET + ")" + HYPHEN + "(1[01]|\\d)$", ONE_LENGTH, "$1 $2 in", "$1 - $2 ft"));

    private static final List<Form> WARNED = List.of(
            new Form(
                    "^(" + DECIMAL + ")" + GAP + "[·×]" + GAP + "10\\+(\\d{1,2}+)$",
                    LOST_POWER,
                    "$1·10^$2",
                    "$1 * 10 + $2"),
            new Form(
                    "^(" + DECIMAL + ")" + GAP + "÷" + GAP + "(" + DECIMAL + ")",
                    RANGE,
                    "$2",
                    "$1/$2",
                    found -> size(found.group(1)) < size(found.group(2))),
            new Form(
                    "^(" + DECIMAL + GAP + WORD + ")" + GAP + "(\\([\\d.,\\p{Zs}]++(?<other>\\p{L}++)\\))$",
                    "one value in two units",
                    "$1",
                    "$1 * $3",
                    AmbiguousForms::convertsUnit),
            new Form(NUMBER + "\\*10(" + DASH + "\\d{1,2}+)" + NUMBER_ENDS, LOST_POWER, "$1·10^$2", "$1 * 10$2"),
            new Form(NUMBER + "\\*10(1[01]|[3-9])" + BEFORE_STRESS, LOST_POWER, "$1·10^$2", "$1 * 10$2"),
            new Form("^(\\d)\\.10(1[01]|[4-7])" + BEFORE_STRESS, LOST_POWER, "$1·10^$2", "$1.10$20"),
            new Form("^(\\d++)\\.10(" + DASH + "\\d{1,2}+)" + NUMBER_ENDS, LOST_POWER, "$1·10^$2", "$1.1 $2"),
            new Form(
                    "^(" + DECIMAL + ")" + GAP + "[·×]" + GAP + "10 " + DASH + " (\\d{1,2}+)$",
                    LOST_POWER,
                    "$1·10^-$2",
                    "$1 * 10 - $2"),
            new Form(
                    "^(" + DECIMAL + ")" + GAP + "\\(10 " + DASH + " (\\d{1,2}+)\\)",
                    LOST_POWER,
                    "$1(10^-$2)",
                    "$1 * (10 - $2)"),
            new Form("^(\\d{1,3}+)\\p{Zs}10([3-9])(?!\\p{Zs}?\\d|[.,]\\d)", LOST_POWER, "$1·10^$2", "$110$2"),
            new Form("^10" + DASH + "(\\d{1,2}+)$", LOST_POWER, "10^-$1", "10 - $1"),
            new Form("^(\\d++)" + HYPHEN + "(\\d/\\d{1,2}+)$", MIXED, "$1 $2", "$1 - $2"),
            new Form(
                    "^(\\d+)(\\d)/([248])" + BEFORE_INCHES,
                    MIXED,
                    "$1 $2/$3",
                    "($1$2/$3)",
                    AmbiguousForms::endsInFraction),
            new Form(
                    "^(\\d++)·(\\d++)(?=" + GAP + WORD + ")",
                    "a number with a raised decimal point",
                    "$1.$2",
                    "$1 * $2",
                    AmbiguousForms::isUnit),
            new Form(
                    "^((" + DECIMAL + ")([^-+\\d]*?))" + HYPHEN + "((" + DECIMAL + ")\\3)$",
                    RANGE,
                    "$4",
                    "$1 - $4",
                    found -> size(found.group(2)) < size(found.group(5))),
            new Form(
                    APART + "(\\d++" + GAP + FEET + ")(?:" + SPACE + "++" + DASH + GAP + "|" + DASH + SPACE + "++|−)"
                            + "(?!1[2-9]|[2-9]\\d|\\d{3})" + IN_INCHES,
                    ONE_LENGTH,
                    "$1 $2",
                    "$1 - ($2)"));

    /**
     * A form with two readings, each a replacement for what the pattern finds.
     *
     * @param resembles what it may have been before it was pasted
     * @param pasted how to write that
     * @param literal how to write the arithmetic that it is now, so that no doubt is left
     */
    private record Form(Pattern pattern, String resembles, String pasted, String literal, Predicate<Matcher> applies) {
        Form(String pattern, String resembles, String pasted, String literal) {
            this(pattern, resembles, pasted, literal, found -> true);
        }

        Form(String pattern, String resembles, String pasted, String literal, Predicate<Matcher> applies) {
            this(Pattern.compile(pattern), resembles, pasted, literal, applies);
        }

        Optional<Doubt> in(SourcePhrase phrase) {
            Matcher found = pattern.matcher(phrase.text());
            if (!found.find() || !applies.test(found)) {
                return Optional.empty();
            }
            return Optional.of(new Doubt(
                    found.start(),
                    phrase.quoted() + " looks like " + resembles,
                    (resembles.equals(RANGE) ? "write one value, such as " : "write ")
                            + SourcePhrase.quote(found.replaceFirst(pasted))
                            + (resembles.equals(RANGE) ? ", or two in a list for a linear load" : "")
                            + "; if it is meant as it stands, write "
                            + SourcePhrase.quote(found.replaceFirst(literal))));
        }
    }

    private record Doubt(int offset, String message, String hint) {}

    private AmbiguousForms() {}

    static void refuse(SourcePhrase phrase) {
        first(REFUSED, phrase).ifPresent(doubt -> {
            throw phrase.fault(doubt.offset(), doubt.message(), doubt.hint());
        });
    }

    /** Warns of a quantity that has been read as plain arithmetic, though it may have been something else. */
    public static void warn(SourcePhrase phrase, Faults faults) {
        first(WARNED, phrase)
                .ifPresent(doubt -> faults.warning(
                        phrase.at(doubt.offset()), doubt.message() + ", but it is read as it stands", doubt.hint()));
    }

    private static Optional<Doubt> first(List<Form> forms, SourcePhrase phrase) {
        if (PLAIN.matcher(phrase.text()).matches()) {
            return Optional.empty();
        }
        return forms.stream().flatMap(form -> form.in(phrase).stream()).findFirst();
    }

    private static boolean isUnit(Matcher found) {
        return !UnitSpellings.in(found.group("word")).isEmpty();
    }

    private static boolean convertsUnit(Matcher found) {
        return UnitSpellings.simple(found.group("word"))
                .flatMap(unit -> UnitSpellings.simple(found.group("other"))
                        .filter(other ->
                                !other.equals(unit) && other.dimension().equals(unit.dimension())))
                .isPresent();
    }

    /** Whether the last digit above the line makes a proper fraction in its lowest terms, as in 13/4. */
    private static boolean endsInFraction(Matcher found) {
        int above = Integer.parseInt(found.group(2));
        int below = Integer.parseInt(found.group(3));
        return above > 0 && above < below && (above % 2 == 1 || below % 2 == 1);
    }

    private static double size(String decimal) {
        return Double.parseDouble(decimal.replace(',', '.'));
    }
}
