package beambook.problem;

import beambook.algebra.Lists;
import beambook.algebra.Real;
import beambook.beam.Axis;
import beambook.beam.BeamSolver;
import beambook.beam.SolvedBeam;
import beambook.kind.beam.task.BeamAnswers;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.CostlyLetters;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.calculation.task.CalculationSolver;
import beambook.kind.calculation.task.SolvedCalculation;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionAnswers;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionTask;
import beambook.section.SolvedSection;
import beambook.statement.Diagnostic;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A problem with the solver's results: one answer to each of its finds. It is the problem as its design left it. */
public record SolvedProblem(
        Problem problem,
        @Nullable SolvedBeam beam,
        @Nullable SolvedSection section,
        @Nullable SolvedCalculation calculation,
        List<Answer> answers,
        SectionDesign design) {
    /** Solves a problem; finds that have no single answer throw an {@link InputException} that lists them all. */
    public static SolvedProblem of(Problem problem) {
        return of(problem, List.of());
    }

    /** Solves a problem and matches the author's own answers; those that differ are listed in the same way. */
    public static SolvedProblem of(Problem stated, List<Expectation> expectations) {
        return CostlyLetters.solve(stated, numbersFirst -> of(stated, expectations, numbersFirst));
    }

    private static SolvedProblem of(Problem stated, List<Expectation> expectations, boolean numbersFirst) {
        Calculation steps = stated.calculation();
        SectionDesign design = SectionDesign.of(
                steps == null ? stated : stated.with(stated.letters(), null, steps.basis()), numbersFirst);
        Problem designed = design.problem();
        Problem problem = steps == null ? designed : designed.with(designed.letters(), steps, stated.finds());
        BeamTask task = problem.beam();
        List<CrossSection> sections = problem.sections();
        SolvedProblem bare = new SolvedProblem(
                        problem,
                        task == null ? null : BeamSolver.solve(task.beam()),
                        sections.size() == 1 ? new SolvedSection(sections.get(0).section(), problem.known()) : null,
                        null,
                        List.of(),
                        design)
                .calculated();
        List<Answer> answers = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (Find find : problem.finds()) {
            try {
                answers.add(bare.answer(find));
            } catch (InputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        Map<Query, Real> answered = new HashMap<>();
        answers.forEach(answer -> answered.put(answer.find().query(), answer.value()));
        Set<Query> asked = new HashSet<>(Lists.map(problem.finds(), Find::query));
        for (Expectation expectation : expectations) {
            Find find = expectation.find();
            try {
                Real value = asked.contains(find.query())
                        ? answered.get(find.query())
                        : bare.answer(find).value();
                if (value != null) {
                    expectation.check(value, problem);
                }
            } catch (InputException fault) {
                faults.addAll(fault.diagnostics());
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new SolvedProblem(problem, bare.beam, bare.section, bare.calculation, List.copyOf(answers), design);
    }

    private SolvedProblem calculated() {
        Calculation steps = problem.calculation();
        return steps == null
                ? this
                : new SolvedProblem(
                        problem,
                        beam,
                        section,
                        CalculationSolver.solve(problem, steps, this::operand),
                        answers,
                        design);
    }

    private Answer operand(Find find) {
        Answer answer = answer(find);
        if (answer.unevaluated() != null) {
            throw new InputException(
                    find.location(),
                    "`" + find.text() + "` stays a formula, so a calculation cannot use it",
                    "give the other letters values under `given`");
        }
        return answer;
    }

    /** The beam or section alone, asked for what the calculation after it builds on. */
    public SolvedProblem beforeCalculation() {
        Problem body = design.problem();
        return new SolvedProblem(
                body,
                beam,
                section,
                null,
                body.finds().stream().map(this::answer).toList(),
                design);
    }

    /** The answers to the finds, or the reactions of a beam that has none. */
    public List<Answer> answersOrReactions() {
        if (!answers.isEmpty() || beam == null) {
            return answers;
        }
        Axis axis = beam.beam().axis();
        return beam.beam().restraints().stream()
                .map(restraint -> answer(new Find(
                        (restraint.isCouple() ? "reaction moment at " : "reaction at ") + axis.name(restraint.at()),
                        new Query.Reaction(restraint),
                        problem.location())))
                .toList();
    }

    /** Answers any find, also one that only an expectation or an inserted value names. */
    public Answer answer(Find asked) {
        if (asked.query() instanceof Query.Calculated || asked.query() instanceof Query.Verdict) {
            return Objects.requireNonNull(calculation).answer(asked);
        }
        Find find = design.onBeam(asked);
        Query query = find.query();
        if (query instanceof Query.Limit || query instanceof Query.LightestProfile) {
            return design.answer(find);
        }
        if (section != null && (beam == null || query instanceof Query.OfSection)) {
            SectionTask task = Objects.requireNonNullElse(
                    problem.section(), new SectionTask(problem.sections().get(0), null, null));
            return new Answer(find, new SectionAnswers(problem, task, section).to(find));
        }
        return new Answer(find, new BeamAnswers(problem, Objects.requireNonNull(beam)).to(find));
    }
}
