package beambook.kind.beam.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.draw.MeasuredFigure;
import beambook.draw.Panel;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import beambook.text.Text;
import beambook.typeset.print.TexPrinter;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamFigureTest {
    /** R = ql/2 = 12 at each end, M = ql²/8 = 18 and y = -5ql⁴/384EI = -67.5 mm at midspan. */
    private static final String UNIFORM = """
            beam:
              length: 6 m
              EI: 1000 kN*m^2
              supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
              loads: [{distributed: 4 kN/m}]""";

    private static final int SHEAR = 1;
    private static final int MOMENT = 2;
    private static final int DEFLECTION = 3;

    private static MeasuredFigure diagrams(Conventions conventions) {
        return MeasuredFigure.of(SketchedBeam.of(UNIFORM, new Settings(Language.EN, 4, conventions))
                .figures()
                .get(2));
    }

    private static SketchedBeam cantilever(String load) {
        return SketchedBeam.of("beam: {length: 4, supports: [{type: fixed, at: 0}], loads: [" + load + "]}");
    }

    private static boolean isAbove(MeasuredFigure picture, int row, String tex) {
        return picture.label(row, tex).box().getCenterY() < picture.axis(row);
    }

    /** The way that an arrowhead points: from the middle of its base to its tip, with y down. */
    private static Point2D pointing(List<Point2D> head) {
        return new Point2D.Double(
                head.get(0).getX() - (head.get(1).getX() + head.get(2).getX()) / 2,
                head.get(0).getY() - (head.get(1).getY() + head.get(2).getY()) / 2);
    }

    private static List<List<Point2D>> heads(MeasuredFigure picture, String ink) {
        return picture.outlines(0, ink + " solid").stream()
                .filter(outline -> outline.get(0).distance(outline.get(2)) > 1)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{force: 5, at: 3}; true",
                "{force: -5, at: 3}; false",
                "{force: 5, at: 4, direction: up}; false",
                "{distributed: 2}; true",
                "{distributed: [0, 2], direction: up}; false"
            })
    void arrowsPointTheWayLoadsActAndReactionsOpposeThem(String load, boolean down) {
        MeasuredFigure picture = MeasuredFigure.of(cantilever(load).figures().get(2));

        assertThat(heads(picture, "load"))
                .isNotEmpty()
                .allMatch(head -> (pointing(head).getY() > 0) == down);
        assertThat(heads(picture, "reaction"))
                .filteredOn(head -> head.get(0).getX() == 0)
                .singleElement()
                .matches(head -> (pointing(head).getY() < 0) == down);
    }

    @ParameterizedTest
    @CsvSource({
        "2, clockwise",
        "2, counterclockwise",
        "4, clockwise",
        "4, counterclockwise",
        "0, clockwise",
        "0, counterclockwise"
    })
    void couplesTurnTheWayTheyAct(int at, String direction) {
        MeasuredFigure picture =
                MeasuredFigure.of(cantilever("{moment: 5, at: " + at + ", direction: " + direction + "}")
                        .sketcher()
                        .statement());

        List<Point2D> head = heads(picture, "load").get(0);
        double span = picture.outlines(0, "body").get(0).get(1).getX();
        double turn = (head.get(0).getX() - span * at / 4) * pointing(head).getY()
                - (head.get(0).getY() - picture.axis(0)) * pointing(head).getX();
        assertThat(turn > 0 ? "clockwise" : "counterclockwise").isEqualTo(direction);
    }

    @Test
    void aLoadThatChangesSignHasArrowsBothWays() {
        List<List<Point2D>> heads = heads(
                MeasuredFigure.of(
                        cantilever("{distributed: [3, -3]}").sketcher().statement()),
                "load");

        assertThat(pointing(heads.get(0)).getY()).isPositive();
        assertThat(pointing(heads.get(heads.size() - 1)).getY()).isNegative();
    }

    @Test
    void byDefaultPositiveValuesStandAboveTheAxis() {
        MeasuredFigure picture = diagrams(Conventions.DEFAULT);

        assertThat(picture.label(SHEAR, "12").box().getX())
                .isLessThan(picture.label(SHEAR, "-12").box().getX());
        assertThat(isAbove(picture, SHEAR, "12")).isTrue();
        assertThat(isAbove(picture, MOMENT, "18")).isTrue();
        assertThat(isAbove(picture, DEFLECTION, "-67.5")).isFalse();
    }

    @Test
    void theTensionSideTurnsOnlyTheMomentDiagramOver() {
        MeasuredFigure picture = diagrams(new Conventions(false, true, false, false));

        assertThat(isAbove(picture, MOMENT, "18")).isFalse();
        assertThat(isAbove(picture, SHEAR, "12")).isTrue();
        assertThat(picture.outlines(MOMENT, "sign"))
                .as("a ring and the two strokes of a plus")
                .hasSize(3);
    }

    @Test
    void signsByTheAxesReverseTheShear() {
        MeasuredFigure picture = diagrams(new Conventions(false, false, true, false));

        assertThat(picture.label(SHEAR, "-12").box().getX())
                .isLessThan(picture.label(SHEAR, "12").box().getX());
        assertThat(isAbove(picture, MOMENT, "18")).isTrue();
    }

    @Test
    void deflectionDownChangesTheSignButNotTheShape() {
        MeasuredFigure picture = diagrams(new Conventions(true, false, false, false));

        assertThat(isAbove(picture, DEFLECTION, "67.5")).isFalse();
    }

    @Test
    void russianNotationHasItsLettersAndCommas() {
        Settings russian = new Settings(Language.RU, 4, new Conventions(false, false, false, true));
        MeasuredFigure picture =
                MeasuredFigure.of(SketchedBeam.of(UNIFORM, russian).figures().get(2), new TexPrinter(true, true));

        assertThat(picture.labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .contains("Q", "\\text{кН}", "-67{,}5", "z = 3\\ \\text{м}");
        assertThat(picture.svg().attr("aria-label")).contains("Эпюра изгибающих моментов", "-67,5 мм");
    }

    @Test
    void theMomentUnderAUniformLoadIsDrawnAsAParabola() {
        MeasuredFigure picture = diagrams(Conventions.DEFAULT);
        double span = Double.parseDouble(picture.svg().child(MOMENT).attr("data-span"));
        double scale = Double.parseDouble(picture.svg().child(MOMENT).attr("data-scale"));

        assertThat(picture.outlines(MOMENT, "curve").get(0))
                .hasSizeGreaterThan(10)
                .allSatisfy(point -> {
                    double x = 6 * point.getX() / span;
                    assertThat((point.getY() - picture.axis(MOMENT)) / scale).isCloseTo(2 * x * (6 - x), within(0.05));
                });
    }

    @Test
    void aScriptCanReadValuesOffADiagram() {
        Element row = diagrams(Conventions.DEFAULT).svg().child(MOMENT);

        // M = ql²(t - t²)/2.
        assertThat(row.attr("data-pieces")).isEqualTo("[[0," + row.attr("data-span") + ",0,72,-72]]");
        assertThat(List.of(row.attr("data-unit"), row.attr("data-length"), row.attr("data-length-unit")))
                .containsExactly("kN·m", "6", "m");
    }

    @Test
    void wordsInATitleStayText() {
        SketchedBeam beam = cantilever("{force: 1, at: 4}");
        Text title = new Text(
                "",
                List.of(
                        new Text.Words(
                                "50% of <b>\\frac{ \"x\" & $y$_^~ Δ — часть № 1, and enough words to need a second line here")));
        Panel panel = beam.sketcher().beam(title, beam.solved().beam(), List.of(), false);

        MeasuredFigure picture = MeasuredFigure.of(beam.sketcher().figure(Text.EMPTY, List.of(panel)));

        assertThat(picture.flaws()).isEmpty();
        assertThat(picture.svg().select("b")).isEmpty();
        assertThat(picture.svg().attr("aria-label")).startsWith(title.plain());
        assertThat(picture.view().getWidth()).isLessThan(570);
    }

    @Test
    void theBytesDoNotDependOnTheLocale() {
        String expected = diagrams(Conventions.DEFAULT).svg().outerHtml();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(diagrams(Conventions.DEFAULT).svg().outerHtml()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
