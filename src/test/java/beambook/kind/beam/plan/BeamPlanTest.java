package beambook.kind.beam.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Chain;
import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.draw.Figure;
import beambook.draw.diagram.DiagramPanel;
import beambook.draw.diagram.ValueMark;
import beambook.explain.Block;
import beambook.explain.PageRules;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.read.text.Faults;
import beambook.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The route and the wording of a beam's statics. The expected values are worked by hand in the comments. */
class BeamPlanTest {
    private static final String CANTILEVER = """
            beam:
              length: 5 m
              supports: [{type: fixed, at: 0}]
              loads: [{distributed: 4 kN/m}, {force: 7 kN, at: 5 m}]
              points: {C: 2 m}
            """;

    @TempDir
    Path folder;

    private Solution solution(String problem) throws IOException {
        Path file = folder.resolve("beam.md");
        Files.writeString(file, "---\ntitle: Beam\n" + problem + "---\n");
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                .solve()
                .orElseThrow()
                .explain();
    }

    private static List<String> titles(Solution solution) {
        return RandomProblems.steps(solution).stream()
                .map(step -> step.title().plain())
                .toList();
    }

    private static List<String> equations(Solution solution) {
        return RandomProblems.steps(solution).stream()
                .flatMap(PageRules::chains)
                .map(Chain::toString)
                .toList();
    }

    private static List<Figure> figures(Solution solution) {
        return RandomProblems.steps(solution).stream()
                .flatMap(step -> step.blocks().stream())
                .filter(Block.Drawing.class::isInstance)
                .map(block -> ((Block.Drawing) block).figure())
                .toList();
    }

    private static Stream<ValueMark> marks(Solution solution) {
        return figures(solution).stream()
                .flatMap(figure -> figure.panels().stream())
                .filter(DiagramPanel.class::isInstance)
                .flatMap(panel -> ((DiagramPanel) panel).graph().marks().stream());
    }

    /** R_B = (8·6·3 + 6·8)/6 = 32 and R_A = 54 − 32 = 22; the shear is zero at 22/8, where M = 22²/(2·8). */
    @Test
    void anOverhangCarriesItsNumbersForwardInFourSteps() throws IOException {
        Solution solution = solution("""
                language: ru
                given: {q: 8 кН/м, F: 6 кН}
                beam:
                  length: 8 м
                  supports: [{type: pin, at: 0}, {type: roller, at: 6 м}]
                  loads: [{distributed: q, to: 6 м}, {force: F, at: 8 м}]
                """);
        assertThat(titles(solution)).hasSize(4).startsWith("Опорные реакции", "Участок I (AB)", "Участок II (BC)");
        assertThat(equations(solution))
                .contains(
                        "R_B = (q*6*3 + F*8)/6 = (8*6*3 + 6*8)/6 = 32 kN",
                        "ΣF_y = R_A + R_B - q*6 - F = 22 + 32 - 8*6 - 6 = 0",
                        "Q_I(z_1) = R_A - q*z_1 = 22 - 8*z_1",
                        "Q_I(6) = 22 - 8*6 = -26 kN",
                        "M_I(6) = 22*6 - 4*6^2 = -12 kN·m",
                        "z_0 = 22/8 = 2.75 m",
                        "M_max = 22*z_0 - 4*z_0^2 = 22*2.75 - 4*2.75^2 = 30.25 kN·m");
        assertThat(solution.results())
                .extracting(result -> result.chain().toString())
                .containsExactly("R_A = 22 kN", "R_B = 32 kN");
    }

    /** M_C = −4·3·1.5 − 7·3. */
    @Test
    void aMomentOnACantileverTakesOneCutAndNoReaction() throws IOException {
        Solution solution = solution(CANTILEVER + "find: [moment at C]\n");
        assertThat(titles(solution)).containsExactly("Internal forces at C");
        assertThat(equations(solution)).containsExactly("M_C = -4*3*1.5 - 7*3 = -39 kN·m");
        assertThat(figures(solution)).singleElement().matches(Figure::isSmall);
    }

    @Test
    void theDiagramsMayBeAskedForAmongTheFinds() throws IOException {
        Solution solution = solution(CANTILEVER + "find: [diagrams, moment at C]\n");
        assertThat(solution.wanted().get(0).plain()).isEqualTo("Shear and moment diagrams");
        assertThat(titles(solution)).doesNotContain("Reactions");
        assertThat(marks(solution).filter(mark -> mark.name() != null))
                .singleElement()
                .satisfies(mark -> assertThat(mark.value()).isCloseTo(-39, within(1e-9)));
    }

    @Test
    void aSimpleSpanQuotesTheTable() throws IOException {
        Solution solution = solution("""
                beam:
                  length: 6 m
                  supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
                  loads: [{distributed: 14 kN/m}]
                find: [max moment]
                """);
        assertThat(titles(solution)).hasSize(1);
        assertThat(equations(solution)).contains("M_max = w*L^2/8 = 14*6^2/8 = 63 kN·m");
    }

    /** R_A is a third of the load's 48 kN, and the load at x is 8x/12. */
    @Test
    void aTriangularLoadIsFoundAtTheCutAndKeepsItsFractions() throws IOException {
        assertThat(equations(solution("""
                beam:
                  length: 12 m
                  supports: [{type: pin, at: 0}, {type: roller, at: 12 m}]
                  loads: [{distributed: [0, 8 kN/m]}]
                """)))
                .contains("w_x = 8*x/12 = 2*x/3")
                .anyMatch(line -> line.startsWith("M_AB(x)") && line.endsWith("= 16*x - x^3/9"));
    }

    /** From the free end Q = 6z − 9, so the moment peaks 1.5 m from there. */
    @Test
    void theDiagramPlacesAPeakByTheCoordinateThatFoundIt() throws IOException {
        Solution solution = solution("""
                language: ru
                beam:
                  length: 5 м
                  supports: [{type: fixed, at: 0}]
                  loads: [{distributed: 6 кН/м, from: 3 м}, {force: 9 кН, at: 5 м, direction: up}]
                """);
        assertThat(equations(solution)).contains("Q_I(z_1) = q*z_1 - F = 6*z_1 - 9");
        assertThat(solution.opening().stream()
                        .flatMap(step -> step.blocks().stream())
                        .filter(Block.Drawing.class::isInstance)
                        .flatMap(block -> ((Block.Drawing) block).figure().panels().stream())
                        .filter(DiagramPanel.class::isInstance)
                        .flatMap(panel -> ((DiagramPanel) panel).distances().stream())
                        .map(line -> line.from() + " to " + line.to() + ": " + line.label()))
                .containsExactly("1.0 to 0.7: z_0 = 1.5 m");
    }

    /** The suspended span CG hands half of its 10 kN to the overhang BC. */
    @Test
    void aHingedBeamIsCutWithinItsParts() throws IOException {
        assertThat(equations(solution("""
                language: ru
                beam:
                  length: 12 м
                  supports: [{type: pin, at: 0}, {type: roller, at: 6 м}, {type: roller, at: 12 м}]
                  hinges: [8 м]
                  loads: [{force: 10 кН, at: 10 м}]
                """))).contains("M_II(z_2) = -R_C*z_2 = -5*z_2", "M_III(z_3) = R_C*z_3 = 5*z_3");
    }

    @Test
    void anAssumptionStandsUnderGiven() throws IOException {
        Solution solution = solution("""
                symbols: [P, L, a]
                assume: [a < L/2]
                beam:
                  length: L
                  supports: [{type: pin, at: 0}, {type: roller, at: L}]
                  loads: [{force: P, at: a}]
                find: [max shear]
                """);
        assertThat(solution.given()).extracting(Text::plain).endsWith("a < L/2");
    }

    /** M_C = −9·2, whatever the spans do. */
    @Test
    void anOverhangNeedsNoRedundants() throws IOException {
        Solution solution = solution("""
                beam:
                  length: 11 m
                  supports: [{type: fixed, at: 0}, {type: roller, at: 8 m}]
                  loads: [{distributed: 5 kN/m, to: 8 m}, {force: 9 kN, at: 11 m}]
                  points: {C: 9 m}
                find: [moment at C]
                """);
        assertThat(equations(solution)).containsExactly("M_C = -9*2 = -18 kN·m");
    }
}
