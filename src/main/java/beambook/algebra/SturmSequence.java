package beambook.algebra;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Counts, brackets and refines the real roots of a polynomial with rational coefficients, lowest power first. */
final class SturmSequence {
    private static final Rational HALF = Rational.of(1, 2);

    /** The polynomial, its derivative, then each negated remainder. */
    private final List<List<Rational>> chain = new ArrayList<>();

    SturmSequence(List<Rational> coefficients) {
        List<Rational> current = trimmed(coefficients);
        List<Rational> next = derivative(current);
        chain.add(current);
        while (!next.isEmpty()) {
            chain.add(next);
            List<Rational> remainder = divide(current, next).remainder();
            current = next;
            next = remainder.stream().map(Rational::negate).toList();
        }
    }

    /** The same roots, each of them simple. */
    SturmSequence squareFree() {
        List<Rational> divisor = chain.get(chain.size() - 1);
        return divisor.size() <= 1
                ? this
                : new SturmSequence(divide(chain.get(0), divisor).quotient());
    }

    List<Rational> coefficients() {
        return chain.get(0);
    }

    boolean hasPositiveRoot() {
        return changes(p -> p.get(0).signum())
                > changes(p -> p.get(p.size() - 1).signum());
    }

    /** The roots strictly between 0 and 1, in order, to 70 digits. The polynomial must be square-free. */
    List<BigDecimal> rootsInUnitInterval() {
        List<BigDecimal> roots = new ArrayList<>();
        isolate(Rational.ZERO, Rational.ONE, roots);
        return roots;
    }

    private void isolate(Rational from, Rational to, List<BigDecimal> roots) {
        int atEnd = at(coefficients(), to).signum();
        int count = changes(p -> at(p, from).signum()) - changes(p -> at(p, to).signum()) - (atEnd == 0 ? 1 : 0);
        if (count == 0) {
            return;
        }
        Optional<BigDecimal> refined =
                count == 1 && at(coefficients(), from).signum() * atEnd < 0 ? refine(from, to) : Optional.empty();
        if (refined.isPresent()) {
            roots.add(refined.get());
            return;
        }
        Rational middle = from.plus(to).times(HALF);
        isolate(from, middle, roots);
        if (at(coefficients(), middle).signum() == 0) {
            roots.add(middle.toDecimal(LongDecimals.WORKING));
        }
        isolate(middle, to, roots);
    }

    /** Brent's method in doubles, then Newton's. Empty if that fails to settle in the bracket, which is then halved. */
    private Optional<BigDecimal> refine(Rational from, Rational to) {
        Rational lead = coefficients().get(coefficients().size() - 1);
        PolynomialFunction function = new PolynomialFunction(coefficients().stream()
                .mapToDouble(c -> c.over(lead).toDouble())
                .toArray());
        double low = from.toDouble();
        double high = to.toDouble();
        BigDecimal root = low < high && function.value(low) * function.value(high) < 0
                ? BigDecimal.valueOf(new BrentSolver(1e-15, 1e-16, 0).solve(5000, function, low, high))
                : from.plus(to).times(HALF).toDecimal(LongDecimals.WORKING);
        List<BigDecimal> decimals = coefficients().stream()
                .map(c -> c.toDecimal(LongDecimals.WORKING))
                .toList();
        for (int round = 0; round < 8; round++) {
            BigDecimal value = BigDecimal.ZERO;
            BigDecimal slope = BigDecimal.ZERO;
            for (int i = decimals.size() - 1; i >= 0; i--) {
                slope = slope.multiply(root).add(value, LongDecimals.WORKING);
                value = value.multiply(root).add(decimals.get(i), LongDecimals.WORKING);
            }
            if (slope.signum() == 0) {
                break;
            }
            BigDecimal step = value.divide(slope, LongDecimals.WORKING);
            root = root.subtract(step, LongDecimals.WORKING);
            if (step.abs().compareTo(root.abs().movePointLeft(35)) <= 0) {
                Rational found = Rational.of(root);
                return found.compareTo(from) > 0 && found.compareTo(to) < 0 ? Optional.of(root) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private int changes(ToIntFunction<List<Rational>> sign) {
        int changes = 0;
        int last = 0;
        for (List<Rational> polynomial : chain) {
            int next = sign.applyAsInt(polynomial);
            changes += next * last < 0 ? 1 : 0;
            last = next == 0 ? last : next;
        }
        return changes;
    }

    private static Rational at(List<Rational> polynomial, Rational x) {
        Rational value = Rational.ZERO;
        for (int i = polynomial.size() - 1; i >= 0; i--) {
            value = value.times(x).plus(polynomial.get(i));
        }
        return value;
    }

    private static List<Rational> derivative(List<Rational> polynomial) {
        return IntStream.range(1, polynomial.size())
                .mapToObj(power -> polynomial.get(power).times(Rational.of(power)))
                .toList();
    }

    private record Division(List<Rational> quotient, List<Rational> remainder) {}

    private static Division divide(List<Rational> dividend, List<Rational> divisor) {
        List<Rational> rest = new ArrayList<>(dividend);
        Rational[] quotient = new Rational[dividend.size() - divisor.size() + 1];
        for (int shift = quotient.length - 1; shift >= 0; shift--) {
            quotient[shift] = rest.get(shift + divisor.size() - 1).over(divisor.get(divisor.size() - 1));
            for (int i = 0; i < divisor.size(); i++) {
                rest.set(shift + i, rest.get(shift + i).minus(quotient[shift].times(divisor.get(i))));
            }
        }
        return new Division(List.of(quotient), trimmed(rest));
    }

    private static List<Rational> trimmed(List<Rational> polynomial) {
        int size = polynomial.size();
        while (size > 0 && polynomial.get(size - 1).signum() == 0) {
            size--;
        }
        return List.copyOf(polynomial.subList(0, size));
    }
}
