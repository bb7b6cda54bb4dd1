package beambook.kind.section.model;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** An integrator that knows nothing of outlines: it adds up thin strips of a width that a test gives as a function. */
record Strips(DoubleUnaryOperator width, double bottom, double top) {
    /** Whole-number levels of a section up to 120 high fall between strips, so a jump in width costs no accuracy. */
    private static final int PER_UNIT = 200;

    double integral(DoubleUnaryOperator f) {
        return IntStream.range(0, (int) Math.round((top - bottom) * PER_UNIT))
                .mapToDouble(i -> bottom + (i + 0.5) / PER_UNIT)
                .map(y -> f.applyAsDouble(y) * width.applyAsDouble(y) / PER_UNIT)
                .sum();
    }

    /** The level at which a weight, given the height above that level, integrates to zero. */
    double balance(DoubleUnaryOperator weight) {
        double low = bottom;
        double high = top;
        for (int step = 0; step < 26; step++) {
            double level = (low + high) / 2;
            if (integral(y -> weight.applyAsDouble(y - level)) > 0) {
                low = level;
            } else {
                high = level;
            }
        }
        return low;
    }

    /** The largest ratio of a weighted first moment above a level to the width there. */
    double greatestShear(DoubleUnaryOperator weight) {
        double moment = 0;
        double most = 0;
        for (double y = top - 0.5 / PER_UNIT; y > bottom + 0.5; y -= 1.0 / PER_UNIT) {
            double strip = weight.applyAsDouble(y) * width.applyAsDouble(y) / PER_UNIT;
            most = Math.max(most, (moment + strip / 2) / width.applyAsDouble(y));
            moment += strip;
        }
        return most;
    }
}
