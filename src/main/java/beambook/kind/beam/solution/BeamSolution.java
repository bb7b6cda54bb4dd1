package beambook.kind.beam.solution;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.explain.Step;
import beambook.kind.beam.figure.BeamSketcher;
import beambook.kind.beam.method.BeamMethods;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.strength.BeamSectionSteps;
import beambook.kind.beam.strength.BeamStrengthSteps;
import beambook.kind.beam.strength.BimodularBeamSteps;
import beambook.kind.beam.task.BeamAnswers;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.StatedRigidity;
import beambook.kind.beam.working.AskedValueSteps;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.InternalForceSteps;
import beambook.kind.beam.working.LargestValueSteps;
import beambook.kind.beam.working.PeakHints;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResultLetters;
import beambook.kind.beam.working.SupportConditions;
import beambook.kind.section.strength.LimitSteps;
import beambook.kind.section.strength.ProfileSteps;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.problem.GivenLines;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Lays out a beam's solution: what all methods share, each method, and the answers. */
final class BeamSolution {
    private static final int PLAIN_RATIO_BITS = 5;

    private final BeamAnswers solver;
    private final List<Answer> asked;
    private final BeamTask task;
    private final StiffnessNotation stiffness;
    private final BeamWork work;
    private final AnswerNotation reporting;
    private final BeamSectionSteps sections;
    private final BeamStrengthSteps strength;
    private final List<BeamMethod> chosen;
    private final List<Query> queries;
    private final List<Query> forces;
    private final List<Query> displacements;
    /** What the methods found that the closing steps build on. */
    private final Map<Letter, Real> found = new HashMap<>();

    BeamSolution(BeamAnswers solver, List<Answer> asked) {
        SolvedBeam solved = solver.solved();
        this.solver = solver;
        this.asked = asked;
        this.task = solver.design().task();
        this.chosen = BeamMethods.chosen(task.methods(), task.beam());
        this.stiffness = StiffnessNotation.of(solver.problem(), task.beam());
        Notation notation = AnswerNotation.of(
                solver.problem(),
                stiffness.letters(),
                task.isInDecimals(solver.problem()) || hasOddNumbers(stiffness.beam()));
        this.reporting = new AnswerNotation(solver.problem(), notation);
        ResultLetters names = new ResultLetters(notation, stiffness.beam());
        List<Answer> answers = new ArrayList<>(asked);
        this.queries = answers.stream().map(answer -> answer.find().query()).toList();
        Query deflection = new BeamQuery.Largest(Response.DEFLECTION);
        if (task.allowableDeflection() != null && !queries.contains(deflection)) {
            answers.add(solver.to(
                    new Find("max deflection", deflection, solver.problem().location())));
        }
        this.forces = about(answers, false);
        boolean idle = about(answers, true).isEmpty()
                && !chosen.isEmpty()
                && task.beam().indeterminacy() == 0;
        this.displacements = idle ? showcase(task.beam()) : about(answers, true);
        SolverResults truth = SolverTruth.of(answers, solved, names, stiffness.scale());
        Set<Letter> wanted = new HashSet<>();
        for (Query query : queries) {
            BeamResults.letter(names, query).ifPresent(wanted::add);
        }
        Sheet sheet = new Sheet(notation, truth, wanted);
        this.work = new BeamWork(
                sheet, stiffness.beam(), sketcher(notation, task, solved), new PeakHints(solved, notation.known()));
        this.sections = new BeamSectionSteps(work, reporting, task, queries);
        this.strength = new BeamStrengthSteps(work, solver, asked, sections, stiffness.scale());
    }

    private static BeamSketcher sketcher(Notation notation, BeamTask task, SolvedBeam solved) {
        return new BeamSketcher(
                notation, solved, task.rigidities().stream().allMatch(StatedRigidity.OfSection.class::isInstance));
    }

    /** Whether measured stiffnesses would turn exact fractions into long ones that nobody would write. */
    private static boolean hasOddNumbers(Beam beam) {
        boolean springs = beam.restraints().stream()
                .anyMatch(restraint ->
                        restraint.stiffness().filter(Real::isNumber).isPresent()
                                || (!restraint.imposed().isZero()
                                        && restraint.imposed().isNumber()));
        return springs
                || beam.segments().stream()
                        .flatMap(segment -> segment.stiffness().over(beam.stiffness(0)).rational().stream())
                        .anyMatch(ratio -> ratio.denominator().bitLength() > PLAIN_RATIO_BITS);
    }

    private static List<Query> about(List<Answer> answers, boolean displacement) {
        List<Query> queries = new ArrayList<>();
        for (Answer answer : answers) {
            Optional<Response> response = AskedValueSteps.response(answer.find().query());
            if (response.isPresent() && response.get().isDisplacement() == displacement) {
                queries.add(answer.find().query());
            }
        }
        return List.copyOf(queries);
    }

    /** Something for a method to find when the author named one but asked for no slope or deflection. */
    private static List<Query> showcase(Beam beam) {
        Real at = Stream.concat(Stream.of(beam.length()), beam.axis().positions().stream())
                .filter(position -> beam.supportAt(position).isEmpty())
                .findFirst()
                .orElse(Real.ZERO);
        boolean held = beam.supportAt(at).filter(Support::holdsDeflection).isPresent();
        return List.of(new BeamQuery.ValueAt(held ? Response.SLOPE : Response.DEFLECTION, at, Side.AT));
    }

    Solution write() {
        Sheet sheet = work.sheet();
        Beam beam = work.beam();
        boolean stiffnessFirst = beam.indeterminacy() > 0 && (!beam.steps().isEmpty() || !beam.hasRigidSupports());
        List<Text> given = given();
        stiffness.bind(sheet);
        SupportConditions.stipulate(work);
        LimitSteps.announceTrial(sheet, reporting, solver.design().choice());
        if (stiffnessFirst) {
            strength.chooseProfile();
            stiffnessSteps();
        }
        ReactionSteps.open(work);
        List<String> names = new ArrayList<>();
        List<BeamMethod> methods = chosen.isEmpty() ? defaults(names) : chosen;
        boolean early = work.knowsReactions();
        if (early) {
            internalForces();
        }
        if (!stiffnessFirst && !displacements.isEmpty()) {
            strength.chooseProfile();
            stiffnessSteps();
        }
        List<Step> opening = sheet.finish();
        List<Solution.Way> ways = new ArrayList<>();
        for (BeamMethod method : methods) {
            ways.add(follow(method));
            names.add(method.name());
        }
        found.forEach(sheet::bind);
        if (!early) {
            internalForces();
        }
        if (solver.design().inflections() != null && (stiffnessFirst || !displacements.isEmpty())) {
            new BimodularBeamSteps(work, solver.design(), sections.reaches()).check();
        }
        if (!drawsDiagrams()) {
            sheet.step(displacements.isEmpty() ? "sections.diagrams-title" : "sections.diagrams-and-curve-title");
            sheet.say(displacements.isEmpty() ? "sections.diagrams" : "sections.diagrams-and-curve");
            sheet.draw(() -> work.sketcher().diagrams(diagrams()));
        }
        if (!stiffnessFirst && displacements.isEmpty()) {
            strength.chooseProfile();
        }
        sections.properties(asked);
        List<Answer> answers = new ArrayList<>(asked);
        if (strength.conclude() && !queries.contains(new Query.Utilisation())) {
            answers.add(solver.to(new Find(
                    "utilisation", new Query.Utilisation(), solver.problem().location())));
        }
        BeamResults lines = new BeamResults(work, reporting, sections);
        List<Solution.Result> results = answers.stream().map(lines::result).toList();
        Text agreement =
                ways.size() > 1 ? sheet.text(ways.size() == 2 ? "answer.both-agree" : "answer.all-agree") : Text.EMPTY;
        return new Solution(
                figures(),
                given,
                lines.wanted(queries),
                opening,
                ways,
                agreement,
                sheet.finish(),
                results,
                List.copyOf(names));
    }

    /** As the author stated it: a chosen profile or a bimodular beam's steps would give the answer away. */
    private List<Figure> figures() {
        Problem stated = solver.design().choice().stated();
        BeamTask statedTask = stated.task(BeamTask.class);
        Beam beam = statedTask.beam();
        BeamSketcher sketcher =
                beam.equals(task.beam()) && solver.design().choice().limit() == null
                        ? work.sketcher()
                        : sketcher(AnswerNotation.of(stated), statedTask, SolvedBeam.atRest(beam));
        return Stream.concat(
                        Stream.of(sketcher.statement()),
                        sections.figures(solver.design().choice()).stream())
                .toList();
    }

    private List<Text> given() {
        Sheet sheet = work.sheet();
        BeamTask stated = solver.design().choice().stated().task(BeamTask.class);
        List<Text> given = new ArrayList<>(BeamGivens.of(
                sheet,
                solver.problem(),
                stated,
                !displacements.isEmpty() || task.beam().indeterminacy() > 0));
        given.addAll(ProfileSteps.given(sheet, solver.design().choice()));
        given.addAll(sections.given());
        Stated limit = task.allowableDeflection();
        if (limit != null) {
            Letter letter = BeamStrengthSteps.allowedDeflection(work.notation());
            given.add(sheet.where(
                    Map.of(letter, limit.value()),
                    () -> sheet.cell(
                            Chain.of(Expr.symbol(letter), work.notation().stated(limit, Dimension.LENGTH)))));
        }
        queries.stream()
                .filter(Query.Limit.class::isInstance)
                .map(query -> sheet.cell(((Query.Limit) query).letter()))
                .forEach(sought -> given.removeIf(sought::equals));
        return GivenLines.withoutRepeats(given);
    }

    private void stiffnessSteps() {
        sections.stiffnesses();
        Optional<BimodularBeamSteps> bimodular = solver.design().inflections() == null
                ? Optional.empty()
                : Optional.of(new BimodularBeamSteps(work, solver.design(), sections.reaches()));
        bimodular.ifPresent(BimodularBeamSteps::places);
        stiffness.explain(work.sheet(), task);
        bimodular.ifPresent(BimodularBeamSteps::stretches);
    }

    /** Finds an indeterminate beam's reactions now if displacements are to follow, and returns the method still to come. */
    private List<BeamMethod> defaults(List<String> names) {
        Beam beam = work.beam();
        Optional<BeamMethod> forReactions =
                beam.indeterminacy() > 0 ? Optional.of(BeamMethods.forReactions(beam)) : Optional.empty();
        if (displacements.isEmpty()) {
            return forReactions.stream().toList();
        }
        BeamMethod forDisplacements = BeamMethods.forDisplacements(beam);
        forReactions.filter(method -> !method.equals(forDisplacements)).ifPresent(method -> {
            // What else the method finds on its way stays on its own sheet, so that the next one works for itself.
            BeamWork own = work.fork();
            method.begin(own);
            work.sheet().append(own.sheet());
            reactions().forEach(letter -> work.sheet().bind(letter, own.sheet().resolve(letter.real())));
            names.add(method.name());
        });
        return List.of(forDisplacements);
    }

    private List<Letter> reactions() {
        return work.beam().restraints().stream().map(work.names()::reaction).toList();
    }

    private Solution.Way follow(BeamMethod method) {
        BeamWork own = work.fork();
        AskedValueSteps.answer(own, method.begin(own), displacements);
        List<Step> steps = own.sheet().finish();
        Stream.concat(reactions().stream(), displacements.stream().map(work.names()::of))
                .toList()
                .forEach(letter -> {
                    if (!own.sheet().knows(letter)) {
                        throw new FalseEquation(method.name() + " does not arrive at " + letter);
                    }
                    found.putIfAbsent(letter, own.sheet().resolve(letter.real()));
                });
        return new Solution.Way(
                method.name(), work.notation().messages().words("answer.method." + method.name()), steps);
    }

    private boolean drawsDiagrams() {
        return queries.isEmpty() || !forces.isEmpty() || strength.needsForces();
    }

    private List<Response> diagrams() {
        if (displacements.isEmpty()) {
            return List.of(Response.SHEAR, Response.MOMENT);
        }
        boolean slope = displacements.stream()
                .anyMatch(query -> !(query instanceof BeamQuery.ValueAt)
                        && AskedValueSteps.response(query).orElseThrow() == Response.SLOPE);
        return Stream.of(Response.values())
                .filter(response -> response != Response.SLOPE || slope)
                .toList();
    }

    private void internalForces() {
        if (!drawsDiagrams()) {
            return;
        }
        InternalForceSteps cuts = new InternalForceSteps(work);
        cuts.stretchByStretch();
        if (queries.isEmpty()) {
            new LargestValueSteps(work, cuts, Response.MOMENT).stationaryValues();
        }
        if (!displacements.isEmpty()) {
            work.sheet().say("sections.diagrams-and-curve");
        }
        work.sheet().draw(() -> work.sketcher().diagrams(diagrams()));
        AskedValueSteps.answer(work, cuts, forces);
        strength.findDangerousSections();
    }
}
