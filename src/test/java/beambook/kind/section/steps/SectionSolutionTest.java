package beambook.kind.section.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.draw.Figure;
import beambook.draw.MeasuredFigure;
import beambook.explain.Block;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.explain.Step;
import beambook.kind.section.figure.SectionPanel;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.StressType;
import beambook.kind.section.strength.SectionFindAnswers;
import beambook.kind.section.task.SectionTask;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Problem;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.text.SourceText;
import beambook.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SectionSolutionTest {
    private static final String TEE =
            "section: {shape: tee, height: 200 mm, width: 160 mm, flange: 50 mm, web: 20 mm}\n";

    private static SolvedProblem solved(String yaml) {
        Document document =
                DocumentReader.read(new SourceText("p.md", "---\n" + yaml + "\n---\n"), BookSettings.DEFAULT);
        assertThat(document.diagnostics()).isEmpty();
        return document.solve().orElseThrow();
    }

    private static Stream<Block> blocks(List<Step> steps) {
        return steps.stream().flatMap(step -> step.blocks().stream());
    }

    @Test
    void aCaptionNamesInchesInWords() {
        Solution solution = solved("section: {shape: rectangle, width: 2 in, height: 6 in}\nfind: [area]")
                .explain();
        assertThat(solution.figures().get(0).caption().plain()).endsWith("Dimensions in inches.");
    }

    private static String prose(String yaml) {
        return blocks(solved(yaml).explain().opening())
                .map(block -> block instanceof Block.Paragraph paragraph
                        ? paragraph.text().plain()
                        : block instanceof Block.Equation equation
                                ? equation.chain().toString()
                                : "")
                .collect(Collectors.joining("\n"));
    }

    /** Shapes, profiles and materials of every kind, in numbers and in letters; every other one in Russian. */
    static Stream<String> statements() throws IOException {
        try (InputStream bytes =
                Objects.requireNonNull(SectionSolutionTest.class.getResourceAsStream("sections.txt"))) {
            String[] all = new String(bytes.readAllBytes(), StandardCharsets.UTF_8).split("\n\n", -1);
            return IntStream.range(0, all.length).mapToObj(i -> (i % 2 == 0 ? "language: ru\n" : "") + all[i]);
        }
    }

    @ParameterizedTest
    @MethodSource("statements")
    void theStepsReachEveryAnswerAndTheFiguresAreLegible(String yaml) {
        SolvedProblem solved = solved(yaml);
        Solution solution = solved.explain();
        assertThat(solution.results())
                .extracting(Solution.Result::find)
                .containsAll(solved.problem().finds());
        assertThat(blocks(solution.opening())
                        .filter(block -> block instanceof Block.Equation equation && equation.answer()))
                .extracting(block -> ((Block.Equation) block).chain().first())
                .containsAll(solution.results().stream()
                        .filter(result -> solved.problem().finds().contains(result.find()))
                        .map(result -> result.chain().first())
                        .toList());
        Stream.concat(
                        solution.figures().stream(),
                        blocks(solution.opening())
                                .flatMap(block -> block instanceof Block.Drawing drawing
                                        ? Stream.of(drawing.figure())
                                        : Stream.empty()))
                .forEach(figure -> assertThat(MeasuredFigure.of(figure).flaws())
                        .as(figure.description())
                        .isEmpty());
    }

    @Test
    void anAxisOutsideTheWebIsNoticed() {
        assertThat(prose(TEE + "material: {E-tension: 10 GPa, E-compression: 60 GPa}"))
                .contains("lies in the compressed flange", "= 0.1329");
        assertThat(prose(TEE + "material: {E-tension: 60 GPa, E-compression: 10 GPa}\nmoment: -1 kN·m"))
                .contains("lies in the stretched flange", "= 0.1329");
        assertThat(prose(TEE + "material: {E-tension: 60 GPa, E-compression: 10 GPa}"))
                .contains("does lie in the web");
    }

    @Test
    void equalModuliPutTheAxisThroughTheCentroid() {
        assertThat(prose(TEE + "material: {E-tension: 10 GPa, E-compression: 10 GPa}\nfind: [compressed depth]"))
                .contains("μ = 1", "= 52.27 mm");
    }

    @Test
    void theVerdictFollowsTheStress() {
        String bar =
                "section: {shape: rectangle, width: 60 mm, height: 100 mm}\nmaterial: {allowable: 160 MPa}\nmoment: ";
        assertThat(prose(bar + "16 kN·m")).contains("160 MPa = σ_allow, the condition is met");
        assertThat(prose(bar + "-20 kN·m")).contains("200 MPa > σ_allow = 160 MPa, the condition is not met");
    }

    @Test
    void anAnswerThatTheStepsDoNotReachIsCaught() {
        SolvedProblem solved = solved(TEE + "find: [Ix]");
        Answer right = solved.answers().get(0);
        SectionFindAnswers work = SectionFindAnswers.of(
                new AnswerNotation(solved.problem()),
                solved.problem().task(SectionTask.class).crossSection(),
                "",
                List.of());
        work.steps().find(SectionValue.IX, BendingSense.SAGGING);
        assertThatThrownBy(
                        () -> work.result(new Answer(right.find(), right.value().plus(Real.ONE))))
                .isInstanceOf(FalseEquation.class);
    }

    @Test
    void oneSectionServesSeveralLoadsInTheProblemsOwnUnits() {
        Problem problem = solved(
                        "units: {length: m, force: kN}\nsection: {shape: rectangle, width: 0.1, height: 0.3}\nmaterial: {E-tension: 1e6, E-compression: 4e6, allowable: 9000}")
                .problem();
        Notation notation = AnswerNotation.of(problem);
        SectionSteps work = SectionFindAnswers.of(
                        new AnswerNotation(problem),
                        problem.task(SectionTask.class).crossSection(),
                        "2",
                        List.of())
                .steps();
        Sheet sheet = new Sheet(notation, SolverResults.of(Map.of()), Set.of());
        for (BendingSense sense : BendingSense.values()) {
            assertThat(work.find(SectionValue.STIFFNESS, sense)).isEqualTo(Real.of(400));
            work.appendTo(sheet);
        }
        for (BendingSense sense : BendingSense.values()) {
            work.newLoad(sense);
            Real moment = Real.of(sense == BendingSense.SAGGING ? 3 : 9);
            assertThat(work.stress(StressType.COMPRESSIVE, moment)).isEqualTo(moment.times(1000));
            assertThat(work.stress(StressType.SHEAR, Real.of(2))).isEqualTo(Real.of(100));
            work.drawStresses();
            assertThat(work.limited(StressType.COMPRESSIVE))
                    .extracting(stress -> stress.size().over(stress.allowed()))
                    .containsExactly(moment.over(9));
        }
        work.appendTo(sheet);
        assertThat(sheet.finish())
                .extracting(step -> step.title().plain())
                .allMatch(title -> title.endsWith("segment 2"));
    }

    @Test
    void standardShapesAreQuotedInTheSchoolsLetters() {
        String loads = "\nmoment: 12 kN·m\nshear: 30 kN";
        String bar = "section: {shape: rectangle, width: 60 mm, height: 100 mm}" + loads;
        assertThat(prose(bar))
                .contains("S = b*h^2/6", "σ_max = M/S", "= 120 MPa", "3*V/(2*A)", "= 7.5 MPa")
                .doesNotContain("/12 ");
        assertThat(prose("language: ru\n" + bar)).contains("W_x = b*h^2/6", "3*Q/(2*A)");
        assertThat(prose("conventions: {symbols-for: {section-modulus: Z}}\n" + bar))
                .contains("σ_max = M/Z");
        assertThat(prose("section: {shape: circle, diameter: 100 mm}" + loads)).contains("pi*d^3/32", "4*V/(3*A)");
        String girder = "section: {shape: i-beam, height: 240 mm, width: 300 mm, flange: 20 mm, web: 15 mm}" + loads;
        assertThat(prose(girder))
                .contains("b*h^3/12 - (b - t_w)*(h - 2*t_f)^3/12", "M*c/I", "V*Q/(I*t_w)")
                .doesNotContain("centroid");
        assertThat(prose("language: ru\n" + girder)).contains("Журавского", "S_x^отс");
    }

    private static List<String> captions(String yaml) {
        return blocks(solved(yaml).explain().opening())
                .flatMap(block -> block instanceof Block.Drawing drawing
                        ? Stream.of(drawing.figure().caption().plain())
                        : Stream.empty())
                .toList();
    }

    @Test
    void theAreaOfAFirstMomentAndATransformedSectionAreDrawn() {
        assertThat(captions(TEE + "shear: 10 kN"))
                .anyMatch(caption -> caption.startsWith("The area whose first moment"));
        assertThat(captions("""
                section: {parts: [{shape: rectangle, width: 90 mm, height: 150 mm},
                  {shape: rectangle, width: 90 mm, height: 10 mm, y: 150 mm, material: {name: steel, E: 200 GPa}}]}
                material: {name: timber, E: 10 GPa}
                find: [bending stiffness]""")).anyMatch(caption -> caption.startsWith("The section transformed to steel"));
    }

    @ParameterizedTest
    @CsvSource({"centroid y, 2", "Ix, 0"})
    void theStatementHasAxesIfAnAnswerIsMeasuredFromThem(String find, int axes) {
        Figure statement =
                solved(TEE + "find: [" + find + "]").explain().figures().get(0);
        assertThat(((SectionPanel) statement.panels().get(0)).lines()).hasSize(axes);
    }

    private static final String RATIO = "material: {E-tension: E, E-compression: mu E}\n";

    /** With equal moduli the axis is at the centroid: h/2 in a rectangle, and 157h/260 below the top of this tee. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{shape: rectangle, width: b, height: h} | 130",
                "{shape: tee, height: h, width: 4b, flange: h/10, web: b, flange-at: bottom} | 157"
            })
    void aBimodularDepthInLettersIsExactAndHoldsForEqualModuli(String section, int share) {
        Solution page = solved("symbols: [b, h, mu]\nsection: " + section + "\n" + RATIO)
                .explain();
        Expr depth = page.results().get(0).chain().last();
        assertThat(ExprTrees.substitute(depth, Map.of(Letter.of("mu"), Real.ONE), NumberStyle.EXACT)
                        .evaluate())
                .isEqualTo(Letter.of("h").real().times(Real.of(share, 260)));
        assertThat(page.results()).noneMatch(result -> result.chain().contains(Expr.Decimal.class::isInstance));
    }

    /** The expected values are the paper's (9), (10) and (12), in floating point. */
    @Test
    void theGeneralISectionIsSolvedWithItsAxisAssumedInTheWeb() {
        SolvedProblem solved = solved("""
                symbols: [d, h, mu, beta, eta1, eta2]
                assume: [beta > 1, eta1 + eta2 < 1]
                section: {shape: i-beam, height: h, web: d, width: beta d, top-flange: eta1 h, bottom-flange: eta2 h}
                find: [compressed depth, bending stiffness]
                """ + RATIO);
        Solution page = solved.explain();
        assertThat(page.given()).extracting(Text::plain).contains("the neutral axis is assumed to lie in the web");
        assertThat(blocks(page.opening()).map(Object::toString)).contains("1/ρ = M/D");
        double p = (1 + 4 * (3 * 0.1 + 0.2)) / (1 - 3);
        double q = (1 + 4 * (3 * 0.01 + 0.4 - 0.04)) / (1 - 3);
        double eta = p * (1 - Math.sqrt(1 - q / (p * p)));
        double stiffness = (3 * (5 * Math.pow(eta, 3) - 4 * Math.pow(eta - 0.1, 3))
                        + 5 * Math.pow(1 - eta, 3)
                        - 4 * Math.pow(0.8 - eta, 3))
                / 3;
        Map<Letter, Real> values = Map.of(
                Letter.of("mu"),
                Real.of(3),
                Letter.of("beta"),
                Real.of(5),
                Letter.of("eta1"),
                Real.of(1, 10),
                Letter.of("eta2"),
                Real.of(1, 5),
                Letter.of("d"),
                Real.ONE,
                Letter.of("h"),
                Real.ONE,
                Letter.E,
                Real.ONE);
        assertThat(solved.answers().get(0).value().substitute(values).toDouble())
                .isCloseTo(eta, within(1e-12));
        assertThat(solved.answers().get(1).value().substitute(values).toDouble())
                .isCloseTo(stiffness, within(1e-12));
    }

    @Test
    void anAxisThatTheLettersSettleIsNotAssumed() {
        Solution page = solved("symbols: [b, h, mu]\nassume: [mu > 1]\n" + RATIO
                        + "section: {shape: tee, height: h, width: 4b, flange: h/10, web: b, flange-at: bottom}")
                .explain();
        assertThat(page.given()).noneMatch(line -> line.plain().contains("assumed"));
    }

    /** A trapezoid 90 and 30 wide and 120 high has its centroid at h(a + 2b)/(3(a + b)) = 50. */
    @Test
    void aTrapezoidIsARectangleAndTwoLikeTriangles() {
        assertThat(
                        prose(
                                "section: {shape: polygon, points: [[0, 0], [90 mm, 0], [60 mm, 120 mm], [30 mm, 120 mm]]}\nfind: [centroid y]"))
                .contains("Part 1 is a rectangle", "Part 2 is a right triangle", "Part 3 is the same", "= 50 mm");
    }

    /** Each has sloping sides that lean another way; the page must reach the solver's integrals. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[0, 0], [4, 0], [6, 3], [2, 3]]",
                "[[0, 0], [2, 0], [9, 3], [7, 3]]",
                "[[3, 0], [7, 5], [0, 5]]",
                "[[2, 0], [5, 0], [7, 3], [5, 6], [2, 6], [0, 3]]",
                "[[0, 0], [6, 0], [6, 2], [0, 5]]"
            })
    void aPolygonInBandsHasTheSolversProperties(String points) {
        assertThat(solved("section: {shape: polygon, points: " + points
                                + "}\nfind: [centroid x, centroid y, Ix, Iy, Ixy, Zx]")
                        .explain()
                        .results())
                .hasSize(6);
    }
}
