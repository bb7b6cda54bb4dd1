package beambook.kind.beam.figure;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.document.BookFiles;
import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.draw.Figure;
import beambook.draw.MeasuredFigure;
import beambook.draw.label.Lettering;
import beambook.explain.Block;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.text.Faults;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrowdingTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noLabelTouchesAnotherOrIsClippedOnCrowdedBeams(boolean letters) {
        for (int seed = 0; seed < 25; seed++) {
            String statement = CrowdedBeams.statement(seed, letters, letters ? 12 : 40, 3 + seed % 8);
            for (Figure figure : SketchedBeam.of(statement).figures()) {
                assertThat(MeasuredFigure.of(figure).flaws()).as(statement).isEmpty();
            }
        }
    }

    @Test
    void theFiguresOfEveryMethodAreAsClean() {
        for (int seed = 0; seed < 6; seed++) {
            boolean letters = seed % 3 == 0;
            String statement = CrowdedBeams.statement(seed, letters, 8, 3) + "\nmethods: all\nfind: [deflection at 3"
                    + (letters ? "a]" : " m]");
            Solution solution =
                    SolvedProblem.of(SketchedBeam.of(statement).problem()).explain();

            assertThat(solution.methods()).hasSizeGreaterThan(3);
            assertThat(flaws(solution)).as(statement).isEmpty();
        }
    }

    @Test
    void theExampleBookIsAsClean() {
        Faults faults = new Faults();
        List<SolvedProblem> problems = BookFiles.of(Path.of("problems"), faults).pages().stream()
                .flatMap(page -> DocumentReader.read(page, BookSettingsReader.nearest(page, faults)).solve().stream())
                .toList();

        assertThat(problems)
                .isNotEmpty()
                .allSatisfy(problem -> assertThat(flaws(problem.explain())).isEmpty());
    }

    private static List<String> flaws(Solution solution) {
        Stream<Figure> worked = Stream.of(
                        solution.opening().stream(),
                        solution.methods().stream().flatMap(way -> way.steps().stream()),
                        solution.closing().stream())
                .flatMap(steps -> steps.flatMap(step -> step.blocks().stream()))
                .flatMap(
                        block -> block instanceof Block.Drawing drawing ? Stream.of(drawing.figure()) : Stream.empty());
        return Stream.concat(solution.figures().stream(), worked)
                .flatMap(figure -> MeasuredFigure.of(figure).flaws().stream())
                .toList();
    }

    @Test
    void everyLoadKeepsItsLabelHoweverCloseTheyStand() {
        String loads = IntStream.rangeClosed(11, 19)
                .mapToObj(i -> "{force: " + i + ", at: 5.0" + i + "}")
                .toList()
                .toString();
        MeasuredFigure picture = MeasuredFigure.of(
                SketchedBeam.of("beam: {length: 10, supports: [{type: fixed, at: 0}], loads: " + loads + "}")
                        .sketcher()
                        .statement());

        assertThat(picture.flaws()).isEmpty();
        assertThat(picture.labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .contains("11", "12", "13", "14", "15", "16", "17", "18", "19");
    }

    @Test
    void theSmallerValueAtAJumpStaysOnItsOwnSide() {
        // M = -12·4 = -48 right of the couple, and 50 less on its left.
        Figure figure = SketchedBeam.of("""
                beam:
                  length: 9
                  supports: [{type: fixed, at: 0}]
                  loads: [{distributed: 8, to: 5}, {moment: 50, at: 5, direction: clockwise}, {force: 12, at: 9}]""").figures().get(2);
        MeasuredFigure picture = MeasuredFigure.of(figure);

        assertThat(picture.label(2, "-48").box().getX())
                .isGreaterThan(Double.parseDouble(picture.svg().child(2).attr("data-span")) * 5 / 9);
    }

    @Test
    void fiftySpansAreDrawnWiderInsteadOfDenser() {
        List<String> supports = IntStream.rangeClosed(0, 50)
                .mapToObj(i -> "{type: roller, at: " + 5 * i + "}")
                .toList();
        List<String> loads = IntStream.range(0, 200)
                .mapToObj(i -> "{force: " + (3 + i % 7) + ", at: " + (i / 4 * 5 + i % 4 + 1) + "}")
                .toList();

        for (Figure figure : SketchedBeam.of(
                        "beam: {length: 250, EI: 1, supports: " + supports + ", loads: " + loads + "}")
                .figures()) {
            MeasuredFigure picture = MeasuredFigure.of(figure);
            assertThat(picture.flaws()).isEmpty();
            assertThat(picture.svg().hasAttr("data-wide")).isTrue();
        }
    }

    @Test
    void anOrdinaryFigureKeepsItsLabelsLegibleOnAPhone() {
        for (int seed = 0; seed < 10; seed++) {
            for (Figure figure :
                    SketchedBeam.of(CrowdedBeams.statement(seed, false, 10, 4)).figures()) {
                assertThat(Lettering.SIZE
                                * 340
                                / MeasuredFigure.of(figure).view().getWidth())
                        .isGreaterThan(9);
            }
        }
    }
}
