package beambook.kind.beam.plan;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.draw.Panel;
import beambook.draw.diagram.DiagramPanel;
import beambook.draw.diagram.MarkedCurve;
import beambook.draw.diagram.ValueMark;
import beambook.explain.Block;
import beambook.explain.PageRules;
import beambook.explain.Step;
import beambook.kind.beam.figure.ElasticCurvePanel;
import beambook.kind.beam.method.BeamMethods;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.RandomBeams;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.working.BeamMethod;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.problem.MethodChoice;
import beambook.problem.Query;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Location;
import beambook.statement.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the rules of writing on seeded random beams, by the default route and by each named method, in both schools. */
class RandomPagesTest {
    private static final long BEAMS = Long.getLong("beams", 60);

    /** The steps that a page owes whatever is asked: they class the beam, state a theorem, or check what was found. */
    private static final Pattern OWED = Pattern.compile(".*(degree|check|theorems).*");

    private static LongStream seeds() {
        return LongStream.rangeClosed(1, BEAMS);
    }

    private static SolvedProblem problem(long seed, MethodChoice methods) {
        Random random = new Random(seed * 104_729);
        Beam beam = seed % 3 == 0 ? RandomBeams.inLetters(seed + 500) : RandomBeams.inNumbers(seed + 500);
        boolean russian = seed % 2 == 0;
        Settings settings =
                new Settings(russian ? Language.RU : Language.EN, 4, new Conventions(false, false, false, russian));
        List<Query> queries = new ArrayList<>();
        for (int count = random.nextInt(4); count > 0; count--) {
            Response response = Response.values()[random.nextInt(Response.values().length)];
            Real at = beam.axis().position(random.nextInt(beam.axis().last() + 1));
            queries.add(
                    switch (random.nextInt(6)) {
                        case 0 -> new BeamQuery.Largest(response);
                        case 1 -> new BeamQuery.PositionOfLargest(response);
                        case 2 ->
                            new BeamQuery.Reaction(beam.restraints()
                                    .get(random.nextInt(beam.restraints().size())));
                        default ->
                            new BeamQuery.ValueAt(response, at, beam.canJump(response, at) ? Side.LEFT : Side.AT);
                    });
        }
        queries.removeIf(query -> query instanceof BeamQuery.ValueAt value && isStated(beam, value));
        // A named method shows its own way even if nothing needs it, so it is given something to find.
        if (!methods.named().isEmpty()) {
            queries.add(new BeamQuery.Largest(beam.indeterminacy() == 0 ? Response.DEFLECTION : Response.MOMENT));
        }
        return RandomProblems.solved(
                beam,
                settings,
                seed % 6 == 3 ? RandomBeams.VALUES : Map.of(),
                methods,
                queries.stream().distinct().toList());
    }

    @Test
    void theDefaultPageKeepsTheRules() {
        assertThat(seeds().boxed().flatMap(seed -> faults(seed, MethodChoice.DEFAULT)))
                .isEmpty();
    }

    @Test
    void thePageOfANamedMethodKeepsTheRules() {
        assertThat(seeds().boxed().flatMap(seed -> faults(seed, someMethod(seed))))
                .isEmpty();
    }

    /** Each method in turn, in both schools. */
    private static MethodChoice someMethod(long seed) {
        Beam beam = problem(seed, MethodChoice.DEFAULT)
                .problem()
                .task(BeamTask.class)
                .beam();
        List<BeamMethod> methods = BeamMethods.chosen(MethodChoice.ALL, beam);
        String name = methods.get((int) (seed / 2 % methods.size())).name();
        return new MethodChoice(List.of(new MethodChoice.Named(name, new Location("test.md", 1, 1))), false);
    }

    private static Stream<String> faults(long seed, MethodChoice methods) {
        SolvedProblem problem = problem(seed, methods);
        Solution solution = problem.explain();
        List<String> faults = faults(problem, solution);
        return faults.isEmpty()
                ? Stream.empty()
                : Stream.of("seed " + seed + " " + solution.methodNames() + ": " + faults);
    }

    private static List<String> faults(SolvedProblem problem, Solution solution) {
        List<BeamQuery> asked = problem.problem().finds().stream()
                .map(find -> (BeamQuery) find.query())
                .toList();
        // A diagram, and so its largest value, rests on every segment.
        boolean diagrams = asked.isEmpty()
                || asked.stream()
                        .anyMatch(query -> !(query instanceof BeamQuery.ValueAt)
                                && query.subject()
                                        .filter(response -> !response.isDisplacement())
                                        .isPresent());
        List<String> faults = new ArrayList<>(PageRules.faults(
                solution,
                step -> OWED.matcher(step.title().key()).matches()
                        || drawsDiagramToMultiply(step)
                        || (diagrams && step.title().key().startsWith("sections."))));
        for (List<Step> route : PageRules.routes(solution)) {
            faults.addAll(unmarked(problem, route));
        }
        return faults;
    }

    /** Values that coincide share a mark. A force that one cut gives is named on that cut, and needs no diagram. */
    private static List<String> unmarked(SolvedProblem problem, List<Step> route) {
        Beam beam = problem.problem().task(BeamTask.class).beam();
        BeamNotation letters = new BeamNotation(AnswerNotation.of(problem.problem()));
        Set<Expr> marked = route.stream()
                .flatMap(step -> step.blocks().stream())
                .filter(Block.Drawing.class::isInstance)
                .flatMap(block -> ((Block.Drawing) block).figure().panels().stream())
                .flatMap(RandomPagesTest::names)
                .collect(Collectors.toSet());
        Map<Ordinate, List<Letter>> alike = new LinkedHashMap<>();
        for (Find find : problem.problem().finds()) {
            BeamQuery query = (BeamQuery) find.query();
            query.subject()
                    .filter(response -> response.isDisplacement() || hasDiagram(route))
                    .ifPresent(response -> {
                        BeamQuery value = query instanceof BeamQuery.ValueAt ? query : new BeamQuery.Largest(response);
                        Real answer = problem.answer(new Find(find.text(), value, find.location()))
                                .value();
                        alike.computeIfAbsent(new Ordinate(response, answer), first -> new ArrayList<>())
                                .addAll(
                                        value instanceof BeamQuery.Largest
                                                        && !response.isDisplacement()
                                                        && problem.problem()
                                                                        .known()
                                                                        .sign(answer)
                                                                == Sign.NEGATIVE
                                                ? ownNames(problem, find, response)
                                                : List.of(value.letter(letters, beam)));
                    });
        }
        return alike.values().stream()
                .filter(names -> names.stream().map(Expr::symbol).noneMatch(marked::contains))
                .map(names -> "unmarked: " + names)
                .toList();
    }

    /** A negative largest force is marked under the name that it has at its place. */
    private static List<Letter> ownNames(SolvedProblem problem, Find find, Response response) {
        Beam beam = problem.problem().task(BeamTask.class).beam();
        BeamNotation letters = new BeamNotation(AnswerNotation.of(problem.problem()));
        Real at = problem.answer(new Find(find.text(), new BeamQuery.PositionOfLargest(response), find.location()))
                .value();
        return beam.axis().contains(at)
                ? List.of(letters.at(response, beam, at, Side.LEFT), letters.at(response, beam, at, Side.RIGHT))
                : List.of(Letter.working(letters.base(response) + "_min"));
    }

    private record Ordinate(Response response, Real value) {}

    private static boolean hasDiagram(List<Step> route) {
        return route.stream()
                .flatMap(step -> step.blocks().stream())
                .anyMatch(block -> block instanceof Block.Drawing drawing
                        && drawing.figure().caption().key().startsWith("figure.caption.forces"));
    }

    private static Stream<Expr> names(Panel panel) {
        if (panel instanceof ElasticCurvePanel curve) {
            return Stream.concat(
                    names(curve.graph()),
                    curve.slopes().stream().map(slope -> slope.label().first()));
        }
        return panel instanceof DiagramPanel diagram ? names(diagram.graph()) : Stream.empty();
    }

    private static Stream<Expr> names(MarkedCurve graph) {
        return graph.marks().stream().map(ValueMark::name).filter(Objects::nonNull);
    }

    /** Nobody asks for a displacement that a support prescribes. */
    private static boolean isStated(Beam beam, BeamQuery.ValueAt value) {
        return value.response().isDisplacement()
                && beam.restraints().stream()
                        .anyMatch(held -> held.at().equals(value.at())
                                && held.isCouple() == (value.response() == Response.SLOPE));
    }

    /** Its ordinates are read off the drawing, and so cannot be traced through the equations. */
    private static boolean drawsDiagramToMultiply(Step step) {
        return !step.title().key().startsWith("sections.")
                && step.blocks().stream()
                        .anyMatch(block -> block instanceof Block.Drawing drawing
                                && drawing.figure().panels().stream().anyMatch(DiagramPanel.class::isInstance));
    }
}
