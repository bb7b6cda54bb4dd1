package beambook.kind.section.steps.geometry;

import beambook.algebra.Real;
import beambook.kind.section.model.OutlineEdge;
import beambook.kind.section.model.SampledOutlines;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapeOutline;
import beambook.kind.section.model.ShapePlacement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Cuts a polygon at the levels of its corners into rectangles and triangles with horizontal bases, from the top down. */
record PolygonBands(SectionPart part, SampledOutlines plan) {
    /** A side of a band: its abscissas at the band's bottom and top. */
    private record Flank(Real low, Real high) {}

    List<SectionPart> figures() {
        ShapeOutline outline = part.outline();
        List<Real> levels = outline.edges()
                .map(edge -> edge.from().y())
                .distinct()
                .sorted(Comparator.comparingDouble(plan::number))
                .toList();
        List<SectionPart> figures = new ArrayList<>();
        for (int band = levels.size() - 1; band > 0; band--) {
            Real bottom = levels.get(band - 1);
            Real top = levels.get(band);
            double middle = plan.number(bottom.plus(top)) / 2;
            List<Flank> flanks = outline.edges()
                    .filter(edge -> (plan.number(edge.from().y()) < middle)
                            != (plan.number(edge.to().y()) < middle))
                    .map(edge -> new Flank(abscissa(edge, bottom), abscissa(edge, top)))
                    .sorted(Comparator.comparingDouble(
                            flank -> plan.number(flank.low().plus(flank.high()))))
                    .toList();
            for (int i = 0; i < flanks.size(); i += 2) {
                figures.addAll(trapezoid(flanks.get(i), flanks.get(i + 1), bottom, top));
            }
        }
        return figures;
    }

    private static Real abscissa(OutlineEdge edge, Real level) {
        SectionVector along = edge.to().minus(edge.from());
        return edge.from()
                .x()
                .plus(along.x().times(level.minus(edge.from().y())).over(along.y()));
    }

    private List<SectionPart> trapezoid(Flank left, Flank right, Real bottom, Real top) {
        Real height = top.minus(bottom);
        Real inLeft = plan.number(left.low()) > plan.number(left.high()) ? left.low() : left.high();
        Real inRight = plan.number(right.low()) < plan.number(right.high()) ? right.low() : right.high();
        List<SectionPart> figures = new ArrayList<>();
        if (plan.number(inRight) > plan.number(inLeft)) {
            figures.add(figure(new Shape.Rectangle(inRight.minus(inLeft), height), false, false, inLeft, bottom));
            for (Flank flank : List.of(left, right)) {
                boolean leftward = flank.equals(left);
                Real inner = leftward ? inLeft : inRight;
                boolean hanging = inner.equals(flank.low());
                Real width = (hanging ? flank.high() : flank.low()).minus(inner).times(leftward ? -1 : 1);
                if (!width.isZero()) {
                    figures.add(figure(
                            new Shape.Triangle(width, height, Real.ZERO),
                            leftward,
                            hanging,
                            inner,
                            hanging ? top : bottom));
                }
            }
            return figures;
        }
        if (!right.high().equals(left.high())) {
            figures.add(figure(
                    new Shape.Triangle(
                            right.high().minus(left.high()), height, right.low().minus(left.high())),
                    false,
                    true,
                    left.high(),
                    top));
        }
        if (!right.low().equals(left.low())) {
            figures.add(figure(
                    new Shape.Triangle(
                            right.low().minus(left.low()), height, left.high().minus(left.low())),
                    false,
                    false,
                    left.low(),
                    bottom));
        }
        return figures;
    }

    /** A shape that runs from its own origin to the right or leftward, and stands on it or hangs from it. */
    private SectionPart figure(Shape shape, boolean leftward, boolean hanging, Real x, Real y) {
        ShapePlacement turn = ShapePlacement.turning(leftward != hanging, hanging ? Real.PI : Real.ZERO);
        return new SectionPart(shape, turn.movedTo(new SectionVector(x, y)), part.hole(), part.material());
    }
}
