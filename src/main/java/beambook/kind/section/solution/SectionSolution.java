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
import beambook.kind.section.steps.PlaceSteps;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.stress.InternalLoad;
import beambook.kind.section.strength.CriticalSection;
import beambook.kind.section.strength.SectionFindAnswers;
import beambook.kind.section.strength.StrengthAnswers;
import beambook.kind.section.strength.StrengthCase;
import beambook.kind.section.strength.StrengthSteps;
import beambook.kind.section.task.PlaceValue;
import beambook.kind.section.task.SafetyFactor;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionTask;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
        Sheet sheet = new Sheet(notation, SolverResults.of(Map.of()), Set.of());
        StrengthSteps strength = new StrengthSteps(
                reporting,
                solved.design(),
                queries,
                work.workingUnits().notation().units());
        List<Text> given = given(sheet, work, strength);
        strength.announceTrial(sheet);
        List<CriticalSection> loads = workOut(work, queries, notation);
        // What a design chooses must be on the page before the stresses in it.
        boolean designed = solved.design().profile() != null || solved.design().limit() != null;
        List<Query> later = queries.stream()
                .filter(query -> designed || mayBeAmong(query, loads))
                .toList();
        if (!designed) {
            places(
                    work,
                    queries.stream().filter(query -> !later.contains(query)).toList(),
                    loads.isEmpty());
        }
        finds.continueOn(sheet);
        strength.write(sheet, new StrengthCase(loads, Optional.empty(), Optional.of(finds)), true);
        if (!later.isEmpty()) {
            places(work, later, loads.isEmpty());
            work.appendTo(sheet);
        }
        StrengthAnswers design = new StrengthAnswers(reporting);
        List<Solution.Result> results = Stream.concat(
                        asked.stream()
                                .map(answer -> StrengthAnswers.isJudgement(
                                                answer.find().query())
                                        ? strength.result(answer)
                                        : strength.atDesign(finds.result(answer), answer)),
                        strength.verdict(solved::answer).stream())
                .toList();
        strength.appendTo(sheet);
        return new Solution(
                solved.design().profile() == null ? List.of(finds.figure(solved.design())) : List.of(),
                given,
                queries.stream()
                        .map(query -> StrengthAnswers.isJudgement(query)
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

    /** Whether a find is likely to be one of the largest stresses under these forces, and so should follow them. */
    private static boolean mayBeAmong(Query query, List<CriticalSection> loads) {
        return query instanceof SectionQuery.AtPlace at
                && loads.stream()
                        .anyMatch(load -> load.isShear()
                                ? at.value() == PlaceValue.SHEAR_STRESS
                                        && at.where() instanceof SectionPlace.NeutralAxis
                                : at.where() instanceof SectionPlace.WorstFibre);
    }

    /** Writes the steps to the properties, and returns the forces whose stresses are to follow. */
    private List<CriticalSection> workOut(SectionSteps work, List<Query> queries, Notation notation) {
        Problem problem = solved.problem();
        Set<StressType> stresses = EnumSet.noneOf(StressType.class);
        stresses.addAll(task.checked());
        Set<SectionValue> values = EnumSet.noneOf(SectionValue.class);
        for (Query query : queries) {
            if (query instanceof SectionQuery.OfSection of) {
                values.add(of.value());
            } else if (query instanceof SectionQuery.LargestStress largest) {
                stresses.add(largest.kind());
            } else if (query instanceof SafetyFactor) {
                stresses.addAll(List.of(StressType.TENSILE, StressType.COMPRESSIVE));
            }
        }
        boolean bent = !stresses.isEmpty()
                || queries.stream()
                        .anyMatch(query ->
                                query instanceof SectionQuery.AtPlace at && at.value() == PlaceValue.NORMAL_STRESS)
                || values.stream().anyMatch(value -> value.compareTo(SectionValue.COMPRESSED_DEPTH) >= 0);
        BendingSense sense = bent ? task.sense(problem.known()) : BendingSense.SAGGING;
        work.newLoad(sense);
        values.forEach(value -> work.find(value, sense));
        List<CriticalSection> loads = new ArrayList<>();
        for (boolean shear : List.of(false, true)) {
            List<StressType> kinds = stresses.stream()
                    .filter(kind -> (kind == StressType.SHEAR) == shear)
                    .toList();
            if (!kinds.isEmpty()) {
                Real size = task.load(kinds.get(0), problem.known()).orElseThrow();
                boolean negative = !Objects.requireNonNull(shear ? task.shear() : task.moment())
                        .value()
                        .equals(size);
                Letter letter = size.letters().stream()
                        .filter(own -> own.real().equals(size))
                        .findFirst()
                        .orElse(CriticalSection.sizeOf(notation.letter(shear ? notation.shearForce() : "M"), negative));
                loads.add(new CriticalSection(work, task.crossSection(), "", sense, kinds, letter, size, Text.EMPTY));
            }
        }
        return loads;
    }

    private List<Text> given(Sheet sheet, SectionSteps work, StrengthSteps strength) {
        List<Text> given = new ArrayList<>(GivenLines.values(sheet));
        LetterLimit limit = solved.design().limit();
        task.section().lengths().stream()
                .flatMap(length -> length.letters().stream())
                .filter(letter -> !sheet.notation().known().given().containsKey(letter))
                .filter(letter -> limit == null || !letter.equals(limit.query().letter()))
                .distinct()
                .sorted()
                .forEach(letter -> given.add(sheet.cell(letter)));
        given.addAll(strength.given());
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

    /** Writes the values at places, and their diagrams unless the largest stresses bring those. */
    private void places(SectionSteps work, List<Query> queries, boolean drawing) {
        Notation notation = work.page().notation();
        Map<Dimension, InternalLoad> loads = new HashMap<>();
        Map.of(Dimension.MOMENT, "M", Dimension.FORCE, notation.shearForce())
                .forEach((dimension, name) -> task.force(dimension)
                        .ifPresent(
                                force -> loads.put(dimension, new InternalLoad(notation.letter(name), force.value()))));
        new PlaceSteps(work)
                .write(
                        queries.stream()
                                .filter(SectionQuery.AtPlace.class::isInstance)
                                .map(SectionQuery.AtPlace.class::cast)
                                .toList(),
                        loads,
                        title -> title);
        if (drawing) {
            work.drawStresses();
        }
    }
}
