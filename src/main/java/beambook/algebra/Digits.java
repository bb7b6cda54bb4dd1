package beambook.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Rounds, orders and spells numbers for display. */
public final class Digits {
    /** A number below this that is exactly whole keeps all its digits: 16875, not 16880. */
    private static final int WHOLE_LIMIT = 1_000_000;

    private static final int QUICK_DIGITS = 9;

    /** A double holds each of these exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Digits() {}

    static double powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    /** A number to the given significant figures. */
    public static BigDecimal round(Real number, int digits) {
        Rational fraction = number.asRational();
        boolean exactlyWhole = fraction != null && fraction.isWhole();
        double value = number.toDouble();
        double size = Math.abs(value);
        if (exactlyWhole && size < WHOLE_LIMIT) {
            return stripped((long) value, 0);
        }
        BigDecimal quick = size < WHOLE_LIMIT - 1 ? quickly(value, digits) : null;
        if (quick != null) {
            return quick;
        }
        MathContext figures = new MathContext(digits, RoundingMode.HALF_UP);
        if (fraction == null) {
            return number.toDecimal().round(figures).stripTrailingZeros();
        }
        // An approximation that falls short of a tie by its own rounding counts as the tie.
        return fraction.toDecimal(number.isApproximate() ? MathContext.DECIMAL128 : figures)
                .round(figures)
                .stripTrailingZeros();
    }

    /** The same for a double, whose ties go to the even digit. */
    public static BigDecimal round(double number, int digits) {
        BigDecimal quick = number == 0 ? BigDecimal.ZERO : quickly(number, digits);
        return quick != null
                ? quick
                : new BigDecimal(number, new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    }

    /** Null near a tie, where the double's error could change a digit. */
    private static @Nullable BigDecimal quickly(double value, int digits) {
        double size = Math.abs(value);
        if (digits > QUICK_DIGITS || !(size > 1e-12 && size < 1e12)) {
            return null;
        }
        int places = digits - 1 - exponent(size);
        double scaled = places < 0 ? size / powerOfTen(-places) : size * powerOfTen(places);
        long nearest = (long) (scaled + 0.5);
        return Math.abs(scaled - nearest) < 0.49 ? stripped(value < 0 ? -nearest : nearest, places) : null;
    }

    /** Orders two numbers; those that share 25 digits count as equal. */
    public static int compare(Real first, Real second) {
        double a = first.toDouble();
        double b = second.toDouble();
        if (Math.abs(a - b) > 1e-9 * (Math.abs(a) + Math.abs(b))) {
            return a < b ? -1 : 1;
        }
        return first.equals(second) ? 0 : round(first, 25).compareTo(round(second, 25));
    }

    private static int exponent(double size) {
        int exponent = 0;
        while (size >= powerOfTen(exponent + 1)) {
            exponent++;
        }
        while (exponent <= 0 && size * powerOfTen(-exponent) < 1) {
            exponent--;
        }
        return exponent;
    }

    private static BigDecimal stripped(long digits, int places) {
        int rest = (int) digits;
        int scale = places;
        while (rest != 0 && rest % 10 == 0) {
            rest /= 10;
            scale--;
        }
        return BigDecimal.valueOf(rest, scale);
    }

    /** As {@link BigDecimal#toPlainString}, which goes by way of a big integer. */
    public static String plain(BigDecimal number) {
        return plain(new StringBuilder(), number, ".").toString();
    }

    /** Appends the same, with this decimal mark. */
    public static StringBuilder plain(StringBuilder out, BigDecimal number, String mark) {
        int places = number.scale();
        if (places > QUICK_DIGITS || number.precision() + Math.max(0, -places) > QUICK_DIGITS) {
            return out.append(number.toPlainString().replace(".", mark));
        }
        if (places <= 0) {
            return out.append(number.intValue());
        }
        int digits = Math.abs(number.scaleByPowerOfTen(places).intValue());
        int unit = (int) powerOfTen(places);
        (number.signum() < 0 ? out.append('-') : out).append(digits / unit).append(mark);
        int rest = digits % unit;
        for (int digit = unit / 10; digit > rest && digit > 1; digit /= 10) {
            out.append('0');
        }
        return out.append(rest);
    }

    /** As {@link BigInteger#toString}, which is slow even for a small number. */
    public static String plain(BigInteger number) {
        return number.bitLength() < Integer.SIZE ? Integer.toString(number.intValue()) : number.toString();
    }
}
