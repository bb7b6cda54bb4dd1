package beambook.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;

/** Takes roots, moving out from under the sign whatever can leave. */
final class Radicals {
    /** Larger square factors are left under the sign: the value is right, only its form is not the shortest. */
    private static final int[] PRIMES =
            IntStream.range(2, 2000).filter(Primes::isPrime).toArray();

    private Radicals() {}

    static Real sqrt(Real value) {
        return sqrt(value, true);
    }

    /** One of the two square roots. With the sign free, every square can leave the radical. */
    static Real eitherSqrt(Real value) {
        return sqrt(value, false);
    }

    private static Real sqrt(Real value, boolean positive) {
        if (value.isZero()) {
            return value;
        }
        if (value.isNumber() ? value.signum() < 0 : isPlainlyNegative(value)) {
            throw new ArithmeticException("the square root of a negative value");
        }
        if (value.isApproximate() && value.isNumber()) {
            return Real.approximately(LongDecimals.sqrt(value.toDecimal()));
        }
        TermSum below = value.denominator();
        Real root = sqrt(value.numerator().times(below), positive);
        if (!below.isOne()) {
            root = root.over(positive ? sqrt(below.times(below), true) : Real.of(below));
        }
        return value.isApproximate() ? root.approximated() : root;
    }

    private static boolean isPlainlyNegative(Real value) {
        return value.numerator().evidentSign() * value.denominator().evidentSign() < 0;
    }

    private static Real sqrt(TermSum terms, boolean positive) {
        TermSum.Term content = terms.content();
        Real root = sqrt(content.coefficient());
        for (int i = 0; i < content.monomial().size(); i++) {
            TermSum base = TermSum.of(content.monomial().atom(i));
            int exponent = content.monomial().exponent(i);
            root = root.times(Real.of(base).pow(Math.floorDiv(exponent, 2)));
            root = exponent % 2 == 0 ? root : root.times(radical(base));
        }
        TermSum primitive = terms.primitive();
        if (primitive.hasRadical()) {
            return root.times(radical(primitive));
        }
        TermSum inside = primitive.first().coefficient().signum() < 0 ? TermSum.ONE.negate() : TermSum.ONE;
        for (Factoring.Factor factor : Factoring.factors(primitive)) {
            Real base = Real.of(factor.base());
            int sign =
                    base.isNumber() ? base.signum() : positive ? factor.base().evidentSign() : 1;
            int leaving = sign == 0 ? 0 : factor.power() / 2;
            root = root.times(base.times(sign).pow(leaving));
            inside = inside.times(base.pow(factor.power() - 2 * leaving).numerator());
        }
        return root.times(radical(inside));
    }

    private static Real sqrt(Rational number) {
        BigInteger rest = number.numerator().multiply(number.denominator());
        Real root = Real.of(Rational.of(BigInteger.ONE, number.denominator()));
        for (int i = 0; i < PRIMES.length && rest.bitLength() > 1; i++) {
            int divisor = PRIMES[i];
            int power = 0;
            while (rest.bitLength() < Long.SIZE
                    ? rest.longValue() % divisor == 0
                    : rest.mod(BigInteger.valueOf(divisor)).signum() == 0) {
                rest = rest.divide(BigInteger.valueOf(divisor));
                power++;
            }
            if (power > 0) {
                root = root.times(Real.of(divisor).pow(power / 2))
                        .times(
                                power % 2 == 0
                                        ? Real.ONE
                                        : radical(Real.of(divisor).numerator()));
            }
        }
        BigInteger[] whole = rest.sqrtAndRemainder();
        return whole[1].signum() == 0
                ? root.times(Real.of(Rational.of(whole[0], BigInteger.ONE)))
                : root.times(radical(TermSum.of(Rational.of(rest, BigInteger.ONE), Monomial.ONE)));
    }

    private static Real radical(TermSum radicand) {
        return radicand.isOne() ? Real.ONE : Real.of(TermSum.of(new Atom.Radical(radicand)));
    }

    /** The root of a positive number times letters whose powers the degree divides. */
    static Real root(Real value, int degree) {
        if (degree == 1 || value.isZero()) {
            return value;
        }
        if (degree % 2 == 0) {
            return root(sqrt(value), degree / 2);
        }
        Monomial letters = value.numerator().content().monomial().only(Letter.class::isInstance);
        Real number = value.over(Real.of(TermSum.of(Rational.ONE, letters)));
        Real root = Real.ONE;
        for (int i = 0; i < letters.size(); i++) {
            root = root.times(Real.of(TermSum.of(letters.atom(i))).pow(letters.exponent(i) / degree));
        }
        if (!number.isNumber() || !root.pow(degree).times(number).agrees(value)) {
            throw new ArithmeticException("only square roots of letters can be kept");
        }
        BigDecimal size = LongDecimals.root(number.toDecimal().abs(), degree);
        Optional<Rational> exact = number.rational().map(fraction -> nearest(size, fraction.denominator()));
        boolean perfect = !number.isApproximate()
                && exact.isPresent()
                && Real.of(exact.get()).pow(degree).equals(number.times(number.signum()));
        return root.times(perfect ? Real.of(exact.get()) : Real.approximately(size))
                .times(number.signum());
    }

    /** The nearest fraction with the given denominator. */
    static Rational nearest(BigDecimal value, BigInteger denominator) {
        BigDecimal scaled = value.multiply(new BigDecimal(denominator));
        return Rational.of(scaled.setScale(0, RoundingMode.HALF_UP).toBigInteger(), denominator);
    }
}
