package beambook.kind.beam.method;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.explain.Block;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.read.text.Faults;
import beambook.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sheet checks equations but not words, so these pin the sentences that depend on the kind of beam. */
class SentencesTest {
    private static final String WALLS = """
            symbols: [F, l]
            beam:
              length: l
              supports: [{type: fixed, at: 0}, {type: fixed, at: l, name: B}]
              loads: [{force: F, at: l/2}]
            """;

    private static final String HINGED = """
            beam:
              length: 7
              EI: 4000
              supports: [{type: fixed, at: 0}, {type: spring, at: 5, stiffness: 2000}, {type: roller, at: 7}]
              hinges: [H]
              points: {H: 3}
              loads: [{distributed: [0, 12], from: 3}]
            """;

    private static final String SPAN = """
            material: {E: 200 GPa, allowable: 160 MPa}
            beam:
              length: 6 m
              supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
              loads: [{distributed: 10 kN/m}]
            """;

    @TempDir
    Path folder;

    /** The sentences and displayed equations, one to a line. */
    private List<String> lines(String problem, String method) throws IOException {
        return lines(solution(problem, method));
    }

    private Solution solution(String problem, String method) throws IOException {
        Path file = folder.resolve("beam.md");
        Files.writeString(file, "---\ntitle: Beam\nmethods: [" + method + "]\n" + problem + "---\nSolve it.\n");
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                .solve()
                .orElseThrow()
                .explain();
    }

    private static List<String> lines(Solution solution) {
        return RandomProblems.steps(solution).stream()
                .flatMap(step -> step.blocks().stream())
                .map(block -> block instanceof Block.Paragraph paragraph
                        ? paragraph.text().plain()
                        : block instanceof Block.Equation equation
                                ? equation.chain().toString()
                                : "")
                .toList();
    }

    @Test
    void leastWorkDifferentiatesByEachRedundant() throws IOException {
        assertThat(lines(WALLS, "castigliano")).contains("For R_B:", "For M_RB:");
    }

    @Test
    void aSpringIsExplainedWithoutASettlementThatIsNotThere() throws IOException {
        assertThat(lines(HINGED, "castigliano"))
                .anyMatch(line -> line.contains("A spring adds"))
                .noneMatch(line -> line.contains("settle"));
    }

    @Test
    void theShearInAHingeIsWorkedOutOnceForBothItsSides() throws IOException {
        assertThat(lines(HINGED, "moment-area"))
                .filteredOn(line -> line.startsWith("V_H = "))
                .hasSize(1);
    }

    @Test
    void theGrowthOfALoadIsWorkedOutWhicheverWayDeflectionsCount() throws IOException {
        for (String convention : List.of("", "conventions: {deflection: down}\n")) {
            assertThat(lines(convention + HINGED, "initial-parameters"))
                    .anyMatch(line -> line.contains("changes at the rate 12/4 = 3"));
        }
    }

    @Test
    void aWallOnTheRightGivesBothConstantsWithoutGoingBack() throws IOException {
        String cantilever = WALLS.replace("{type: fixed, at: 0}, ", "") + "find: [deflection at 0]\n";

        assertThat(lines(cantilever, "initial-parameters"))
                .contains("C_1 = F*l^2/8", "C_2 = -5*F*l^3/48")
                .noneMatch(line -> line.contains("back into"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"initial-parameters", "moment-area", "superposition", "vereshchagin", "castigliano"})
    void aSymmetricSpanSagsMostAtItsMiddleWithNoEquationToSolve(String method) throws IOException {
        assertThat(lines("section: {profile: IPE 240}\nfind: [max deflection]\n" + SPAN, method))
                .anyMatch(line -> line.startsWith("By symmetry the deflection is largest at midspan"))
                .noneMatch(line -> line.contains("root") || line.matches(".*[*( ]1\\*EI.*"));
    }

    @Test
    void theGiveOfASpringIsWorkedOutAndNotRecalled() throws IOException {
        assertThat(lines(HINGED + "find: [deflection at 5]\n", "initial-parameters"))
                .anyMatch(line -> line.matches("y_\\w = -R_\\w/k = -10.03/2000 = .*"))
                .noneMatch(line -> line.contains("found already"));
    }

    @Test
    void theReducedBeamLeavesTheLetterKToASpring() throws IOException {
        String stepped = HINGED.replace("EI: 4000", "segments: [{to: 2, EI: 8000}, {to: 7, EI: 4000}]");

        assertThat(lines(stepped, "reduced-beam"))
                .anyMatch(line -> line.startsWith("κ_2 = "))
                .noneMatch(line -> line.contains("k_"));
    }

    @Test
    void aLopsidedSpanIsNotCalledSymmetric() throws IOException {
        String lopsided = SPAN.replace("10 kN/m", "[0, 10 kN/m]");

        assertThat(lines("section: {profile: IPE 240}\nfind: [max deflection]\n" + lopsided, "superposition"))
                .noneMatch(line -> line.startsWith("By symmetry"));
    }

    @Test
    void theLetterThatIsSoughtIsNotListedAsGiven() throws IOException {
        String bar = "symbols: [d]\nsection: {shape: circle, diameter: d}\nfind: [required d]\n";

        assertThat(solution(bar + SPAN, "superposition").given())
                .extracting(Text::plain)
                .isNotEmpty()
                .doesNotContain("d");
    }
}
