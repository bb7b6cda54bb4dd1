package beambook.kind.beam.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.draw.MeasuredFigure;
import beambook.draw.Panel;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Side;
import beambook.text.Text;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The panels of the methods, on a cantilever of length 2 with EI = 1 and a unit force at its tip. */
class MethodPanelsTest {
    private static final Real TIP = Real.of(2);

    private final SketchedBeam beam = SketchedBeam.of(
            "beam: {length: 2, EI: 1, supports: [{type: fixed, at: 0}], loads: [{force: 1, at: 2}], points: {C: 1}}");
    private final BeamSketcher sketcher = beam.sketcher();

    private MeasuredFigure picture(Panel... panels) {
        MeasuredFigure picture = MeasuredFigure.of(sketcher.figure(Text.EMPTY, List.of(panels)));
        assertThat(picture.flaws()).isEmpty();
        return picture;
    }

    private static Expr name(String name) {
        return Expr.symbol(Letter.working(name));
    }

    private static DiagramPart triangle(int number, long slope) {
        return new DiagramPart(number, Real.ZERO, TIP, Polynomial.of(Real.ZERO, Real.of(slope)), Real.of(4, 3), null);
    }

    @Test
    void partsShareARowOnlyIfTheyDoNotCoverEachOther() {
        assertThat(picture(sketcher.parts(name("M"), List.of(triangle(1, 3), triangle(2, -4))))
                        .svg()
                        .children())
                .hasSize(1);
        assertThat(picture(sketcher.parts(name("M"), List.of(triangle(1, 3), triangle(2, 4))))
                        .svg()
                        .children())
                .hasSize(2);
    }

    @Test
    void partsThatMeetAtTheirTallEndsShareAHeight() {
        DiagramPart rising =
                new DiagramPart(1, Real.ZERO, Real.ONE, Polynomial.of(Real.ZERO, Real.of(7)), Real.of(2, 3), null);
        DiagramPart falling =
                new DiagramPart(2, Real.ONE, TIP, Polynomial.of(Real.of(14), Real.of(-7)), Real.of(4, 3), null);

        assertThat(picture(sketcher.parts(name("M"), List.of(rising, falling))).labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .containsOnlyOnce("7");
    }

    @Test
    void aTrianglesCentroidIsAThirdOfTheWayFromItsRightAngle() {
        MeasuredFigure picture = picture(sketcher.parts(name("M"), List.of(triangle(1, 3))));

        Point2D corner = picture.outlines(0, "curve").get(0).get(1);
        List<Point2D> dot = picture.outlines(0, "solid").get(0);
        assertThat((dot.get(0).getX() + dot.get(1).getX()) / 2).isCloseTo(corner.getX() * 2 / 3, within(0.2));
        assertThat(dot.get(0).getY() - picture.axis(0)).isCloseTo((corner.getY() - picture.axis(0)) / 3, within(0.3));
        assertThat(picture.labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .containsExactlyInAnyOrder("M", "1", "6");
    }

    @Test
    void theTangentAtTheTipMeetsTheAxisAtAThirdOfTheLength() {
        // y = Fl³/3EI and θ = Fl²/2EI, so it climbs back to the axis in 2l/3.
        CurveTangent tangent = new CurveTangent(TIP, Side.LEFT, Real.ZERO, TIP);
        MeasuredFigure picture = picture(
                sketcher.elasticCurve(List.of(tangent), List.of(new TangentDeviation(Real.ZERO, tangent, name("t")))));

        Line2D line = picture.strokes(0, "tangent").get(0);
        assertThat(line.ptLineDist(line.getX2() / 3, picture.axis(0))).isLessThan(0.2);
        assertThat(picture.labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .contains("t");
    }

    @Test
    void aLabelledLoadPointsTheWayItsSignSays() {
        LabelledLoad unit = new LabelledLoad(new Load.Force(Real.ONE, Real.ONE), name("X_1"));
        MeasuredFigure picture = picture(sketcher.beam(Text.EMPTY, beam.solved().beam(), List.of(unit), false));

        List<Point2D> head = picture.outlines(0, "load solid").get(0);
        assertThat(head.get(0).getY()).isLessThan(head.get(1).getY());
        assertThat(picture.labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .contains("X_{1}");
    }

    @Test
    void theEndForcesOfAdjoiningPiecesStayApart() {
        List<LabelledLoad> cut =
                LabelledLoad.bySize(List.of(new Load.Force(Real.ONE, Real.ONE), new Load.Couple(Real.ONE, Real.ONE)));
        MeasuredFigure picture = picture(sketcher.pieces(
                Text.EMPTY, List.of(new BeamPiece(Real.ZERO, Real.ONE, cut), new BeamPiece(Real.ONE, TIP, cut)), true));

        assertThat(picture.svg().children()).hasSize(2);
    }

    @Test
    void aTableCaseIsSmallAndShowsItsBentShape() {
        MeasuredFigure picture = MeasuredFigure.of(BeamSketcher.tableCase(beam.notation(), beam.solved()));

        List<Point2D> bent = picture.outlines(0, "bent").get(0);
        assertThat(picture.flaws()).isEmpty();
        assertThat(picture.view().getWidth()).isLessThan(340);
        assertThat(bent.get(bent.size() - 1).getY()).isGreaterThan(bent.get(0).getY());
    }
}
