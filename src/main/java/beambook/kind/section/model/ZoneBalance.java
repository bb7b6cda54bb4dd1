package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Finds the level at which the zones above and below balance. */
record ZoneBalance(SectionBands strata, Function<SectionBands.Cut, Real> excess, Assumptions known) {
    private static final int MOST_STEPS = 200;
    private static final double SETTLED = 1e-36;

    /** Where the excess, which falls from bottom to top, is zero. */
    SectionBands.Cut level() {
        int low = 0;
        int high = strata.bands() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (DecidedOrder.sign(excess.apply(strata.ceiling(middle)), known) == Sign.POSITIVE) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        SectionBands.Cut floor = strata.floor(low);
        SectionBands.Cut ceiling = strata.ceiling(low);
        if (known.sign(excess.apply(ceiling)) == Sign.ZERO) {
            return ceiling;
        }
        UnaryOperator<Real> along = fraction -> excess.apply(SectionBands.between(floor, ceiling, fraction));
        return SectionBands.between(floor, ceiling, strata.isCurved(low) ? numerically(along) : exactly(along));
    }

    /** The same in one band of constant width, if the letters do not rule that band out. */
    Optional<SectionBands.Cut> presumedIn(int band) {
        if (known.sign(excess.apply(strata.floor(band))) == Sign.NEGATIVE
                || known.sign(excess.apply(strata.ceiling(band))) == Sign.POSITIVE) {
            return Optional.empty();
        }
        Letter y = Letter.coordinate("y");
        Real parabola = excess.apply(new SectionBands.Cut(band, y.real()));
        Real square = parabola.coefficient(y, 2);
        Real half = parabola.coefficient(y, 1).over(2);
        Real root = half.pow(2).minus(square.times(parabola.coefficient(y, 0))).sqrt();
        return Optional.of(
                new SectionBands.Cut(band, half.plus(root).over(square).negate()));
    }

    /** Between straight edges the excess is at most a cubic, so four values give it. */
    private Real exactly(UnaryOperator<Real> along) {
        Real start = along.apply(Real.ZERO);
        Real a = along.apply(Real.of(1, 3)).minus(start);
        Real b = along.apply(Real.of(2, 3)).minus(start);
        Real c = along.apply(Real.ONE).minus(start);
        Real cubic = a.times(3).minus(b.times(3)).plus(c).times(Real.of(9, 2));
        Real square = b.times(4).minus(a.times(5)).minus(c).times(Real.of(9, 2));
        Real linear = c.minus(square).minus(cubic);
        if (known.sign(cubic) != Sign.ZERO) {
            return PolynomialRoots.between(
                            Polynomial.of(start, linear, square, cubic).map(ZoneBalance::tamed),
                            Real.ZERO,
                            Real.ONE,
                            known)
                    .get(0);
        }
        if (known.sign(square) == Sign.ZERO) {
            return start.over(linear).negate();
        }
        // Of the two roots, this is the one at which the parabola falls.
        if (!square.over(start).isNumber()
                && linear.over(start).letters().size() == 1
                && square.over(start).letters().size() == 1) {
            // Dividing by a value whose sign is not evident would leave its square under the root.
            return linear.plus(linear.pow(2).minus(square.times(start).times(4)).sqrt())
                    .over(square.times(-2));
        }
        Real slope = tamed(linear.over(start));
        Real bend = tamed(square.over(start));
        Real discriminant = slope.pow(2).minus(bend.times(4));
        return slope.plus(discriminant.sqrt()).over(bend.times(-2));
    }

    /** A number that already holds pi or a root goes on in decimals: roots of roots swell past all use. */
    static Real tamed(Real value) {
        return value.isNumber() && value.rational().isEmpty() ? Real.approximately(value.toDecimal()) : value;
    }

    /** The Illinois form of false position, which keeps the root bracketed. */
    private Real numerically(UnaryOperator<Real> along) {
        Real start = along.apply(Real.ZERO);
        UnaryOperator<Real> relative =
                at -> DecidedOrder.number(along.apply(at).over(start), known).approximated();
        Real kept = Real.ZERO;
        Real keptValue = Real.ONE;
        Real last = Real.ONE;
        Real lastValue = relative.apply(last);
        for (int step = 0; step < MOST_STEPS && Math.abs(lastValue.toDouble()) > SETTLED; step++) {
            Real next = last.minus(lastValue.times(last.minus(kept)).over(lastValue.minus(keptValue)));
            Real value = relative.apply(next);
            if (value.signum() == lastValue.signum()) {
                keptValue = keptValue.over(2);
            } else {
                kept = last;
                keptValue = lastValue;
            }
            last = next;
            lastValue = value;
        }
        return last;
    }
}
