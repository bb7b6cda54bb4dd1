package beambook.kind.section.strength;

import beambook.algebra.Digits;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import java.math.RoundingMode;

/** The size that a designer would order for one that is required. */
final class RoundSize {
    private RoundSize() {}

    /** The next multiple of 0.1, 1 or 5 mm, or of 1/16, 1/8 or 1/4 in, by the size. Both are in the problem's units. */
    static Real above(Real least, UnitSystem units, Unit shown) {
        boolean imperial = new UnitSystem(units.force(), shown, true).isImperial();
        Real one = units.valueOf(imperial ? Unit.INCH : Unit.MILLIMETRE);
        double size = least.over(one).toDouble();
        Real step = one.times(
                imperial
                        ? Real.of(1, size < 1 ? 16 : size < 6 ? 8 : 4)
                        : size < 10 ? Real.of(1, 10) : Real.of(size < 100 ? 1 : 5));
        return step.times(Real.of(Digits.round(least.over(step), 20).setScale(0, RoundingMode.CEILING)));
    }
}
