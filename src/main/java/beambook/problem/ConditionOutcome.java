package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.algebra.Undecided;
import beambook.explain.FalseEquation;
import beambook.statement.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A problem that is solved at the values which its conditions fix. Its answers come from solving it anew with those. */
final class ConditionOutcome implements Outcome {
    private final Problem stated;
    private final ConditionSolver.Roots roots;
    private final Outcome fixed;

    ConditionOutcome(Problem stated, ConditionSolver.Roots roots, boolean numbersFirst) {
        this.stated = stated;
        this.roots = roots;
        List<Find> finds = roots.byTrial() ? withConditions(others()) : others();
        Problem known = stated.withKnown(stated.known().withGiven(roots.values()))
                .withFinds(finds.isEmpty() ? stated.terms().finds() : finds);
        boolean inexact =
                roots.values().values().stream().anyMatch(value -> value.isApproximate() || value.hasRadical());
        this.fixed = numbersFirst || inexact
                ? stated.kind().solveInNumbers(known)
                : stated.kind().solve(known);
        if (!meetsConditions(fixed, stated.terms())) {
            throw new FalseEquation("the conditions do not hold at " + roots.values());
        }
    }

    static boolean meetsConditions(Outcome outcome, DesignTerms terms) {
        Assumptions known = outcome.problem().known();
        Function<Find, Real> answers = find -> outcome.answer(find).value();
        return terms.conditions().stream().allMatch(condition -> {
            Real left = condition.left().value(answers, known);
            Real right = condition.right().value(answers, known);
            // A value that was found to so many digits leaves a trace where there should be zero.
            return left.agrees(right)
                    || (right.isZero() && left.isNumber() && left.plus(Real.ONE).agrees(Real.ONE));
        });
    }

    /** The author's finds that the kind answers. */
    private List<Find> others() {
        return stated.finds().stream()
                .filter(find -> !(find.query() instanceof Query.Unknown))
                .toList();
    }

    private List<Find> withConditions(List<Find> finds) {
        return Stream.concat(
                        stated.terms().finds().stream()
                                .filter(own -> finds.stream()
                                        .noneMatch(find -> find.query().equals(own.query()))),
                        finds.stream())
                .toList();
    }

    @Override
    public Problem problem() {
        return fixed.problem().withFinds(stated.finds());
    }

    @Override
    public Answer answer(Find find) {
        if (find.query() instanceof Query.Unknown unknown) {
            Real value = roots.values().get(unknown.letter());
            if (value == null) {
                throw new InputException(
                        find.location(), "no condition fixes `" + unknown.letter() + "`", "add one under `such-that`");
            }
            return new Answer(find, value);
        }
        Answer own = fixed.answer(find);
        Real value = own.value().mentions(roots.values()::containsKey)
                ? stated.known().withNumbers(own.value()).substitute(roots.values())
                : own.value();
        return new Answer(find, value, own.unit(), own.unevaluated());
    }

    @Override
    public Optional<List<Ruling>> rulings() {
        return fixed.rulings();
    }

    @Override
    public Solution explain(List<Answer> answers) {
        ConditionSteps steps = new ConditionSteps(this, roots);
        if (roots.byTrial()) {
            return steps.byTrial(ConditionSteps.Worked.of(fixed));
        }
        // The other finds are derived in the letters too, unless that is more than putting a value in.
        Optional<ConditionSteps.Worked> all =
                others().stream().anyMatch(find -> find.query().sought().isPresent()) ? Optional.empty() : inLetters();
        return all.map(worked -> steps.forward(worked, Optional.empty()))
                .orElseGet(() -> steps.forward(
                        ConditionSteps.Worked.of(near(stated.terms().finds())),
                        Optional.of(fixed)
                                .filter(outcome -> !others().isEmpty())
                                .map(ConditionSteps.Worked::of)));
    }

    private Outcome near(List<Find> finds) {
        Problem near = stated.withKnown(roots.near()).withFinds(finds);
        // Beside a place that stays a letter, given letters would only lengthen every line.
        boolean placed =
                !Collections.disjoint(stated.terms().letters(), stated.task().costlyLetters());
        return placed && !stated.known().given().isEmpty()
                ? stated.kind().solveInNumbers(near)
                : stated.kind().solve(near);
    }

    private Optional<ConditionSteps.Worked> inLetters() {
        try {
            return Optional.of(ConditionSteps.Worked.of(near(withConditions(others()))))
                    .filter(worked -> worked.solution().results().size()
                            == worked.answers().size())
                    .filter(worked -> worked.answers().stream()
                            .allMatch(answer -> answer.label().isEmpty() && answer.unevaluated() == null));
        } catch (InputException | Undecided open) {
            return Optional.empty();
        }
    }
}
