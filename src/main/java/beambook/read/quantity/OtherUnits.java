package beambook.read.quantity;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Units whose spellings are also everyday letters, such as h, s, k and W, and those that go with them. Only a
 * calculation has masses; elsewhere т and кг are the forces of older Russian books.
 */
final class OtherUnits {
    private static final Dimension PER_TIME = Dimension.TIME.pow(-1);
    private static final Pattern WEIGHT = Pattern.compile("(т|кг)(м2?|)");
    private static final Map<String, Unit> SPELLINGS = new HashMap<>();

    static {
        SPELLINGS.put("k", UnitSpellings.KIP);
        add(Unit.KILOGRAM);
        add(new Unit("g", "г", Dimension.MASS, Real.of(1, 1000)));
        add(new Unit("t", "т", Dimension.MASS, Real.of(1000)), "tonne", "tonnes");
        add(Unit.SECOND, "sec", "сек");
        add(new Unit("ms", "мс", Dimension.TIME, Real.of(1, 1000)));
        add(new Unit("min", "мин", Dimension.TIME, Real.of(60)));
        add(new Unit("h", "ч", Dimension.TIME, Real.of(3600)), "hr", "hour", "hours");
        add(new Unit("Hz", "Гц", PER_TIME, Real.ONE));
        add(new Unit("kHz", "кГц", PER_TIME, Real.of(1000)));
        // A revolution is counted, as a cycle is, so that the textbook's ω = 2πn holds.
        add(Unit.RPM, "RPM");
        add(new Unit("rev", "об", Dimension.NONE, Real.ONE));
        add(Unit.KELVIN, "°K", "°К");
        add(Unit.CELSIUS, "°С", "℃", "degC");
        add(Unit.FAHRENHEIT, "℉", "degF");
        add(new Unit("J", "Дж", Dimension.MOMENT, Real.ONE));
        add(new Unit("kJ", "кДж", Dimension.MOMENT, Real.of(1000)));
        add(new Unit("MJ", "МДж", Dimension.MOMENT, Real.of(1_000_000)));
        add(Unit.WATT);
        add(Unit.KILOWATT, "KW", "kw");
        add(new Unit("MW", "МВт", Dimension.POWER, Real.of(1_000_000)));
        add(new Unit(
                "hp",
                "hp",
                Dimension.POWER,
                UnitSpellings.POUND.size().times(Unit.FOOT.size()).times(550)));
        add(new Unit("bar", "бар", Dimension.STRESS, Real.of(100_000)));
        add(new Unit("atm", "атм", Dimension.STRESS, Real.of(101_325)));
        add(new Unit("%", "%", Dimension.NONE, Real.of(1, 100)));
    }

    private OtherUnits() {}

    private static void add(Unit unit, String... others) {
        Stream.concat(Stream.of(unit.symbol(), unit.russian()), Stream.of(others))
                .forEach(spelling -> SPELLINGS.put(spelling, unit));
    }

    static List<UnitSpellings.Factor> in(String word) {
        return Stream.ofNullable(SPELLINGS.get(word))
                .map(unit -> new UnitSpellings.Factor(unit, 1))
                .toList();
    }

    /** The same where there are no masses. */
    static List<UnitSpellings.Factor> inStatics(String word) {
        Matcher weight = WEIGHT.matcher(word);
        return weight.matches()
                ? Stream.of(weight.group(1).equals("кг") ? "кгс" : "тс", weight.group(2))
                        .flatMap(part -> UnitSpellings.in(part).stream())
                        .toList()
                : in(word).stream()
                        .filter(factor -> !factor.unit().dimension().equals(Dimension.MASS))
                        .toList();
    }
}
