package beambook.algebra;

import java.util.List;
import java.util.function.Function;

/** Comparisons that must have an answer. Each throws {@link Undecided} if the letters leave it open. */
public final class DecidedOrder {
    private DecidedOrder() {}

    public static Sign sign(Real value, Assumptions known) {
        Sign sign = known.sign(value);
        if (sign == Sign.OPEN) {
            throw new Undecided(value);
        }
        return sign;
    }

    public static int compare(Real first, Real second, Assumptions known) {
        Sign sign = sign(first.minus(second), known);
        return sign == Sign.ZERO ? 0 : sign == Sign.POSITIVE ? 1 : -1;
    }

    /** The first of the greatest items. The order among the others may stay open. */
    public static <T> T greatest(List<T> items, Function<T, Real> size, Assumptions known) {
        List<Real> sizes = items.stream().map(size).toList();
        int best = 0;
        for (int i = 1; i < sizes.size(); i++) {
            best = known.compare(sizes.get(i), sizes.get(best)) == Sign.POSITIVE ? i : best;
        }
        for (Real other : sizes) {
            if (compare(other, sizes.get(best), known) > 0) {
                throw new Undecided(other.minus(sizes.get(best)));
            }
        }
        return items.get(best);
    }

    /** A ratio as a number, for what has no closed form in letters. */
    public static Real number(Real ratio, Assumptions known) {
        Real number = known.withNumbers(ratio);
        if (!number.isNumber()) {
            throw new Undecided(null);
        }
        return number;
    }
}
