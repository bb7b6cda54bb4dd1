package beambook.kind.section.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Real;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.draw.MeasuredFigure;
import beambook.explain.Block;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.explain.Step;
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
    void theVerdictFollowsTheUtilisation() {
        String bar =
                "section: {shape: rectangle, width: 60 mm, height: 100 mm}\nmaterial: {allowable: 160 MPa}\nmoment: ";
        assertThat(prose(bar + "16 kN·m")).contains("strong enough");
        assertThat(prose(bar + "-20 kN·m")).contains("= 1.25", "overstressed");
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
            assertThat(work.check()).contains(moment.over(9));
        }
        work.appendTo(sheet);
        assertThat(sheet.finish())
                .extracting(step -> step.title().plain())
                .allMatch(title -> title.endsWith("segment 2"));
    }
}
