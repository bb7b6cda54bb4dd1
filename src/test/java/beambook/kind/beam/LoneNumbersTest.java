package beambook.kind.beam;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.explain.Block;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.read.text.Faults;
import beambook.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Numbers that no answer depends on, so that the sheet cannot hold them against the solver: ranges, cells of tables,
 * the numbers of parts and unknowns, and factors that cancel. Each expected value is worked from the statement.
 */
class LoneNumbersTest {
    private static final String CANTILEVER = """
            beam:
              length: 6 m
              supports: [{type: fixed, at: 0, name: A}]
              points: {B: 3 m, C: 6 m}
              loads: [{force: 5 kN, at: C}, {distributed: 2 kN/m, from: A, to: B}]
            find: [deflection at C]
            """;

    private static final String TWO_SPANS = """
            beam:
              length: 9 m
              supports: [{type: pin, at: 0}, {type: roller, at: 3 m}, {type: roller, at: 9 m}]
              loads: [{distributed: 8 kN/m}]
            find: [moment at 3 m, deflection at 6 m]
            """;

    @TempDir
    Path folder;

    /** Each paragraph, equation and row of a table as a line of plain text. */
    private String page(String problem) {
        Path file = Run.write(folder, "beam.md", "---\n" + problem + "\n---\nSolve it.\n");
        Solution solution = DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                .solve()
                .orElseThrow()
                .explain();
        return RandomProblems.steps(solution).stream()
                .flatMap(step -> step.blocks().stream())
                .flatMap(LoneNumbersTest::lines)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> lines(Block block) {
        if (block instanceof Block.Table table) {
            return table.rows().stream()
                    .map(row -> row.stream().map(Text::plain).collect(Collectors.joining(" | ")));
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(paragraph.text().plain());
        }
        return block instanceof Block.Equation ? Stream.of(block.toString()) : Stream.empty();
    }

    private static List<String> found(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    /** The triangle's centroid is 2/3 of 6 m from the tip, and the spandrel's 3 m + 3/4 of 3 m. */
    @Test
    void aTableOfAreasListsEachLoadAndItsCentroid() {
        assertThat(page(CANTILEVER + "methods: [moment-area]"))
                .containsPattern("1 \\| 5 kN \\|.*A_1 = .*\\| 4 m from C")
                .containsPattern("2 \\| 2 kN/m \\|.*A_2 = .*\\| 5.25 m from C");
    }

    @Test
    void casesAndConstantsAreCountedFromOne() {
        assertThat(found("Case (\\S+):", page(CANTILEVER + "methods: [superposition]")))
                .containsExactly("1", "2");
        assertThat(found("C_(-?\\d+)", page(CANTILEVER + "methods: [direct-integration]")))
                .containsExactly("1", "2", "3", "4");
        assertThat(found("([CD]_-?\\d+)", page(CANTILEVER + "methods: [direct-integration]\nlanguage: ru")))
                .containsExactly("C_1", "D_1", "C_2", "D_2");
    }

    @Test
    void aSegmentsOwnCoordinateRunsOverItsOwnLength() {
        String page = page("""
                language: ru
                beam:
                  length: 9 m
                  supports: [{type: pin, at: 0}, {type: roller, at: 9 m}]
                  loads: [{force: 6 kN, at: 2 m}, {force: 9 kN, at: 5 m}]""");

        assertThat(found("(0 ≤ z_\\S+ ≤ \\S+) m", page)).containsExactly("0 ≤ z_1 ≤ 2", "0 ≤ z_2 ≤ 3", "0 ≤ z_3 ≤ 4");
    }

    @Test
    void theHalfOfASymmetricBeamEndsAtItsMiddle() {
        String page = page("""
                beam:
                  length: 10 m
                  supports: [{type: fixed, at: 0}, {type: fixed, at: 10 m}]
                  loads: [{force: 6 kN, at: 2 m}, {force: 6 kN, at: 8 m}]
                find: [moment at 0]""");

        assertThat(found("≤ x ≤ (\\S+) m", page)).containsExactly("2", "5");
    }

    @Test
    void theCanonicalEquationsNumberTheirRowsAndColumns() {
        assertThat(page("""
                language: ru
                beam:
                  length: 10 m
                  supports: [{type: fixed, at: 0}, {type: roller, at: 6 m}, {type: roller, at: 10 m}]
                  loads: [{distributed: 2 kN/m}]
                find: [moment at 0]
                methods: [force-method]""")).contains("δ_11*X_1 + δ_12*X_2 + Δ_1F = 0", "δ_21*X_1 + δ_22*X_2 + Δ_2F = 0");
    }

    @Test
    void aRisingLoadHasAPositiveRate() {
        assertThat(page("""
                beam:
                  length: 6 m
                  supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
                  loads: [{distributed: [0, 12 kN/m], from: 0, to: 3 m}]
                find: [slope at 0]
                methods: [initial-parameters]""")).contains("at the rate 12/3 = 4 kN/m^2");
    }

    /** The suspended span puts half of its 12 kN on the hinge, which holds it up. */
    @Test
    void aHingeHoldsUpThePartThatRestsOnIt() {
        assertThat(page("""
                beam:
                  length: 6 m
                  supports: [{type: fixed, at: 0}, {type: roller, at: 6 m}]
                  hinges: [2 m]
                  loads: [{distributed: 3 kN/m, from: 2 m, to: 6 m}]
                find: [reaction at 0]""")).containsPattern("R_B = [^\\n-]*6 kN");
    }

    @Test
    void thePiecesOfASteppedBeamAreCountedFromOne() {
        String page = page("""
                beam:
                  length: 4 m
                  segments: [{to: 2 m, EI: 2EI}, {to: 4 m, EI: EI}]
                  supports: [{type: fixed, at: 0}]
                  loads: [{force: 3 kN, at: 4 m}]
                find: [deflection at 4 m]
                methods: [reduced-beam]""");

        assertThat(found("k_(-?\\d+)", page)).containsExactly("1", "2");
    }

    /** A factor that both lacked would cancel in X₁. Each simple span turns by l/3EI under the couple and ql³/24EI under q. */
    @Test
    void theCoefficientsOfASymmetricBeamCountBothHalves() {
        assertThat(page("""
                language: ru
                symbols: [q, l]
                beam:
                  length: 2l
                  supports: [{type: pin, at: 0}, {type: roller, at: l}, {type: roller, at: 2l}]
                  loads: [{distributed: q}]
                find: [moment at l]
                methods: [force-method]"""))
                .containsPattern("δ_11 = .* = 2\\*l/\\(3\\*EI\\)\n")
                .containsPattern("Δ_1F = .* = q\\*l\\^3/\\(12\\*EI\\)\n");
    }

    @Test
    void theLettersOfATableCaseAreSizes() {
        assertThat(page("""
                beam:
                  length: 4 m
                  supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
                  loads: [{force: 3 kN, at: 1 m}, {couple: 7 kN·m, at: 4 m, direction: clockwise}]
                find: [slope at 0]
                methods: [superposition]""")).contains("P = 3 kN", "a = 1 m", "b = 3 m", "M_0 = 7 kN·m");
    }

    /** 12 kN/m over 3 m rises by 4 kN/m in each metre. */
    @Test
    void theIntensityAtACutIsASize() {
        assertThat(page("""
                beam:
                  length: 3 m
                  supports: [{type: fixed, at: 3 m}]
                  loads: [{distributed: [0, 12 kN/m]}]""")).contains("w_x = 12*x/3 = 4*x");
    }

    /** Spans of 3 m and 6 m turn by (3 + 6)/3EI under the couple, and by 8(3³ + 6³)/24EI under the load. */
    @Test
    void eachSpanAddsItsOwnShareToTheCoefficients() {
        assertThat(page(TWO_SPANS + "language: ru\nmethods: [force-method]"))
                .contains("реакций 3, уравнений статики 2")
                .containsPattern("δ_11 = .* = \\(3 m\\)/EI\n")
                .containsPattern("Δ_1F = .* = \\(81 kN·m\\^2\\)/EI\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void noMethodCountsFromBelowOne(String language) {
        String page = page(TWO_SPANS + "methods: all\nlanguage: " + language);

        assertThat(found("[XAωxz\\u0304]_(-?\\d+)", page)).contains("1").noneMatch(index -> index.startsWith("-"));
    }
}
