package beambook.kind.section.solution;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.strength.LimitSteps;
import beambook.kind.section.strength.ProfileSteps;
import beambook.kind.section.strength.SectionFindAnswers;
import beambook.kind.section.strength.StrengthAnswers;
import beambook.kind.section.strength.StrengthCondition;
import beambook.kind.section.task.ProfileChoice;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionTask;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.problem.GivenLines;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.RefusalWording;
import beambook.problem.Solution;
import beambook.problem.design.LetterLimit;
import beambook.statement.SchoolSymbol;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out the solution of a section on its own: what its finds need, then its stresses and their check. */
record SectionSolution(SectionOutcome solved, SectionTask task, List<Answer> asked) {
    Solution write() {
        return RefusalWording.guarding(solved.problem(), task.crossSection().location(), "the solution", this::steps);
    }

    private Solution steps() {
        Problem problem = solved.problem();
        AnswerNotation reporting = new AnswerNotation(problem);
        Notation notation = reporting.notation();
        List<Query> queries =
                asked.stream().map(answer -> answer.find().query()).toList();
        SectionFindAnswers finds = SectionFindAnswers.of(reporting, task.crossSection(), "", queries);
        SectionSteps work = finds.steps();
        Sheet sheet = new Sheet(
                notation,
                SolverResults.of(Map.of()),
                queries.stream()
                        .filter(Query.Limit.class::isInstance)
                        .map(query -> StrengthAnswers.letter(notation, query))
                        .collect(Collectors.toSet()));
        List<Text> given = given(sheet, work);
        LimitSteps.announceTrial(sheet, reporting, solved.design());
        ProfileChoice choice = solved.design().profile();
        if (choice != null) {
            new ProfileSteps(sheet, reporting, choice)
                    .write(task.load(StressType.TENSILE, problem.known()).orElse(null));
        }
        workOut(work, queries);
        List<Answer> answers = new ArrayList<>(asked);
        LetterLimit limit = solved.design().limit();
        boolean checking = limit == null
                || problem.known().given().containsKey(limit.query().letter())
                || queries.contains(new Query.Utilisation());
        if (checking && work.check().isPresent() && !queries.contains(new Query.Utilisation())) {
            answers.add(solved.answer(new Find("utilisation", new Query.Utilisation(), problem.location())));
        }
        work.appendTo(sheet);
        if (limit != null) {
            new LimitSteps(sheet, reporting, limit).write(conditions(sheet, work));
        }
        StrengthAnswers design = new StrengthAnswers(sheet, reporting);
        List<Solution.Result> results = answers.stream()
                .map(answer ->
                        StrengthAnswers.isDesign(answer.find().query()) ? design.result(answer) : finds.result(answer))
                .toList();
        return new Solution(
                choice == null ? List.of(finds.figure(solved.design())) : List.of(),
                given,
                queries.stream()
                        .map(query -> StrengthAnswers.isDesign(query)
                                ? design.wanted(query)
                                : notation.text("answer.wanted", finds.describe(query), finds.letter(query)))
                        .toList(),
                sheet.finish(),
                List.of(),
                Text.EMPTY,
                List.of(),
                results,
                List.of());
    }

    /** Writes the steps to the properties and the stresses. */
    private void workOut(SectionSteps work, List<Query> queries) {
        Problem problem = solved.problem();
        Set<StressType> stresses = EnumSet.noneOf(StressType.class);
        stresses.addAll(task.checked());
        Set<SectionValue> values = EnumSet.noneOf(SectionValue.class);
        for (Query query : queries) {
            if (query instanceof SectionQuery.OfSection of) {
                values.add(of.value());
            } else if (query instanceof SectionQuery.LargestStress largest) {
                stresses.add(largest.kind());
            }
        }
        boolean bent = !stresses.isEmpty()
                || values.stream().anyMatch(value -> value.compareTo(SectionValue.COMPRESSED_DEPTH) >= 0);
        BendingSense sense = bent ? task.sense(problem.known()) : BendingSense.SAGGING;
        work.newLoad(sense);
        values.forEach(value -> work.find(value, sense));
        for (StressType kind : stresses) {
            Real load = task.load(kind, problem.known()).orElseThrow();
            RefusalWording.guarding(
                    problem,
                    task.crossSection().location(),
                    "the " + kind.name().toLowerCase(Locale.ROOT) + " stress",
                    () -> work.stress(kind, load));
        }
        work.drawStresses();
    }

    private List<StrengthCondition> conditions(Sheet sheet, SectionSteps work) {
        return task.checked().stream()
                .flatMap(kind -> StrengthCondition.of(
                        sheet.text("strength.label." + kind.name().toLowerCase(Locale.ROOT) + "-alone"), work, kind)
                        .stream())
                .toList();
    }

    private List<Text> given(Sheet sheet, SectionSteps work) {
        List<Text> given = new ArrayList<>(GivenLines.values(sheet));
        LetterLimit limit = solved.design().limit();
        task.section().lengths().stream()
                .flatMap(length -> length.letters().stream())
                .filter(letter -> !sheet.notation().known().given().containsKey(letter))
                .filter(letter -> limit == null || !letter.equals(limit.query().letter()))
                .distinct()
                .sorted()
                .forEach(letter -> given.add(sheet.cell(letter)));
        given.addAll(ProfileSteps.given(sheet, solved.design()));
        given.addAll(work.given());
        force(sheet, "M", task.moment(), Dimension.MOMENT).ifPresent(given::add);
        force(sheet, sheet.notation().shearForce(), task.shear(), Dimension.FORCE)
                .ifPresent(given::add);
        given.addAll(GivenLines.assumptions(solved.problem(), sheet.notation()));
        return GivenLines.withoutRepeats(given);
    }

    private static Optional<Text> force(Sheet sheet, String name, @Nullable Stated stated, Dimension dimension) {
        Letter letter = Letter.working(name);
        return Optional.ofNullable(stated)
                .map(force -> force.value().letters().stream()
                                .filter(own -> own.name().equals(name)
                                        || SchoolSymbol.SHEAR.names(true).contains(own.name()))
                                .map(Letter::real)
                                .anyMatch(force.value()::equals)
                        ? sheet.cell(force.value())
                        : sheet.where(
                                Map.of(letter, force.value()),
                                () -> sheet.cell(Chain.of(
                                        Expr.symbol(letter), sheet.notation().stated(force, dimension)))));
    }
}
