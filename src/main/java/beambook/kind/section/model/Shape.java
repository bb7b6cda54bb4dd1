package beambook.kind.section.model;

import static beambook.algebra.Real.ZERO;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A figure in its own coordinates. Flanges are its horizontal walls and webs its vertical ones. */
public sealed interface Shape {
    ShapeOutline outline();

    /** The same shape with each length changed. */
    Shape map(UnaryOperator<Real> length);

    default AreaMoments moments() {
        return outline().moments();
    }

    /** From the origin to the right and up, as the others are unless they say otherwise. */
    record Rectangle(Real width, Real height) implements Shape {
        @Override
        public ShapeOutline outline() {
            return ShapeOutline.through(ZERO, ZERO, width, ZERO, width, height, ZERO, height);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Rectangle(length.apply(width), length.apply(height));
        }
    }

    /** About the origin; a ring if the inner diameter is not zero. */
    record Round(Real diameter, Real innerDiameter) implements Shape {
        @Override
        public ShapeOutline outline() {
            ShapeOutline disc = ShapeOutline.quarters(SectionVector.ORIGIN, diameter.over(2), 4);
            return innerDiameter.isZero() ? disc : disc.without(new Round(innerDiameter, ZERO).outline());
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Round(length.apply(diameter), length.apply(innerDiameter));
        }
    }

    /** The upper half of a circle about the origin. */
    record Semicircle(Real diameter) implements Shape {
        @Override
        public ShapeOutline outline() {
            return ShapeOutline.quarters(SectionVector.ORIGIN, diameter.over(2), 2);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Semicircle(length.apply(diameter));
        }
    }

    /** On its base, with its apex at x = {@code apex}. */
    record Triangle(Real width, Real height, Real apex) implements Shape {
        @Override
        public ShapeOutline outline() {
            return ShapeOutline.through(ZERO, ZERO, width, ZERO, apex, height);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Triangle(length.apply(width), length.apply(height), length.apply(apex));
        }
    }

    /** An I or a tee about the y axis. A flange that is missing has no thickness and is as wide as the web. */
    record Flanged(Real height, Real web, Real topWidth, Real topFlange, Real bottomWidth, Real bottomFlange)
            implements Shape {
        @Override
        public ShapeOutline outline() {
            Real under = height.minus(topFlange);
            List<SectionVector> right = List.of(
                    new SectionVector(bottomWidth.over(2), ZERO),
                    new SectionVector(bottomWidth.over(2), bottomFlange),
                    new SectionVector(web.over(2), bottomFlange),
                    new SectionVector(web.over(2), under),
                    new SectionVector(topWidth.over(2), under),
                    new SectionVector(topWidth.over(2), height));
            List<SectionVector> corners = new ArrayList<>(right);
            right.forEach(corner ->
                    corners.add(right.size(), new SectionVector(corner.x().negate(), corner.y())));
            return ShapeOutline.through(corners);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Flanged(
                    length.apply(height),
                    length.apply(web),
                    length.apply(topWidth),
                    length.apply(topFlange),
                    length.apply(bottomWidth),
                    length.apply(bottomFlange));
        }
    }

    /** A web on the left and a flange at the bottom, with the other walls of its kind. */
    record Walled(Kind kind, Real height, Real width, Real flange, Real web) implements Shape {
        public enum Kind {
            ANGLE,
            CHANNEL,
            BOX
        }

        @Override
        public ShapeOutline outline() {
            Real under = height.minus(flange);
            Real inner = width.minus(web);
            return switch (kind) {
                case ANGLE ->
                    ShapeOutline.through(
                            ZERO, ZERO, width, ZERO, width, flange, web, flange, web, height, ZERO, height);
                case CHANNEL ->
                    ShapeOutline.through(
                            ZERO, ZERO, width, ZERO, width, flange, web, flange, web, under, width, under, width,
                            height, ZERO, height);
                case BOX ->
                    new Rectangle(width, height)
                            .outline()
                            .without(ShapeOutline.through(web, flange, inner, flange, inner, under, web, under));
            };
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Walled(kind, length.apply(height), length.apply(width), length.apply(flange), length.apply(web));
        }
    }

    /** Its corners run counterclockwise. */
    record Polygon(List<SectionVector> corners) implements Shape {
        /** Through corners that run either way. */
        public static Polygon through(List<SectionVector> corners, Assumptions known) {
            List<SectionVector> ordered = new ArrayList<>(corners);
            if (DecidedOrder.sign(ShapeOutline.through(corners).moments().area(), known) == Sign.NEGATIVE) {
                Collections.reverse(ordered);
            }
            return new Polygon(List.copyOf(ordered));
        }

        @Override
        public ShapeOutline outline() {
            return ShapeOutline.through(corners);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Polygon(
                    corners.stream().map(corner -> corner.map(length)).toList());
        }
    }

    /**
     * A profile from a catalogue, about its mid-height. An I is about its web, and a channel has its back at x = 0.
     * An angle has its heel at the origin.
     *
     * @param millimetre what one millimetre comes to in the section's units
     */
    record Rolled(Profile profile, Real millimetre) implements Shape {
        @Override
        public ShapeOutline outline() {
            return profile.outline(millimetre);
        }

        /** A channel as three rectangles, with the mean thickness of its flanges. */
        Walled walls() {
            return new Walled(
                    Walled.Kind.CHANNEL,
                    scaled(profile.height(), 1),
                    scaled(profile.width(), 1),
                    scaled(profile.flange(), 1),
                    scaled(profile.web(), 1));
        }

        /** A figure of the catalogue's, which is in a power of the millimetre. */
        public Real scaled(Real figure, int power) {
            return figure.times(millimetre.pow(power));
        }

        @Override
        public AreaMoments moments() {
            Profile.Table table = profile.table();
            if (table == null) {
                return outline().moments();
            }
            Profile.Legs legs = table.legs();
            return new AreaMoments(
                            scaled(table.area(), 2),
                            ZERO,
                            ZERO,
                            scaled(table.iy(), 4),
                            scaled(table.ix(), 4),
                            legs == null ? ZERO : scaled(legs.product(), 4).negate())
                    .moved(new SectionVector(
                            scaled(table.centroid(), 1), legs == null ? ZERO : scaled(legs.rise(), 1)));
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Rolled(profile, length.apply(millimetre));
        }
    }
}
