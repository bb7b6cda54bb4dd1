package beambook.read.quantity;

import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.algebra.UnitSystem;
import beambook.read.quantity.Token.Kind;
import beambook.read.text.InputLimits;
import beambook.read.text.Phrase;
import beambook.statement.InputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Parses arithmetic as engineers write it, with factors side by side. What can be read in two ways is refused. */
final class QuantityParser {
    private final Phrase phrase;
    private final List<Token> tokens;
    private final boolean formula;
    private int next;
    private int depth;

    /** A factor that stands beside others with no sign between, and its first token. */
    private record Factor(Token first, Syntax syntax) {
        boolean is(Kind kind) {
            return first.kind() == kind;
        }
    }

    private QuantityParser(Phrase phrase, List<Token> tokens, boolean formula) {
        this.formula = formula;
        this.phrase = phrase;
        this.tokens = tokens;
    }

    static Quantity parse(Phrase phrase, Lexer.Dialect dialect) {
        if (phrase.text().length() > InputLimits.QUANTITY_CHARACTERS) {
            throw phrase.fault(
                    "this quantity is longer than the limit of " + InputLimits.QUANTITY_CHARACTERS + " characters",
                    "name its parts under `given`");
        }
        AmbiguousForms.refuse(phrase);
        QuantityParser parser = new QuantityParser(phrase, Lexer.tokens(phrase, dialect), dialect.formula());
        Syntax syntax = parser.sum();
        if (parser.peek().kind() != Kind.END) {
            throw phrase.fault(
                    parser.peek().offset(),
                    parser.peek().kind() == Kind.CLOSE
                            ? "this bracket was never opened"
                            : "this sign cannot stand here",
                    "check the brackets and signs of " + phrase.quoted());
        }
        Size.check(syntax, phrase, Map.of());
        return new Quantity(phrase, syntax);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(Kind kind) {
        boolean found = peek().kind() == kind;
        next += found ? 1 : 0;
        return found;
    }

    private Syntax sum() {
        List<Syntax> terms = new ArrayList<>();
        do {
            boolean negative = !take(Kind.PLUS) && take(Kind.MINUS);
            Syntax term = term();
            terms.add(negative ? new Syntax.Negation(term) : term);
        } while (peek().kind() == Kind.PLUS || peek().kind() == Kind.MINUS);
        return terms.size() == 1 ? terms.get(0) : new Syntax.Sum(List.copyOf(terms));
    }

    private Syntax term() {
        List<Syntax> factors = new ArrayList<>(syntaxOf(sideBySide()));
        while (peek().kind() == Kind.TIMES || peek().kind() == Kind.OVER) {
            Token sign = tokens.get(next++);
            boolean negative = take(Kind.MINUS);
            List<Factor> run = sideBySide();
            int below = sign.kind() == Kind.OVER ? divisorLength(Syntax.productOf(factors), sign, run) : 0;
            if (below > 0) {
                factors.add(new Syntax.Power(Syntax.productOf(syntaxOf(run.subList(0, below))), Rational.of(-1)));
            }
            factors.addAll(syntaxOf(run.subList(below, run.size())));
            if (negative) {
                factors.set(0, new Syntax.Negation(factors.get(0)));
            }
        }
        return Syntax.productOf(factors);
    }

    private static List<Syntax> syntaxOf(List<Factor> factors) {
        return factors.stream().map(Factor::syntax).toList();
    }

    /** How many of the factors after a slash divide: both in F/2EI, but only the first in 1/2 a. */
    private int divisorLength(Syntax above, Token slash, List<Factor> run) {
        if (run.size() == 1) {
            return 1;
        }
        Factor first = run.get(0);
        Factor second = run.get(1);
        if (first.is(Kind.NUMBER) && above.isBare()) {
            if (second.first().spaced() || second.is(Kind.UNIT)) {
                return 1;
            }
            throw ambiguous(slash, second);
        }
        int joined = 1;
        while (joined < run.size()
                && !run.get(joined).first().spaced()
                && !run.get(joined).is(Kind.OPEN)
                && run.get(joined).is(Kind.UNIT) == first.is(Kind.UNIT)) {
            joined++;
        }
        if (joined == run.size()) {
            if (first.is(Kind.OPEN)) {
                throw ambiguous(slash, second);
            }
            return joined;
        }
        Factor after = run.get(joined);
        boolean unitsFollow = run.subList(joined, run.size()).stream().allMatch(factor -> factor.is(Kind.UNIT));
        boolean amount = joined == 1 && first.syntax().isBare();
        if (unitsFollow && amount && !above.units().isEmpty()) {
            return run.size();
        }
        boolean closed = first.is(Kind.UNIT) ? !after.is(Kind.UNIT) : first.is(Kind.OPEN) && joined == 1;
        if ((closed && after.first().spaced()) || (unitsFollow && !amount && !first.is(Kind.UNIT))) {
            return joined;
        }
        throw ambiguous(slash, after);
    }

    private InputException ambiguous(Token slash, Factor doubtful) {
        String text = phrase.text();
        int cut = doubtful.first().offset();
        int end = peek().offset();
        String rest = text.substring(cut, end).strip();
        String divisor = text.substring(slash.offset() + 1, end).strip();
        String before = text.substring(0, slash.offset() + 1);
        String tail = text.substring(end);
        return phrase.fault(
                slash.offset(),
                phrase.quoted() + " is ambiguous: " + Phrase.quote(rest) + " may be above or below the line",
                "write " + Phrase.quote(before + "(" + divisor + ")" + tail) + " or "
                        + Phrase.quote(text.substring(0, cut).strip() + " * " + rest + tail));
    }

    private List<Factor> sideBySide() {
        List<Factor> factors = new ArrayList<>();
        do {
            Token first = peek();
            if (first.kind() == Kind.NUMBER && !factors.isEmpty()) {
                throw phrase.fault(
                        first.offset(),
                        "a sign is missing before this number",
                        "put `^` before it if it is a power, `/` if it is a divisor, or else `*` or `+`; write the digits of"
                                + " one number together, or in groups of three before its point, as in `12 000`");
            }
            factors.add(new Factor(first, power()));
        } while (peek().kind().startsFactor());
        return factors;
    }

    private Syntax power() {
        if (++depth > InputLimits.QUANTITY_DEPTH) {
            throw phrase.fault(
                    peek().offset(),
                    "this quantity is nested deeper than the limit of " + InputLimits.QUANTITY_DEPTH + " levels",
                    "use fewer brackets");
        }
        Syntax result = primary();
        Token sign = peek();
        if (take(Kind.SUPERSCRIPT)) {
            result = raised(result, Objects.requireNonNull(sign.value()), sign);
        } else if (take(Kind.CARET)) {
            boolean negative = !take(Kind.PLUS) && take(Kind.MINUS);
            Syntax exponent = power();
            result = raised(result, negative ? new Syntax.Negation(exponent) : exponent, sign);
        }
        depth--;
        return result;
    }

    private Syntax raised(Syntax base, Syntax exponent, Token sign) {
        Size.check(exponent, phrase, Map.of());
        Optional<Rational> number = Optional.of(exponent)
                .filter(Syntax::isBare)
                .map(bare -> Quantities.evaluate(new Quantity(phrase, bare), UnitSystem.UNITLESS))
                .flatMap(Real::rational);
        if (formula && number.filter(QuantityParser::isWithinLimits).isEmpty()) {
            return new Syntax.Call(Calls.POWER, List.of(base, exponent));
        }
        if (number.isEmpty()) {
            throw phrase.fault(
                    sign.offset(),
                    "an exponent must be a whole number or a fraction",
                    "write one such as `^2` or `^(3/2)`");
        }
        Rational power = number.get();
        if (!isWithinLimits(power)) {
            throw phrase.fault(
                    sign.offset(),
                    "this exponent is beyond the limit: at most " + InputLimits.EXPONENT
                            + " in size, with a denominator" + " of at most " + InputLimits.ROOT_DEGREE,
                    "check the exponent, or write the value as a number");
        }
        return new Syntax.Power(base, power);
    }

    private static boolean isWithinLimits(Rational exponent) {
        return exponent.abs().compareTo(Rational.of(InputLimits.EXPONENT)) <= 0
                && exponent.denominator().compareTo(BigInteger.valueOf(InputLimits.ROOT_DEGREE)) <= 0;
    }

    /** What follows a function's name. A power there, as in sin²α, is that of the function's value. */
    private Syntax call(Token name, String function) {
        Token sign = peek();
        Syntax exponent = take(Kind.SUPERSCRIPT) ? sign.value() : take(Kind.CARET) ? primary() : null;
        if (exponent instanceof Syntax.Numeral numeral ? numeral.digits().signum() <= 0 : exponent != null) {
            throw phrase.fault(
                    sign.offset(),
                    "only a positive number can be the power on a function's name",
                    "for an inverse write `arcsin`, `arccos` or `arctan`");
        }
        List<Syntax> arguments = new ArrayList<>();
        Token open = peek();
        if (take(Kind.OPEN)) {
            do {
                arguments.add(sum());
            } while (take(Kind.COMMA));
            if (!take(Kind.CLOSE)) {
                throw phrase.fault(open.offset(), "this bracket is not closed", "add `)`");
            }
        } else {
            arguments.add(bareArgument(name, function));
        }
        Syntax call = Calls.of(function, arguments, phrase.slice(name.offset(), peek().offset()));
        return exponent == null ? call : raised(call, exponent, sign);
    }

    /** One letter or one angle needs no brackets, unless what follows could belong to it, as in sin α/2. */
    private Syntax bareArgument(Token name, String function) {
        List<Syntax> parts = new ArrayList<>();
        boolean number = peek().kind() == Kind.NUMBER;
        while (parts.isEmpty() ? number || peek().kind() == Kind.LETTER : number && peek().kind() == Kind.UNIT) {
            parts.add(primary());
        }
        if (parts.isEmpty()
                || Set.of(Kind.LETTER, Kind.NUMBER, Kind.OPEN, Kind.OVER, Kind.CARET, Kind.SUPERSCRIPT, Kind.ROOT)
                        .contains(peek().kind())) {
            throw phrase.fault(
                    name.offset(),
                    "it is not clear what `" + function + "` is taken of",
                    "put that in brackets: `" + function + "(…)`");
        }
        return Syntax.productOf(parts);
    }

    private Syntax primary() {
        Token token = peek();
        if (token.value() instanceof Syntax.Call function && take(Kind.FUNCTION)) {
            return call(token, function.name());
        }
        if (take(Kind.ROOT)) {
            return new Syntax.Power(peek().kind() == Kind.OPEN ? primary() : power(), Rational.of(1, 2));
        }
        if (take(Kind.OPEN)) {
            Syntax inside = sum();
            if (!take(Kind.CLOSE)) {
                throw phrase.fault(token.offset(), "this bracket is not closed", "add `)`");
            }
            return inside;
        }
        if (take(Kind.NUMBER) || take(Kind.LETTER) || take(Kind.UNIT)) {
            return Objects.requireNonNull(token.value());
        }
        throw phrase.fault(
                token.offset(),
                "a number or a letter is missing here",
                "write a quantity such as `3a`, `l - b` or `12 kN/m`");
    }
}
