package beambook.site.moodle;

import beambook.algebra.Dimension;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.site.course.AskedValue;
import beambook.site.course.UnitNames;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A numerical answer as Moodle marks it.
 *
 * @param tolerance absolute, in the first unit
 * @param units the first is the answer's own; each has its multiplier, which is how many of it make one of the first
 */
public record NumericalAnswer(BigDecimal value, BigDecimal tolerance, Map<String, BigDecimal> units) {
    private static final int DIGITS = 10;

    /**
     * Moodle makes a field as wide as its longest answer, right or wrong. This wrong one is as long as any right one
     * can be, and has the fourteen digits that PHP keeps.
     */
    private static final String WIDEST = "-9999999999.9999";

    public static NumericalAnswer of(AskedValue asked, Settings settings) {
        Unit own = asked.amount().unit();
        BigDecimal value = Objects.requireNonNull(asked.amount().in(own, DIGITS));
        BigDecimal tolerance = value.abs()
                .multiply(BigDecimal.valueOf(asked.tolerance(settings.digits())))
                .round(new MathContext(DIGITS, RoundingMode.UP))
                .stripTrailingZeros();
        return new NumericalAnswer(value, tolerance, own == null ? Map.of() : units(own, settings.language()));
    }

    private static Map<String, BigDecimal> units(Unit own, Language language) {
        Map<String, BigDecimal> units = new LinkedHashMap<>();
        Stream.concat(Stream.of(own), usual(own))
                .forEach(unit -> units.putIfAbsent(
                        UnitNames.of(unit, language),
                        own.size()
                                .over(unit.size())
                                .toDecimal()
                                .round(new MathContext(DIGITS))
                                .stripTrailingZeros()));
        return units;
    }

    private static Stream<Unit> usual(Unit own) {
        Dimension dimension = own.dimension();
        if (dimension.equals(Dimension.NONE)) {
            return own.isAngle() ? Stream.of(Unit.RADIAN, Unit.DEGREE) : Stream.empty();
        }
        if (dimension.equals(Dimension.STRESS)) {
            return Stream.of(Unit.MEGAPASCAL, Unit.PASCAL);
        }
        if (dimension.time() != 0) {
            return Stream.empty();
        }
        List<Unit> lengths = dimension.force() == 0
                ? List.of(Unit.METRE, Unit.CENTIMETRE, Unit.MILLIMETRE)
                : List.of(Unit.METRE, Unit.MILLIMETRE);
        return Stream.of(Unit.KILONEWTON, Unit.NEWTON)
                .flatMap(force -> lengths.stream().map(length -> new UnitSystem(force, length, true).unit(dimension)));
    }

    /** The field of an embedded-answers question, which takes no unit. */
    String cloze() {
        String plain = value.toPlainString();
        String right = plain.length() <= WIDEST.length()
                ? plain
                : String.format(Locale.ROOT, "%." + (DIGITS - 1) + "E", value);
        return "{1:NUMERICAL:=" + right + ":" + tolerance.toPlainString() + "~%0%" + WIDEST + ":0}";
    }
}
