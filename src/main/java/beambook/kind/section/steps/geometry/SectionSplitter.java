package beambook.kind.section.steps.geometry;

import static beambook.algebra.Real.ZERO;

import beambook.algebra.Real;
import beambook.kind.section.model.PartLayout;
import beambook.kind.section.model.SampledOutlines;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapePlacement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Splits a section into simple figures. */
public final class SectionSplitter {
    /** A polygon of more corners than this is cut into triangles between them, however it stands. */
    private static final int MOST_CORNERS = 12;

    private SectionSplitter() {}

    static List<SimpleFigure> of(Section section, Supplier<PartLayout> layout) {
        List<SectionPart> parts = section.parts().stream()
                .flatMap(part -> split(part, layout).stream())
                .toList();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new SimpleFigure(i + 1, parts.get(i)))
                .toList();
    }

    private static List<SectionPart> split(SectionPart part, Supplier<PartLayout> layout) {
        Shape shape = part.shape();
        if (shape instanceof Shape.Rectangle rectangle) {
            return List.of(rectangle(part, ZERO, ZERO, rectangle.width(), rectangle.height()));
        }
        if (shape instanceof Shape.Flanged flanged) {
            Real under = flanged.height().minus(flanged.topFlange());
            List<Real> widths = List.of(flanged.topWidth(), flanged.web(), flanged.bottomWidth());
            List<Real> levels = List.of(flanged.height(), under, flanged.bottomFlange(), ZERO);
            return IntStream.range(0, 3)
                    .filter(i -> !levels.get(i).equals(levels.get(i + 1)))
                    .mapToObj(i -> rectangle(
                            part,
                            widths.get(i).over(-2),
                            levels.get(i + 1),
                            widths.get(i).over(2),
                            levels.get(i)))
                    .toList();
        }
        if (shape instanceof Shape.Walled walled) {
            return walls(part, walled);
        }
        if (!(shape instanceof Shape.Polygon polygon)) {
            return List.of(part);
        }
        SampledOutlines plan = layout.get().plan();
        if (polygon.outline()
                .edges()
                .allMatch(edge -> edge.from().x().equals(edge.to().x())
                        || edge.from().y().equals(edge.to().y()))) {
            return strips(part, polygon, plan);
        }
        if (part.placement().isSquare() && polygon.corners().size() <= MOST_CORNERS) {
            List<SectionPart> bands = new PolygonBands(part, plan).figures();
            if (bands.size() <= polygon.corners().size()) {
                return bands;
            }
        }
        List<SectionVector> placed =
                polygon.corners().stream().map(part.placement()::place).toList();
        return plan.triangles(Shape.Polygon.through(placed, plan.values())).stream()
                .map(triangle -> new SectionPart(triangle, ShapePlacement.NONE, part.hole(), part.material()))
                .toList();
    }

    private static List<SectionPart> walls(SectionPart part, Shape.Walled shape) {
        Real under = shape.height().minus(shape.flange());
        SectionPart web = rectangle(part, ZERO, ZERO, shape.web(), shape.height());
        SectionPart foot = rectangle(part, shape.web(), ZERO, shape.width(), shape.flange());
        return switch (shape.kind()) {
            case ANGLE -> List.of(web, foot);
            case CHANNEL -> List.of(web, rectangle(part, shape.web(), under, shape.width(), shape.height()), foot);
            case BOX ->
                List.of(
                        rectangle(part, ZERO, ZERO, shape.width(), shape.height()),
                        opposite(rectangle(
                                part, shape.web(), shape.flange(), shape.width().minus(shape.web()), under)));
        };
    }

    /** A hole for a solid figure, and the other way round. */
    private static SectionPart opposite(SectionPart part) {
        return new SectionPart(part.shape(), part.placement(), !part.hole(), part.material());
    }

    /** A polygon of horizontal and vertical edges, in rectangles from the top down. */
    private static List<SectionPart> strips(SectionPart part, Shape.Polygon polygon, SampledOutlines plan) {
        List<Real> levels = polygon.corners().stream()
                .map(SectionVector::y)
                .distinct()
                .sorted(Comparator.comparingDouble(plan::number))
                .toList();
        List<SectionPart> strips = new ArrayList<>();
        for (int band = levels.size() - 1; band > 0; band--) {
            double middle = plan.number(levels.get(band).plus(levels.get(band - 1))) / 2;
            List<Real> sides = polygon.outline()
                    .edges()
                    .filter(edge -> (plan.number(edge.from().y()) < middle)
                            != (plan.number(edge.to().y()) < middle))
                    .map(edge -> edge.from().x())
                    .sorted(Comparator.comparingDouble(plan::number))
                    .toList();
            for (int i = 0; i < sides.size(); i += 2) {
                strips.add(rectangle(part, sides.get(i), levels.get(band - 1), sides.get(i + 1), levels.get(band)));
            }
        }
        return strips;
    }

    /** A rectangle in a part's own coordinates. One that ends up square to the axes is stated as it then stands. */
    private static SectionPart rectangle(SectionPart part, Real left, Real bottom, Real right, Real top) {
        ShapePlacement placement = part.placement();
        SectionVector size = new SectionVector(right.minus(left), top.minus(bottom));
        SectionVector corner = new SectionVector(left, bottom);
        if (!placement.isSquare()) {
            return new SectionPart(
                    new Shape.Rectangle(size.x(), size.y()),
                    placement.movedTo(placement.place(corner)),
                    part.hole(),
                    part.material());
        }
        SectionVector standing = placement.isUpright() ? size : new SectionVector(size.y(), size.x());
        SectionVector centre = placement.place(corner.plus(size.times(Real.of(1, 2))));
        return new SectionPart(
                new Shape.Rectangle(standing.x(), standing.y()),
                ShapePlacement.NONE.movedTo(centre.minus(standing.times(Real.of(1, 2)))),
                part.hole(),
                part.material());
    }
}
