package beambook.kind.beam.working;

import beambook.algebra.Letter;
import beambook.algebra.Rational;
import beambook.algebra.Real;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes out of a sum what leaves its terms whole, and the first of them positive. */
final class CommonFactor {
    private static final int HIGHEST_POWER = 12;

    private CommonFactor() {}

    /** Empty unless each value is a fraction times powers of letters, and some letter is common to them. */
    static Optional<Real> of(List<Real> values) {
        Set<Letter> letters = new TreeSet<>();
        values.forEach(value -> letters.addAll(value.letters()));
        Map<Letter, Real> ones = letters.stream().collect(Collectors.toMap(letter -> letter, letter -> Real.ONE));
        Real common = Real.ONE;
        for (Letter letter : letters) {
            List<OptionalInt> powers =
                    values.stream().map(value -> power(value, letter)).toList();
            if (powers.stream().anyMatch(OptionalInt::isEmpty)) {
                return Optional.empty();
            }
            common = common.times(letter.real()
                    .pow(powers.stream()
                            .mapToInt(OptionalInt::orElseThrow)
                            .min()
                            .orElseThrow()));
        }
        List<Rational> numbers = values.stream()
                .flatMap(value -> value.substitute(ones).rational().stream())
                .toList();
        if (common.isNumber() || numbers.size() < values.size()) {
            return Optional.empty();
        }
        BigInteger above = numbers.stream().map(Rational::numerator).reduce(BigInteger.ZERO, BigInteger::gcd);
        BigInteger below = numbers.stream()
                .map(Rational::denominator)
                .reduce(
                        BigInteger.ONE,
                        (first, second) -> first.multiply(second).divide(first.gcd(second)));
        return Optional.of(common.times(Real.of(Rational.of(above, below)))
                .times(numbers.get(0).signum()));
    }

    private static OptionalInt power(Real value, Letter letter) {
        return IntStream.rangeClosed(0, 2 * HIGHEST_POWER)
                .map(i -> i % 2 == 0 ? i / 2 : -(i + 1) / 2)
                .filter(power -> !value.over(letter.real().pow(power)).mentions(letter::equals))
                .findFirst();
    }
}
