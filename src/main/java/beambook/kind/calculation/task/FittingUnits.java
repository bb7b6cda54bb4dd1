package beambook.kind.calculation.task;

import beambook.algebra.Dimension;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.problem.Query;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the unit of a result whose author named none: one of the author's own if the number reads well in it. */
record FittingUnits(UnitSystem system, Map<Letter, SolvedCalculation.Value> values) {
    private static final Set<ElementaryFunctions> INVERSE =
            Set.of(ElementaryFunctions.ARCSIN, ElementaryFunctions.ARCCOS, ElementaryFunctions.ARCTAN);

    /** A number reads well from 1 to 10000. */
    private static final double GREATEST_POWER = 4;

    /** As the find's own solution reports it, so that the same number goes into the formula. */
    Optional<Unit> ofFind(Query query, Real number) {
        return query.unit(system).filter(unit -> number.isNumber());
    }

    Optional<Unit> ofResult(CalculatedResult result, Expr formula, Real number) {
        return Optional.ofNullable(result.unit())
                .filter(unit -> number.isNumber())
                .or(() -> of(result.dimension(), formula, number));
    }

    Optional<Unit> of(Dimension dimension, Expr formula, Real number) {
        if (!number.isNumber()) {
            return Optional.empty();
        }
        Optional<Unit> sole = unit(
                formula instanceof Expr.Negation || formula instanceof Expr.Magnitude
                        ? ExprTrees.operands(formula).get(0)
                        : formula);
        if (dimension.equals(Dimension.NONE)) {
            return sole.or(() -> angle(formula));
        }
        if (!system.named()) {
            return Optional.empty();
        }
        Stream<Unit> own = Stream.concat(
                        ExprTrees.nodes(formula).stream().flatMap(node -> unit(node).stream()),
                        values.values().stream()
                                .flatMap(value -> Stream.ofNullable(value.unit()))
                                .filter(unit -> !unit.isPerLength()))
                .filter(unit -> unit.dimension().equals(dimension))
                // These belong to a modulus and to a speed of rotation, and would mislead on a stress or an angular
                // speed.
                .filter(unit -> !unit.symbol().matches("GPa|k?Hz|rpm|rev/.*"));
        return sole.or(() -> ofSection(dimension, formula))
                .or(() -> Stream.concat(own, usual(dimension))
                        .min(Comparator.comparingDouble(unit -> awkwardness(number.over(system.valueOf(unit))))));
    }

    /** What comes from sizes in one small unit stays in that unit, however large its number. */
    private Optional<Unit> ofSection(Dimension dimension, Expr formula) {
        List<Unit> units = ExprTrees.nodes(formula).stream()
                .flatMap(node -> unit(node).stream())
                .distinct()
                .toList();
        return Stream.of(Unit.MILLIMETRE, Unit.CENTIMETRE, Unit.INCH)
                .filter(length -> dimension.length() > 0
                        && dimension.equals(Dimension.of(0, dimension.length()))
                        && !units.isEmpty()
                        && units.stream().allMatch(unit -> unit.symbol().matches(length.symbol() + "(\\^\\d)?")))
                .map(length -> dimension.length() == 1 ? length : length.pow(dimension.length()))
                .findFirst();
    }

    private Stream<Unit> usual(Dimension dimension) {
        if (system.isImperial()) {
            return Stream.of(Unit.INCH, Unit.FOOT)
                    .map(length -> new UnitSystem(system.force(), length, true).usualUnit(dimension));
        }
        Stream<Unit> coherent = Stream.of(
                        system,
                        new UnitSystem(Unit.KILONEWTON, Unit.METRE, true),
                        new UnitSystem(Unit.NEWTON, Unit.MILLIMETRE, true),
                        UnitSystem.SI)
                .map(units -> units.usualUnit(dimension));
        if (dimension.equals(Dimension.STRESS)) {
            return Stream.concat(Stream.of(Unit.MEGAPASCAL), coherent);
        }
        if (dimension.force() == 0 && dimension.length() > 1 && dimension.time() == 0) {
            return Stream.concat(
                    coherent, Stream.of(new UnitSystem(Unit.NEWTON, Unit.CENTIMETRE, true).unit(dimension)));
        }
        if (dimension.time() == 0) {
            return coherent;
        }
        return Stream.concat(
                Stream.of(UnitSystem.SI.usualUnit(dimension)),
                Stream.of(Unit.KILOWATT).filter(unit -> unit.dimension().equals(dimension)));
    }

    private static double awkwardness(Real amount) {
        double power = amount.isZero() ? 0 : StrictMath.log10(Math.abs(amount.toDouble()));
        return Math.max(0, Math.max(-power, power - GREATEST_POWER));
    }

    private Optional<Unit> unit(Expr node) {
        if (node instanceof Expr.Measure measure) {
            return Optional.of(measure.unit());
        }
        return node instanceof Expr.Symbol symbol
                ? Optional.ofNullable(values.get(symbol.letter())).map(SolvedCalculation.Value::unit)
                : Optional.empty();
    }

    /** Sums and multiples of angles are angles, and an inverse function gives one in degrees. */
    private Optional<Unit> angle(Expr expr) {
        if (expr instanceof Expr.Applied applied) {
            return Optional.of(Unit.DEGREE).filter(unit -> INVERSE.contains(applied.function()));
        }
        if (expr instanceof Expr.Quotient quotient) {
            return angle(quotient.numerator())
                    .filter(unit -> angle(quotient.denominator()).isEmpty());
        }
        if (expr instanceof Expr.Power || expr instanceof Expr.Root) {
            return Optional.empty();
        }
        List<Unit> within = ExprTrees.operands(expr).stream()
                .flatMap(operand -> angle(operand).stream())
                .toList();
        return unit(expr).filter(Unit::isAngle).or(() -> within.stream().findFirst());
    }
}
