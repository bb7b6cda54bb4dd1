package beambook.kind.beam.task;

import beambook.kind.section.task.SectionDesign;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.RefusalWording;
import beambook.problem.design.LetterLimit;
import org.jspecify.annotations.Nullable;

/**
 * A beam made ready for its solver: designed, and if it is bimodular, split where its stiffness changes.
 *
 * @param inflections null unless the beam has been split where it changes from sagging to hogging
 * @param inNumbers whether the given numbers went into the beam before it was solved
 */
public record BeamDesign(
        SectionDesign choice, Problem problem, BimodularBeam.@Nullable InflectionHint inflections, boolean inNumbers) {
    public static BeamDesign of(Problem stated, boolean numbersFirst) {
        SectionDesign choice = SectionDesign.of(stated, numbersFirst ? NumbersFirst.beforeDesign(stated) : stated);
        LetterLimit limit = choice.limit();
        Problem stiff = withStiffness(choice.problem());
        Problem narrowed = numbersFirst && limit != null && limit.byTrial() ? NumbersFirst.throughout(stiff) : stiff;
        BimodularBeam split = RefusalWording.guarding(
                narrowed,
                stated.location(),
                "where this bimodular beam sags and where it hogs",
                () -> BimodularBeam.settle(narrowed));
        return new BeamDesign(choice, split.problem(), split.hint(), numbersFirst || split.hint() != null);
    }

    private static Problem withStiffness(Problem problem) {
        BeamTask task = problem.task(BeamTask.class);
        return task.hasOpenStiffness()
                ? RefusalWording.guarding(
                        problem,
                        task.sections().get(0).location(),
                        "the stiffness of this section",
                        () -> problem.withTask(task.withSections(cross -> cross, problem.known())))
                : problem;
    }

    public BeamTask task() {
        return problem.task(BeamTask.class);
    }

    /** A find as it reads on the beam that was solved. */
    Find onBeam(Find find) {
        return inNumbers ? NumbersFirst.onBeam(find, task().beam(), problem.known()) : find;
    }
}
