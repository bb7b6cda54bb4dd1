package beambook.read.quantity;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the units that a problem is worked in from those that its author used. */
final class UnitChoice {
    private UnitChoice() {}

    /** Takes the quantities that matter most first. */
    static UnitSystem of(List<Quantity> quantities) {
        List<Quantity> measured = quantities.stream()
                .filter(quantity -> quantity.syntax().units().stream()
                        .anyMatch(unit -> !unit.dimension().equals(Dimension.NONE)))
                .toList();
        if (measured.isEmpty()) {
            return UnitSystem.UNITLESS;
        }
        Optional<Unit> stress = first(measured, Dimension.STRESS, whole -> true);
        Optional<Unit> length = first(measured, Dimension.LENGTH, Dimension.LENGTH::equals)
                .or(() -> first(measured, Dimension.LENGTH, whole -> true));
        // A stiffness in N·mm² should not turn loads in kN into newtons.
        Optional<Unit> force = first(measured, Dimension.FORCE, whole -> Math.abs(whole.length()) < 2)
                .or(() -> first(measured, Dimension.FORCE, whole -> true));
        boolean imperial = Stream.of(stress, length, force)
                .flatMap(Optional::stream)
                .anyMatch(unit -> unit.symbol().matches("in|ft|lb|kip|[pkM]s[if]"));
        Unit pounds = stress.equals(Optional.of(Unit.KSI)) ? UnitSpellings.KIP : UnitSpellings.POUND;
        Unit along = length.orElse(imperial ? Unit.FOOT : Unit.METRE);
        Unit newtons = along.size().equals(Real.ONE) ? Unit.KILONEWTON : Unit.NEWTON;
        return new UnitSystem(force.orElse(imperial ? pounds : newtons), along, true);
    }

    /** The first unit of a dimension, among the quantities whose whole unit passes a test. */
    private static Optional<Unit> first(List<Quantity> quantities, Dimension dimension, Predicate<Dimension> test) {
        return quantities.stream()
                .filter(quantity -> test.test(
                        quantity.unit().orElse(quantity.syntax().units().get(0)).dimension()))
                .flatMap(quantity -> quantity.syntax().units().stream())
                .filter(unit -> unit.dimension().equals(dimension))
                .findFirst();
    }
}
