package beambook.kind.beam.method;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.read.text.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes to an indeterminate beam's redundants, against the closed forms of the handbooks. */
class RedundantsTest {
    private static final String WALLS = "supports: [{type: fixed, at: 0, name: A}, {type: fixed, at: L, name: B}]";
    private static final String PROPPED = "supports: [{type: fixed, at: 0, name: A}, {type: roller, at: L, name: B}]";
    private static final Real LOAD = Letter.of("w").real().times(Letter.of("L").real());
    private static final Real SPAN = Letter.of("L").real();

    @TempDir
    Path folder;

    private Solution solve(String front) throws IOException {
        Path file = Files.writeString(folder.resolve("beam.md"), "---\n" + front + "\n---\n");
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                .solve()
                .orElseThrow()
                .explain();
    }

    private static String beam(String length, String supports, String loads) {
        return "symbols: [w, L]\nbeam:\n  length: " + length + "\n  " + supports + "\n  loads: [" + loads + "]\n";
    }

    private static String rollers(int spans, String span) {
        return IntStream.rangeClosed(0, spans)
                .mapToObj(i -> "{type: roller, at: " + i + "*" + span + "}")
                .collect(Collectors.joining(", ", "supports: [", "]"));
    }

    private static Real answer(Solution solution, int index) {
        return solution.results().get(index).chain().last().evaluate();
    }

    private static List<String> titles(Solution solution) {
        return RandomProblems.steps(solution).stream()
                .map(step -> step.title().plain())
                .toList();
    }

    /** End moments over wL², and middle deflections over wL⁴/EI. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {force: w*L, at: L/2} | 1 | 8 | 1 | 192
            {distributed: w} | 1 | 12 | 1 | 384
            {force: w*L, at: L/3}, {force: w*L, at: 2*L/3} | 2 | 9 | 5 | 648
            {distributed: [0, w], to: L/2}, {distributed: [w, 0], from: L/2} | 5 | 96 | 7 | 3840
            """)
    void aSymmetricBuiltInBeamTakesFourStepsAndItsDiagrams(
            String loads, int moment, int momentBelow, int sag, int sagBelow) throws IOException {
        for (String language : List.of("en", "ru")) {
            Solution solution = solve(
                    "language: " + language + "\n" + beam("L", WALLS, loads) + "find: [moment at A, max deflection]");

            assertThat(solution.methodNames()).containsExactly("symmetry");
            assertThat(titles(solution)).hasSize(5);
            assertThat(answer(solution, 0)).isEqualTo(LOAD.times(SPAN).times(Real.of(-moment, momentBelow)));
            assertThat(answer(solution, 1).times(Letter.E.real()).times(Letter.I.real()))
                    .isEqualTo(LOAD.times(SPAN.pow(3)).times(Real.of(-sag, sagBelow)));
        }
    }

    @ParameterizedTest
    @CsvSource({"en, superposition", "ru, force-method"})
    void eachSchoolHasItsOwnWayToAProp(String language, String method) throws IOException {
        Solution solution = solve(
                "language: " + language + "\n" + beam("L", PROPPED, "{distributed: w}") + "find: [reaction at B]");

        assertThat(solution.methodNames()).containsExactly(method);
        assertThat(answer(solution, 0)).isEqualTo(LOAD.times(Real.of(3, 8)));
        assertThat(titles(solution)).doesNotContain("The other reactions", "Остальные реакции");
    }

    @ParameterizedTest
    @ValueSource(strings = {"force-method", "three-moment", "unit-load", "vereshchagin", "castigliano"})
    void twoEqualSpansPutFiveQuartersOfOneOnTheMiddleSupport(String method) throws IOException {
        Solution solution = solve(beam("2*L", rollers(2, "L"), "{distributed: w}")
                + "find: [reaction at L, moment at L]\nmethods: [" + method + "]");

        assertThat(answer(solution, 0)).isEqualTo(LOAD.times(Real.of(5, 4)));
        assertThat(answer(solution, 1)).isEqualTo(LOAD.times(SPAN).over(-8));
    }

    @Test
    void threeEqualSpansNeedOneThreeMomentEquation() throws IOException {
        Solution solution = solve(beam("3*L", rollers(3, "L"), "{distributed: w}") + "find: [moment at L]");

        assertThat(titles(solution))
                .containsExactly(
                        "The primary structure", "The spans under their own loads", "The three-moment equation");
        assertThat(answer(solution, 0)).isEqualTo(LOAD.times(SPAN).over(-10));
    }

    @Test
    void theRussianForceMethodMultipliesDiagramsAndChecksTheLast() throws IOException {
        Solution solution = solve("language: ru\n" + beam("2*L", rollers(2, "L"), "{distributed: w, to: L}"));

        assertThat(titles(solution)).doesNotHaveDuplicates().endsWith("Деформационная проверка");
        assertThat(RandomProblems.chains(solution))
                .as("only Simpson's formula holds an integral")
                .filteredOn(chain -> chain.contains(Expr.Integral.class::isInstance)
                        && !chain.links().isEmpty())
                .hasSizeLessThanOrEqualTo(1);
        assertThat(answer(solution, 0)).isEqualTo(LOAD.times(Real.of(7, 16)));
    }

    @Test
    void thePageOfASteppedContinuousBeamGrowsInStepWithItsSpans() throws IOException {
        List<Integer> sizes = new ArrayList<>();
        for (int spans : List.of(5, 25)) {
            String steps = "\n  segments: [{to: L/2, EI: 2}, {to: " + spans + "*L, EI: 1}]";
            Solution solution = solve(
                    beam(spans + "*L", rollers(spans, "L") + steps, "{distributed: w}") + "find: [deflection at L/2]");

            assertThat(solution.methodNames()).containsExactly("three-moment");
            sizes.add(RandomProblems.chains(solution).stream()
                    .mapToInt(chain -> chain.members().stream()
                            .mapToInt(member -> ExprTrees.nodes(member).size())
                            .sum())
                    .sum());
        }

        assertThat(sizes.get(1)).isLessThan(6 * sizes.get(0));
    }

    /** Over wL²: with no other load, two equal spans have M = −3ωa/2L² over the middle support. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {distributed: w, to: L}      | 1 | 16
            {force: w*L, at: L/2}        | 3 | 32
            {force: w*L, at: L/3}        | 2 | 27
            {distributed: w, to: L/2}    | 7 | 256
            {distributed: [0, w], to: L} | 1 | 30
            {distributed: [w, 0], to: L} | 7 | 240
            """)
    void theThreeMomentEquationIsDisplayedAndTakesEachLoadByItsArea(String load, int above, int below)
            throws IOException {
        Solution solution = solve(
                "language: ru\n" + beam("2*L", rollers(2, "L"), load) + "find: [moment at L]\nmethods: [three-moment]");
        assertThat(answer(solution, 0)).isEqualTo(LOAD.times(SPAN).times(Real.of(-above, below)));
        assertThat(RandomProblems.chains(solution))
                .anyMatch(chain -> chain.toString().endsWith("= -6*(ω_i*a_i/l_i + ω_i+1*b_i+1/l_i+1)"));
    }

    @Test
    void aUnitForcePointsDownAndItsSignIsRead() throws IOException {
        Solution solution = solve(beam("L", "supports: [{type: fixed, at: 0}]", "{distributed: w}")
                + "find: [deflection at L]\nmethods: [unit-load]");
        Real sag = LOAD.times(SPAN.pow(3)).over(8).over(Letter.E.real().times(Letter.I.real()));
        assertThat(RandomProblems.chains(solution))
                .anyMatch(chain -> chain.toString().startsWith("Δ_B = ")
                        && chain.last().evaluate().equals(sag));
        assertThat(answer(solution, 0)).isEqualTo(sag.negate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"superposition", "initial-parameters", "force-method", "three-moment", "castigliano"})
    void aSettlementIsConvertedUnderGivenAndUsedByItsLetter(String method) throws IOException {
        Solution solution = solve("""
        beam:
          length: 24 ft
          EI: 100000 kip*ft^2
          supports: [{type: pin, at: 0}, {type: roller, at: 12 ft, settlement: 0.25 in}, {type: roller, at: 24 ft}]
          loads: [{distributed: 3 kip/ft}]
        find: [reaction at 12 ft]
        """ + "methods: [" + method + "]");
        // 5wL/8 − 48EIΔ/L³.
        assertThat(answer(solution, 0)).isEqualTo(Real.of(45).minus(Real.of(100000, 24 * 24 * 24)));
        assertThat(RandomProblems.chains(solution).stream().map(Object::toString))
                .contains("Δ = 0.25 in = 0.02083 ft")
                .anyMatch(line -> line.contains("_") && line.matches(".*Δ(?!_).*"));
    }

    @Test
    void leastWorkOnASteppedBeamDerivesTheMomentOnce() throws IOException {
        Solution solution = solve("""
        symbols: [w, L]
        beam:
          length: 2*L
          segments: [{to: L, EI: 2*EI}, {to: 2*L, EI: EI}]
          supports: [{type: fixed, at: 0}, {type: roller, at: 2*L}]
          loads: [{distributed: w}]
        find: [reaction at 2*L, diagrams]
        methods: [castigliano]
        """);
        // R(1/3 + 7/6) = wL(1/8 + 15/16).
        assertThat(answer(solution, 0)).isEqualTo(LOAD.times(Real.of(17, 24)));
        assertThat(RandomProblems.chains(solution).stream().map(Object::toString))
                .filteredOn(line -> line.matches("M_\\w+\\(x_\\d\\) = R_.*"))
                .hasSize(1);
    }
}
