package beambook.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.draw.diagram.DiagramPainter;
import beambook.draw.diagram.JumpSide;
import beambook.draw.diagram.MarkedCurve;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.diagram.ValueMark;
import beambook.draw.geometry.PageLine;
import beambook.draw.geometry.PageVector;
import beambook.draw.member.LoadDirection;
import beambook.draw.member.MemberLoad;
import beambook.draw.member.MemberPainter;
import beambook.draw.member.MemberScheme;
import beambook.draw.member.NodePainter;
import beambook.draw.symbol.DimensionLine;
import beambook.draw.symbol.DimensionPainter;
import beambook.draw.symbol.SupportShape;
import beambook.draw.symbol.SupportSymbol;
import beambook.text.Text;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members that stand upright or lean are drawn as a level one is, and their labels stay upright and clear. */
class AnyLineTest {
    private static final double LENGTH = 260;

    private record PaintedPanel(String description, Consumer<Canvas> painter) implements Panel {
        @Override
        public List<FigureRow> paint(FigureScale scale) {
            Canvas canvas = scale.freeCanvas();
            painter.accept(canvas);
            canvas.settle();
            return List.of(new FigureRow(canvas));
        }
    }

    private static Figure figure(Consumer<Canvas> painter) {
        return new Figure(Text.EMPTY, "", List.of(new PaintedPanel("", painter)));
    }

    private static Expr letter(String name) {
        return Expr.symbol(Letter.working(name));
    }

    private static Chain label(String name) {
        return Chain.of(letter(name));
    }

    private static Canvas turned(Canvas canvas, double degrees) {
        return canvas.along(PageVector.ORIGIN, PageVector.ORIGIN.along(PageVector.toward(degrees), LENGTH));
    }

    private static MemberLoad spread(double to, LoadDirection direction) {
        return new MemberLoad.MemberSpread(0, to, direction, -1, -1, List.of(), label("q"), null, null);
    }

    static Figure member(double degrees) {
        MemberScheme member = new MemberScheme(
                List.of(new MemberScheme.MemberBar(0, 1, 3.5, Text.EMPTY)),
                List.of(
                        new MemberScheme.MemberSupport(0, SupportSymbol.of(SupportShape.FIXED)),
                        new MemberScheme.MemberSupport(0.7, SupportSymbol.of(SupportShape.ROLLER))),
                List.of(0.4),
                List.of(
                        spread(0.4, LoadDirection.ABOVE),
                        new MemberLoad.MemberForce(0.6, LoadDirection.BELOW, label("F"), false),
                        new MemberLoad.MemberCouple(1, true, label("M"), false)),
                List.of(new MemberScheme.PointName(0, letter("A")), new MemberScheme.PointName(0.7, letter("B"))));
        return figure(page -> {
            Canvas canvas = turned(page, degrees);
            Map<Double, Double> feet =
                    new MemberPainter(canvas, member).body().loads().feet();
            DimensionPainter.chain(
                    canvas,
                    List.of(new DimensionLine(0, 0.7, label("a")), new DimensionLine(0.7, 1, label("b"))),
                    34,
                    at -> feet.getOrDefault(at, 4.0));
        });
    }

    /** The parabola −20 + 160t − 140t², which peaks at t = 4/7. */
    static Figure diagram(double degrees) {
        PiecewiseCurve curve =
                new PiecewiseCurve(List.of(new PiecewiseCurve.CurveArc(0, 1, List.of(-20.0, 160.0, -140.0))));
        List<ValueMark> marks = List.of(
                new ValueMark(0, JumpSide.AFTER, -20, Expr.whole(-20), Text.EMPTY, ValueMark.MarkReason.BREAK),
                new ValueMark(
                        4.0 / 7, JumpSide.AT, 180.0 / 7, letter("M_max"), Text.EMPTY, ValueMark.MarkReason.EXTREME));
        MarkedCurve graph = new MarkedCurve(letter("M"), null, curve, false, marks, null);
        return figure(page -> DiagramPainter.paint(List.of(new DiagramPainter(turned(page, degrees), graph, 1.5))));
    }

    /** A post under wind, and a rafter under its weight. */
    static Figure frame() {
        PageVector knee = new PageVector(0, -130);
        PageVector ridge = new PageVector(200, -210);
        return figure(canvas -> {
            List<MemberPainter> members = List.of(
                    new MemberPainter(
                            canvas.along(PageVector.ORIGIN, knee),
                            MemberScheme.line(Text.EMPTY, List.of(spread(0.7, LoadDirection.ABOVE)))),
                    new MemberPainter(
                            canvas.along(knee, ridge),
                            MemberScheme.line(Text.EMPTY, List.of(spread(1, LoadDirection.onPage(90))))));
            members.forEach(MemberPainter::body);
            members.forEach(MemberPainter::loads);
            new NodePainter(canvas, PageVector.ORIGIN, List.of(knee))
                    .support(SupportSymbol.of(SupportShape.FIXED), PageVector.DOWN)
                    .name(letter("A"));
            new NodePainter(canvas, knee, List.of(PageVector.ORIGIN, ridge))
                    .force(PageVector.RIGHT, label("F"), false)
                    .name(letter("B"));
            new NodePainter(canvas, ridge, List.of(knee))
                    .support(SupportSymbol.of(SupportShape.ROLLER), PageVector.DOWN)
                    .couple(false, label("M"), false)
                    .name(letter("C"));
        });
    }

    private static List<Point2D> points(MeasuredFigure picture, String ink) {
        return picture.outlines(0, ink).stream()
                .flatMap(List::stream)
                .<Point2D>map(point -> new Point2D.Double(point.getX(), point.getY() - picture.axis(0)))
                .toList();
    }

    private static void assertTurned(Figure level, Figure leaning, double degrees, List<String> inks) {
        MeasuredFigure plain = MeasuredFigure.of(level);
        MeasuredFigure picture = MeasuredFigure.of(leaning);
        AffineTransform turn = AffineTransform.getRotateInstance(-Math.toRadians(degrees));
        for (String ink : inks) {
            List<Point2D> drawn = points(picture, ink);
            assertThat(points(plain, ink))
                    .as(ink)
                    .isNotEmpty()
                    .allMatch(point ->
                            drawn.stream().anyMatch(other -> other.distance(turn.transform(point, null)) < 0.5));
        }
        assertThat(picture.labels())
                .extracting(MeasuredFigure.MeasuredLabel::tex)
                .containsExactlyInAnyOrderElementsOf(plain.labels().stream()
                        .map(MeasuredFigure.MeasuredLabel::tex)
                        .toList());
        assertThat(picture.flaws()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 35, 135, 180, 270, 320})
    void supportsLoadsDimensionsAndDiagramsTurnWithTheirLine(double degrees) {
        assertTurned(
                member(0),
                member(degrees),
                degrees,
                List.of("body", "support", "outline", "joint", "spread", "load", "load solid"));
        assertTurned(diagram(0), diagram(degrees), degrees, List.of("curve", "axis"));
        PageLine line = new PageLine(PageVector.ORIGIN, PageVector.toward(degrees), LENGTH);
        MeasuredFigure picture = MeasuredFigure.of(member(degrees));
        Rectangle2D length = picture.label(0, "a").box();
        PageVector own = line.toOwn(new PageVector(length.getCenterX(), length.getCenterY() - picture.axis(0)));
        assertThat(own.x()).isCloseTo(0.35 * LENGTH, within(0.5));
        assertThat(own.y()).isBetween(20.0, 55.0);
    }

    @Test
    void aWeightHangsStraightDownOnARafterWhileWindIsSquareToAPost() {
        MeasuredFigure picture = MeasuredFigure.of(frame());
        List<Line2D> shafts = picture.strokes(0, "spread").stream()
                .filter(line -> line.getP1().distance(line.getP2()) < 40)
                .toList();
        assertThat(shafts)
                .filteredOn(line -> line.getY1() < picture.axis(0) - 120)
                .isNotEmpty()
                .allMatch(line -> line.getX1() == line.getX2() && line.getY2() > line.getY1());
        assertThat(shafts)
                .filteredOn(line -> line.getY1() > picture.axis(0) - 120)
                .isNotEmpty()
                .allMatch(line -> line.getY1() == line.getY2() && line.getX2() > line.getX1());
        assertThat(picture.flaws()).isEmpty();
    }
}
