package beambook.site.course;

import beambook.algebra.Unit;
import beambook.statement.Language;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Units as plain text, for where a formula cannot go. */
public final class UnitNames {
    private static final Pattern POWER = Pattern.compile("\\^(-?\\d+)");

    private UnitNames() {}

    /** Such as cm⁴ or кН·м. */
    public static String of(Unit unit, Language language) {
        String symbol = language == Language.RU ? unit.russian() : unit.symbol();
        return symbol.indexOf('^') < 0
                ? symbol
                : POWER.matcher(symbol)
                        .replaceAll(power -> power.group(1)
                                .chars()
                                .mapToObj(sign -> Character.toString("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))))
                                .collect(Collectors.joining()));
    }
}
