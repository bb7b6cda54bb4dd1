package beambook.kind.section.task;

import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Tidy;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.BimodularBeam;
import beambook.kind.beam.task.NumbersFirst;
import beambook.problem.Answer;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Refusals;
import beambook.problem.design.LetterLimit;
import beambook.problem.design.RootLimit;
import beambook.statement.InputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem made ready for the solvers: its profile chosen, the limit of its letter found, and a bimodular beam split
 * where its stiffness changes.
 *
 * @param stated the problem as the author stated it, which gives no answer away
 * @param rounds as in {@link BimodularBeam}
 * @param inNumbers whether the given numbers went into the beam before it was solved
 */
public record SectionDesign(
        Problem stated,
        Problem problem,
        @Nullable ProfileChoice profile,
        @Nullable LetterLimit limit,
        List<List<Real>> rounds,
        boolean inNumbers) {
    public static SectionDesign of(Problem stated, boolean numbersFirst) {
        Problem working = numbersFirst ? NumbersFirst.beforeDesign(stated) : stated;
        Optional<ProfileChoice> profile =
                Refusals.guarding(stated, stated.location(), "the lightest profile", () -> ProfileChoice.of(working));
        Problem chosen = profile.map(ProfileChoice::problem).orElse(working);
        List<Find> limits = stated.finds().stream()
                .filter(find -> find.query() instanceof Query.Limit)
                .toList();
        if (limits.size() + (profile.isPresent() ? 1 : 0) > 1) {
            throw new InputException(
                    limits.get(limits.size() - 1).location(),
                    "a problem can be designed for only one thing at a time",
                    "keep one of `allowable`, `required` and `lightest profile`, and give the other its value");
        }
        LetterLimit limit = limits.isEmpty() ? null : limit(chosen, limits.get(0));
        Problem stiff = withStiffness(limit == null ? chosen : limit.problem());
        Problem narrowed = numbersFirst && limit != null && limit.byTrial() ? NumbersFirst.afterTrial(stiff) : stiff;
        BimodularBeam split = Refusals.guarding(
                narrowed,
                stated.location(),
                "where this bimodular beam sags and where it hogs",
                () -> BimodularBeam.settle(narrowed));
        return new SectionDesign(
                stated,
                split.problem(),
                profile.orElse(null),
                limit,
                split.rounds(),
                numbersFirst || !split.rounds().isEmpty());
    }

    /** A find as it reads on the beam that was solved. */
    public Find onBeam(Find find) {
        BeamTask task = problem.beam();
        return inNumbers && task != null ? NumbersFirst.onBeam(find, task.beam(), problem.known()) : find;
    }

    private static Problem withStiffness(Problem problem) {
        BeamTask task = problem.beam();
        return task == null || !task.hasOpenStiffness()
                ? problem
                : Refusals.guarding(
                        problem,
                        task.sections().get(0).location(),
                        "the stiffness of this section",
                        () -> problem.withSections(cross -> cross));
    }

    private static LetterLimit limit(Problem problem, Find find) {
        return Refusals.guarding(
                problem,
                find.location(),
                "`" + find.text() + "`",
                () -> LetterLimit.of(problem, find, (Query.Limit) find.query()));
    }

    /** The answer to a find of design, also one that only an expectation or an inserted value names. */
    public Answer answer(Find find) {
        if (find.query() instanceof Query.Limit query) {
            LetterLimit found = limit != null && limit.query().equals(query)
                    ? limit
                    : limit(profile == null ? stated : profile.problem(), find);
            RootLimit root = found.root();
            return new Answer(
                    find, found.value(), null, root == null ? null : Tidy.of(root.formula(), NumberStyle.EXACT));
        }
        if (profile == null) {
            throw new InputException(
                    find.location(),
                    "`" + find.text() + "` needs a family to choose from",
                    "name one alone, as in `section: {profile: IPE}`");
        }
        return new Answer(find, Letter.label(profile.chosen().name()).real());
    }
}
