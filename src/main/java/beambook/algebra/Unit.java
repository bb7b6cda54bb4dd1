package beambook.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measurement.
 *
 * @param symbol the international symbol, with {@code ·}, {@code /} and {@code ^}, as in {@code kN·m^2}
 * @param russian the Russian symbol, written the same way
 * @param size one of it in N, m, s and rad
 */
public record Unit(String symbol, String russian, Dimension dimension, Real size) {
    public static final Unit METRE = new Unit("m", "м", Dimension.LENGTH, Real.ONE);
    public static final Unit CENTIMETRE = new Unit("cm", "см", Dimension.LENGTH, Real.of(1, 100));
    public static final Unit MILLIMETRE = new Unit("mm", "мм", Dimension.LENGTH, Real.of(1, 1000));
    public static final Unit INCH = new Unit("in", "дюйм", Dimension.LENGTH, Real.of(254, 10_000));
    public static final Unit FOOT = new Unit("ft", "фут", Dimension.LENGTH, Real.of(3048, 10_000));
    public static final Unit NEWTON = new Unit("N", "Н", Dimension.FORCE, Real.ONE);
    public static final Unit KILONEWTON = new Unit("kN", "кН", Dimension.FORCE, Real.of(1000));
    public static final Unit PASCAL = new Unit("Pa", "Па", Dimension.STRESS, Real.ONE);
    public static final Unit MEGAPASCAL = new Unit("MPa", "МПа", Dimension.STRESS, Real.of(1_000_000));
    public static final Unit GIGAPASCAL = new Unit("GPa", "ГПа", Dimension.STRESS, Real.of(1_000_000_000));
    public static final Unit PSI =
            new Unit("psi", "psi", Dimension.STRESS, Real.of(44_482_216_152_605L, 6_451_600_000L));
    public static final Unit KSI = new Unit("ksi", "ksi", Dimension.STRESS, PSI.size.times(1000));
    public static final Unit POUND = new Unit("lb", "фунт", Dimension.FORCE, PSI.size.times(INCH.size.pow(2)));
    public static final Unit KIP = new Unit("kip", "kip", Dimension.FORCE, POUND.size.times(1000));
    public static final Unit RADIAN = new Unit("rad", "рад", Dimension.NONE, Real.ONE);
    public static final Unit DEGREE = new Unit("°", "°", Dimension.NONE, Real.PI.over(180));
    public static final Unit KILOGRAM = new Unit("kg", "кг", Dimension.MASS, Real.ONE);
    public static final Unit SECOND = new Unit("s", "с", Dimension.TIME, Real.ONE);
    public static final Unit RPM = new Unit("rpm", "об/мин", Dimension.TIME.pow(-1), Real.of(1, 60));
    public static final Unit KELVIN = new Unit("K", "К", Dimension.TEMPERATURE, Real.ONE);
    public static final Unit CELSIUS = new Unit("°C", "°C", Dimension.TEMPERATURE, Real.ONE);
    public static final Unit FAHRENHEIT = new Unit("°F", "°F", Dimension.TEMPERATURE, Real.of(5, 9));
    public static final Unit WATT = new Unit("W", "Вт", Dimension.POWER, Real.ONE);
    public static final Unit KILOWATT = new Unit("kW", "кВт", Dimension.POWER, Real.of(1000));

    /** A product of powers of units, such as kN/m; zero powers are left out. */
    public static Unit product(List<Unit> units, List<Integer> powers) {
        Dimension dimension = Dimension.NONE;
        Real size = Real.ONE;
        for (int i = 0; i < units.size(); i++) {
            dimension = dimension.times(units.get(i).dimension.pow(powers.get(i)));
            size = size.times(units.get(i).size.pow(powers.get(i)));
        }
        return new Unit(spell(units, powers, Unit::symbol), spell(units, powers, Unit::russian), dimension, size);
    }

    /** Written out, as the generated one is slow under the JVM's quick compiler. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Unit that
                        && symbol.equals(that.symbol)
                        && russian.equals(that.russian)
                        && dimension.equals(that.dimension)
                        && size.equals(that.size));
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    public boolean isAngle() {
        return equals(DEGREE) || symbol.matches("m?rad");
    }

    /** Whether it is spelt with a length that would cancel, as kN·m/m and mm²/m of a slab are. */
    public boolean isPerLength() {
        return symbol.matches("(.*·)?(mm|cm|m|in|ft)(\\^\\d)?(·[^/]*)?/(mm|cm|m|in|ft)");
    }

    public Unit pow(int power) {
        return product(List.of(this), List.of(power));
    }

    private static String spell(List<Unit> units, List<Integer> powers, Function<Unit, String> symbol) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        boolean anyAbove = powers.stream().anyMatch(power -> power > 0);
        for (int i = 0; i < units.size(); i++) {
            int power = anyAbove ? Math.abs(powers.get(i)) : powers.get(i);
            if (power != 0) {
                (powers.get(i) < 0 && anyAbove ? below : above)
                        .add(symbol.apply(units.get(i)) + (power == 1 ? "" : "^" + power));
            }
        }
        String divisor = String.join("·", below);
        return String.join("·", above)
                + (below.isEmpty() ? "" : "/" + (below.size() > 1 ? "(" + divisor + ")" : divisor));
    }
}
