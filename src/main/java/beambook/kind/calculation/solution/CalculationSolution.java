package beambook.kind.calculation.solution;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.explain.CheckedChain;
import beambook.explain.Notation;
import beambook.explain.Step;
import beambook.kind.calculation.task.CalculatedResult;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.calculation.task.CalculationTask;
import beambook.kind.calculation.task.SolvedCalculation;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.problem.GivenLines;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Adds a calculation to the solution of the problem before it, which may be empty. */
final class CalculationSolution {
    private static final Solution NOTHING = new Solution(
            List.of(), List.of(), List.of(), List.of(), List.of(), Text.EMPTY, List.of(), List.of(), List.of());

    private final Problem problem;
    private final Calculation calculation;
    private final SolvedCalculation solved;
    private final Solution before;
    private final Notation notation;

    CalculationSolution(CalculationOutcome whole) {
        this.problem = whole.problem();
        this.calculation = problem.task(CalculationTask.class).calculation();
        this.solved = whole.solved();
        this.before = whole.explainBefore().orElse(NOTHING);
        this.notation = AnswerNotation.of(problem);
    }

    Solution write() {
        Map<Letter, Chain> found = new HashMap<>();
        calculation
                .references()
                .forEach((letter, find) -> found.put(letter, earlier(find).chain()));
        CalculationSteps steps = new CalculationSteps(problem, solved, found);
        List<Step> closing =
                Stream.concat(before.closing().stream(), steps.write().stream()).toList();
        List<Solution.Result> results = new ArrayList<>();
        List<Text> wanted = new ArrayList<>();
        for (Find find : problem.finds()) {
            Solution.Result result = find.query() instanceof CalculatedResult own
                    ? new Solution.Result(find, name(own), steps.answer(own), Text.EMPTY)
                    : earlier(find);
            results.add(result);
            Expr letter = result.chain().first();
            wanted.add(
                    result.what().spans().isEmpty()
                            ? notation.text("answer.step", letter)
                            : notation.text("answer.wanted", result.what(), letter));
        }
        for (int i = 0; i < solved.verdicts().size(); i++) {
            results.add(verdict(i, steps.comparisons().get(i)));
        }
        return new Solution(
                before.figures(),
                given(steps),
                List.copyOf(wanted),
                before.opening(),
                before.methods(),
                before.agreement(),
                closing,
                List.copyOf(results),
                before.methodNames());
    }

    private Solution.Result earlier(Find find) {
        return before.results().stream()
                .filter(result -> result.find().text().equals(find.text()))
                .findFirst()
                .orElseThrow();
    }

    private Stream<Calculation.Formula> formulas() {
        return calculation.lines().stream()
                .filter(Calculation.Formula.class::isInstance)
                .map(Calculation.Formula.class::cast);
    }

    private Text name(CalculatedResult result) {
        return formulas()
                .filter(formula -> formula.result().equals(result))
                .map(formula -> CalculationSteps.text(formula.name()))
                .findFirst()
                .orElseThrow();
    }

    private Solution.Result verdict(int index, CheckedChain comparison) {
        SolvedCalculation.Verdict verdict = solved.verdicts().get(index);
        Calculation.Sentence words = verdict.words();
        return new Solution.Result(
                new Find(
                        verdict.check().text(),
                        new Query.Verdict(index),
                        verdict.check().location()),
                notation.text("calculation.check-title"),
                comparison,
                words != null
                        ? CalculationSteps.text(words)
                        : notation.text(verdict.holds() ? "calculation.holds" : "calculation.fails"));
    }

    /** The data of the problem, and then the letters that only the calculation uses. */
    private List<Text> given(CalculationSteps steps) {
        List<Text> given = new ArrayList<>(before.equals(NOTHING) ? steps.given() : before.given());
        Set<Letter> free = new LinkedHashSet<>();
        formulas()
                .flatMap(formula -> ExprTrees.nodes(formula.formula()).stream())
                .filter(Expr.Symbol.class::isInstance)
                .forEach(node -> free.add(((Expr.Symbol) node).letter()));
        free.removeAll(solved.values().keySet());
        free.removeAll(problem.task().letters());
        free.stream()
                .map(letter -> Text.formula(Expr.symbol(letter)))
                .filter(text -> !given.contains(text))
                .forEach(given::add);
        if (before.equals(NOTHING)) {
            given.addAll(GivenLines.assumptions(problem, notation));
        }
        return List.copyOf(given);
    }
}
