package beambook.kind.calculation.solution;

import beambook.algebra.Bindings;
import beambook.algebra.Chain;
import beambook.algebra.Digits;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.RoundingError;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.Notation;
import beambook.kind.calculation.task.SolvedCalculation.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts numbers with their units into a formula, so that keying in just the digits shown gives the result.
 * The author's units stay where that holds; otherwise all go over to one consistent set.
 *
 * @param stated the letters whose values the author gave, which are never rounded
 */
record MeasuredSubstitution(
        Notation notation, Map<Letter, Value> values, Map<Letter, Dimension> dimensions, Set<Letter> stated) {
    private static final int MOST_EXTRA_DIGITS = 8;
    private static final int STATED_DIGITS = 12;

    private UnitSystem system() {
        return notation.units();
    }

    /** "formula = substitution = value", with what would only repeat left out. */
    Chain of(Expr formula, Real value, @Nullable Unit unit, Dimension dimension, int digits) {
        if (!value.isNumber()) {
            Expr result = inLetters(value, dimension);
            return distinct(Chain.of(formula, put(formula, UnaryOperator.identity(), digits), result));
        }
        Expr result = number(value, unit, digits);
        if (Expr.isZero(formula)) {
            return Chain.of(formula);
        }
        if (isPlain(formula)) {
            boolean literal = !ExprTrees.contains(formula, Expr.Symbol.class::isInstance);
            return distinct(Chain.of(formula, literal ? whole(value, unit, digits) : result));
        }
        Route route = route(formula, value, unit, digits);
        Unit reached = route.reached();
        if (Objects.equals(reached, unit)) {
            return fitted(formula, route.choice(), value, unit, digits);
        }
        return distinct(fitted(formula, route.choice(), value, reached, digits).equalTo(result));
    }

    /** The units in which the numbers go in, and the unit that the digits then come out in. */
    private record Route(
            UnaryOperator<Unit> choice, @Nullable Unit reached) {}

    /** Of the routes that a calculator can follow, the one that changes least. */
    private Route route(Expr formula, Real value, @Nullable Unit unit, int digits) {
        List<Route> routes = new ArrayList<>(List.of(new Route(UnaryOperator.identity(), unit)));
        for (UnitSystem units : systems(formula)) {
            routes.add(new Route(own -> consistent(own, units), unit));
            routes.add(new Route(own -> consistent(own, units), unit == null ? null : consistent(unit, units)));
        }
        return routes.stream()
                .filter(route -> {
                    Expr numbers = put(formula, route.choice(), STATED_DIGITS * 2);
                    return hasOneUnitOfEachKind(numbers)
                            && !hidesPrefix(numbers)
                            && gives(numbers, value, route.reached(), STATED_DIGITS);
                })
                .min(Comparator.comparingLong(route ->
                        effort(formula, route.choice(), digits) + (Objects.equals(route.reached(), unit) ? 0 : 3)))
                .orElse(routes.get(2));
    }

    /**
     * Counts the quantities that change their unit: more if the number then needs a power of ten, and more again for
     * centimetres where the author has none. Nobody writes kN/mm², or takes inches over to feet.
     */
    private long effort(Expr formula, UnaryOperator<Unit> choice, int digits) {
        List<Expr.Measure> own =
                measures(put(formula, UnaryOperator.identity(), digits)).toList();
        boolean centimetres = own.stream().anyMatch(MeasuredSubstitution::hasCentimetres);
        return measures(put(formula, choice, digits))
                .filter(measure -> !own.contains(measure))
                .mapToLong(measure -> {
                    double amount = measure.amount().evaluate().toDouble();
                    return (amount >= 1e6 || amount < 0.1 ? 3L : 2L)
                            + (hasCentimetres(measure) && !centimetres ? 4 : 0)
                            + (measure.unit().symbol().equals("kN/mm^2") ? 3 : 0)
                            + (measure.unit().equals(Unit.FOOT) ? 1 : 0);
                })
                .sum();
    }

    private static boolean hasCentimetres(Expr.Measure measure) {
        return measure.unit().symbol().contains(Unit.CENTIMETRE.symbol());
    }

    /** Metres beside centimetres would mislead even where they happen to give the right digits. */
    private static boolean hasOneUnitOfEachKind(Expr numbers) {
        Map<Dimension, Real> scales = new HashMap<>();
        return !ExprTrees.contains(
                numbers,
                node -> node instanceof Expr.Measure measure
                        && !measure.unit().isAngle()
                        && !scales.computeIfAbsent(measure.unit().dimension(), first -> measure.scale())
                                .equals(measure.scale()));
    }

    /** Gigapascals times square millimetres are kilonewtons, but no reader sees that. */
    private static boolean hidesPrefix(Expr numbers) {
        List<Unit> units = measures(numbers).map(Expr.Measure::unit).toList();
        return units.contains(Unit.GIGAPASCAL)
                && units.stream().anyMatch(unit -> unit.dimension().length() > 0);
    }

    private static Stream<Expr.Measure> measures(Expr expr) {
        return ExprTrees.nodes(expr).stream()
                .filter(Expr.Measure.class::isInstance)
                .map(Expr.Measure.class::cast);
    }

    /** "n = 500 rpm = 8.333 s⁻¹" for each letter whose number went into the working changed by more than its point. */
    List<Chain> conversions(Chain working, int digits) {
        if (working.links().size() < 2) {
            return List.of();
        }
        List<Chain> conversions = new ArrayList<>();
        for (Expr node : ExprTrees.nodes(working.first())) {
            Value value = node instanceof Expr.Symbol symbol ? values.get(symbol.letter()) : null;
            Unit own = value == null ? null : value.unit();
            if (value != null && own != null && value.number().isNumber()) {
                Real size = value.number().times(value.number().signum());
                measures(working.links().get(0).expr())
                        .filter(put -> put.unit().dimension().equals(own.dimension())
                                && put.evaluate().equals(size))
                        .map(Expr.Measure::unit)
                        .findFirst()
                        .filter(unit -> Digits.round(unit.size().over(own.size()), STATED_DIGITS)
                                        .unscaledValue()
                                        .bitLength()
                                > 1)
                        .ifPresent(unit -> conversions.add(
                                Chain.of(node, put(node, same -> same, digits), put(node, other -> unit, digits))));
            }
        }
        return conversions;
    }

    /** A letter or a number, perhaps with a sign or between bars. */
    private static boolean isPlain(Expr formula) {
        return (formula instanceof Expr.Negation || formula instanceof Expr.Magnitude)
                ? isPlain(ExprTrees.operands(formula).get(0))
                : (formula instanceof Expr.Measure
                        || ExprTrees.operands(formula).isEmpty());
    }

    /** Mass and power have usual units only beside the newton and the metre. */
    private List<UnitSystem> systems(Expr formula) {
        boolean timed = ExprTrees.contains(
                formula,
                node -> (node instanceof Expr.Measure measure
                                && measure.unit().dimension().time() != 0)
                        || (node instanceof Expr.Symbol symbol
                                && dimensions
                                                .getOrDefault(symbol.letter(), Dimension.NONE)
                                                .time()
                                        != 0));
        if (timed && !system().isImperial()) {
            return List.of(UnitSystem.SI);
        }
        List<Unit> lengths = system().isImperial()
                ? List.of(Unit.INCH, Unit.FOOT)
                : List.of(Unit.METRE, Unit.MILLIMETRE, Unit.CENTIMETRE);
        List<Unit> forces = system().isImperial() ? List.of(system().force()) : List.of(Unit.NEWTON, Unit.KILONEWTON);
        return Stream.concat(
                        Stream.of(system()),
                        forces.stream()
                                .flatMap(force -> lengths.stream().map(length -> new UnitSystem(force, length, true))))
                .toList();
    }

    /** The unit that a quantity takes in a set of units; null for a pure number. */
    private static @Nullable Unit consistent(Unit own, UnitSystem units) {
        if (units.valueOf(own).equals(Real.ONE)) {
            return own;
        }
        if (own.dimension().equals(Dimension.NONE)) {
            return own.isAngle() ? Unit.RADIAN : null;
        }
        if (own.dimension().equals(Dimension.LENGTH.pow(-1)) && own.symbol().matches("(°|rad)/.*")) {
            return Unit.product(List.of(Unit.RADIAN, units.length()), List.of(1, -1));
        }
        return own.isPerLength()
                ? Unit.product(
                        List.of(units.unit(own.dimension().times(Dimension.LENGTH)), units.length()), List.of(1, -1))
                : units.usualUnit(own.dimension());
    }

    private Chain fitted(Expr formula, UnaryOperator<Unit> choice, Real value, @Nullable Unit unit, int digits) {
        Expr result = number(value, unit, digits);
        for (int extra = 0; extra <= MOST_EXTRA_DIGITS; extra++) {
            Expr numbers = put(formula, choice, digits + extra);
            if (!RoundingError.canGrowIn(numbers) || gives(numbers, value, unit, digits)) {
                return distinct(Chain.of(formula, numbers, beforeRounding(numbers, digits + extra), result));
            }
        }
        return distinct(Chain.of(formula, put(formula, choice, digits)).then(Chain.Relation.ROUNDED, result));
    }

    /** The same with what is to be rounded to a whole number worked out, so that the reader sees ⌈3.73⌉ = 4. */
    private Expr beforeRounding(Expr numbers, int digits) {
        if (!(numbers instanceof Expr.Applied applied && applied.function().isRounding())) {
            return ExprTrees.mapOperands(numbers, operand -> beforeRounding(operand, digits));
        }
        Real whole = applied.evaluate();
        Expr near = applied.function().of(number(applied.argument().evaluate(), null, digits));
        return near.evaluate(Bindings.CALCULATOR).equals(whole) || digits > STATED_DIGITS
                ? near
                : beforeRounding(numbers, digits + 1);
    }

    /** Whether the digits shown, with no regard to units other than those of angles, bear out those of the result. */
    private boolean gives(Expr numbers, Real value, @Nullable Unit unit, int digits) {
        try {
            Real keyed = withoutUnits(numbers, false).evaluate(Bindings.CALCULATOR);
            // A calculator that is set to degrees gives an inverse function in them.
            boolean inDegrees = Unit.DEGREE.equals(unit) && isMultipleOfFunction(numbers);
            Real wanted = unit == null ? value : value.over(system().valueOf(unit));
            return RoundingError.isSlight(inDegrees ? keyed.over(Unit.DEGREE.size()) : keyed, wanted, digits)
                    && !ExprTrees.contains(
                            numbers,
                            node -> node instanceof Expr.Applied applied
                                    && applied.function().isRounding()
                                    && !gives(
                                            applied.argument(),
                                            applied.argument().evaluate(),
                                            null,
                                            digits));
        } catch (ArithmeticException lostToRounding) {
            return false;
        }
    }

    private static boolean isMultipleOfFunction(Expr expr) {
        if (expr instanceof Expr.Applied) {
            return true;
        }
        List<Expr> parts = ExprTrees.operands(expr).stream()
                .filter(part -> !(part instanceof Expr.Whole
                        || part instanceof Expr.Decimal
                        || part.equals(Expr.fraction(1, 2))))
                .toList();
        return (expr instanceof Expr.Negation || expr instanceof Expr.Product || expr instanceof Expr.Quotient)
                && parts.size() == 1
                && isMultipleOfFunction(parts.get(0));
    }

    private static Expr withoutUnits(Expr expr, boolean inFunction) {
        if (expr instanceof Expr.Measure measure
                && !(inFunction && measure.unit().isAngle())) {
            return measure.amount();
        }
        return ExprTrees.mapOperands(expr, operand -> withoutUnits(operand, inFunction || isTrigonometric(expr)));
    }

    private static boolean isTrigonometric(Expr expr) {
        return expr instanceof Expr.Applied applied
                && applied.function().symbol().matches("sin|cos|tan|cot");
    }

    private Expr put(Expr expr, UnaryOperator<Unit> choice, int digits) {
        if (expr instanceof Expr.Measure measure) {
            Unit unit = choice.apply(measure.unit());
            return measure.unit().equals(unit) ? expr : whole(expr.evaluate(), unit, digits);
        }
        if (expr instanceof Expr.Symbol symbol) {
            return Optional.ofNullable(values.get(symbol.letter()))
                    .map(value -> value(symbol.letter(), value, choice, digits))
                    .orElse(expr);
        }
        UnaryOperator<Unit> inner = isTrigonometric(expr) ? own -> own.isAngle() ? own : choice.apply(own) : choice;
        Expr changed = ExprTrees.mapOperands(expr, operand -> put(operand, inner, digits));
        return changed instanceof Expr.Product product && !changed.equals(expr)
                ? new Expr.Product(product.factors(), true)
                : changed;
    }

    private Expr value(Letter letter, Value value, UnaryOperator<Unit> choice, int digits) {
        Dimension dimension = dimensions.getOrDefault(letter, Dimension.NONE);
        if (!value.number().isNumber()) {
            return inLetters(value.number(), dimension);
        }
        Unit own = unit(value, dimension);
        Unit unit = own == null ? null : choice.apply(own);
        return stated.contains(letter) ? whole(value.number(), unit, digits) : number(value.number(), unit, digits);
    }

    private @Nullable Unit unit(Value value, Dimension dimension) {
        return value.unit() != null || !system().named() || dimension.equals(Dimension.NONE)
                ? value.unit()
                : system().usualUnit(dimension);
    }

    /** A stated number with all its digits, unless a conversion has made them endless. */
    private Expr whole(Real value, @Nullable Unit unit, int digits) {
        Expr whole = number(value, unit, Math.max(digits, STATED_DIGITS));
        return whole.evaluate(Bindings.CALCULATOR).equals(value) ? whole : number(value, unit, digits);
    }

    /** A number in printable form. A zero keeps its unit, since it may be a reading of a scale. */
    Expr number(Real value, @Nullable Unit unit, int digits) {
        if (value.signum() < 0) {
            return new Expr.Negation(number(value.negate(), unit, digits));
        }
        NumberStyle style = new NumberStyle(true, digits);
        if (unit == null) {
            return ExprTidier.of(Expr.of(value), style);
        }
        Real scale = system().valueOf(unit);
        return new Expr.Measure(ExprTidier.of(Expr.of(value.over(scale)), style), unit, scale);
    }

    private Expr inLetters(Real value, Dimension dimension) {
        return notation.tidy(notation.withUnit(value, dimension));
    }

    /** The chain without the members that read the same as the one before. */
    static Chain distinct(Chain chain) {
        Chain kept = Chain.of(chain.first());
        for (Chain.Link link : chain.links()) {
            if (!PlainText.of(link.expr()).equals(PlainText.of(kept.last()))) {
                kept = kept.then(link.relation(), link.expr());
            }
        }
        return kept;
    }
}
