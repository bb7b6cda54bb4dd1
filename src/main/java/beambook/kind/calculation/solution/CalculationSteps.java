package beambook.kind.calculation.solution;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.CheckedChain;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.explain.Step;
import beambook.kind.calculation.task.CalculatedResult;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.calculation.task.CalculationTask;
import beambook.kind.calculation.task.SolvedCalculation;
import beambook.kind.calculation.task.SolvedCalculation.Value;
import beambook.kind.calculation.task.SolvedCalculation.Verdict;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.problem.GivenLines;
import beambook.problem.Problem;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a calculation on a sheet, which checks every link of them. */
public final class CalculationSteps {
    private static final int MOST_DIGITS = 30;

    private final Problem problem;
    private final SolvedCalculation solved;
    private final Map<Letter, Letter> names = new HashMap<>();
    private final Map<Letter, Value> values = new HashMap<>();
    private final Map<Letter, Dimension> dimensions;
    private final Sheet sheet;
    private final MeasuredSubstitution substitution;
    private final Set<String> converted = new HashSet<>();
    private final List<CheckedChain> comparisons = new ArrayList<>();

    /** Takes the line of the answer with which the beam or section before it ends each find that it refers to. */
    public CalculationSteps(Problem problem, SolvedCalculation solved, Map<Letter, Chain> found) {
        this.problem = problem;
        this.solved = solved;
        this.dimensions = new HashMap<>(problem.letters().dimensions());
        Calculation calculation = problem.task(CalculationTask.class).calculation();
        values.putAll(solved.values());
        calculation.references().forEach((letter, find) -> {
            Chain answer = Objects.requireNonNull(found.get(letter));
            Letter name = answer.first() instanceof Expr.Symbol symbol
                    ? Letter.working(symbol.letter().name())
                    : letter;
            Value value = solved.value(letter);
            Unit unit = value.number().isNumber() && answer.last() instanceof Expr.Measure shown
                    ? shown.unit()
                    : value.unit();
            names.put(letter, name);
            values.remove(letter);
            values.put(name, new Value(value.number(), value.inLetters(), unit, null));
            dimensions.put(name, find.query().dimension());
        });
        Notation notation = AnswerNotation.of(problem);
        this.sheet = new Sheet(
                notation,
                SolverResults.of(Map.of()),
                problem.finds().stream()
                        .map(Find::query)
                        .filter(CalculatedResult.class::isInstance)
                        .map(query -> ((CalculatedResult) query).letter())
                        .collect(Collectors.toSet()));
        values.forEach((letter, value) -> {
            if (value.unevaluated() == null) {
                sheet.bind(letter, value.number());
            }
        });
        Set<Letter> stated = new HashSet<>(problem.letters().given().keySet());
        stated.addAll(calculation.borrowed().keySet());
        this.substitution = new MeasuredSubstitution(notation, values, dimensions, stated);
    }

    public static Text text(Calculation.Sentence sentence) {
        return sentence.markdown().isEmpty()
                ? Text.EMPTY
                : new Text("", List.of(new Text.Authored(sentence.markdown(), sentence.location())));
    }

    /** The steps, checked. The checks at the end are a step of their own unless the author gives titles. */
    public List<Step> write() {
        List<Calculation.Line> lines =
                problem.task(CalculationTask.class).calculation().lines();
        boolean titled = lines.stream().anyMatch(Calculation.Heading.class::isInstance);
        Iterator<Verdict> verdicts = solved.verdicts().iterator();
        boolean checking = false;
        sheet.step("calculation.title");
        for (int i = 0; i < lines.size(); i++) {
            Calculation.Line line = lines.get(i);
            List<Calculation.Line> rest = lines.subList(i, lines.size());
            if (!titled
                    && !checking
                    && rest.stream().anyMatch(Calculation.Check.class::isInstance)
                    && rest.stream().noneMatch(Calculation.Formula.class::isInstance)) {
                sheet.step("calculation.check-title");
                checking = true;
            }
            if (line instanceof Calculation.Heading heading) {
                sheet.step("answer.step", text(heading.title()));
            } else if (line instanceof Calculation.Sentence sentence) {
                sheet.prose(sentence.markdown(), sentence.location());
            } else if (line instanceof Calculation.Formula formula) {
                if (!formula.name().markdown().isEmpty() && (i == 0 || isWorking(lines.get(i - 1)))) {
                    sheet.say("calculation.named", text(formula.name()));
                }
                formula(formula);
            } else {
                check(verdicts.next());
            }
        }
        return sheet.finish();
    }

    /** Whether it leaves the formula after it with no words to introduce it. */
    private static boolean isWorking(Calculation.Line line) {
        return line instanceof Calculation.Formula || line instanceof Calculation.Check;
    }

    private Expr named(Expr expr) {
        return expr instanceof Expr.Symbol symbol
                ? Expr.symbol(names.getOrDefault(symbol.letter(), symbol.letter()))
                : ExprTrees.mapOperands(expr, this::named);
    }

    private void formula(Calculation.Formula line) {
        CalculatedResult result = line.result();
        Letter letter = result.letter();
        Value value = solved.value(letter);
        Expr formula = named(Objects.requireNonNull(solved.formulas().get(letter)));
        if (value.unevaluated() != null) {
            sheet.abbreviate(letter, formula);
            return;
        }
        Chain working = substitution.of(formula, value.number(), value.unit(), result.dimension(), digits());
        sheet.show(sheet.verbatim(joined(Chain.of(Expr.symbol(letter)), Chain.Relation.EQUALS, working)));
        List<CheckedChain> conversions = substitution.conversions(working, digits()).stream()
                .filter(conversion -> converted.add(conversion.toString()))
                .map(sheet::verbatim)
                .toList();
        if (!conversions.isEmpty()) {
            sheet.say("calculation.converted", conversions);
        }
    }

    private int digits() {
        return problem.settings().digits();
    }

    private static Chain joined(Chain first, Chain.Relation relation, Chain second) {
        List<Chain.Link> links =
                new ArrayList<>(first.then(relation, second.first()).links());
        links.addAll(second.links());
        return new Chain(first.first(), links);
    }

    /** A result's line in the answer. */
    public CheckedChain answer(CalculatedResult result) {
        Value value = solved.value(result.letter());
        Expr unevaluated = value.unevaluated();
        Expr letter = Expr.symbol(result.letter());
        return sheet.verbatim(Chain.of(
                letter,
                unevaluated != null
                        ? named(unevaluated)
                        : substitution
                                .of(letter, value.number(), value.unit(), result.dimension(), digits())
                                .last()));
    }

    /** The letters that the author has given values. */
    public List<Text> given() {
        return GivenLines.values(sheet);
    }

    /** What each check came to, in order; to be taken after {@link #write}. */
    public List<CheckedChain> comparisons() {
        return List.copyOf(comparisons);
    }

    /** Shows the relations that are true. Of a two-sided check that fails, that is the bound which is passed. */
    private void check(Verdict verdict) {
        Calculation.Check check = verdict.check();
        List<Expr> sides = verdict.sides().stream().map(this::named).toList();
        Unit unit = Stream.concat(Stream.of(sides.get(sides.size() - 1)), sides.stream())
                .flatMap(side -> Stream.ofNullable(unit(side)))
                .findFirst()
                .orElse(verdict.unit());
        int from = verdict.broken().orElse(0);
        List<Expr> shown = verdict.holds() ? sides : sides.subList(from, from + 2);
        List<Real> amounts = shown.stream().map(sheet::value).toList();
        int digits = digitsToTellApart(amounts, unit);
        Chain working = substitution.of(shown.get(0), amounts.get(0), unit, check.dimension(), digits);
        Chain brief = ends(working);
        for (int i = 1; i < shown.size(); i++) {
            Chain.Relation asked = check.relations().get(from + i - 1);
            Chain.Relation relation = verdict.holds() ? asked : opposite(asked);
            if (differ(amounts.get(i - 1), amounts.get(i))) {
                relation = amounts.get(i - 1).minus(amounts.get(i)).signum() < 0
                        ? Chain.Relation.LESS
                        : Chain.Relation.GREATER;
            }
            Chain side = substitution.of(shown.get(i), amounts.get(i), unit, check.dimension(), digits);
            working = joined(working, relation, side);
            brief = joined(brief, relation, ends(side));
        }
        sheet.show(sheet.verbatim(working));
        Calculation.Sentence words = verdict.words();
        if (words == null || !verdict.holds()) {
            // The condition is what is asked, not what is asserted, so the sheet does not judge it.
            Chain condition = Chain.of(sides.get(0));
            for (int i = 1; i < sides.size(); i++) {
                condition = condition.then(check.relations().get(i - 1), sides.get(i));
            }
            sheet.say(
                    verdict.holds() ? "calculation.met" : "calculation.not-met",
                    sheet.notation().condition(condition));
        }
        if (words != null) {
            sheet.add("answer.step", text(words));
        }
        comparisons.add(sheet.verbatim(brief));
    }

    private static boolean differ(Real first, Real second) {
        return first.isNumber() && second.isNumber() && !first.agrees(second);
    }

    /** Two numbers that differ must not read alike. */
    private int digitsToTellApart(List<Real> amounts, @Nullable Unit unit) {
        int digits = digits();
        for (int i = 1; i < amounts.size(); i++) {
            while (digits < MOST_DIGITS
                    && differ(amounts.get(i - 1), amounts.get(i))
                    && PlainText.of(substitution.number(amounts.get(i - 1), unit, digits))
                            .equals(PlainText.of(substitution.number(amounts.get(i), unit, digits)))) {
                digits++;
            }
        }
        return digits;
    }

    private static Chain ends(Chain chain) {
        return MeasuredSubstitution.distinct(Chain.of(chain.first(), chain.last()));
    }

    private @Nullable Unit unit(Expr side) {
        if (side instanceof Expr.Measure measure) {
            return measure.unit();
        }
        Value value = side instanceof Expr.Symbol symbol ? values.get(symbol.letter()) : null;
        return value == null ? null : value.unit();
    }

    private static Chain.Relation opposite(Chain.Relation relation) {
        return switch (relation) {
            case LESS -> Chain.Relation.AT_LEAST;
            case AT_MOST -> Chain.Relation.GREATER;
            case GREATER -> Chain.Relation.AT_MOST;
            case AT_LEAST -> Chain.Relation.LESS;
            case EQUALS, WITH_NUMBERS, ROUNDED -> throw new IllegalArgumentException("a check is an inequality");
        };
    }
}
