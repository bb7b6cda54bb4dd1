package beambook.kind.section.strength;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.explain.FalseEquation;
import beambook.explain.Sheet;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.steps.page.SectionRequest;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionTask;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Puts a problem's finds to the steps of a section, and writes their answers once they match the solver's. */
public record SectionFindAnswers(AnswerNotation reporting, CrossSection section, SectionSteps steps) {
    /** Starts on a section. The index is as in {@link SectionRequest}. */
    public static SectionFindAnswers of(
            AnswerNotation reporting, CrossSection section, String index, List<Query> queries) {
        boolean onItsOwn = reporting.problem().task() instanceof SectionTask;
        Set<SectionQuantity> wanted = new HashSet<>();
        Set<Letter> kept = new HashSet<>();
        for (Query query : queries) {
            if (query instanceof Query.Limit limit) {
                kept.add(limit.letter());
            } else if (onItsOwn ? !StrengthAnswers.isJudgement(query) : isAnsweredHere(query)) {
                wanted.add(SectionQuantity.of(query));
            }
        }
        // The value of a last trial is not the author's, and goes in at once.
        kept.retainAll(reporting.notation().letters().given().keySet());
        Map<Dimension, Stated> loads = new HashMap<>();
        if (reporting.problem().task() instanceof SectionTask task) {
            Optional.ofNullable(task.moment()).ifPresent(moment -> loads.put(Dimension.MOMENT, moment));
            Optional.ofNullable(task.shear()).ifPresent(shear -> loads.put(Dimension.FORCE, shear));
        }
        Supplier<SectionFindAnswers> start = () -> new SectionFindAnswers(
                reporting,
                section,
                new SectionSteps(new SectionRequest(
                        reporting.notation(), section, onItsOwn, index, Set.copyOf(wanted), kept, loads)));
        SectionFindAnswers plain = start.get();
        boolean marked = index.isEmpty()
                && wanted.addAll(queries.stream()
                        .filter(plain::hasOneCriticalSection)
                        .map(SectionQuantity::of)
                        .toList());
        return marked ? start.get() : plain;
    }

    /** The section with its dimensions as the author stated them, so that it does not give a design's answer away. */
    public Figure figure(SectionDesign design) {
        return design.limit() == null
                ? steps.figure()
                : of(new AnswerNotation(proportioned(design.stated())), section, "", List.of())
                        .steps
                        .figure();
    }

    /** A rectangle with one side unknown is drawn twice as deep as it is wide. */
    private Problem proportioned(Problem stated) {
        Assumptions known = stated.known();
        if (section.section().lone().map(SectionPart::shape).orElse(null) instanceof Shape.Rectangle rectangle) {
            Real width = known.withNumbers(rectangle.width());
            Real height = known.withNumbers(rectangle.height());
            Real open = width.isNumber() ? height : width;
            if (width.isNumber() != height.isNumber()
                    && open.equals(open.letters().first().real())) {
                return stated.withKnown(known.withGiven(
                        Map.of(open.letters().first(), width.isNumber() ? width.times(2) : height.over(2))));
            }
        }
        return stated;
    }

    public Letter letter(Query query) {
        return steps.letter(SectionQuantity.of(query));
    }

    public Text describe(Query query) {
        return steps.describe(SectionQuantity.of(query));
    }

    /** The line of the answer for a find that has been worked out. */
    public Solution.Result result(Answer answer) {
        Query query = answer.find().query();
        Assumptions known = reporting.notation().known();
        Real found = known.withNumbers(steps.found(SectionQuantity.of(query)));
        if (!found.agrees(known.withNumbers(answer.value()))) {
            throw new FalseEquation(
                    "the solution finds " + letter(query) + " = " + found + ", but the solver " + answer.value());
        }
        SectionSteps.AnswerLine line = steps.answer(SectionQuantity.of(query));
        return new Solution.Result(answer.find(), describe(query), line.chain(), line.note());
    }

    /** Whether a member of this section has its largest stress of a kind where the force is largest in size. */
    public boolean hasOneCriticalSection(Query query) {
        return query instanceof SectionQuery.LargestStress stress
                && !section.section().isBimodular()
                && (stress.kind() == StressType.SHEAR || steps.isAlikeBothWays());
    }

    /** Hands the steps over to a sheet and stays in the last, so that more properties can join it. */
    public void continueOn(Sheet sheet) {
        Sheet own = sheet.fork();
        steps.appendTo(own);
        sheet.continueWith(own);
    }

    /** Whether a find of a member is answered by its section's steps alone, with no search along the member. */
    public static boolean isAnsweredHere(Query query) {
        return query instanceof SectionQuery.OfSection
                || query instanceof SectionQuery.AtPlace
                || query instanceof SectionQuery.OnMember;
    }
}
