package beambook.explain.section;

import static beambook.algebra.Real.ZERO;

import beambook.algebra.Real;
import beambook.section.Layout;
import beambook.section.Part;
import beambook.section.Place;
import beambook.section.Placement;
import beambook.section.Plan;
import beambook.section.Section;
import beambook.section.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Splits a section into simple figures. */
final class SectionSplitter {
    private SectionSplitter() {}

    static List<SimpleFigure> of(Section section, Supplier<Layout> layout) {
        List<Part> parts = section.parts().stream()
                .flatMap(part -> split(part, layout).stream())
                .toList();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new SimpleFigure(i + 1, parts.get(i)))
                .toList();
    }

    private static List<Part> split(Part part, Supplier<Layout> layout) {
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
        Plan plan = layout.get().plan();
        if (polygon.outline()
                .edges()
                .allMatch(edge -> edge.from().x().equals(edge.to().x())
                        || edge.from().y().equals(edge.to().y()))) {
            return strips(part, polygon, plan);
        }
        List<Place> placed =
                polygon.corners().stream().map(part.placement()::place).toList();
        return plan.triangles(Shape.Polygon.through(placed, plan.values())).stream()
                .map(triangle -> new Part(triangle, Placement.NONE, part.hole(), part.material()))
                .toList();
    }

    private static List<Part> walls(Part part, Shape.Walled shape) {
        Real under = shape.height().minus(shape.flange());
        Part web = rectangle(part, ZERO, ZERO, shape.web(), shape.height());
        Part foot = rectangle(part, shape.web(), ZERO, shape.width(), shape.flange());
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
    private static Part opposite(Part part) {
        return new Part(part.shape(), part.placement(), !part.hole(), part.material());
    }

    /** A polygon of horizontal and vertical edges, in rectangles from the top down. */
    private static List<Part> strips(Part part, Shape.Polygon polygon, Plan plan) {
        List<Real> levels = polygon.corners().stream()
                .map(Place::y)
                .distinct()
                .sorted(Comparator.comparingDouble(plan::number))
                .toList();
        List<Part> strips = new ArrayList<>();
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
    private static Part rectangle(Part part, Real left, Real bottom, Real right, Real top) {
        Placement placement = part.placement();
        Place size = new Place(right.minus(left), top.minus(bottom));
        Place corner = new Place(left, bottom);
        if (!placement.isSquare()) {
            return new Part(
                    new Shape.Rectangle(size.x(), size.y()),
                    placement.movedTo(placement.place(corner)),
                    part.hole(),
                    part.material());
        }
        Place standing = placement.isUpright() ? size : new Place(size.y(), size.x());
        Place centre = placement.place(corner.plus(size.times(Real.of(1, 2))));
        return new Part(
                new Shape.Rectangle(standing.x(), standing.y()),
                Placement.NONE.movedTo(centre.minus(standing.times(Real.of(1, 2)))),
                part.hole(),
                part.material());
    }
}
