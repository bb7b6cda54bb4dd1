package beambook.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds many values at once: one cancelling for each denominator, and one judgement of what is only rounding. */
final class Sums {
    private Rational fractions = Rational.ZERO;

    /** The numerators over each denominator. */
    private final Map<Terms, List<Terms>> exact = new LinkedHashMap<>();

    private final List<Real> approximate = new ArrayList<>();

    void add(Real value) {
        if (value.isFraction()) {
            fractions = fractions.plus(value.rational().orElseThrow());
        } else if (value.isApproximate()) {
            approximate.add(value);
        } else {
            exact.computeIfAbsent(value.denominator(), first -> new ArrayList<>())
                    .add(value.numerator());
        }
    }

    Real total() {
        Real total = Real.of(fractions);
        for (Map.Entry<Terms, List<Terms>> group : exact.entrySet()) {
            total = total.plus(Real.ratio(Terms.sum(group.getValue()), group.getKey(), false));
        }
        return approximate.isEmpty() ? total : withApproximate(total);
    }

    private Real withApproximate(Real exactTotal) {
        if (!exactTotal.denominator().isOne()
                || !approximate.stream().allMatch(value -> value.denominator().isOne())) {
            return approximate.stream().reduce(Real::plus).orElseThrow().plus(exactTotal);
        }
        List<Terms> terms =
                new ArrayList<>(approximate.stream().map(Real::numerator).toList());
        Terms sum = Numerics.sumWithoutNoise(terms);
        if (sum.size() == 0) {
            return exactTotal;
        }
        terms.add(exactTotal.numerator());
        return Real.ratio(exactTotal.isZero() ? sum : Numerics.sumWithoutNoise(terms), Terms.ONE, true);
    }
}
