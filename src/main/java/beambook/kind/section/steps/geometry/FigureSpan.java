package beambook.kind.section.steps.geometry;

import beambook.algebra.Assumptions;
import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapeOutline;

/**
 * A simple figure with no opening in it, and the levels that it lies between.
 *
 * @param low its lowest level
 * @param high its highest level
 */
public record FigureSpan(SimpleFigure figure, ShapeOutline outline, Height low, Height high) {
    /** A level, with its value at the sample values of the letters, by which most comparisons are settled quickly. */
    public record Height(Real level, double sampled) {}

    /** How far it reaches past a level, upwards or downwards. */
    public Real depth(Real level, boolean above) {
        return above ? high.level().minus(level) : level.minus(low.level());
    }

    /** What is left of it on one side of a level, seen from that level. */
    public OutlineCut cut(Real level, boolean above, Assumptions sample) {
        return new OutlineCut(
                outline, above ? SectionVector.UP : SectionVector.UP.negate(), above ? level : level.negate(), sample);
    }

    /** Its width just above or just below a level at which it has one; negative for a hole. */
    Expr width(Real level, boolean justAbove, Assumptions sample) {
        SectionPart part = figure.part();
        Expr width;
        if (part.shape() instanceof Shape.Rectangle rectangle
                && part.placement().isUpright()) {
            width = Expr.of(rectangle.width());
        } else if (part.shape() instanceof Shape.Round round) {
            width = chord(
                    round.diameter(), level.minus(part.placement().offset().y()), sample);
        } else if (part.shape() instanceof Shape.Triangle triangle
                && part.placement().isUpright()) {
            Real tip = depth(level, part.placement().heading().equals(SectionVector.RIGHT));
            Expr similar = Expr.of(triangle.width()).times(Expr.of(tip)).over(Expr.of(triangle.height()));
            width = tip.isNumber() ? similar : Expr.of(similar.evaluate());
        } else {
            width = Expr.of(cut(level, justAbove, sample).width());
        }
        return width.times(part.sign());
    }

    private static Expr chord(Real diameter, Real offset, Assumptions sample) {
        Sign side = sample.sign(offset);
        if (side == Sign.ZERO) {
            return Expr.of(diameter);
        }
        Real radius = diameter.over(2);
        Real distance = offset.times(side == Sign.NEGATIVE ? -1 : 1);
        // A root of a number that holds pi or another root is no use to a reader.
        boolean plain = distance.over(radius).rational().isPresent();
        Expr square = Expr.of(radius)
                .pow(2)
                .minus(Expr.of(plain ? distance : distance.approximated()).pow(2));
        return Expr.product(Expr.whole(2), new Expr.Root(square, 2));
    }
}
