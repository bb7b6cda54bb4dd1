package beambook.read.quantity;

import beambook.algebra.Rational;
import beambook.algebra.Unit;
import beambook.read.quantity.QuantityToken.Kind;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.statement.Language;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a quantity into tokens, and decides whether each word is letters or a unit. */
final class QuantityLexer {
    private static final Pattern WORD =
            Pattern.compile("\\\\?\\p{L}(?:[\\p{L}\\d₀-₉'′’]|_\\{[\\p{L}\\d,]++\\}|_(?=[\\p{L}\\d]))*+|[°º]");
    private static final Pattern MORE_SUBSCRIPT = Pattern.compile(",[\\p{L}\\d]++'*+");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁺]?[⁰¹²³⁴-⁹]{1,9}");
    private static final Pattern TIMES_TEN = Pattern.compile("[xXхХ](?=[\\s\\p{Z}]*10(?:\\^|\\*\\*|[⁻⁺⁰¹²³⁴-⁹]))");
    private static final Pattern FOOT_MARK = Pattern.compile(CompoundNumbers.FOOT_MARK);
    private static final Pattern INCH_MARK = Pattern.compile(CompoundNumbers.INCH_MARK);
    private static final Pattern DEGREE_MARK = Pattern.compile("[˚ᵒ]|⁰(?![⁰¹²³⁴-⁹])");
    private static final Pattern ABBREVIATED = Pattern.compile("\\.(?:([2-6])(?!\\d)|(?!\\d))");
    private static final Pattern LOST_RECIPROCAL = Pattern.compile("[-‐‑–−]([1-4])$");

    private static final Pattern HYPHENATED = Pattern.compile("[-‐‑.](\\p{L}++)");
    private static final Pattern UNIT_SIGN = Pattern.compile("[°º˚⁰][CСKКF](?![\\p{L}\\d_])|[℃℉%]");
    private static final Pattern RECIPROCAL = Pattern.compile("1(?=/(\\p{L}++|°))");
    private static final Pattern REFERENCE = Pattern.compile("\\{\\{([^{}]*+)}}");
    private static final Map<String, Kind> SIGNS = Map.of(
            "+", Kind.PLUS,
            "-−–—‐‑‒", Kind.MINUS,
            "*·×⋅∙•∗", Kind.TIMES,
            "/⁄∕÷", Kind.OVER,
            "^", Kind.CARET,
            "({", Kind.OPEN,
            ")}", Kind.CLOSE,
            "√", Kind.ROOT);

    private final SourcePhrase phrase;
    private final String text;
    private final Dialect dialect;
    private final List<QuantityToken> tokens = new ArrayList<>();
    private int offset;
    private boolean spaced;

    /**
     * How words and numbers are read.
     *
     * @param unitsWin whether a unit wins over a letter of the same spelling, as it does in a given value
     * @param formula whether it is a calculation's formula, which may hold functions and finds
     */
    record Dialect(LetterAlphabet alphabet, Language language, boolean unitsWin, boolean formula) {
        Dialect(LetterAlphabet alphabet, Language language, boolean unitsWin) {
            this(alphabet, language, unitsWin, false);
        }
    }

    private QuantityLexer(SourcePhrase phrase, Dialect dialect) {
        this.phrase = phrase;
        this.text = phrase.text();
        this.dialect = dialect;
    }

    static List<QuantityToken> tokens(SourcePhrase phrase, Dialect dialect) {
        QuantityLexer lexer = new QuantityLexer(phrase, dialect);
        while (lexer.offset < lexer.text.length()) {
            lexer.offset = lexer.scan();
        }
        lexer.add(Kind.END, null);
        return lexer.tokens;
    }

    private void add(Kind kind, @Nullable QuantitySyntax value) {
        tokens.add(new QuantityToken(kind, offset, spaced, value));
        spaced = false;
    }

    private Kind back(int count) {
        return tokens.size() < count
                ? Kind.END
                : tokens.get(tokens.size() - count).kind();
    }

    private Optional<Matcher> match(Pattern pattern) {
        return Optional.of(pattern.matcher(text).region(offset, text.length())).filter(Matcher::lookingAt);
    }

    /** Reads what starts at the offset, and returns where it ends. */
    private int scan() {
        char c = text.charAt(offset);
        if (Spelling.isSpace(c)) {
            spaced |= Character.getType(c) != Character.FORMAT;
            return offset + 1;
        }

        Optional<Integer> special =
                abbreviationPoint().or(this::unitSign).or(() -> dialect.formula() ? ofFormula() : Optional.empty());
        if (special.isPresent()) {
            return special.get();
        }
        boolean exponent = back(1) == Kind.CARET || (back(1) == Kind.MINUS && back(2) == Kind.CARET);
        Optional<CompoundNumbers.Compound> compound =
                exponent && Character.isDigit(c) ? Optional.empty() : CompoundNumbers.at(text, offset);
        if (compound.isPresent()) {
            add(Kind.NUMBER, compound.get().amount());
            Optional.ofNullable(compound.get().unit())
                    .ifPresent(unit -> add(Kind.UNIT, new QuantitySyntax.OfUnit(unit)));
            return compound.get().end();
        }
        Optional<NumeralReader.Scanned> number =
                NumeralReader.at(phrase, offset, dialect.alphabet(), dialect.language());
        if (number.isPresent()) {
            add(Kind.NUMBER, new QuantitySyntax.Numeral(number.get().digits()));
            return number.get().end();
        }
        if (back(1) == Kind.NUMBER && match(TIMES_TEN).isPresent()) {
            add(Kind.TIMES, null);
            return offset + 1;
        }
        Optional<Integer> ofUnit = back(1) == Kind.NUMBER ? unitMark() : afterUnit();
        return ofUnit.or(() -> match(WORD).map(word -> word(withSubscripts(word.group()))))
                .or(() -> match(SUPERSCRIPT).map(this::superscript))
                .orElseGet(this::sign);
    }

    /** A word goes on past commas as far as it spells a declared letter, such as N_pl,Rd. */
    private String withSubscripts(String word) {
        String longest = word;
        Matcher more = MORE_SUBSCRIPT.matcher(text);
        int end = offset + word.length();
        while (word.contains("_")
                && end - offset < InputLimits.NAME_CHARACTERS
                && more.region(end, text.length()).lookingAt()) {
            end = more.end();
            longest = dialect.alphabet().letter(text.substring(offset, end)).isPresent()
                    ? text.substring(offset, end)
                    : longest;
        }
        return longest;
    }

    /** Reads the mark of feet, inches or degrees after a number. */
    private Optional<Integer> unitMark() {
        return mark(FOOT_MARK, Unit.FOOT).or(() -> mark(INCH_MARK, Unit.INCH)).or(() -> mark(DEGREE_MARK, Unit.DEGREE));
    }

    private Optional<Integer> mark(Pattern pattern, Unit unit) {
        Optional<Matcher> mark = match(pattern);
        mark.ifPresent(found -> add(Kind.UNIT, new QuantitySyntax.OfUnit(unit)));
        return mark.map(Matcher::end);
    }

    /** Reads the hyphen or the point that is joined to a unit. */
    private Optional<Integer> afterUnit() {
        if (back(1) != Kind.UNIT || spaced) {
            return Optional.empty();
        }
        if (match(HYPHENATED).filter(this::completesMoment).isPresent()) {
            return Optional.of(offset + 1);
        }
        Optional<Matcher> power = match(LOST_RECIPROCAL).filter(found -> !endsInLengthOrForce());
        if (power.isPresent()) {
            throw phrase.fault(
                    offset,
                    phrase.quoted() + " looks like a unit whose power has lost its superscript",
                    "write "
                            + SourcePhrase.quote(text.substring(0, offset) + "^-"
                                    + power.get().group(1)) + "; for a difference, put spaces around the minus");
        }
        return Optional.empty();
    }

    /** From a plain length or force a bare number may well be subtracted. */
    private boolean endsInLengthOrForce() {
        return back(2) != Kind.UNIT
                && !(tokens.get(tokens.size() - 1).value() instanceof QuantitySyntax.OfUnit last
                        && (last.unit().dimension().time() != 0
                                || last.unit().dimension().temperature() != 0));
    }

    /** American books write the inch with a point, which a flattened power may follow: in., in.4. */
    private Optional<Integer> abbreviationPoint() {
        boolean abbreviated = text.startsWith("in", offset - 2) || text.startsWith("ft", offset - 2);
        Optional<Matcher> point = abbreviated && back(1) == Kind.UNIT ? match(ABBREVIATED) : Optional.empty();
        point.map(found -> found.group(1))
                .ifPresent(power -> add(Kind.SUPERSCRIPT, new QuantitySyntax.Numeral(new BigDecimal(power))));
        return point.map(Matcher::end);
    }

    /** Reads a unit that starts with a sign, or the 1 of 1/K. */
    private Optional<Integer> unitSign() {
        boolean reciprocal = back(1) == Kind.NUMBER
                && spaced
                && match(RECIPROCAL)
                        .filter(one -> dialect.alphabet().hasAllUnits()
                                || dialect.alphabet().split(one.group(1)).isEmpty())
                        .isPresent();
        return reciprocal ? Optional.of(offset + 1) : match(UNIT_SIGN).map(found -> word(found.group()));
    }

    /** Reads what only a calculation's formula can hold, if it starts at the offset. */
    private Optional<Integer> ofFormula() {
        if (",;".indexOf(text.charAt(offset)) >= 0) {
            add(Kind.COMMA, null);
            return Optional.of(offset + 1);
        }
        Optional<Matcher> reference = match(REFERENCE);
        reference.ifPresent(
                found -> add(Kind.LETTER, new QuantitySyntax.Name(QuantitySyntax.reference(found.group(1)))));
        Optional<Matcher> function = match(WORD).filter(this::isFunction);
        function.flatMap(found -> FunctionNames.name(found.group()))
                .ifPresent(name -> add(Kind.FUNCTION, new QuantitySyntax.Call(name, List.of())));
        return reference.or(() -> function).map(Matcher::end);
    }

    /** With no bracket after it, min is the minute. */
    private boolean isFunction(Matcher word) {
        return FunctionNames.name(word.group()).isPresent()
                && !dialect.alphabet().isSpelt(word.group())
                && (!word.group().equals(FunctionNames.MIN)
                        || text.substring(word.end()).strip().startsWith("("));
    }

    /** In a formula h, t and g are far more often letters that the author forgot to declare. */
    private List<UnitSpellings.Factor> otherUnits(String word, boolean alsoLetters) {
        boolean letter = (dialect.formula() && word.matches("[htg]"))
                || (word.matches("[A-Za-z]")
                        && back(1) == Kind.NUMBER
                        && !spaced
                        && (alsoLetters || dialect.formula()));
        if (dialect.alphabet().hasAllUnits() && !word.equals("k")) {
            return letter ? List.of() : OtherUnits.in(asUnit(word));
        }
        boolean measures = back(1) == Kind.UNIT
                || ((back(1) == Kind.NUMBER || back(1) == Kind.SUPERSCRIPT || back(1) == Kind.CLOSE)
                        && (spaced || !word.matches("[A-Za-z]")))
                || ((back(1) == Kind.OVER || back(1) == Kind.TIMES) && back(2) == Kind.UNIT)
                || (back(1) == Kind.OVER && word.matches("[KК]|\\W.+"))
                || (back(1) == Kind.NUMBER && word.equals("k") && !dialect.formula());
        return measures && !alsoLetters ? OtherUnits.inStatics(asUnit(word)) : List.of();
    }

    /** Whether this is the second half of kip-ft or kN.m. */
    private boolean completesMoment(Matcher rest) {
        String word = rest.group(1);
        boolean kip = word.equals("k") && dialect.alphabet().split(word).isEmpty();
        List<UnitSpellings.Factor> second = UnitSpellings.in(kip ? "kip" : word);
        return second.size() == 1
                && tokens.get(tokens.size() - 1).value() instanceof QuantitySyntax.OfUnit first
                && UnitSpellings.makeMoment(first.unit(), second.get(0).unit());
    }

    private int superscript(Matcher digits) {
        String plain =
                Normalizer.normalize(digits.group(), Normalizer.Form.NFKC).replace('−', '-');
        add(Kind.SUPERSCRIPT, new QuantitySyntax.Numeral(new BigDecimal(plain)));
        return digits.end();
    }

    private int sign() {
        if (text.startsWith("**", offset)) {
            add(Kind.CARET, null);
            return offset + 2;
        }
        String sign = Character.toString(text.codePointAt(offset));
        Kind kind = SIGNS.entrySet().stream()
                .filter(entry -> entry.getKey().contains(sign))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> phrase.fault(
                        offset,
                        SourcePhrase.quote(sign) + " has no meaning in a quantity",
                        QuantityHints.forSign(sign)));
        add(kind, null);
        return offset + 1;
    }

    private int word(String word) {
        int end = offset + word.length();
        List<UnitSpellings.Factor> units = UnitSpellings.in(asUnit(word));
        List<QuantitySyntax> letters = dialect.alphabet().split(word);
        if (units.isEmpty()) {
            units = otherUnits(word, !letters.isEmpty());
        }
        if (!units.isEmpty() && (letters.isEmpty() || isUnit(word))) {
            addUnits(word, units);
        } else if (!letters.isEmpty()) {
            letters.forEach(letter -> add(Kind.LETTER, letter));
        } else if (word.contains("J")
                && !dialect.formula()
                && !dialect.alphabet().split(word.replace('J', 'I')).isEmpty()) {
            // Russian books write J for I.
            dialect.alphabet().split(word.replace('J', 'I')).forEach(letter -> add(Kind.LETTER, letter));
        } else if (word.matches("(?i)\\\\?sqrt")) {
            add(Kind.ROOT, null);
        } else if (word.endsWith("sqrt")) {
            return word(word.substring(0, word.length() - "sqrt".length()));
        } else {
            throw QuantityHints.unknownName(
                    phrase.slice(offset, end),
                    dialect.alphabet(),
                    back(1) == Kind.NUMBER || back(1) == Kind.UNIT || back(2) == Kind.UNIT);
        }
        return end;
    }

    /** With one sign for the degree, and plain letters for the italic ones of an equation editor. */
    private static String asUnit(String word) {
        return Spelling.isAscii(word)
                ? word
                : Normalizer.normalize(word.replaceAll("[º˚⁰]", "°"), Normalizer.Form.NFKC);
    }

    /** Settles a word that reads both ways, such as m, lb or MPa. */
    private boolean isUnit(String word) {
        boolean afterAmount = back(1) == Kind.NUMBER || back(1) == Kind.SUPERSCRIPT;
        boolean afterUnit =
                back(1) == Kind.UNIT || (back(2) == Kind.UNIT && (back(1) == Kind.TIMES || back(1) == Kind.OVER));
        if (word.equals("Pa") && !dialect.alphabet().isSpelt(word)) {
            // The force P on the arm a is far more common than a stress in pascals.
            return dialect.unitsWin() && afterAmount && spaced;
        }
        if (dialect.unitsWin()) {
            return afterAmount || afterUnit || back(1) == Kind.CLOSE;
        }
        return !dialect.alphabet().isSpelt(word) && ((afterAmount && spaced) || afterUnit);
    }

    private void addUnits(String word, List<UnitSpellings.Factor> units) {
        boolean first = tokens.stream().allMatch(token -> token.kind() == Kind.OPEN);
        if (first || back(1) == Kind.PLUS || back(1) == Kind.MINUS) {
            throw phrase.fault(
                    offset,
                    SourcePhrase.quote(word) + " is a unit with no number before it",
                    "write the number first, or declare " + SourcePhrase.quote(word)
                            + " under `symbols` if it is a letter");
        }
        if (back(1) == Kind.TIMES && back(2) == Kind.UNIT) {
            // kN·m is one unit, so it stays whole under a slash.
            tokens.remove(tokens.size() - 1);
            spaced = false;
        }
        for (UnitSpellings.Factor factor : units) {
            QuantitySyntax unit = new QuantitySyntax.OfUnit(factor.unit());
            add(Kind.UNIT, factor.power() == 1 ? unit : new QuantitySyntax.Power(unit, Rational.of(factor.power())));
        }
    }
}
