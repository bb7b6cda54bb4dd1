package beambook.kind.section.model;

import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Real;

/**
 * Takes a shape from its own coordinates to the section's: mirrors it left to right, turns it, then moves it.
 *
 * @param heading where its own x axis is turned to, as a cosine and a sine
 */
public record ShapePlacement(boolean mirrored, Real angle, SectionVector heading, SectionVector offset) {
    public static final ShapePlacement NONE =
            new ShapePlacement(false, Real.ZERO, SectionVector.RIGHT, SectionVector.ORIGIN);

    public static ShapePlacement turning(boolean mirrored, Real angle) {
        return new ShapePlacement(
                mirrored,
                angle,
                new SectionVector(ElementaryFunctions.COS.of(angle), ElementaryFunctions.SIN.of(angle)),
                SectionVector.ORIGIN);
    }

    public ShapePlacement movedTo(SectionVector place) {
        return new ShapePlacement(mirrored, angle, heading, place);
    }

    public SectionVector direction(SectionVector own) {
        Real x = mirrored ? own.x().negate() : own.x();
        return heading.times(x).plus(new SectionVector(heading.y().negate(), heading.x()).times(own.y()));
    }

    public SectionVector place(SectionVector own) {
        return direction(own).plus(offset);
    }

    /** Whether the shape's own vertical stays vertical. */
    public boolean isUpright() {
        return heading.y().isZero();
    }

    /** Whether it is turned by a whole number of right angles. */
    public boolean isSquare() {
        return isUpright() || heading.x().isZero();
    }

    /** This and then a right angle counterclockwise about the section's origin. */
    ShapePlacement turned() {
        return new ShapePlacement(
                mirrored,
                angle.plus(Real.PI.over(2)),
                new SectionVector(heading.y().negate(), heading.x()),
                new SectionVector(offset.y().negate(), offset.x()));
    }
}
