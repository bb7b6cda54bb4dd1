package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Arithmetic in longs agrees with that of big integers, on both sides of where longs overflow. */
class RationalOverflowTest {
    private final Random random = new Random(5);

    private BigInteger whole() {
        BigInteger size = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(random.nextInt(66))
                : new BigInteger(random.nextInt(66), random).add(BigInteger.ONE);
        return random.nextBoolean() ? size : size.negate();
    }

    private static void assertIs(Rational found, BigInteger top, BigInteger bottom) {
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        assertThat(List.of(found.numerator(), found.denominator()))
                .containsExactly(top.divide(common), bottom.divide(common));
        assertThat(found).isEqualTo(Rational.of(top.shiftLeft(70), bottom.shiftLeft(70)));
    }

    @Test
    void sumsProductsAndOrderAreExact() {
        for (int i = 0; i < 20_000; i++) {
            BigInteger a = i % 50 == 0 ? BigInteger.ZERO : whole();
            BigInteger b = whole();
            BigInteger c = whole();
            BigInteger d = i % 5 == 0 ? b : whole();
            Rational first = Rational.of(a, b);
            Rational second = Rational.of(c, d);
            assertIs(first.plus(second), a.multiply(d).add(c.multiply(b)), b.multiply(d));
            assertIs(first.times(second), a.multiply(c), b.multiply(d));
            assertIs(first.over(second), a.multiply(d), b.multiply(c));
            assertThat(Integer.signum(first.compareTo(second)))
                    .isEqualTo(a.multiply(d).subtract(c.multiply(b)).signum() * b.signum() * d.signum());
        }
    }

    @Test
    void aShortenedFractionKeepsFiftyDigits() {
        for (int i = 0; i < 2000; i++) {
            Rational exact = Rational.of(whole().pow(1 + i % 7), whole().pow(1 + i % 5));
            assertThat(exact.shortened(170).minus(exact).over(exact).abs().toDouble())
                    .isLessThan(1e-50);
        }
    }
}
