package beambook.kind.beam.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.draw.MeasuredFigure;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import beambook.text.Text;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PieceSketcherTest {
    private static final String OVERHANG = """
        given: {q: 10 kN/m, F: 8 kN, a: 100 cm}
        beam:
          length: 5 m
          supports: [{type: pin, at: 0, name: A}, {type: roller, at: 4 m, name: B}]
          loads: [{distributed: q, to: 4 m}, {force: F, at: 5 m}, {force: 3 kN, at: a}]""";

    private static final Letter X = Letter.coordinate("x");

    private static List<String> texts(MeasuredFigure picture) {
        return picture.labels().stream().map(MeasuredFigure.MeasuredLabel::tex).toList();
    }

    private static CutPlace cut(int from, int to, Side kept, int origin) {
        return new CutPlace(Real.of(from), Real.of(to), kept, X, Real.of(origin));
    }

    private static Expr name(String name) {
        return Expr.symbol(Letter.working(name));
    }

    @Test
    void aCutShowsOnlyWhatActsOnThePartThatIsKept() {
        BeamSketcher sketcher = SketchedBeam.of(OVERHANG).sketcher();
        assertThat(texts(MeasuredFigure.of(sketcher.cut(cut(0, 1, Side.LEFT, 0)))))
                .containsExactlyInAnyOrder("A", "R_{A}", "q", "V", "M", "x");
        assertThat(texts(MeasuredFigure.of(sketcher.cut(cut(4, 5, Side.RIGHT, 0)))))
                .contains("F", "5\\ \\text{m} - x")
                .doesNotContain("q", "R_{B}");
    }

    @ParameterizedTest
    @CsvSource({"LEFT, false, true", "RIGHT, false, false", "LEFT, true, false", "RIGHT, true, true"})
    void theForcesAtACutArePositiveByTheBooksSigns(Side kept, boolean axesSigns, boolean shearDown) {
        Settings settings = new Settings(Language.EN, 4, new Conventions(false, false, axesSigns, false));
        MeasuredFigure picture =
                MeasuredFigure.of(SketchedBeam.of(OVERHANG, settings).sketcher().cut(cut(1, 4, kept, 0), List.of()));
        List<List<Point2D>> heads = picture.outlines(0, "reaction solid");
        assertThat(heads.get(0).get(0).getY() > heads.get(0).get(1).getY()).isEqualTo(shearDown);
        assertThat(heads.get(1).get(0).getY())
                .as("a sagging moment rises at either face")
                .isLessThan(picture.axis(0));
    }

    @Test
    void aHingeForceActsBothWaysOnPiecesThatStandApart() {
        Figure figure = SketchedBeam.of(
                        "beam: {length: 6, supports: [{type: fixed, at: 0}, {type: roller, at: 6}], hinges: [2], loads: [{force: 7, at: 2}]}")
                .sketcher()
                .apart(List.of(new HingeForce(Real.of(2), name("H"), false, Side.RIGHT)));
        MeasuredFigure picture = MeasuredFigure.of(figure);
        double gap = picture.outlines(0, "body").get(1).get(0).getX();
        assertThat(gap - picture.outlines(0, "body").get(0).get(1).getX()).isGreaterThan(40);
        assertThat(figure.description())
                .containsSubsequence("a downward force H", "an upward force H")
                .containsOnlyOnce("force 7");
        assertThat(picture.label(0, "7").box().getCenterX()).isCloseTo(gap, within(1.0));
    }

    @Test
    void theStatementSaysWhatGivenLettersComeToAndMixesNoneWithANumber() {
        SketchedBeam beam = SketchedBeam.of(OVERHANG);
        BeamSketcher numeric = new BeamSketcher(
                        beam.notation(), beam.solved().map(beam.notation().known()::withNumbers))
                .lettered(beam.solved().beam());
        for (BeamSketcher sketcher : List.of(beam.sketcher(), numeric)) {
            assertThat(sketcher.statement().description()).contains("q = 10 kN/m", "F = 8 kN");
            assertThat(((BeamPanel) sketcher.statement().panels().get(0)).dimensions())
                    .extracting(line -> String.valueOf(line.label()))
                    .containsExactly("a = 100 cm", "3 m", "1 m");
        }
    }

    @Test
    void askedValuesAreNamedOnTheirDiagrams() {
        // At 1 m of a 6 m span under 4 kN/m, M = 12·1 − 4·1²/2 = 10; the end slope is ql³/24EI = 0.036.
        BeamSketcher sketcher = SketchedBeam.of(
                        "beam: {length: 6, EI: 1000, supports: [{type: pin, at: 0}, {type: roller, at: 6}], loads: [{distributed: 4}]}")
                .sketcher()
                .marking(List.of(
                        new AskedMark(Response.MOMENT, Real.ONE, Side.AT, name("M_C")),
                        new AskedMark(Response.MOMENT, Real.of(3), Side.AT, name("M_D")),
                        new AskedMark(Response.SHEAR, Real.of(3), Side.AT, name("V_D")),
                        new AskedMark(Response.SLOPE, Real.ZERO, Side.AT, name("t_A"))));
        assertThat(texts(MeasuredFigure.of(
                        sketcher.diagrams(List.of(Response.SHEAR, Response.MOMENT, Response.DEFLECTION)))))
                .contains("M_{C} = 10", "M_{D} = 18", "V_{D} = 0", "t_{A} = -0.036")
                .doesNotContain("18");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noLabelTouchesAnotherOrIsClipped(boolean letters) {
        for (int seed = 0; seed < 12; seed++) {
            String statement = CrowdedBeams.statement(seed, letters, 12, 2 + seed % 6);
            for (Figure figure : figures(SketchedBeam.of(statement))) {
                MeasuredFigure picture = MeasuredFigure.of(figure);
                assertThat(picture.flaws()).as(statement).isEmpty();
                assertThat(figure.isSmall() ? picture.view().getWidth() : 0)
                        .as(statement)
                        .isLessThan(360);
            }
        }
    }

    /** Every kind of figure of pieces and marks, with each segment cut from both sides. */
    static List<Figure> figures(SketchedBeam sketched) {
        Beam beam = sketched.solved().beam();
        List<Real> ends = beam.breaks();
        List<CutPlace> cuts = new ArrayList<>();
        List<AskedMark> asked = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            Real from = ends.get(i - 1);
            Real to = ends.get(i);
            cuts.add(new CutPlace(from, to, Side.LEFT, X, i % 2 == 0 ? from : Real.ZERO));
            figures.add(sketched.sketcher().cut(cuts.get(i - 1)));
            figures.add(sketched.sketcher().cut(new CutPlace(from, to, Side.RIGHT, X, i % 2 == 0 ? to : Real.ZERO)));
            figures.add(sketched.sketcher()
                    .cutAt(from, Side.RIGHT, i % 2 == 0 ? Side.LEFT : Side.RIGHT, name("V_C"), name("M_C")));
            asked.add(new AskedMark(Response.values()[i % 4], to, Side.LEFT, name("u_" + i)));
        }
        BeamSketcher sketcher = sketched.sketcher().numbering(cuts).marking(asked);
        CaseSketch whole = new CaseSketch(
                Text.EMPTY,
                Real.ZERO,
                beam.length(),
                beam.supports(),
                LabelledLoad.bySize(beam.loads().subList(0, 1)),
                sketched.solved().deflection(),
                List.of(new NamedOrdinate(ends.get(1), Real.ONE, name("δ"))));
        CurveTangent tangent = new CurveTangent(ends.get(1), Side.LEFT, Real.ZERO, beam.length());
        figures.addAll(List.of(
                sketcher.statement(true),
                sketcher.half(LabelledLoad.bySize(beam.loads())),
                sketcher.cases(List.of(whole, whole, whole)),
                sketcher.apart(beam.hinges().stream()
                        .map(at -> new HingeForce(at, name("H"), true, Side.LEFT))
                        .toList()),
                sketcher.diagrams(List.of(Response.SHEAR, Response.MOMENT, Response.DEFLECTION)),
                sketcher.figure(
                        Text.EMPTY,
                        List.of(sketcher.elasticCurve(
                                List.of(),
                                List.of(new TangentDeviation(Real.ZERO, tangent, name("t"))),
                                new CurvePlace(ends.get(1), name("K"), Real.ZERO, name("x_0")))))));
        return figures;
    }

    @ParameterizedTest
    @CsvSource({"LEFT, 1", "LEFT, -1", "RIGHT, 1", "RIGHT, -1"})
    void aCoupleAtAHingeIsDrawnOnThePieceThatItActsOn(Side side, int sign) {
        SketchedBeam beam = SketchedBeam.of(
                "beam: {length: 6, supports: [{type: fixed, at: 0}, {type: roller, at: 6}], hinges: [3], loads: [{force: 7, at: 2}]}");
        LabelledLoad couple = new LabelledLoad(new Load.Couple(Real.of(3), Real.of(sign)), Expr.ONE, side);
        MeasuredFigure picture = MeasuredFigure.of(beam.sketcher()
                .figure(
                        Text.EMPTY,
                        List.of(beam.sketcher().beam(Text.EMPTY, beam.solved().beam(), List.of(couple), false))));
        double hinge = picture.outlines(0, "body").get(0).get(1).getX() / 2;
        assertThat(picture.outlines(0, "load").get(0)).allMatch(point -> (point.getX() < hinge) == (side == Side.LEFT));
    }

    @ParameterizedTest
    @CsvSource({"LEFT, LEFT, false", "RIGHT, LEFT, true", "LEFT, RIGHT, true", "RIGHT, RIGHT, false"})
    void aCutBesideAPointKeepsItsForceOnlyOnTheFarSide(Side side, Side kept, boolean shown) {
        Figure figure = SketchedBeam.of(OVERHANG).sketcher().cutAt(Real.of(4), side, kept, name("V_B"), name("M_B"));
        assertThat(texts(MeasuredFigure.of(figure)).contains("R_{B}")).isEqualTo(shown);
    }
}
