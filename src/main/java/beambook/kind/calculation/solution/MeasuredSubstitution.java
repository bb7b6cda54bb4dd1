package beambook.kind.calculation.solution;

import beambook.algebra.Bindings;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.Notation;
import beambook.kind.calculation.task.SolvedCalculation.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts numbers with their units into a formula, so that keying in just the digits shown gives the digits of the result.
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
        List<UnaryOperator<Unit>> choices = new ArrayList<>(List.of(UnaryOperator.identity()));
        List<UnitSystem> systems = systems(formula);
        systems.forEach(units -> choices.add(own -> consistent(own, units)));
        Optional<UnaryOperator<Unit>> best = choices.stream()
                .filter(choice -> {
                    Expr numbers = put(formula, choice, STATED_DIGITS * 2);
                    return hasOneUnitOfEachKind(numbers) && gives(numbers, value, unit, STATED_DIGITS);
                })
                .min(Comparator.comparingLong(choice -> effort(formula, choice, digits)));
        if (best.isPresent()) {
            return fitted(formula, best.get(), value, unit, digits);
        }
        // No set of units has the result's own, so the result is converted in a step of its own.
        UnitSystem units = systems.get(0);
        Unit reached = unit == null ? null : consistent(unit, units);
        int before = digits;
        while (before < digits + MOST_EXTRA_DIGITS
                && !PlainText.of(number(number(value, reached, before).evaluate(Bindings.CALCULATOR), unit, digits))
                        .equals(PlainText.of(result))) {
            before++;
        }
        return distinct(fitted(formula, own -> consistent(own, units), value, reached, before)
                .equalTo(result));
    }

    /** How many quantities change their unit, and how many of those then need a power of ten. */
    private long effort(Expr formula, UnaryOperator<Unit> choice, int digits) {
        List<Expr> own = ExprTrees.nodes(put(formula, UnaryOperator.identity(), digits));
        return ExprTrees.nodes(put(formula, choice, digits)).stream()
                .filter(node -> node instanceof Expr.Measure && !own.contains(node))
                .map(node -> ((Expr.Measure) node).amount().evaluate().toDouble())
                .mapToLong(amount -> amount >= 1e6 || amount < 0.1 ? 2 : 1)
                .sum();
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
        return units.usualUnit(own.dimension());
    }

    private Chain fitted(Expr formula, UnaryOperator<Unit> choice, Real value, @Nullable Unit unit, int digits) {
        Expr result = number(value, unit, digits);
        for (int extra = 0; extra <= MOST_EXTRA_DIGITS; extra++) {
            Expr numbers = put(formula, choice, digits + extra);
            if (gives(numbers, value, unit, digits)) {
                return distinct(Chain.of(formula, numbers, result));
            }
        }
        return distinct(Chain.of(formula, put(formula, choice, digits + 1)).then(Chain.Relation.ROUNDED, result));
    }

    /** Whether the digits shown, with no regard to units other than those of angles, give those of the result. */
    private boolean gives(Expr numbers, Real value, @Nullable Unit unit, int digits) {
        try {
            NumberStyle style = new NumberStyle(true, digits);
            Real keyed = withoutUnits(numbers, false).evaluate(Bindings.CALCULATOR);
            // A calculator that is set to degrees gives an inverse function in them.
            boolean inDegrees = Unit.DEGREE.equals(unit) && numbers instanceof Expr.Applied;
            Real wanted = unit == null ? value : value.over(system().valueOf(unit));
            return PlainText.of(ExprTidier.of(Expr.of(inDegrees ? keyed.over(Unit.DEGREE.size()) : keyed), style))
                    .equals(PlainText.of(ExprTidier.of(Expr.of(wanted), style)));
        } catch (ArithmeticException lostToRounding) {
            return false;
        }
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
