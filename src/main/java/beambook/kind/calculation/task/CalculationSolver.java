package beambook.kind.calculation.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Bindings;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.algebra.WrittenForms;
import beambook.kind.calculation.task.SolvedCalculation.Value;
import beambook.kind.calculation.task.SolvedCalculation.Verdict;
import beambook.problem.Answer;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.statement.InputException;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works a calculation out line by line: in numbers, and in the given letters as far as algebra reaches. */
public final class CalculationSolver {
    /** A number that is longer than this when exact goes on to 50 digits, so that no line costs more than the last. */
    private static final int EXACT_CHARACTERS = 80;

    private static final int LARGEST_POWER_OF_TEN = 150;
    private static final int MOST_NODES = 500;

    private final Problem problem;
    private final Assumptions known;
    private final Map<Letter, Value> values = new LinkedHashMap<>();
    private final Map<Letter, Real> numbers = new HashMap<>();
    private final Map<Letter, Real> inLetters = new HashMap<>();
    private final Bindings byNumbers = value -> value.substitute(numbers);

    /** A part of a formula has no value while it holds letters, as sin α has none. */
    private static final class NeedsNumbers extends RuntimeException {}

    private CalculationSolver(Problem problem) {
        this.problem = problem;
        this.known = problem.known();
    }

    /** Takes the answers to the finds that the calculation uses. */
    public static SolvedCalculation solve(Problem problem, Calculation calculation, Function<Find, Answer> answers) {
        CalculationSolver solver = new CalculationSolver(problem);
        // A design may have found values for letters that were given none.
        problem.known()
                .given()
                .forEach((letter, value) -> solver.start(letter, letter.real(), new Stated(value, null)));
        problem.letters().given().forEach((letter, stated) -> solver.start(letter, letter.real(), stated));
        calculation.borrowed().forEach((letter, stated) -> solver.start(letter, stated.value(), stated));
        calculation.references().forEach((letter, find) -> solver.refer(letter, answers.apply(find)));
        Map<Letter, Expr> formulas = new HashMap<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (Calculation.Line line : calculation.lines()) {
            if (line instanceof Calculation.Formula formula) {
                formulas.put(formula.result().letter(), solver.define(formula));
            } else if (line instanceof Calculation.Check check) {
                verdicts.add(solver.decide(check));
            }
        }
        return new SolvedCalculation(
                Collections.unmodifiableMap(solver.values), Map.copyOf(formulas), List.copyOf(verdicts));
    }

    private void start(Letter letter, Real value, Stated stated) {
        put(letter, new Value(known.withNumbers(value), value, stated.unit(), null));
    }

    private void refer(Letter letter, Answer answer) {
        Real number = shortened(known.withNumbers(answer.value()));
        FittingUnits units = new FittingUnits(problem.units(), values);
        put(
                letter,
                new Value(
                        number,
                        answer.value(),
                        units.ofFind(answer.find().query(), number).orElse(null),
                        null));
    }

    private void put(Letter letter, Value value) {
        values.put(letter, value);
        numbers.put(letter, value.number());
        inLetters.put(letter, value.inLetters());
    }

    private Expr define(Calculation.Formula line) {
        CalculatedResult result = line.result();
        Letter letter = result.letter();
        try {
            Expr formula = settled(line.formula(), line.location());
            Real number = shortened(formula.evaluate(byNumbers));
            if (!number.isNumber() && !line.small()) {
                throw new NeedsNumbers();
            }
            Real general = line.small() ? general(formula, result.dimension()).orElse(number) : number;
            FittingUnits units = new FittingUnits(problem.units(), values);
            put(
                    letter,
                    new Value(
                            number,
                            general,
                            units.ofResult(result, formula, number).orElse(null),
                            null));
            return formula;
        } catch (NeedsNumbers unevaluated) {
            Expr whole = writtenOut(line.formula());
            put(
                    letter,
                    new Value(
                            letter.real(),
                            letter.real(),
                            null,
                            ExprTrees.nodes(whole).size() > MOST_NODES ? line.formula() : whole));
            return line.formula();
        }
    }

    /** Evaluates every part, innermost first, so that a fault names the part; and notes the sign between bars. */
    private Expr settled(Expr expr, Location location) {
        Expr node = ExprTrees.mapOperands(expr, operand -> settled(operand, location));
        if (node instanceof Expr.Symbol symbol
                && values.containsKey(symbol.letter())
                && values.get(symbol.letter()).unevaluated() != null) {
            throw new NeedsNumbers();
        }
        if (node instanceof Expr.Magnitude bars) {
            Sign sign = known.sign(bars.operand().evaluate(byNumbers));
            if (sign == Sign.OPEN) {
                throw new NeedsNumbers();
            }
            node = new Expr.Magnitude(bars.operand(), sign == Sign.NEGATIVE);
        }
        if (node instanceof Expr.Power power && hasLetters(power.base()) && hasSymbols(power.exponent())) {
            throw new NeedsNumbers();
        }
        try {
            requireModest(node.evaluate(byNumbers));
        } catch (ArithmeticException impossible) {
            boolean inLettersOnly =
                    ExprTrees.nodes(node).stream().anyMatch(part -> part instanceof Expr.Symbol && hasLetters(part));
            if (inLettersOnly && !(node instanceof Expr.Quotient)) {
                throw new NeedsNumbers();
            }
            throw new InputException(
                    location,
                    "`" + PlainText.of(node) + "` has no value: " + impossible.getMessage(),
                    "check the formula and the values that go into it");
        }
        return node;
    }

    private boolean hasLetters(Expr expr) {
        return !expr.evaluate(byNumbers).isNumber();
    }

    private static boolean hasSymbols(Expr expr) {
        return ExprTrees.contains(expr, Expr.Symbol.class::isInstance);
    }

    private static void requireModest(Real value) {
        if (value.isNumber() && !value.isZero()) {
            BigDecimal size = value.toDecimal();
            if (Math.abs(size.precision() - size.scale()) > LARGEST_POWER_OF_TEN) {
                throw new ArithmeticException("it lies beyond the limit of 10^±" + LARGEST_POWER_OF_TEN);
            }
        }
    }

    private static Real shortened(Real value) {
        return value.isNumber() && (value.hasRadical() || value.toString().length() > EXACT_CHARACTERS)
                ? Real.approximately(value.toDecimal())
                : value;
    }

    /** A formula in the given letters, if it is algebraic in them and its numbers hide no units. */
    private Optional<Real> general(Expr formula, Dimension dimension) {
        if (ExprTrees.contains(formula, node -> node instanceof Expr.Power power && hasSymbols(power.exponent()))) {
            return Optional.empty();
        }
        try {
            Real general = formula.evaluate(value -> value.substitute(inLetters));
            return Optional.of(general)
                    .filter(value -> !value.isApproximate())
                    .filter(value -> !problem.units().named()
                            || dimension
                                    .leftByLetters(value, problem.letters().dimensions())
                                    .equals(Optional.of(Dimension.NONE)))
                    .filter(value -> known.withNumbers(value).agrees(formula.evaluate(byNumbers)));
        } catch (ArithmeticException transcendental) {
            return Optional.empty();
        }
    }

    /** A formula with the earlier results in it replaced by their own. */
    private Expr writtenOut(Expr expr) {
        Value value = expr instanceof Expr.Symbol symbol ? values.get(symbol.letter()) : null;
        if (value == null) {
            return ExprTrees.mapOperands(expr, this::writtenOut);
        }
        Expr unevaluated = value.unevaluated();
        if (unevaluated != null) {
            return unevaluated;
        }
        // A number here would lack its unit.
        boolean general = !value.inLetters().isNumber()
                && (!problem.units().named()
                        || value.inLetters()
                                .equals(((Expr.Symbol) expr).letter().real()));
        return general ? WrittenForms.of(value.inLetters(), NumberStyle.EXACT) : expr;
    }

    private Verdict decide(Calculation.Check check) {
        try {
            List<Expr> sides = check.sides().stream()
                    .map(side -> settled(side, check.location()))
                    .toList();
            List<Real> amounts =
                    sides.stream().map(side -> side.evaluate(byNumbers)).toList();
            int subject = sides.size() - 2;
            Optional<Unit> unit = new FittingUnits(problem.units(), values)
                    .of(check.dimension(), sides.get(subject), amounts.get(subject));
            OptionalInt broken = IntStream.range(0, check.relations().size())
                    .filter(i -> !holds(amounts.get(i), check.relations().get(i), amounts.get(i + 1)))
                    .findFirst();
            return new Verdict(check, sides, unit.orElse(null), broken);
        } catch (NeedsNumbers undecided) {
            throw new InputException(
                    check.location(),
                    "whether `" + check.text() + "` holds depends on the values of the letters",
                    "give them values under `given`, or settle it under `assume`");
        }
    }

    private boolean holds(Real first, Chain.Relation relation, Real second) {
        Sign sign = first.agrees(second) ? Sign.ZERO : known.compare(first, second);
        if (sign == Sign.OPEN) {
            throw new NeedsNumbers();
        }
        boolean below = relation == Chain.Relation.LESS || relation == Chain.Relation.AT_MOST;
        boolean strict = relation == Chain.Relation.LESS || relation == Chain.Relation.GREATER;
        return sign == Sign.ZERO ? !strict : below == (sign == Sign.NEGATIVE);
    }
}
