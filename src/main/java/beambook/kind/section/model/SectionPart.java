package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A shape in its place in a section. A hole has the material that it is cut from. */
public record SectionPart(Shape shape, ShapePlacement placement, boolean hole, Material material) {
    /**
     * A shape that is mirrored and turned, and then put at a place: by its centre if it is round, by its own origin if
     * it is a polygon, and otherwise by the lower left corner of the upright rectangle around it.
     */
    public static SectionPart at(
            SectionVector place, Shape shape, ShapePlacement turn, Material material, Assumptions known) {
        if (shape instanceof Shape.Round) {
            return new SectionPart(shape, ShapePlacement.NONE.movedTo(place), false, material);
        }
        SectionVector corner = SectionVector.ORIGIN;
        if (!(shape instanceof Shape.Polygon)) {
            ShapeOutline turned = shape.outline().placed(turn.movedTo(SectionVector.ORIGIN));
            corner = new SectionVector(
                    turned.reach(SectionVector.RIGHT.negate(), known), turned.reach(SectionVector.UP.negate(), known));
        }
        return new SectionPart(shape, turn.movedTo(place.plus(corner)), false, material);
    }

    public SectionPart asHole() {
        return new SectionPart(shape, placement, true, material);
    }

    public SectionPart madeOf(Material other) {
        return new SectionPart(shape, placement, hole, other);
    }

    /** −1 for a hole, else 1. */
    public int sign() {
        return hole ? -1 : 1;
    }

    public ShapeOutline outline() {
        return shape.outline().placed(placement);
    }

    /** About the section's origin; negative for a hole. */
    public AreaMoments moments() {
        return shape.moments().placed(placement).times(Real.of(sign()));
    }

    /** The profile's own figures, if this is one that has them. */
    public Optional<Profile.Table> table() {
        return shape instanceof Shape.Rolled rolled
                ? Optional.ofNullable(rolled.profile().table())
                : Optional.empty();
    }

    /** A modulus or a first moment among those figures, in the section's units, if it is there and the profile stands upright. */
    public Optional<Real> listed(Function<Profile.Table, Real> modulus) {
        return table().filter(table -> placement.isUpright())
                .map(table -> ((Shape.Rolled) shape).scaled(modulus.apply(table), 3))
                .filter(figure -> !figure.isZero());
    }

    /** The piece of it on one side of a level, integrated over its outline. */
    public BandMoments beyond(Real level, boolean above, Assumptions known) {
        SectionBands strata = new SectionBands(List.of(this), known);
        return strata.beyond(strata.cut(level), above, 0);
    }

    SectionPart map(UnaryOperator<Real> length, UnaryOperator<Real> stress) {
        return new SectionPart(
                shape.map(length), placement.movedTo(placement.offset().map(length)), hole, material.map(stress));
    }
}
