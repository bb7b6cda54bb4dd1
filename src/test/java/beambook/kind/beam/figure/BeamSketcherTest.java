package beambook.kind.beam.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.draw.Figure;
import beambook.draw.Panel;
import beambook.draw.diagram.DiagramPanel;
import beambook.draw.diagram.JumpSide;
import beambook.draw.diagram.MarkedCurve;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.diagram.ValueMark;
import beambook.kind.beam.model.Response;
import beambook.text.Text;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BeamSketcherTest {
    private static final String SIMPLE =
            "beam: {length: l, supports: [{type: pin, at: 0, name: A}, {type: roller, at: l, name: B}], loads: ";

    private static MarkedCurve graph(String statement, Response response) {
        Panel panel = SketchedBeam.of(statement).sketcher().diagram(response);
        return panel instanceof DiagramPanel diagram ? diagram.graph() : ((ElasticCurvePanel) panel).graph();
    }

    /** Whether a label is the value of a formula in the letters, however it is written. */
    private static boolean means(Expr label, Real value) {
        return label.evaluate().equals(value);
    }

    private static Real letter(String name) {
        return Letter.of(name).real();
    }

    @Test
    void anExtremeIsMarkedWithItsValueAndItsPlace() {
        // Under a triangular load the moment peaks at l/√3, where it is ql²/(9√3).
        MarkedCurve graph = graph("symbols: [q, l]\n" + SIMPLE + "[{distributed: [0, q]}]}", Response.MOMENT);

        assertThat(graph.marks()).singleElement().satisfies(mark -> {
            assertThat(mark.at()).isCloseTo(1 / Math.sqrt(3), within(1e-12));
            assertThat(means(
                            mark.label(),
                            letter("q")
                                    .times(letter("l").pow(2))
                                    .over(Real.of(3).sqrt().times(9))))
                    .isTrue();
            assertThat(mark.position().plain()).startsWith("x = ");
        });
    }

    @Test
    void aJointNextToAnExtremeDoesNotRepeatIt() {
        // The force moves the peak of ql²/8 = 500 by 0.000125, which is lost in four digits.
        MarkedCurve graph = graph(
                "given: {l: 20}\n" + SIMPLE + "[{distributed: 10}, {force: 0.0025, at: 9.999}]}", Response.MOMENT);

        assertThat(graph.marks())
                .singleElement()
                .matches(mark -> PlainText.of(mark.label()).equals("500"));
    }

    @Test
    void bothSidesOfAJumpAreMarked() {
        // A clockwise couple M at a quarter of the span: -M/4 before it and 3M/4 after.
        MarkedCurve graph =
                graph("symbols: [M, l]\n" + SIMPLE + "[{moment: M, at: l/4, direction: clockwise}]}", Response.MOMENT);

        assertThat(graph.marks()).extracting(ValueMark::side).containsExactly(JumpSide.BEFORE, JumpSide.AFTER);
        assertThat(graph.marks())
                .extracting(mark -> mark.label().evaluate())
                .containsExactly(letter("M").over(-4), letter("M").times(3).over(4));
    }

    @Test
    void givenLettersGiveNumbersInTheDiagramsUnit() {
        // 5ql⁴/384EI = 5·3·256/(384·2000) m = 5 mm.
        MarkedCurve graph = graph(
                "given: {q: 3 kN/m, l: 4 m, EI: 2000 kN*m^2}\n" + SIMPLE + "[{distributed: q}]}", Response.DEFLECTION);

        assertThat(graph.unit()).isEqualTo(Unit.MILLIMETRE);
        assertThat(graph.marks()).singleElement().matches(mark -> means(mark.label(), Real.of(-5)));
    }

    @Test
    void aStiffnessLeftAsALetterStaysInTheLabel() {
        MarkedCurve graph = graph("given: {q: 3 kN/m, l: 4 m}\n" + SIMPLE + "[{distributed: q}]}", Response.DEFLECTION);

        assertThat(graph.unit()).isNull();
        assertThat(graph.marks())
                .singleElement()
                .matches(mark -> PlainText.of(mark.label()).matches("-10/\\(?E\\*?I\\)?"));
    }

    @Test
    void theCaptionStatesSampleValuesOnlyWhereTheyShapeADiagram() {
        List<Figure> open = SketchedBeam.of(
                        "symbols: [F, q, l, b]\nassume: [b < l]\n" + SIMPLE + "[{distributed: q}, {force: F, at: b}]}")
                .figures();
        List<Figure> settled = SketchedBeam.of(
                        "symbols: [q, l]\n" + SIMPLE + "[{distributed: q}, {force: q l, at: l/3}]}")
                .figures();

        assertThat(open.get(2).caption().plain()).containsPattern("Drawn for b = .*l.* and F = .*q.*l");
        assertThat(open.get(0).caption().plain()).isEmpty();
        assertThat(settled.get(2).caption().plain()).doesNotContain("Drawn for");
    }

    @Test
    void theDrawnShapeIsTheOneThatTheCaptionStates() {
        SketchedBeam beam = SketchedBeam.of(
                "symbols: [F, q, l, b]\nassume: [b < l/2]\n" + SIMPLE + "[{distributed: q}, {force: F, at: b}]}");
        Figure figure = beam.sketcher().diagrams(List.of(Response.SHEAR));
        List<Real> chosen = figure.caption().spans().stream()
                .filter(Text.Inline.class::isInstance)
                .map(span -> ((Text.Inline) span).chain().links().get(0).expr().evaluate())
                .toList();
        double b = chosen.get(0).over(letter("l")).toDouble();
        double force = chosen.get(1).over(letter("q").times(letter("l"))).toDouble();
        PiecewiseCurve shear = ((DiagramPanel) figure.panels().get(1)).graph().curve();

        assertThat(b).isLessThan(0.5).isCloseTo(shear.arcs().get(0).to(), within(1e-12));
        assertThat(shear.at(0) / shear.at(1)).isCloseTo(-(0.5 + force * (1 - b)) / (0.5 + force * b), within(1e-12));
    }

    @Test
    void anExtremeThatDependsOnTheLettersIsNotLabelled() {
        // The moment peaks between the force and B only while F is small.
        MarkedCurve graph =
                graph("symbols: [F, q, l]\n" + SIMPLE + "[{distributed: q}, {force: F, at: l/8}]}", Response.MOMENT);

        assertThat(graph.marks()).extracting(ValueMark::at).containsExactly(0.125);
        assertThat(graph.readout()).isNull();
    }

    @Test
    void aCurveWhoseRootsAreFactoredAtRandomPointsIsAlwaysDescribedAlike() {
        BeamSketcher sketcher = SketchedBeam.of("""
                symbols: [F, q, a]
                beam:
                  length: 5a
                  supports: [{type: pin, at: 0}, {type: roller, at: 2a}, {type: roller, at: 5a}]
                  loads: [{force: 2F, at: 4a}, {force: 2qa, at: a}, {force: 3qa, at: 3a}]
                  segments: [{to: 4a, EI: 2EI}, {to: 5a, EI: EI}]""").sketcher();

        assertThat(Stream.generate(() -> sketcher.diagram(Response.DEFLECTION))
                        .limit(30)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void theStatementKeepsEveryDigitOfTheAuthors() {
        Figure figure = SketchedBeam.of(
                        "beam: {length: 10.125, supports: [{type: fixed, at: 0}], loads: [{force: 12.3456, at: 10.125}]}")
                .sketcher()
                .statement();

        assertThat(figure.description()).contains("10.125", "12.3456");
    }

    @Test
    void theDescriptionNamesSupportsLoadsAndExtremes() {
        List<Figure> figures = SketchedBeam.of("given: {l: 6 m}\n" + SIMPLE + "[{distributed: 4 kN/m}]}")
                .figures();

        assertThat(figures.get(0).description())
                .contains("a pin at A", "a roller at B", "a downward distributed load 4 kN/m between A and B");
        assertThat(figures.get(2).description())
                .contains("an upward force 12 kN at A", "greatest value drawn is 18 kN·m at x = 3 m");
    }
}
