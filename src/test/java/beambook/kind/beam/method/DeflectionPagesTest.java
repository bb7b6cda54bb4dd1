package beambook.kind.beam.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.explain.Block;
import beambook.kind.beam.figure.ElasticCurvePanel;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.read.text.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages on slopes and deflections: the handbooks' closed forms, reached by the route that each school takes. */
class DeflectionPagesTest {
    private static final String SPAN = """
            symbols: [w, P, L]
            beam:
              length: L
              supports: [{type: pin, at: 0, name: A}, {type: roller, at: L, name: B}]
            """;
    private static final String CANTILEVER = """
            symbols: [w, P, L]
            beam:
              length: L
              supports: [{type: fixed, at: 0, name: A}]
              points: {B: L}
            """;
    private static final String OVERHANG = """
            symbols: [P, a]
            beam:
              length: 3a
              supports: [{type: pin, at: a, name: A}, {type: roller, at: 3a, name: B}]
              points: {C: 0}
              loads: [{force: P, at: 0}]
            find: [deflection at C]
            """;

    @TempDir
    Path folder;

    private Solution solution(String problem) throws IOException {
        Path file = folder.resolve("beam.md");
        Files.writeString(file, "---\ntitle: Beam\n" + problem + "---\nSolve it.\n");
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                .solve()
                .orElseThrow()
                .explain();
    }

    private static List<String> equations(Solution solution) {
        return RandomProblems.steps(solution).stream()
                .flatMap(step -> step.blocks().stream())
                .filter(Block.Equation.class::isInstance)
                .map(block -> ((Block.Equation) block).chain().toString().replace("E*I", "EI"))
                .toList();
    }

    private List<String> equations(String problem) throws IOException {
        return equations(solution(problem));
    }

    @Test
    void theTablesOwnCaseIsQuotedWithNoReactionsAndNoIntegration() throws IOException {
        assertThat(equations(SPAN + "  loads: [{distributed: w}]\nfind: [max deflection]\n"))
                .containsExactly("y_max = y_C = -5*w*L^4/(384*EI)");
        assertThat(equations(CANTILEVER + "  loads: [{force: P, at: L}]\nfind: [slope at B, deflection at B]\n"))
                .containsExactly("θ_B = -P*L^2/(2*EI)", "y_B = -P*L^3/(3*EI)");
    }

    @Test
    void macaulayBeginsWithTheMomentAndHasNoBracketOnOneSegment() throws IOException {
        List<String> lines = equations(
                SPAN + "  loads: [{distributed: w}]\nfind: [max deflection]\nmethods: [initial-parameters]\n");

        assertThat(lines)
                .anyMatch(line -> line.startsWith("M(x) = "))
                .contains("C_1 = -w*L^3/24")
                .noneMatch(line -> line.contains("<"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"initial-parameters", "direct-integration", "moment-area", "superposition"})
    void twoForcesAtTheThirdPointsGiveTheHandbooksValuesByEveryMethod(String method) throws IOException {
        List<String> lines = equations(SPAN + "  loads: [{force: P, at: L/3}, {force: P, at: 2L/3}]\n"
                + "find: [slope at B, slope at A, max deflection]\nmethods: [" + method + "]\n");

        assertThat(lines)
                .contains("θ_B = -θ_A = P*L^2/(9*EI)")
                .anyMatch(line -> line.startsWith("y_max = ") && line.endsWith("-23*P*L^3/(648*EI)"))
                .noneMatch(line -> line.contains("x_m") || line.contains("C_5"));
    }

    /** The tip of an overhang a beyond a span 2a sinks by Pa²(2a + a)/3EI, and turns by Pa(2·2a + 3a)/6EI. */
    @Test
    void anOverhangAtTheOriginGivesBothInitialParametersFromTwoEquations() throws IOException {
        assertThat(equations("language: ru\n" + OVERHANG))
                .anyMatch(line -> line.startsWith("EI*y(z) = ") && line.contains("|I ") && line.endsWith("|II"))
                .contains("EI*θ_0 = 7*P*a^2/6", "EI*y_0 = -P*a^3");
    }

    @ParameterizedTest
    @CsvSource({"en, A, t_B/A", "ru, ω, δ_BA"})
    void momentAreaStatesItsTheoremsInTheSchoolsLetters(String language, String area, String deviation)
            throws IOException {
        assertThat(equations("language: " + language + "\nmethods: [moment-area]\n" + OVERHANG))
                .contains("θ_B - θ_A = Σ" + area + "_i/EI")
                .anyMatch(line -> line.startsWith(deviation + " = Σ" + area + "_i*"))
                .anyMatch(line -> line.startsWith("y_C = ") && line.endsWith("-P*a^3/EI"));
    }

    /** With b = 3 m of 9 m, the peak is at √((81 − 9)/3) = 4.899 m, and is 40·3·72^1.5/(9√3·9·60000) = 8.709 mm. */
    @Test
    void momentAreaDerivesAndDrawsThePlaceOfTheLargestDeflection() throws IOException {
        Solution solution = solution("""
                beam:
                  length: 9 m
                  EI: 60000 kN*m^2
                  supports: [{type: pin, at: 0, name: A}, {type: roller, at: 9 m, name: B}]
                  loads: [{force: 40 kN, at: 6 m}]
                find: [max deflection]
                methods: [moment-area]
                """);

        assertThat(equations(solution))
                .anyMatch(line -> line.startsWith("x_m = ") && line.endsWith("4.899 m"))
                .anyMatch(line -> line.startsWith("y_max = y_K = -t_A/K") && line.endsWith("-8.709 mm"));
        assertThat(RandomProblems.steps(solution).stream()
                        .flatMap(step -> step.blocks().stream())
                        .filter(Block.Drawing.class::isInstance)
                        .flatMap(block -> ((Block.Drawing) block).figure().panels().stream())
                        .filter(ElasticCurvePanel.class::isInstance)
                        .map(ElasticCurvePanel.class::cast)
                        .filter(panel -> !panel.dimensions().isEmpty()))
                .singleElement()
                .satisfies(panel -> {
                    assertThat(panel.deviations()).singleElement().satisfies(gap -> {
                        assertThat(gap.tangent().at()).isCloseTo(Math.sqrt(24) / 9, within(1e-6));
                        assertThat(gap.at()).isZero();
                    });
                });
    }

    /** Gere's beam with a middle half of twice the stiffness. */
    @Test
    void aSteppedSpanIsWorkedByAreasFromItsLevelMiddle() throws IOException {
        Solution solution = solution(SPAN + """
                  segments: [{to: L/4, I: I}, {to: 3L/4, I: 2I}, {to: L, I: I}]
                  loads: [{force: P, at: L/2}]
                find: [slope at A, max deflection]
                """);

        assertThat(solution.methodNames()).containsExactly("moment-area");
        assertThat(equations(solution))
                .anyMatch(line -> line.startsWith("θ_A = ") && line.endsWith("-5*P*L^2/(128*EI)"))
                .anyMatch(line -> line.startsWith("y_max = ") && line.endsWith("-3*P*L^3/(256*EI)"));
    }

    @Test
    void aTriangularLoadsPeakIsCarriedForwardAsADecimal() throws IOException {
        assertThat(equations(SPAN + "  loads: [{distributed: [0, w]}]\nfind: [max deflection]\n"))
                .anyMatch(line -> line.startsWith("x_m = ") && line.endsWith("0.5193*L"))
                .anyMatch(line ->
                        line.startsWith("y_max = ") && line.endsWith("-0.006522*w*L^4/EI") && !line.contains("sqrt"));
    }

    /** 29000·238 = 6 902 000 kip·in², and 144 in² make a square foot. */
    @Test
    void theStiffnessIsWorkedOutOnceWithItsConversion() throws IOException {
        assertThat(equations("""
                        beam:
                          length: 12 ft
                          E: 29000 ksi
                          I: 238 in^4
                          supports: [{type: fixed, at: 0}]
                          loads: [{force: 5 kip, at: 12 ft}]
                        find: [max deflection, max slope]
                        """))
                .filteredOn(line -> line.startsWith("EI = "))
                .singleElement()
                .asString()
                .contains("6902000 kip·in^2", "12 in")
                .endsWith("47930 kip·ft^2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"initial-parameters", "direct-integration", "moment-area"})
    void aProppedCantileverIsSolvedByTheMethodThatIsNamed(String method) throws IOException {
        String propped = CANTILEVER.replace("name: A}]", "name: A}, {type: roller, at: L}]");

        assertThat(equations(
                        propped + "  loads: [{distributed: w}]\nfind: [reaction at B]\nmethods: [" + method + "]\n"))
                .contains("R_B = 3*w*L/8")
                .doesNotContain("y_B = 0");
    }

    /** 6 kN/m integrates to x³ in the slope. */
    @Test
    void aCoefficientOfOneIsNotPrinted() throws IOException {
        assertThat(equations("""
                        beam:
                          length: 8 m
                          supports: [{type: pin, at: 0}, {type: roller, at: 8 m}]
                          loads: [{distributed: 6 kN/m, to: 2 m}]
                        find: [deflection at 4 m]
                        methods: [initial-parameters]
                        """)).anyMatch(line -> line.startsWith("EI*θ(x) = 5.25*x^2 - x^3 + <x - 2>^3"));
    }

    @Test
    void aForceOffTheMiddleIsQuotedInItsDistancesToBothSupports() throws IOException {
        assertThat(equations(SPAN + "  points: {C: L/3}\n  loads: [{force: P, at: L/3}]\nfind: [deflection at C]\n"))
                .singleElement()
                .asString()
                .startsWith("y_C = -P*a^2*b^2/(3*L*EI)")
                .endsWith("-4*P*L^3/(243*EI)");
    }
}
