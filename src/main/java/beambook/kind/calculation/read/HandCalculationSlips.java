package beambook.kind.calculation.read;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.read.quantity.AmbiguousForms;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.QuantitySyntax;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Catches habits of hand calculation that pass the check of dimensions and still give a wrong number. */
final class HandCalculationSlips {
    private static final List<String> TRIGONOMETRIC = List.of("sin", "cos", "tan", "cot");
    private static final double FULL_TURN = 6.3;

    private final Map<Letter, Stated> given;
    private final Faults faults;
    private final Map<Letter, Unit> units = new HashMap<>();
    private final List<Unit> seen = new ArrayList<>();

    HandCalculationSlips(Map<Letter, Stated> given, Faults faults) {
        this.given = given;
        this.faults = faults;
        given.forEach((letter, stated) -> {
            if (stated.unit() != null) {
                units.put(letter, stated.unit());
            }
        });
    }

    void result(Letter letter, Quantity formula, Optional<Unit> unit) {
        List<Unit> inputs = look(formula, unit);
        boolean turning = inputs.stream().anyMatch(HandCalculationSlips::countsTurns);
        boolean inRadians = unit.filter(own -> own.symbol().startsWith("rad/")).isPresent();
        if (turning && inRadians && formula.syntax().nodes().noneMatch(QuantitySyntax.Pi.class::isInstance)) {
            faults.error(
                    formula.phrase().location(),
                    "revolutions are counted, not turned into radians, so "
                            + formula.phrase().quoted() + " is not in rad/s",
                    "write `omega = 2 pi n`");
        }
        unit.or(formula::unit).ifPresent(own -> units.put(letter, own));
    }

    /** Looks at a formula, and returns the units that go into it. */
    List<Unit> look(Quantity formula, Optional<Unit> unit) {
        QuantitySyntax syntax = formula.syntax();
        SourcePhrase phrase = formula.phrase();
        AmbiguousForms.warn(phrase, faults);
        List<Unit> inputs = Stream.concat(
                        syntax.letters().stream().flatMap(letter -> Stream.ofNullable(units.get(letter))),
                        syntax.units().stream())
                .toList();
        if ((inputs.stream().anyMatch(HandCalculationSlips::countsTurns)
                        && hasNumber(syntax, "30|60|95[45]\\d|9\\.55|63025|5252"))
                || (inputs.contains(Unit.DEGREE)
                        && !syntax.units().contains(Unit.DEGREE)
                        && hasNumber(syntax, "180"))) {
            faults.warning(
                    phrase.location(),
                    phrase.quoted() + " seems to convert units by hand, but they are converted already",
                    "leave the factor out: write `omega = 2 pi n` for a speed in rpm, and use an angle in degrees as it is");
        }
        if (syntax.nodes().anyMatch(this::isTrigonometryOfDegrees)) {
            faults.warning(
                    phrase.location(),
                    "an angle with no unit is in radians, and the one in " + phrase.quoted() + " is over a full turn",
                    "if it is in degrees, write `°` or `deg` after it");
        }
        // Temperatures are differences, for which the two scales agree; readings on them do not.
        Stream.concat(inputs.stream(), unit.stream())
                .filter(own -> own.dimension().equals(Dimension.TEMPERATURE))
                .forEach(seen::add);
        if (seen.contains(Unit.FAHRENHEIT) && seen.stream().distinct().count() > 1 && isReading(formula)) {
            faults.error(
                    phrase.location(),
                    "this calculation has temperatures both in °F and on another scale, whose zero is elsewhere",
                    "state all temperatures on one scale: a reading of 68 °F is `20 °C`, and a change of 9 °F is `5 °C`");
            seen.clear();
        }
        if (seen.contains(Unit.CELSIUS) && seen.contains(Unit.KELVIN) && isReading(formula)) {
            faults.error(
                    phrase.location(),
                    "this calculation has temperatures both in °C and in K, and no 273.15 is added between the two",
                    "state all temperatures in K: a reading of 20 °C is `293.15 K`, and a change of 20 °C is `20 K`");
            seen.clear();
        }
        return inputs;
    }

    /** Whether the K in it is more than the divisor of a coefficient. */
    private static boolean isReading(Quantity formula) {
        return formula.syntax().flattened().stream()
                .noneMatch(factor -> factor.base().equals(new QuantitySyntax.OfUnit(Unit.KELVIN))
                        && factor.exponent().signum() < 0);
    }

    private static boolean countsTurns(Unit unit) {
        return unit.symbol().matches("rpm|rev.*|k?Hz");
    }

    private static boolean hasNumber(QuantitySyntax syntax, String pattern) {
        return syntax.nodes()
                        .anyMatch(node -> node instanceof QuantitySyntax.Numeral numeral
                                && numeral.digits().toPlainString().matches(pattern))
                && syntax.units().stream().noneMatch(HandCalculationSlips::countsTurns);
    }

    private boolean isTrigonometryOfDegrees(QuantitySyntax node) {
        if (!(node instanceof QuantitySyntax.Call call) || !TRIGONOMETRIC.contains(call.name())) {
            return false;
        }
        QuantitySyntax angle = call.arguments().get(0);
        Stated stated = angle instanceof QuantitySyntax.Name name ? given.get(name.letter()) : null;
        Real value = angle instanceof QuantitySyntax.Numeral numeral
                ? Real.of(numeral.digits())
                : stated != null && stated.unit() == null ? stated.value() : Real.ZERO;
        return value.isNumber() && value.toDouble() > FULL_TURN;
    }
}
