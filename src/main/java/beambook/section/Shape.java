package beambook.section;

import static beambook.algebra.Real.ZERO;

import beambook.algebra.Assumptions;
import beambook.algebra.Order;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A figure in its own coordinates. Flanges are its horizontal walls and webs its vertical ones. */
public sealed interface Shape {
    Outline outline();

    /** The same shape with each length changed. */
    Shape map(UnaryOperator<Real> length);

    default Moments moments() {
        return outline().moments();
    }

    /** From the origin to the right and up, as the others are unless they say otherwise. */
    record Rectangle(Real width, Real height) implements Shape {
        @Override
        public Outline outline() {
            return Outline.through(ZERO, ZERO, width, ZERO, width, height, ZERO, height);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Rectangle(length.apply(width), length.apply(height));
        }
    }

    /** About the origin; a ring if the inner diameter is not zero. */
    record Round(Real diameter, Real innerDiameter) implements Shape {
        @Override
        public Outline outline() {
            Outline disc = Outline.quarters(Place.ORIGIN, diameter.over(2), 4);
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
        public Outline outline() {
            return Outline.quarters(Place.ORIGIN, diameter.over(2), 2);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Semicircle(length.apply(diameter));
        }
    }

    /** On its base, with its apex at x = {@code apex}. */
    record Triangle(Real width, Real height, Real apex) implements Shape {
        @Override
        public Outline outline() {
            return Outline.through(ZERO, ZERO, width, ZERO, apex, height);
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
        public Outline outline() {
            Real under = height.minus(topFlange);
            List<Place> right = List.of(
                    new Place(bottomWidth.over(2), ZERO),
                    new Place(bottomWidth.over(2), bottomFlange),
                    new Place(web.over(2), bottomFlange),
                    new Place(web.over(2), under),
                    new Place(topWidth.over(2), under),
                    new Place(topWidth.over(2), height));
            List<Place> corners = new ArrayList<>(right);
            right.forEach(
                    corner -> corners.add(right.size(), new Place(corner.x().negate(), corner.y())));
            return Outline.through(corners);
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
        public Outline outline() {
            Real under = height.minus(flange);
            Real inner = width.minus(web);
            return switch (kind) {
                case ANGLE ->
                    Outline.through(ZERO, ZERO, width, ZERO, width, flange, web, flange, web, height, ZERO, height);
                case CHANNEL ->
                    Outline.through(
                            ZERO, ZERO, width, ZERO, width, flange, web, flange, web, under, width, under, width,
                            height, ZERO, height);
                case BOX ->
                    new Rectangle(width, height)
                            .outline()
                            .without(Outline.through(web, flange, inner, flange, inner, under, web, under));
            };
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Walled(kind, length.apply(height), length.apply(width), length.apply(flange), length.apply(web));
        }
    }

    /** Its corners run counterclockwise. */
    record Polygon(List<Place> corners) implements Shape {
        /** Through corners that run either way. */
        public static Polygon through(List<Place> corners, Assumptions known) {
            List<Place> ordered = new ArrayList<>(corners);
            if (Order.sign(Outline.through(corners).moments().area(), known) == Sign.NEGATIVE) {
                Collections.reverse(ordered);
            }
            return new Polygon(List.copyOf(ordered));
        }

        @Override
        public Outline outline() {
            return Outline.through(corners);
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Polygon(
                    corners.stream().map(corner -> corner.map(length)).toList());
        }
    }

    /**
     * A profile from a catalogue, about its mid-height. An I is about its web, and a channel has its back at x = 0.
     *
     * @param millimetre what one millimetre comes to in the section's units
     */
    record Rolled(Profile profile, Real millimetre) implements Shape {
        @Override
        public Outline outline() {
            return profile.outline(millimetre);
        }

        /** A figure of the catalogue's, which is in a power of the millimetre. */
        public Real scaled(Real figure, int power) {
            return figure.times(millimetre.pow(power));
        }

        @Override
        public Moments moments() {
            Profile.Table table = profile.table();
            return table == null
                    ? outline().moments()
                    : Moments.central(scaled(table.area(), 2), scaled(table.ix(), 4), scaled(table.iy(), 4))
                            .moved(new Place(scaled(table.centroid(), 1), ZERO));
        }

        @Override
        public Shape map(UnaryOperator<Real> length) {
            return new Rolled(profile, length.apply(millimetre));
        }
    }
}
