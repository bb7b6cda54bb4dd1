package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short ways agree with BigDecimal's and BigInteger's own. */
class DigitsTest {
    private final Random random = new Random(3);

    @Test
    void aDoubleIsRoundedAsItsExactValueIs() {
        for (int i = 0; i < 20_000; i++) {
            double value = (i % 2 == 0 ? random.nextGaussian() : random.nextInt(2000) / 8.0)
                    * Math.pow(10, random.nextInt(32) - 16);
            int digits = 1 + random.nextInt(9);
            assertThat(Digits.round(value, digits))
                    .isEqualTo(new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN))
                            .stripTrailingZeros());
        }
    }

    @Test
    void numbersAreSpeltPlainly() {
        for (int i = 0; i < 20_000; i++) {
            BigInteger whole = new BigInteger(random.nextInt(80), random)
                    .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
            BigDecimal decimal = new BigDecimal(whole, random.nextInt(50) - 25).stripTrailingZeros();
            assertThat(Digits.plain(whole)).isEqualTo(whole.toString());
            assertThat(Digits.plain(decimal)).isEqualTo(decimal.toPlainString());
        }
    }

    @Test
    void numbersThatDoublesCannotTellApartAreStillOrdered() {
        Real root = Real.of(2).sqrt();
        assertThat(Digits.compare(root, root.plus(Real.of(new BigDecimal("1e-20")))))
                .isNegative();
        assertThat(Digits.compare(root, root.approximated())).isZero();
        assertThat(Digits.compare(root, Real.ONE)).isPositive();
    }
}
