package beambook.kind.beam.strength;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.explain.FalseEquation;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.strength.SectionFindAnswers;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionedTask;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The steps about the sections of a beam, each on a sheet in its own units. */
public final class BeamSectionSteps {
    private final BeamWork work;
    private final Map<SectionReach, SectionFindAnswers> sections = new LinkedHashMap<>();
    private final Map<Answer, Solution.Result> results = new HashMap<>();

    public BeamSectionSteps(BeamWork work, AnswerNotation reporting, BeamTask task, List<Query> queries) {
        this.work = work;
        List<SectionReach> reaches = SectionReach.of(task, work.notation().known());

        for (SectionReach reach : reaches) {
            sections.put(
                    reach,
                    SectionFindAnswers.of(
                            reporting, reach.crossSection(), reaches.size() == 1 ? "" : name(reach), queries));
        }
    }

    /** The ends of the first length that has this section, as in AB. */
    private String name(SectionReach reach) {
        int end = reach.pieces().first();
        while (reach.pieces().contains(end)) {
            end++;
        }
        return new BeamStretch(
                        work.axis().position(reach.pieces().first()),
                        work.axis().position(end))
                .name(work.axis());
    }

    public List<SectionReach> reaches() {
        return List.copyOf(sections.keySet());
    }

    SectionSteps of(SectionReach reach) {
        return Objects.requireNonNull(sections.get(reach)).steps();
    }

    /** The only section, which finds about a section refer to. */
    public SectionFindAnswers sole() {
        return sections.values().iterator().next();
    }

    /** The sections as they were stated, each named if there are several; none for a profile that is still to be chosen. */
    public List<Figure> figures(SectionDesign design) {
        List<Figure> figures = new ArrayList<>();
        sections.forEach((reach, section) -> {
            if (design.stated().task(SectionedTask.class).sections().stream()
                    .anyMatch(cross -> cross.family().isEmpty()
                            && cross.section().equals(reach.crossSection().section()))) {
                Figure figure = section.figure(design);
                Text caption =
                        work.notation().text("strength.section-of", Letter.working(name(reach)), figure.caption());
                figures.add(sections.size() == 1 ? figure : new Figure(caption, figure.description(), figure.panels()));
            }
        });
        return figures;
    }

    public List<Text> given() {
        return sections.values().stream()
                .flatMap(section -> section.steps().given().stream())
                .distinct()
                .toList();
    }

    /** Works out the properties that are asked for, and keeps their answers, since a later load may bend it over. */
    public void properties(List<Answer> answers) {
        for (Answer answer : answers) {
            if (answer.find().query() instanceof SectionQuery.OfSection of) {
                sole().steps().find(of.value(), BendingSense.SAGGING);
                results.put(answer, sole().result(answer));
                sole().continueOn(work.sheet());
            }
        }
    }

    /** The line of the answer for one of those properties. */
    public Solution.Result result(Answer answer) {
        return Objects.requireNonNull(results.get(answer));
    }

    /** Works out what each stiffness comes from: I for a section of one modulus, otherwise D for each way it is bent. */
    public void stiffnesses() {
        reaches().forEach(reach -> {
            SectionSteps section = of(reach);
            Set<BendingSense> senses = reach.hasTwoStiffnesses()
                    ? reach.pieces().stream().map(work.peaks()::sense).collect(Collectors.toCollection(TreeSet::new))
                    : Set.of(BendingSense.SAGGING);
            for (BendingSense sense : senses) {
                Real found = section.stiffness(sense);
                Assumptions known = work.notation().known();
                if (!known.withNumbers(found)
                        .agrees(known.withNumbers(reach.solved().stiffness(sense)))) {
                    throw new FalseEquation("the steps give a stiffness of " + found + ", but the solver "
                            + reach.solved().stiffness(sense));
                }
            }
            section.appendTo(work.sheet());
        });
    }

    /** The subscript of a reach's letters. */
    String index(SectionReach reach) {
        return sections.size() == 1 ? "" : name(reach);
    }

    /** Works out what is asked at places in the section, and keeps the answers. Their finds are as they read on the beam that is worked. */
    public void places(List<Answer> answers, UnaryOperator<Answer> onSheet) {
        List<Answer> asked = answers.stream()
                .filter(answer ->
                        SectionFindAnswers.isAnsweredHere(answer.find().query()) && !results.containsKey(answer))
                .toList();
        if (!asked.isEmpty()) {
            Map<Answer, Solution.Result> lines = new BeamPlaceSteps(work, sole())
                    .write(asked.stream().map(onSheet).toList());
            for (Answer answer : asked) {
                Solution.Result line = Objects.requireNonNull(lines.get(onSheet.apply(answer)));
                results.put(
                        answer,
                        new Solution.Result(
                                answer.find(), describe(line.find().query()), line.line(), line.direction()));
            }
        }
    }

    /** In words, a find that the section's steps answer. */
    public Text describe(Query query) {
        return new BeamPlaceSteps(work, sole()).describe(query);
    }
}
