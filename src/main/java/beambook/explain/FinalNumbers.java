package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.algebra.WrittenForms;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/** Carries a chain that ends in a value on to a number with its unit. */
record FinalNumbers(Notation notation) {
    /** A fraction with more digits than this in its denominator is also given as a decimal. */
    private static final int PLAIN_DENOMINATOR = 1000;

    /** See {@link Sheet#inNumbers}; the chain ends in this value, which holds no unknown. */
    Chain continued(Chain chain, Real value, Dimension dimension, Optional<Unit> unit, boolean inFull) {
        Real number = notation.known().withNumbers(value);
        Chain longer = chain;
        UnitSystem system = notation.units();
        // Beside a letter with no value, a bare number would leave its unit with the wrong factor.
        if (inFull && !number.equals(value) && (number.isNumber() || !system.named())) {
            Optional<UnitSystem> shown = number.isNumber() ? convertedTo(value, dimension) : Optional.empty();
            system = shown.orElse(system);
            longer = longer.then(
                    Chain.Relation.WITH_NUMBERS,
                    shown.isPresent()
                            ? withUnits(ExprTidier.of(Expr.of(value), NumberStyle.EXACT), system)
                            : ExprTrees.substitute(
                                    Expr.of(value),
                                    notation.known().given(),
                                    notation.style(),
                                    notation.letters().dimensions()::get));
        }
        boolean rounded = !number.equals(value) || (!notation.style().decimal() && isUnwieldy(value));
        Chain.Relation relation = rounded ? Chain.Relation.WITH_NUMBERS : Chain.Relation.EQUALS;
        Expr reached = system.equals(notation.units()) || dimension.equals(Dimension.NONE)
                ? notation.withUnit(number, dimension)
                : notation.in(number, system.usualUnit(dimension));
        if (!number.isNumber() || unit.isEmpty()) {
            Chain inSystem = longer.then(relation, reached);
            return system.equals(notation.units())
                    ? inSystem
                    : inSystem.then(relation, notation.withUnit(number, dimension));
        }
        if (inFull && !system.valueOf(unit.get()).equals(Real.ONE)) {
            longer = longer.then(relation, reached);
        }
        return longer.then(relation, notation.in(number, unit.get()));
    }

    /**
     * The system in which the numbers go in with their units, if one of them was stated in a unit that is not the
     * problem's. A modulus in ksi takes the span over to inches, since nobody writes it per square foot.
     */
    private Optional<UnitSystem> convertedTo(Real value, Dimension dimension) {
        UnitSystem units = notation.units();
        boolean foreign = value.letters().stream()
                .flatMap(letter -> Stream.ofNullable(notation.letters().given().get(letter)))
                .flatMap(stated -> Stream.ofNullable(stated.unit()))
                .anyMatch(unit -> !units.valueOf(unit).equals(Real.ONE));
        boolean inLettersAlone =
                dimension.leftByLetters(value, notation.letters().dimensions()).equals(Optional.of(Dimension.NONE));
        return Optional.of(units.isImperial() ? new UnitSystem(units.force(), Unit.INCH, true) : units)
                .filter(system -> foreign && inLettersAlone);
    }

    private Expr withUnits(Expr formula, UnitSystem system) {
        if (formula instanceof Expr.Symbol symbol) {
            Real number = notation.known().withNumbers(symbol.letter().real());
            Dimension dimension = notation.letters().dimensions().getOrDefault(symbol.letter(), Dimension.NONE);
            return dimension.equals(Dimension.NONE)
                    ? Expr.of(number)
                    : notation.in(number, system.usualUnit(dimension));
        }
        Expr changed = ExprTrees.mapOperands(formula, operand -> withUnits(operand, system));
        return changed instanceof Expr.Product product ? new Expr.Product(product.factors(), true) : changed;
    }

    /** Whether the value is a number times letters, and the number is hard to picture. */
    private static boolean isUnwieldy(Real value) {
        Expr rounded = WrittenForms.of(value, NumberStyle.EXACT.inDecimals());
        return !ExprTrees.contains(rounded, node -> node instanceof Expr.Sum || node instanceof Expr.Root)
                && ExprTrees.contains(
                        WrittenForms.of(value, NumberStyle.EXACT),
                        node -> node instanceof Expr.Root
                                || (node instanceof Expr.Whole whole
                                        && whole.value().compareTo(BigInteger.valueOf(PLAIN_DENOMINATOR)) > 0));
    }
}
