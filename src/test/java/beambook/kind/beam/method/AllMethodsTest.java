package beambook.kind.beam.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.RandomBeams;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.problem.MethodChoice;
import beambook.problem.Query;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import beambook.typeset.Typesetter;
import beambook.typeset.print.TexPrinter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every method on seeded random beams. The sheet throws if a link is false or an answer differs from the solver's. */
class AllMethodsTest {
    private static final long BEAMS = Long.getLong("beams", 90);

    private static final Pattern UNTIDY = Pattern.compile(
            "[-+] -|(^|[ (])(?<![\\^/]\\()1\\*|\\*1($|[ )*])|[-+] 0($|[ )])|(^|[ (])0 [-+]|\\*0($|[ )*])|/1($|[ )*])");

    static LongStream seeds() {
        // The last two have a guided support whose level is the unknown of its own equation.
        return LongStream.concat(LongStream.rangeClosed(1, BEAMS), LongStream.of(215, 1041));
    }

    static SolvedProblem problem(long seed, MethodChoice methods) {
        Random random = new Random(seed * 7919);
        Beam beam = seed % 3 == 0 ? RandomBeams.inNumbers(seed) : RandomBeams.inLetters(seed);
        Conventions conventions =
                new Conventions(random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
        Settings settings =
                new Settings(random.nextBoolean() ? Language.EN : Language.RU, 3 + random.nextInt(3), conventions);
        List<Query> queries = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            Response response = Response.values()[random.nextInt(3) == 0 ? random.nextInt(2) : 2 + random.nextInt(2)];
            Real at = beam.axis().position(random.nextInt(beam.axis().last() + 1));
            queries.add(
                    switch (random.nextInt(7)) {
                        case 0 -> new BeamQuery.Largest(response);
                        case 1 -> new BeamQuery.PositionOfLargest(response);
                        case 2 ->
                            new BeamQuery.Reaction(beam.restraints()
                                    .get(random.nextInt(beam.restraints().size())));
                        default -> new BeamQuery.ValueAt(response, at, random.nextBoolean() ? Side.LEFT : Side.RIGHT);
                    });
        }
        return RandomProblems.solved(beam, settings, seed % 6 == 1 ? RandomBeams.VALUES : Map.of(), methods, queries);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyMethodThatAppliesAgreesAndReadsCleanly(long seed) {
        SolvedProblem problem = problem(seed, MethodChoice.ALL);
        Beam beam = problem.problem().task(BeamTask.class).beam();
        Solution solution = problem.explain();

        assertThat(solution.methodNames())
                .contains("direct-integration", "moment-area", "unit-load", "vereshchagin", "castigliano")
                .contains(beam.steps().isEmpty() ? "initial-parameters" : "reduced-beam");
        assertThat(solution.methodNames().contains("force-method")).isEqualTo(beam.indeterminacy() > 0);
        assertThat(solution.methodNames().contains("superposition"))
                .isEqualTo(beam.steps().isEmpty() && beam.hinges().isEmpty());
        assertThat(RandomProblems.chains(solution).stream()
                        .map(AllMethodsTest::withQuantitiesMasked)
                        .filter(text -> UNTIDY.matcher(text).find()))
                .isEmpty();
        assertThat(RandomProblems.chains(solution))
                .as("equations that end in the letter that they began with")
                .noneMatch(chain -> !chain.links().isEmpty()
                        && chain.first() instanceof Expr.Symbol
                        && chain.first().equals(chain.last()));
    }

    /** Far from its ends a uniformly loaded continuous beam acts as built in, so its support moments tend to −ql²/12. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongBeamBuildsEachStretchOnTheOneBefore(boolean axesSigns) {
        List<BeamPoint> points = IntStream.rangeClosed(0, 24)
                .mapToObj(i -> new BeamPoint(Real.of(i), "P" + i))
                .toList();
        Real length = Real.of(24);
        Beam beam = new Beam(
                new BeamAxis(points),
                List.of(new StiffnessSegment(Real.ZERO, length, Real.ONE)),
                points.stream()
                        .map(point -> Support.rigid(Support.Type.ROLLER, point.at()))
                        .toList(),
                List.of(),
                List.of(new Load.Distributed(Real.ZERO, length, Real.of(-12), Real.of(-12))));
        Settings settings = new Settings(Language.EN, 4, new Conventions(false, false, axesSigns, false));
        Solution solution = RandomProblems.solved(
                        beam,
                        settings,
                        Map.of(),
                        MethodChoice.DEFAULT,
                        List.of(new BeamQuery.ValueAt(Response.MOMENT, Real.of(12), Side.AT)))
                .explain();

        assertThat(solution.methodNames()).containsExactly("three-moment");
        assertThat(solution.results().get(0).chain().last().evaluate().toDouble())
                .isCloseTo(-1, within(1e-6));
        assertThat(RandomProblems.chains(solution))
                .filteredOn(chain -> chain.first() instanceof Expr.Call)
                .allSatisfy(chain -> assertThat(chain.toString()).hasSizeLessThan(600));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDefaultSolutionUsesTheUsualMethodsAndTypesets(long seed) {
        SolvedProblem problem = problem(seed, MethodChoice.DEFAULT);
        Solution solution = problem.explain();

        assertThat(solution.methodNames().stream()
                        .anyMatch(Set.of("force-method", "three-moment", "symmetry")::contains))
                .as("a method for redundants alone")
                .isIn(false, problem.problem().task(BeamTask.class).beam().indeterminacy() > 0);
        assertThat(solution.methodNames()).hasSizeLessThan(3);
        TexPrinter printer = new TexPrinter(seed % 2 == 0, seed % 2 == 0);
        assertThat(RandomProblems.chains(solution))
                .allSatisfy(chain ->
                        assertThat(Typesetter.lines(printer, chain, 34).width()).isPositive());
    }

    /** A quantity that happens to be 1, such as an arm of 1 m, belongs in a substitution; a bare factor of 1 does not. */
    private static String withQuantitiesMasked(Chain chain) {
        return chain.members().stream()
                .map(member -> PlainText.of(masked(member)))
                .collect(Collectors.joining(" = "));
    }

    private static Expr masked(Expr expr) {
        return expr instanceof Expr.Decimal number && number.shown().compareTo(BigDecimal.ONE) == 0
                ? Expr.symbol(Letter.working("one"))
                : ExprTrees.mapOperands(expr, AllMethodsTest::masked);
    }
}
