package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Block;
import beambook.explain.CheckedChain;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.explain.Step;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts together the page of an inverse problem: the kind's own steps in the letters, then the conditions, solved. */
final class ConditionSteps {
    private final Outcome outcome;
    private final ConditionSolver.Roots roots;
    private final DesignTerms terms;
    private final AnswerNotation reporting;
    private final Sheet sheet;
    private final ConditionAlgebra algebra;

    /** A kind's solution, which has been held against its solver's answers. */
    record Worked(Problem problem, List<Answer> answers, Solution solution) {
        static Worked of(Outcome outcome) {
            List<Answer> answers =
                    outcome.problem().finds().stream().map(outcome::answer).toList();
            Solution solution = outcome.explain(answers);
            AnswerCheck.require(outcome.problem(), answers, solution.results());
            return new Worked(outcome.problem(), answers, solution);
        }

        Solution.Result result(Find find) {
            return solution.results().stream()
                    .filter(result -> isSame(result.find(), find))
                    .findFirst()
                    .orElseThrow();
        }

        Real value(Find find) {
            return problem.known()
                    .withNumbers(answers.stream()
                            .filter(answer -> isSame(answer.find(), find))
                            .findFirst()
                            .orElseThrow()
                            .value());
        }

        /** A kind may restate a find's place in numbers, and the author may word one find in two ways. */
        private static boolean isSame(Find own, Find other) {
            return own.text().equals(other.text()) || own.query().equals(other.query());
        }

        Letter letter(Find find) {
            String name = result(find).chain().first() instanceof Expr.Symbol head
                    ? head.letter().name()
                    : PlainText.of(result(find).chain().first());
            return Letter.working(name).measuring(find.query().dimension());
        }
    }

    ConditionSteps(Outcome outcome, ConditionSolver.Roots roots) {
        this.outcome = outcome;
        this.roots = roots;
        Problem problem = outcome.problem();
        this.terms = problem.terms();
        this.reporting = new AnswerNotation(problem);
        this.sheet = new Sheet(reporting.notation(), SolverResults.of(Map.of()), Set.copyOf(terms.letters()));
        this.algebra = new ConditionAlgebra(sheet, reporting, roots.values());
    }

    /** The other finds are worked out in the letters, or else afterwards, with their values. */
    Solution forward(Worked first, Optional<Worked> after) {
        Problem problem = outcome.problem();
        List<Text> conditions = conditions(first);
        sheet.step(terms.conditions().size() > 1 ? "design.such.title-several" : "design.such.title");
        List<ConditionAlgebra.Equality> equalities = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = terms.conditions().get(i);
            sheet.say(
                    conditions.size() > 1 ? "design.such.gives-numbered" : "design.such.gives",
                    conditions.get(i),
                    i + 1);
            Assumptions near = first.problem().known();
            equalities.add(algebra.show(
                    condition.query(),
                    condition.left().value(first::value, near),
                    condition.right().value(first::value, near)));
        }
        algebra.solve(equalities);
        if (roots.presumed()) {
            sheet.say("design.such.presumed");
        }
        List<Solution.Result> results = new ArrayList<>();
        for (Find find : problem.finds()) {
            results.add(
                    find.query() instanceof Query.Unknown unknown
                            ? result(find, unknown)
                            : after.map(worked -> renamed(find, worked.result(find)))
                                    .orElseGet(() -> putIn(find, first)));
        }
        List<Step> closing = new ArrayList<>(unmarked(first.solution().closing()));
        closing.addAll(sheet.finish());
        after.ifPresent(worked -> {
            closing.addAll(steps(worked.solution()));
            results.addAll(unasked(worked));
        });
        Solution own = first.solution();
        return new Solution(
                own.figures(),
                given(own, conditions),
                wanted(results),
                unmarked(own.opening()),
                own.methods().stream()
                        .map(way -> new Solution.Way(way.name(), way.title(), unmarked(way.steps())))
                        .toList(),
                own.agreement(),
                List.copyOf(closing),
                List.copyOf(results),
                own.methodNames());
    }

    /** The page of the last trial, which ends in the proof that the condition holds. */
    Solution byTrial(Worked trial) {
        Query.Unknown unknown = terms.unknowns().get(0);
        List<Text> conditions = conditions(trial);
        sheet.step("design.such.trial-title");
        sheet.say("design.such.trial", unknown.letter(), conditions.get(0), algebra.setting(unknown));
        Solution own = trial.solution();
        List<Step> opening =
                Stream.concat(sheet.finish().stream(), own.opening().stream()).toList();
        sheet.step("design.such.title");
        sheet.say("design.such.trial-met", conditions.get(0));
        sheet.conclude(unknown.letter(), algebra.setting(unknown), Text.EMPTY);
        List<Solution.Result> results = Stream.concat(
                        outcome.problem().finds().stream()
                                .map(find -> find.query().equals(unknown)
                                        ? result(find, unknown)
                                        : renamed(find, trial.result(find))),
                        unasked(trial).stream())
                .toList();
        return new Solution(
                own.figures(),
                given(own, conditions),
                wanted(results),
                opening,
                own.methods(),
                own.agreement(),
                Stream.concat(own.closing().stream(), sheet.finish().stream()).toList(),
                results,
                own.methodNames());
    }

    /** Each is judged at the values that the letters turn out to have. */
    private List<Text> conditions(Worked worked) {
        Map<Letter, Real> values = new HashMap<>();
        terms.finds()
                .forEach(find ->
                        values.put(worked.letter(find), worked.value(find).substitute(roots.values())));
        return terms.conditions().stream()
                .map(condition -> sheet.where(
                        values,
                        () -> sheet.cell(Chain.of(side(condition, condition.left(), worked))
                                .then(Chain.Relation.WITH_NUMBERS, side(condition, condition.right(), worked)))))
                .toList();
    }

    private Expr side(Condition condition, Condition.Operand side, Worked worked) {
        Find find = side.find();
        if (find == null) {
            return side.factor().value().isZero()
                    ? Expr.ZERO
                    : reporting
                            .notation()
                            .stated(side.factor(), condition.query().dimension());
        }
        Expr symbol = Expr.symbol(worked.letter(find));
        Expr sized = side.size()
                ? new Expr.Magnitude(symbol, reporting.notation().known().sign(worked.value(find)) == Sign.NEGATIVE)
                : symbol;
        Real factor = side.factor().value();
        Real size = factor.times(factor.signum());
        return (size.equals(Real.ONE) ? sized : Expr.product(Expr.of(size), sized)).times(factor.signum());
    }

    private Solution.Result result(Find find, Query.Unknown unknown) {
        return new Solution.Result(find, describe(unknown), sheet.checked(algebra.setting(unknown)), Text.EMPTY);
    }

    private Text describe(Query.Unknown unknown) {
        Map<Dimension, String> names = Map.of(
                Dimension.FORCE,
                "force",
                Dimension.INTENSITY,
                "intensity",
                Dimension.MOMENT,
                "moment",
                Dimension.LENGTH,
                "length");
        return sheet.text("design.such.find." + names.getOrDefault(unknown.dimension(), "value"), unknown.letter());
    }

    private static Solution.Result renamed(Find find, Solution.Result result) {
        return new Solution.Result(find, result.what(), result.line(), result.direction());
    }

    /** The rows that a kind adds of its own accord, such as a check. */
    private static List<Solution.Result> unasked(Worked worked) {
        return worked.solution().results().stream()
                .filter(result -> worked.answers().stream()
                        .noneMatch(answer -> answer.find().equals(result.find())))
                .toList();
    }

    private Solution.Result putIn(Find find, Worked first) {
        Letter letter = first.letter(find);
        Solution.Result own = first.result(find);
        CheckedChain line = algebra.putIn(letter, first.value(find), find.query());
        return new Solution.Result(find, own.what(), line, own.direction());
    }

    private List<Text> given(Solution own, List<Text> conditions) {
        Set<String> sought = terms.letters().stream()
                .map(letter -> sheet.cell(letter).plain())
                .collect(Collectors.toSet());
        return Stream.concat(own.given().stream().filter(text -> !sought.contains(text.plain())), conditions.stream())
                .toList();
    }

    private List<Text> wanted(List<Solution.Result> results) {
        return results.stream()
                .filter(result -> outcome.problem().finds().contains(result.find()))
                .map(result -> result.find().query().sought().isPresent()
                                || result.chain().links().isEmpty()
                        ? result.what()
                        : reporting
                                .notation()
                                .text(
                                        "answer.wanted",
                                        result.what(),
                                        result.chain().first()))
                .toList();
    }

    private static List<Step> steps(Solution solution) {
        return Stream.of(
                        solution.opening().stream(),
                        solution.methods().stream().limit(1).flatMap(way -> way.steps().stream()),
                        solution.closing().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** A result that is still in the unknown letters is no answer yet. */
    private List<Step> unmarked(List<Step> steps) {
        return steps.stream()
                .map(step -> new Step(
                        step.title(),
                        step.blocks().stream()
                                .map(block -> block instanceof Block.Equation equation
                                                && ExprTrees.mentions(
                                                        equation.chain().last(), terms.letters()::contains)
                                        ? equation.unmarked()
                                        : block)
                                .toList()))
                .toList();
    }
}
