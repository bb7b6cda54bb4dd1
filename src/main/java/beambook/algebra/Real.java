package beambook.algebra;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A real number, or a formula in letters, held exactly: a ratio of polynomials in letters, pi and square roots. A
 * number with no closed form is held to 50 digits, and it and all that comes of it say that they are approximate.
 *
 * <p>{@link #equals} compares the normal form, which settles the matter for rational functions. Use {@link #agrees}
 * where radicals or approximations may occur.
 */
public final class Real {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);
    public static final Real PI = of(TermSum.of(Atom.PI));

    /** A sum such as x − 3 is raised to the same power in every equation of a beam, and in every check of one. */
    private static final Memo<Power, Real> POWERS = new Memo<>(512, power -> power.base.bySquaring(power.exponent));

    /** Made on demand for a plain fraction, which seldom needs it. */
    private @Nullable TermSum numerator;

    /** One, or a primitive polynomial of several terms with no radical, coprime to the numerator. */
    private final TermSum denominator;

    /** The value if it is an exact fraction. Most values of most problems are, and take a shorter way. */
    private final @Nullable Rational fraction;

    private final boolean approximate;
    private final boolean zero;

    private Real(TermSum numerator, TermSum denominator, boolean approximate) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.approximate = approximate && numerator.size() > 0;
        this.fraction =
                this.approximate || (denominator.size() > 1 && numerator.size() > 0) ? null : numerator.number();
        this.zero = numerator.size() == 0;
    }

    private Real(Rational fraction) {
        this.denominator = TermSum.ONE;
        this.approximate = false;
        this.fraction = fraction;
        this.zero = fraction.isZero();
    }

    public static Real of(long whole) {
        return of(Rational.of(whole));
    }

    public static Real of(long numerator, long denominator) {
        return of(Rational.of(numerator, denominator));
    }

    public static Real of(BigDecimal decimal) {
        return of(Rational.of(decimal));
    }

    public static Real of(Rational number) {
        return new Real(number);
    }

    public static Real of(Letter letter) {
        return of(TermSum.of(letter));
    }

    static Real of(TermSum terms) {
        return new Real(terms, TermSum.ONE, false);
    }

    /** A number with no closed form. It must be right to about 50 digits, since {@link #agrees} asks for 25. */
    public static Real approximately(BigDecimal value) {
        return new Real(LongDecimals.rounded(of(value).numerator()), TermSum.ONE, true);
    }

    public static Real sum(Collection<Real> terms) {
        RealSum sum = new RealSum();
        terms.forEach(sum::add);
        return sum.total();
    }

    static Real ratio(TermSum top, TermSum bottom, boolean approximate) {
        if (top.size() == 0) {
            return ZERO;
        }
        if (bottom.isOne()) {
            return new Real(approximate ? LongDecimals.rounded(top) : top, bottom, approximate);
        }
        if (approximate && bottom.size() > 1 && !bottom.hasLetter()) {
            // Left as a polynomial in pi, the divisor would grow with every step.
            return ratio(top, LongDecimals.rounded(bottom), true);
        }
        Optional<Atom.Radical> radical = bottom.outerRadical();
        if (radical.isPresent()) {
            TermSum rational = bottom.coefficient(radical.get(), 0);
            TermSum conjugate = rational.plus(rational).plus(bottom.negate());
            return ratio(top.times(conjugate), bottom.times(conjugate), approximate);
        }
        if (bottom.size() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (bottom.size() == 1) {
            return ratio(top.scale(bottom.first().inverse()), TermSum.ONE, approximate);
        }
        TermSum.Term content = bottom.content();
        TermSum.Term inverse = (bottom.first().coefficient().signum() < 0
                        ? new TermSum.Term(content.coefficient().negate(), content.monomial())
                        : content)
                .inverse();
        Factoring.Cancelled cancelled = Factoring.cancel(top.scale(inverse), bottom.scale(inverse));
        return new Real(cancelled.first(), cancelled.second(), approximate);
    }

    TermSum numerator() {
        TermSum terms = numerator;
        if (terms == null) {
            terms = TermSum.of(Objects.requireNonNull(fraction), Monomial.ONE);
            numerator = terms;
        }
        return terms;
    }

    TermSum denominator() {
        return denominator;
    }

    public Real plus(Real other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (fraction != null && other.fraction != null) {
            return new Real(fraction.plus(other.fraction));
        }
        boolean shared = denominator.equals(other.denominator);
        boolean inexact = approximate || other.approximate;
        if (!shared && !inexact) {
            return plusUnlike(other);
        }
        TermSum left = shared ? numerator() : numerator().times(other.denominator);
        TermSum right = shared ? other.numerator() : other.numerator().times(denominator);
        return ratio(
                inexact ? LongDecimals.sumWithoutNoise(List.of(left, right)) : left.plus(right),
                shared ? denominator : denominator.times(other.denominator),
                inexact);
    }

    /** Only a factor that the denominators share can cancel, which keeps each GCD small. */
    private Real plusUnlike(Real other) {
        Factoring.Cancelled own = Factoring.cancel(denominator, other.denominator);
        TermSum top = numerator().times(own.second()).plus(other.numerator().times(own.first()));
        Factoring.Cancelled sum = Factoring.cancel(top, own.divisor());
        return new Real(sum.first(), sum.second().times(own.first()).times(own.second()), false);
    }

    public Real minus(Real other) {
        return plus(other.negate());
    }

    public Real negate() {
        return fraction != null
                ? new Real(fraction.negate())
                : new Real(numerator().negate(), denominator, approximate);
    }

    public Real times(Real other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (other.fraction != null) {
            return times(other.fraction);
        }
        if (fraction != null) {
            return other.times(fraction);
        }
        boolean inexact = approximate || other.approximate;
        // Radicals that meet may give a new factor.
        if (inexact || (hasRadical() && other.hasRadical()) || (denominator.isOne() && other.denominator.isOne())) {
            return ratio(numerator().times(other.numerator()), denominator.times(other.denominator), inexact);
        }
        Factoring.Cancelled one = Factoring.cancel(numerator(), other.denominator);
        Factoring.Cancelled two = Factoring.cancel(other.numerator(), denominator);
        return new Real(one.first().times(two.first()), one.second().times(two.second()), false);
    }

    private Real times(Rational factor) {
        if (factor.isOne()) {
            return this;
        }
        if (fraction != null) {
            return new Real(fraction.times(factor));
        }
        TermSum top = numerator().scale(new TermSum.Term(factor, Monomial.ONE));
        return approximate ? ratio(top, denominator, true) : new Real(top, denominator, false);
    }

    private boolean isPlainTerm() {
        return numerator().size() == 1 && denominator.isOne() && !hasRadical();
    }

    public Real times(long factor) {
        return factor == 1 ? this : factor == -1 ? negate() : times(of(factor));
    }

    /** The quotient; a zero divisor throws {@link ArithmeticException}. */
    public Real over(Real other) {
        if (other.fraction != null) {
            return times(other.fraction.inverse());
        }
        if (!other.approximate && other.isPlainTerm()) {
            return times(of(other.numerator().first().inverse().alone()));
        }
        return times(ratio(other.denominator, other.numerator(), other.approximate));
    }

    public Real over(long divisor) {
        return divisor == 1 ? this : times(Rational.of(1, divisor));
    }

    public Real pow(int exponent) {
        if (exponent < 0) {
            return ONE.over(pow(-exponent));
        }
        if (exponent < 2) {
            return exponent == 0 ? ONE : this;
        }
        if (fraction == null && !approximate && isPlainTerm()) {
            TermSum.Term term = numerator().first();
            return of(TermSum.of(
                    Objects.requireNonNull(of(term.coefficient()).pow(exponent).fraction),
                    term.monomial().pow(exponent)));
        }
        return fraction == null && !approximate ? POWERS.get(new Power(this, exponent)) : bySquaring(exponent);
    }

    private record Power(Real base, int exponent) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Power that && exponent == that.exponent && base.equals(that.base);
        }

        @Override
        public int hashCode() {
            return 31 * base.hashCode() + exponent;
        }
    }

    private Real bySquaring(int exponent) {
        Real half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    /** A fractional power: exact for square roots and perfect powers, otherwise approximate. */
    public Real pow(Rational exponent) {
        return Radicals.root(this, exponent.denominator().intValueExact())
                .pow(exponent.numerator().intValueExact());
    }

    /** The positive square root; a value that is plainly negative throws {@link ArithmeticException}. */
    public Real sqrt() {
        return Radicals.sqrt(this);
    }

    /** The same value with its numbers rounded to 50 digits and marked as approximate. */
    public Real approximated() {
        return ratio(numerator(), denominator, true);
    }

    public boolean isZero() {
        return zero;
    }

    /** Whether it is exactly a rational number. */
    public boolean isFraction() {
        return fraction != null;
    }

    public boolean isApproximate() {
        return approximate;
    }

    public boolean hasRadical() {
        return fraction == null && numerator().hasRadical();
    }

    /** Whether no letter occurs. */
    public boolean isNumber() {
        return fraction != null || !(numerator().hasLetter() || denominator.hasLetter());
    }

    public boolean mentions(Predicate<Letter> wanted) {
        return fraction == null && (numerator().mentions(wanted) || denominator.mentions(wanted));
    }

    public SortedSet<Letter> letters() {
        SortedSet<Letter> letters = new TreeSet<>();
        if (fraction == null) {
            mentions(letter -> {
                letters.add(letter);
                return false;
            });
        }
        return letters;
    }

    /** The value as a fraction, if it is one. An approximate number gives the fraction that stands for it. */
    public Optional<Rational> rational() {
        return Optional.ofNullable(asRational());
    }

    @Nullable
    Rational asRational() {
        return fraction != null ? fraction : denominator.isOne() ? numerator().number() : null;
    }

    /** Puts values in for letters, all at once. */
    public Real substitute(Map<Letter, Real> values) {
        if (!mentionsAny(values)) {
            return this;
        }
        Real top = LetterSubstitution.value(numerator(), values, approximate);
        return denominator.isOne() ? top : top.over(LetterSubstitution.value(denominator, values, approximate));
    }

    /** Whether a letter that has one of these values occurs. */
    boolean mentionsAny(Map<Letter, Real> values) {
        return fraction == null && (numerator().mentionsAny(values) || denominator.mentionsAny(values));
    }

    public Real substitute(Letter letter, Real value) {
        return substitute(Map.of(letter, value));
    }

    /** What multiplies the given power of a letter in which the value is a polynomial. */
    public Real coefficient(Letter letter, int power) {
        if (!denominator.isOne() && denominator.mentions(letter::equals)) {
            throw new ArithmeticException(this + " is not a polynomial in " + letter);
        }
        return ratio(numerator().coefficient(letter, power), denominator, approximate);
    }

    public boolean isPolynomialIn(Letter letter) {
        return !denominator.mentions(letter::equals)
                && numerator().list().stream().allMatch(term -> term.monomial().exponentOf(letter) >= 0)
                && numerator().atoms().stream()
                        .noneMatch(atom -> atom instanceof Atom.Radical radical
                                && radical.radicand().mentions(letter::equals));
    }

    public int degree(Letter letter) {
        return numerator().degree(letter);
    }

    /** Whether the two are the same value. Radicals that differ in form, and approximations, must share 25 digits. */
    public boolean agrees(Real other) {
        if (equals(other) || minus(other).isZero()) {
            return true;
        }
        return (approximate || other.approximate || hasRadical() || other.hasRadical())
                && LongDecimals.agree(this, other);
    }

    /** The sign of a number. For letters ask {@link Assumptions#sign}. */
    public int signum() {
        Rational rational = asRational();
        return rational != null ? rational.signum() : (int) Math.signum(toDouble());
    }

    /** A number to about 13 digits. */
    public double toDouble() {
        double quick = fraction != null
                ? fraction.toDouble()
                : LongDecimals.estimate(numerator()) / LongDecimals.estimate(denominator);
        return Double.isFinite(quick) ? quick : toDecimal().doubleValue();
    }

    /** A number to at least 50 digits. */
    public BigDecimal toDecimal() {
        return LongDecimals.evaluate(this, letter -> {
            throw new ArithmeticException(letter + " has no value");
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Real that)) {
            return false;
        }
        return (fraction != null && that.fraction != null)
                ? fraction.equals(that.fraction)
                : numerator().equals(that.numerator()) && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        Rational rational = asRational();
        return rational != null ? rational.hashCode() : 31 * numerator().hashCode() + denominator.hashCode();
    }

    /** Plain text, as in {@code -F*a^3/(2*EI)}. */
    @Override
    public String toString() {
        return PlainText.of(WrittenForms.of(this, NumberStyle.EXACT));
    }

    /** How many terms it is written with, above and below the bar. */
    public int termCount() {
        return isFraction() ? 1 : numerator().size() + denominator().size();
    }
}
