package beambook.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Chooses how a value is written: factored as a textbook would, with unknowns and powers of x in terms of their own. */
public final class Forms {
    /** Powers of a coordinate rise from left to right. */
    private static final Comparator<Monomial> READING_ORDER = (first, second) -> {
        int byCoordinate = second.only(Forms::isCoordinate).compareTo(first.only(Forms::isCoordinate));
        return byCoordinate != 0 ? byCoordinate : first.compareTo(second);
    };

    private static final Comparator<Terms.Term> TERM_ORDER = Comparator.comparing(Terms.Term::monomial, READING_ORDER);

    /** Factoring is dear, and a table case's formula is written again for each load that cites it. */
    private static final Memo<Real, Expr> EXACT_SUMS =
            new Memo<>(512, value -> new Forms(value, NumberStyle.EXACT, false).write(value));

    private final NumberStyle style;
    private final boolean open;

    private final boolean approximate;

    private Forms(Real value, NumberStyle style, boolean open) {
        this.approximate = value.isApproximate();
        this.style = approximate ? style.inDecimals() : style;
        this.open = open;
    }

    public static Expr of(Real value, NumberStyle style) {
        boolean dear =
                !style.decimal() && !value.isApproximate() && value.numerator().size() > 1;
        return dear ? EXACT_SUMS.get(value) : new Forms(value, style, false).write(value);
    }

    /** Whether two values are written the same. */
    public static boolean lookAlike(Real first, Real second, NumberStyle style) {
        if (style.decimal() && first.isNumber() && second.isNumber()) {
            return Digits.round(first, style.digits()).compareTo(Digits.round(second, style.digits())) == 0;
        }
        Terms a = first.numerator();
        Terms b = second.numerator();
        if (!style.decimal()
                || !first.denominator().isOne()
                || !second.denominator().isOne()
                || !a.hasOnlyLetters()
                || !b.hasOnlyLetters()) {
            return PlainText.of(of(first, style)).equals(PlainText.of(of(second, style)));
        }
        boolean alike = a.size() == b.size();
        for (int i = 0; alike && i < a.size(); i++) {
            alike = a.get(i).monomial().equals(b.get(i).monomial())
                    && lookAlike(
                            Real.of(a.get(i).coefficient()), Real.of(b.get(i).coefficient()), style);
        }
        return alike;
    }

    /** The same form with its decimals left as values, to be rounded when the digits they need are known. */
    static Expr open(Real value, NumberStyle style) {
        return new Forms(value, style, true).write(value);
    }

    /** Whether the exact form starts with a minus sign that covers all of it. */
    static boolean isWrittenNegative(Real value) {
        return value.asRational() != null ? value.signum() < 0 : of(value, NumberStyle.EXACT) instanceof Expr.Negation;
    }

    private Expr write(Real value) {
        if (value.isZero()) {
            return Expr.ZERO;
        }
        if (style.decimal() && value.isNumber()) {
            int sign = value.signum();
            return decimal(value.times(sign)).times(sign);
        }
        Terms top = value.numerator();
        if (value.denominator().isOne() && (top.size() == 1 || (style.decimal() && top.hasOnlyLetters()))) {
            return termByTerm(top);
        }
        List<Expr> terms = new ArrayList<>();
        for (Real part : parts(value)) {
            Expr term = factored(part);
            terms.addAll(term instanceof Expr.Sum sum ? sum.terms() : List.of(term));
        }
        return leadingWithPlus(terms);
    }

    private Expr termByTerm(Terms terms) {
        if (terms.size() == 1) {
            return single(terms.first());
        }
        List<Terms.Term> ordered = new ArrayList<>(terms.list());
        ordered.sort(TERM_ORDER);
        List<Expr> written = new ArrayList<>(ordered.size());
        for (Terms.Term term : ordered) {
            written.add(single(term));
        }
        return leadingWithPlus(written);
    }

    private Expr single(Terms.Term term) {
        Fraction fraction = new Fraction(Real.of(term.coefficient()));
        fraction.multiply(term.monomial());
        return fraction.write();
    }

    /** Splits off the terms that a reader thinks of apart: each unknown, each load, each power of a coordinate. */
    private List<Real> parts(Real value) {
        boolean loads = value.letters().stream().filter(Letter::looksLikeLoad).count() > 1;
        boolean plainSum = value.denominator().isOne() && style.decimal();
        Predicate<Atom> apart = atom -> plainSum
                ? !Atom.isNumber(atom)
                : atom instanceof Letter letter
                        && (letter.role() != Letter.Role.AUTHOR || (loads && letter.looksLikeLoad()));
        Map<Monomial, List<Terms.Term>> groups = new TreeMap<>(READING_ORDER);
        for (Terms.Term term : value.numerator().list()) {
            groups.computeIfAbsent(term.monomial().only(apart), key -> new ArrayList<>())
                    .add(term);
        }
        return groups.size() == 1
                ? List.of(value)
                : groups.values().stream()
                        .map(group -> Real.of(new Terms(group)).over(Real.of(value.denominator())))
                        .toList();
    }

    private static boolean isCoordinate(Atom atom) {
        return atom instanceof Letter letter && letter.role() == Letter.Role.COORDINATE;
    }

    private static Expr leadingWithPlus(List<Expr> terms) {
        if (terms.size() == 2 && terms.get(0) instanceof Expr.Negation && !(terms.get(1) instanceof Expr.Negation)) {
            return Expr.sum(List.of(terms.get(1), terms.get(0)));
        }
        return terms.size() == 1 ? terms.get(0) : Expr.sum(terms);
    }

    private Expr factored(Real value) {
        Terms top = value.numerator();
        if (top.size() == 1 && value.denominator().isOne()) {
            return single(top.first());
        }
        Monomial common = top.common();
        Terms.Term content = new Terms.Term(top.content().coefficient(), common);
        Terms rest = top.scale(content.inverse());
        boolean numeric = !rest.hasLetter();
        if (!numeric && common.size() == 0 && value.denominator().isOne()) {
            return spread(top);
        }
        Fraction fraction = new Fraction(Real.of(content.coefficient()));
        fraction.multiply(common);
        if (style.decimal() && numeric) {
            fraction.number = fraction.number.times(Real.of(rest));
        } else {
            fraction.multiply(rest, 1);
        }
        fraction.multiply(value.denominator(), -1);
        return fraction.write();
    }

    /** Term by term, with no common factor taken out. */
    private Expr spread(Terms terms) {
        List<Terms.Term> ordered = new ArrayList<>(terms.list());
        ordered.sort(Comparator.comparing((Terms.Term term) -> term.monomial().hasRadical()));
        if (ordered.get(0).coefficient().signum() < 0
                && ordered.get(ordered.size() - 1).coefficient().signum() > 0) {
            Collections.reverse(ordered);
        }
        return leadingWithPlus(ordered.stream().map(this::single).toList());
    }

    private Expr decimal(Real positive) {
        if (positive.equals(Real.ONE)) {
            return Expr.ONE;
        }
        Real number = approximate ? positive.approximated() : positive;
        return open ? Expr.of(number) : new Expr.Decimal(number, Digits.round(number, style.digits()));
    }

    /** A number, factors above the line and factors below it. */
    private final class Fraction {
        private Real number;
        private Terms numberRadicand = Terms.ONE;
        private final List<Expr> above = new ArrayList<>();
        private final List<Expr> below = new ArrayList<>();
        private final List<Expr> roots = new ArrayList<>();
        private final List<Expr> trailing = new ArrayList<>();
        private final List<Terms> radicands = new ArrayList<>();
        private final List<Expr> stiffness = new ArrayList<>();

        Fraction(Real number) {
            this.number = number;
        }

        void multiply(Monomial monomial) {
            int paired =
                    monomial.exponentOf(Letter.E) == monomial.exponentOf(Letter.I) ? monomial.exponentOf(Letter.E) : 0;
            for (int i = 0; i < monomial.size(); i++) {
                Atom atom = monomial.atom(i);
                int power = monomial.exponent(i);
                if (style.decimal() && Atom.isNumber(atom)) {
                    number = number.times(Real.of(Terms.of(atom)).pow(power));
                } else if (atom instanceof Atom.Radical radical) {
                    addRadical(radical.radicand());
                } else if (paired == 0 || !(atom.equals(Letter.E) || atom.equals(Letter.I))) {
                    Expr base = atom instanceof Letter letter ? Expr.symbol(letter) : new Expr.Pi();
                    boolean last = isCoordinate(atom) && power > 0;
                    boolean late =
                            atom instanceof Letter letter && letter.name().startsWith("EI") && power < 0;
                    (late ? stiffness : last ? trailing : power > 0 ? above : below).add(power(base, Math.abs(power)));
                }
            }
            if (paired != 0) {
                Expr both = new Expr.Product(List.of(Expr.symbol(Letter.E), Expr.symbol(Letter.I)), false);
                (paired > 0 ? above : stiffness).add(power(both, Math.abs(paired)));
            }
        }

        private void addRadical(Terms radicand) {
            if (radicand.size() == 1 && radicand.first().monomial().size() == 0) {
                numberRadicand = numberRadicand.times(radicand);
            } else {
                radicands.add(radicand);
            }
        }

        /** Multiplies or divides by a primitive polynomial, factored where that is shorter. */
        void multiply(Terms polynomial, int direction) {
            if (polynomial.size() == 1) {
                number = number.times(Real.of(polynomial));
                return;
            }
            for (Terms radicand : radicands) {
                if (direction > 0 && (polynomial.equals(radicand) || polynomial.equals(radicand.negate()))) {
                    number = number.times(polynomial.equals(radicand) ? 1 : -1);
                    roots.add(new Expr.Power(spread(radicand), Expr.fraction(3, 2)));
                    radicands.remove(radicand);
                    return;
                }
            }
            number = number.times(polynomial.first().coefficient().signum());
            List<Factoring.Factor> whole = List.of(new Factoring.Factor(
                    polynomial.first().coefficient().signum() < 0 ? polynomial.negate() : polynomial, 1));
            List<Factoring.Factor> factors = polynomial.size() <= 2 || polynomial.hasRadical() || style.decimal()
                    ? whole
                    : Factoring.factors(polynomial);
            boolean shorter =
                    factors.stream().mapToInt(factor -> factor.base().size()).sum() <= polynomial.size() + 1;
            for (Factoring.Factor factor : shorter ? factors : whole) {
                Terms base = factor.base();
                Rational scale = readsNegative(base) ? Rational.of(-1) : Rational.ONE;
                if (style.decimal()) {
                    scale = scale.times(base.first().coefficient());
                }
                number = number.times(Real.of(scale).pow(direction * factor.power()));
                Expr written = spread(base.scale(new Terms.Term(scale.inverse(), Monomial.ONE)));
                (direction > 0 ? above : below).add(power(written, factor.power()));
            }
        }

        /** Of a sum and its negation, prefers the one that is positive when the span l outweighs a and b. */
        private boolean readsNegative(Terms sum) {
            List<Letter> letters = List.copyOf(Real.of(sum).letters());
            Function<Letter, BigDecimal> typical = letter -> "lL".contains(letter.name())
                    ? BigDecimal.valueOf(100)
                    : BigDecimal.valueOf(1 - 0.01 * letters.indexOf(letter));
            return Numerics.evaluate(Real.of(sum), typical).signum() < 0;
        }

        /** Gathers the roots of single letters under one sign, as in √(6M/bσ). */
        private void gatherRoots() {
            if (radicands.size() < 2) {
                return;
            }
            List<Terms> single =
                    radicands.stream().filter(radicand -> radicand.size() == 1).toList();
            if (single.size() < 2) {
                return;
            }
            List<Expr> top = new ArrayList<>();
            List<Expr> bottom = new ArrayList<>();
            if (!numberRadicand.isOne()) {
                Rational under = numberRadicand.first().coefficient();
                boolean divides = number.rational()
                        .filter(fraction ->
                                fraction.denominator().mod(under.numerator()).signum() == 0)
                        .isPresent();
                number = divides ? number.times(Real.of(under)) : number;
                (divides ? bottom : top).add(spread(numberRadicand));
                numberRadicand = Terms.ONE;
            }
            for (Terms radicand : single) {
                Expr letter = spread(radicand);
                (below.remove(letter) ? bottom : top).add(letter);
            }
            radicands.removeAll(single);
            roots.add(new Expr.Root(
                    bottom.isEmpty() ? sideBySide(top) : new Expr.Quotient(sideBySide(top), sideBySide(bottom)), 2));
        }

        Expr write() {
            gatherRoots();
            int sign = number.signum();
            Real size = number.times(sign);
            List<Expr> top = new ArrayList<>();
            List<Expr> bottom = new ArrayList<>();
            if (style.decimal()) {
                top.add(decimal(size));
            } else {
                Rational fraction = size.rational().orElseThrow();
                BigInteger underRoot = numberRadicand.first().coefficient().numerator();
                // A textbook writes l/√3 and 9√3 below the line, rather than clearing the root from it.
                boolean rootBelow = !numberRadicand.isOne()
                        && fraction.denominator().mod(underRoot).signum() == 0;
                top.add(new Expr.Whole(fraction.numerator()));
                bottom.add(
                        new Expr.Whole(rootBelow ? fraction.denominator().divide(underRoot) : fraction.denominator()));
                if (!numberRadicand.isOne()) {
                    (rootBelow ? bottom : top).add(new Expr.Root(spread(numberRadicand), 2));
                }
            }
            append(top, above);
            append(top, roots);
            for (int i = 0; i < radicands.size(); i++) {
                top.add(new Expr.Root(spread(radicands.get(i)), 2));
            }
            append(top, trailing);
            append(bottom, below);
            append(bottom, stiffness);
            Expr dividend = sideBySide(top);
            Expr divisor = sideBySide(bottom);
            if (dividend instanceof Expr.Root upper && divisor instanceof Expr.Root lower) {
                return new Expr.Root(new Expr.Quotient(upper.radicand(), lower.radicand()), 2).times(sign);
            }
            return (Expr.isOne(divisor) ? dividend : new Expr.Quotient(dividend, divisor)).times(sign);
        }
    }

    private static Expr power(Expr base, int exponent) {
        return exponent == 1 ? base : base.pow(exponent);
    }

    private static void append(List<Expr> factors, List<Expr> more) {
        for (int i = 0; i < more.size(); i++) {
            factors.add(more.get(i));
        }
    }

    private static Expr sideBySide(List<Expr> factors) {
        List<Expr> kept = new ArrayList<>(factors.size());
        for (int i = 0; i < factors.size(); i++) {
            if (!Expr.isOne(factors.get(i))) {
                kept.add(factors.get(i));
            }
        }
        if (kept.isEmpty()) {
            return Expr.ONE;
        }
        return kept.size() == 1 ? kept.get(0) : new Expr.Product(kept, false);
    }
}
