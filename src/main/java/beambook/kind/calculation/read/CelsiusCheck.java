package beambook.kind.calculation.read;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Rational;
import beambook.algebra.Unit;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.QuantitySyntax;
import beambook.read.text.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Warns where a formula depends on the zero of the Celsius scale, since 273.15 is never added. A value in °C is taken
 * for a reading of a thermometer unless it is a difference, by its formula or by its name.
 */
final class CelsiusCheck {
    private static final Pattern NAMES_A_CHANGE = Pattern.compile("(?:[Δδ]|[Dd]elta|d_?[Tt](?!\\p{L})).*");
    private static final Dimension PER_DEGREE = Dimension.TEMPERATURE.pow(-1);
    private static final QuantitySyntax CELSIUS = new QuantitySyntax.OfUnit(Unit.CELSIUS);

    private final Map<Letter, Dimension> dimensions;
    private final Faults faults;
    private final Set<Letter> readings = new HashSet<>();
    private boolean fahrenheit;

    CelsiusCheck(Map<Letter, Quantity> given, Map<Letter, Dimension> dimensions, Faults faults) {
        this.dimensions = dimensions;
        this.faults = faults;
        // A given value may be in letters that are given after it.
        int known;
        do {
            known = readings.size();
            given.forEach(this::define);
        } while (readings.size() > known);
        given.values().forEach(this::look);
    }

    void result(Letter letter, Quantity formula, Optional<Unit> unit) {
        look(formula);
        define(letter, formula);
        boolean fromOtherQuantities =
                formula.syntax().nodes().noneMatch(node -> has(node, Dimension.TEMPERATURE) || has(node, PER_DEGREE));
        if (unit.equals(Optional.of(Unit.FAHRENHEIT)) && fromOtherQuantities && !namesChange(letter)) {
            warnOfFahrenheit(formula);
        }
        if (unit.equals(Optional.of(Unit.CELSIUS)) && fromOtherQuantities && !namesChange(letter)) {
            faults.warning(
                    formula.phrase().location(),
                    "`" + letter + "` is shown in °C, but 273.15 is not taken from it",
                    "for an absolute temperature write `[K]`; name a change of temperature `ΔT` or `dT`");
        }
    }

    void look(Quantity formula) {
        fahrenheit |= formula.syntax().units().contains(Unit.FAHRENHEIT);
        if (fahrenheit && dependsOnZero(formula.syntax())) {
            warnOfFahrenheit(formula);
        } else if (dependsOnZero(formula.syntax())) {
            faults.warning(
                    formula.phrase().location(),
                    formula.phrase().quoted() + " takes a temperature in °C as it stands, with no 273.15 added",
                    "if it needs the absolute temperature, state the temperatures in K (20 °C is `293.15 K`); name a"
                            + " change of temperature `ΔT` or `dT`");
        }
    }

    private void define(Letter letter, Quantity value) {
        if (!namesChange(letter) && isReading(value.syntax())) {
            readings.add(letter);
        }
    }

    private static boolean namesChange(Letter letter) {
        return NAMES_A_CHANGE.matcher(letter.name()).matches();
    }

    private boolean isReading(QuantitySyntax node) {
        if (node instanceof QuantitySyntax.Name name) {
            return readings.contains(name.letter());
        }
        List<QuantitySyntax> parts =
                node.operands().stream().filter(this::isReading).toList();
        if (node instanceof QuantitySyntax.Sum) {
            long subtracted = parts.stream()
                    .filter(QuantitySyntax.Negation.class::isInstance)
                    .count();
            return !parts.isEmpty() && (subtracted == 0 || subtracted == parts.size());
        }
        if (node instanceof QuantitySyntax.Product) {
            return parts.size() == 1
                    && node.operands().stream().filter(part -> !part.isBare()).count() == 1;
        }
        return node.equals(CELSIUS)
                || node.equals(new QuantitySyntax.OfUnit(Unit.FAHRENHEIT))
                || (!(node instanceof QuantitySyntax.Power) && !parts.isEmpty());
    }

    private boolean dependsOnZero(QuantitySyntax node) {
        if (node.flattened().stream().allMatch(factor -> factor.base() instanceof QuantitySyntax.OfUnit)) {
            return false;
        }
        if (node instanceof QuantitySyntax.Power power && isReading(power.base())) {
            return true;
        }
        if (!(node instanceof QuantitySyntax.Product)) {
            return node.operands().stream().anyMatch(this::dependsOnZero);
        }
        List<QuantitySyntax> factors = factors(node).toList();
        List<QuantitySyntax> measured =
                factors.stream().filter(part -> !part.isBare()).toList();
        if (measured.size() == 1 && isPerStatedDegrees(measured.get(0))) {
            return false;
        }
        boolean multiplied = measured.size() > 1 && measured.stream().anyMatch(this::isReading);
        return (multiplied && !hasExpansionCoefficient(factors))
                || factors.stream().anyMatch(this::dependsOnZero);
    }

    private static Stream<QuantitySyntax> factors(QuantitySyntax node) {
        return node instanceof QuantitySyntax.Product || node instanceof QuantitySyntax.Negation
                ? node.operands().stream().flatMap(CelsiusCheck::factors)
                : Stream.of(node);
    }

    /** A number over so many degrees, as in 0.7/(80 °C), states a coefficient. */
    private static boolean isPerStatedDegrees(QuantitySyntax factor) {
        return factor instanceof QuantitySyntax.Power power
                && power.exponent().equals(Rational.of(-1))
                && power.base().letters().isEmpty();
    }

    /** The K under the line of J/kg/K belongs to no coefficient of expansion. */
    private boolean hasExpansionCoefficient(List<QuantitySyntax> factors) {
        boolean ofHeat = factors.stream()
                .flatMap(factor -> factor.units().stream())
                .anyMatch(unit -> unit.dimension().equals(Dimension.MOMENT));
        return !ofHeat && factors.stream().anyMatch(this::isExpansionCoefficient);
    }

    private boolean isExpansionCoefficient(QuantitySyntax factor) {
        if (factor instanceof QuantitySyntax.Power power) {
            return power.base() instanceof QuantitySyntax.OfUnit
                    && has(power.base(), Dimension.TEMPERATURE)
                    && power.exponent().equals(Rational.of(-1));
        }
        return factor instanceof QuantitySyntax.Sum sum
                ? hasExpansionCoefficient(factors(sum.terms().get(0)).toList())
                : has(factor, PER_DEGREE);
    }

    private boolean has(QuantitySyntax node, Dimension dimension) {
        return node instanceof QuantitySyntax.Name name
                ? dimension.equals(dimensions.get(name.letter()))
                : node instanceof QuantitySyntax.OfUnit unit
                        && unit.unit().dimension().equals(dimension);
    }

    private void warnOfFahrenheit(Quantity formula) {
        faults.warning(
                formula.phrase().location(),
                formula.phrase().quoted() + " takes a temperature in °F as it stands, and not from absolute zero",
                "if it needs the absolute temperature, state the temperatures in K (68 °F is `293.15 K`); name a change of temperature `ΔT` or `dT`");
    }
}
