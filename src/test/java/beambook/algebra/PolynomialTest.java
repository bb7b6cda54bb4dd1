package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private static final Letter X = Letter.coordinate("x");

    private final Random random = new Random(5);

    /** Half of the coefficients are zeros, the highest too. */
    private List<Real> coefficients() {
        return Stream.generate(() ->
                        random.nextBoolean() ? Real.ZERO : Real.of(random.nextInt(41) - 20, 1 + random.nextInt(6)))
                .limit(random.nextInt(7))
                .toList();
    }

    @Test
    void asAFormulaItIsTheSumOfItsTerms() {
        for (int i = 0; i < 300; i++) {
            Real size = i % 3 == 0 ? Letter.of("q").real() : Real.ONE;
            List<Real> coefficients = coefficients().stream().map(size::times).toList();
            Real sum = Real.sum(IntStream.range(0, coefficients.size())
                    .mapToObj(power -> coefficients.get(power).times(X.real().pow(power)))
                    .toList());
            Polynomial polynomial = new Polynomial(coefficients);
            assertThat(polynomial.at(X)).isEqualTo(sum);
            assertThat(Polynomial.in(X, sum)).isEqualTo(polynomial).hasSameHashCodeAs(polynomial);
        }
    }

    @Test
    void anIntegralHasItsValueAndItsDerivative() {
        for (int i = 0; i < 300; i++) {
            Polynomial polynomial = new Polynomial(coefficients());
            Real position = Real.of(random.nextInt(20), 4);
            Real value = Real.of(random.nextInt(20) - 10);
            Polynomial integral = polynomial.integral(position, value);
            assertThat(integral.at(position)).isEqualTo(value);
            assertThat(integral.derivative()).isEqualTo(polynomial);
        }
    }
}
