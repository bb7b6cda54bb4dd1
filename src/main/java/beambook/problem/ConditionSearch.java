package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Looks for the values of one letter at which a condition holds, by solving the problem for one after another. It finds
 * each place where the two sides cross between neighbouring trials.
 *
 * @param scale the letter's values are tried, and returned, as multiples of this
 */
record ConditionSearch(ConditionSolver solver, Letter letter, Real scale) {
    /** A letter with no upper bound is tried at this many doublings on each side of 1. */
    private static final int OCTAVES = 30;

    /** A bounded range is tried at this many places. */
    private static final int PLACES = 48;

    private static final int BISECTIONS = 12;
    private static final int MOST_SECANTS = 20;
    private static final MathContext DIGITS = new MathContext(48);
    private static final double SETTLED = 1e-38;

    private Assumptions known() {
        return solver.problem().known();
    }

    List<Real> roots() {
        List<Real> trials = trials();
        List<Real> residuals = trials.stream().map(this::residual).toList();
        List<Real> roots = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            int sign = residuals.get(i).signum();
            int before = i == 0 ? sign : residuals.get(i - 1).signum();
            if (sign == 0 && before == 0 && i > 0) {
                throw solver.undetermined();
            } else if (sign == 0) {
                roots.add(trials.get(i));
            } else if (sign * before < 0) {
                refine(trials.get(i - 1), trials.get(i), before).ifPresent(roots::add);
            }
        }
        return roots;
    }

    private List<Real> trials() {
        double low = bound(Sign.POSITIVE);
        double high = bound(Sign.NEGATIVE);
        DoubleStream doubling =
                IntStream.rangeClosed(-OCTAVES, OCTAVES).mapToDouble(power -> low + Math.scalb(1.0, power));
        DoubleStream places = high > Math.scalb(1.0, OCTAVES)
                ? doubling
                : DoubleStream.concat(
                                DoubleStream.of(0.01, PLACES - 0.01),
                                IntStream.range(1, PLACES).asDoubleStream())
                        .map(place -> low + (high - low) * place / PLACES);
        return places.sorted()
                .mapToObj(ConditionSearch::rounded)
                .distinct()
                .filter(trial -> side(trial) == Sign.OPEN)
                .toList();
    }

    private static Real rounded(double value) {
        return Real.of(BigDecimal.valueOf(value).round(new MathContext(7)));
    }

    /** The sign of the letter less a value, which is open within the range that the statement leaves it. */
    private Sign side(Real value) {
        return known().compare(letter.real(), value.times(scale));
    }

    /** The end of that range, below which the side is positive or above which it is negative. */
    private double bound(Sign beyond) {
        double low = -2.0 * OCTAVES;
        double high = 2.0 * OCTAVES;
        for (int i = 0; i < OCTAVES; i++) {
            double middle = (low + high) / 2;
            boolean outside = side(rounded(Math.pow(2, middle))) == beyond;
            if (outside == (beyond == Sign.POSITIVE)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.pow(2, low);
    }

    private Real residual(Real trial) {
        Assumptions sample = known().sampled(solver.others());
        Real residual = solver.residuals(sample.withGiven(Map.of(letter, sample.withNumbers(trial.times(scale)))), true)
                .get(0);
        if (!residual.isNumber()) {
            throw new Undecided(null);
        }
        return Real.of(residual.toDecimal());
    }

    /** Empty where the sides jump past each other, as a signed largest value does when it changes its place. */
    private Optional<Real> refine(Real from, Real to, int signAtFrom) {
        Real low = from;
        Real high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            Real middle = low.plus(high).over(2);
            if (residual(middle).signum() == signAtFrom) {
                low = middle;
            } else {
                high = middle;
            }
        }
        Real before = low;
        Real beforeResidual = residual(low);
        Real now = high;
        double start =
                Math.abs(residual(from).toDouble()) + Math.abs(residual(to).toDouble());
        for (int i = 0;
                i < MOST_SECANTS
                        && now.minus(from).signum() >= 0
                        && to.minus(now).signum() >= 0;
                i++) {
            Real residual = residual(now);
            if (Math.abs(residual.toDouble()) <= SETTLED * start) {
                return Optional.of(now.approximated());
            }
            if (residual.equals(beforeResidual) || now.equals(before)) {
                break;
            }
            Real step = residual.times(now.minus(before)).over(residual.minus(beforeResidual));
            before = now;
            beforeResidual = residual;
            now = Real.of(now.minus(step).toDecimal().round(DIGITS));
        }
        return Optional.empty();
    }

    /** Whether a value that was found with samples for the other letters meets the condition with those left as letters. */
    boolean holdsWhateverTheRest(Real value) {
        Problem fixed = solver.problem().withKnown(known().withGiven(Map.of(letter, value)));
        return ConditionOutcome.meetsConditions(
                fixed.kind().solveInNumbers(fixed.withFinds(fixed.terms().finds())), fixed.terms());
    }
}
