package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.ONE;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.whole;
import static beambook.kind.section.steps.geometry.SimpleFigure.times;

import beambook.algebra.Expr;
import beambook.algebra.Real;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The two zones of a tee or an I as formulas, in lengths or in their ratios to the web's width and the height.
 *
 * @param first the flange on the compressed side
 */
record FlangedZones(Expr web, Flange first, Flange second, Expr compressed, Expr stretched, AxisPlace place) {
    enum AxisPlace {
        COMPRESSED_FLANGE,
        WEB,
        STRETCHED_FLANGE
    }

    /** One that is missing has no thickness, and is as wide as the web. */
    record Flange(Expr thickness, Expr width) {}

    /** The width of a flange's overhangs times some factors, which is nothing without a flange. */
    Expr overhang(Flange flange, Expr... factors) {
        return Expr.isZero(flange.thickness())
                ? Expr.ZERO
                : product(Stream.concat(Stream.of(flange.width().minus(web)), Stream.of(factors))
                        .toArray(Expr[]::new));
    }

    private boolean isCut(boolean tension) {
        return place == (tension ? AxisPlace.STRETCHED_FLANGE : AxisPlace.COMPRESSED_FLANGE);
    }

    /** A power of the depth of what the other zone leaves of its flange, times the overhangs. */
    private Expr remainder(boolean tension, int power) {
        Flange other = tension ? first : second;
        return isCut(!tension)
                ? overhang(
                        other,
                        other.thickness()
                                .minus(tension ? compressed : stretched)
                                .pow(power))
                : Expr.ZERO;
    }

    /** Twice a zone's first moment: a strip as wide as the web, and the overhangs of flanges. */
    Expr doubledFirstMoment(boolean tension) {
        Flange own = tension ? second : first;
        Expr depth = tension ? stretched : compressed;
        return isCut(tension)
                ? times(own.width(), depth.pow(2))
                : Expr.sum(List.of(
                        times(web, depth.pow(2)),
                        overhang(own, own.thickness(), product(whole(2), depth).minus(own.thickness())),
                        remainder(tension, 2)));
    }

    /** The same moment, as a reader would first write it. */
    Expr firstMoment(boolean tension) {
        Flange own = tension ? second : first;
        Expr depth = tension ? stretched : compressed;
        return isCut(tension)
                ? doubledFirstMoment(tension).over(whole(2))
                : Expr.sum(List.of(
                        times(web, depth.pow(2)).over(whole(2)),
                        overhang(
                                own,
                                own.thickness(),
                                depth.minus(own.thickness().over(whole(2)))),
                        remainder(tension, 2).over(whole(2))));
    }

    /** Three times a zone's second moment: a rectangle as wide as its flange, less the space beside the web. */
    Expr tripledSecondMoment(boolean tension) {
        Flange own = tension ? second : first;
        Expr depth = tension ? stretched : compressed;
        return Expr.sum(List.of(
                times(own.width(), depth.pow(3)),
                isCut(tension)
                        ? Expr.ZERO
                        : overhang(own, depth.minus(own.thickness()).pow(3)).negate(),
                remainder(tension, 3)));
    }

    /** With the axis in the web, at these depths. */
    FlangedZones at(Expr minus, Expr plus) {
        return new FlangedZones(web, first, second, minus, plus, AxisPlace.WEB);
    }

    /** The balance in ratios, as lead·η² − 2·linear·η + constant = 0 in the share η of the zone whose flange may be cut. */
    record Quadratic(Expr lead, Expr linear, Expr constant) {
        /** Its root within the section. */
        Real root(Function<Expr, Real> value) {
            Real a = value.apply(lead);
            Real p = value.apply(linear);
            return p.minus(p.pow(2).minus(a.times(value.apply(constant))).sqrt())
                    .over(a);
        }
    }

    Quadratic quadratic(Expr mu) {
        boolean tension = place == AxisPlace.STRETCHED_FLANGE;
        Flange near = tension ? second : first;
        Flange far = tension ? first : second;
        Expr weight = place == AxisPlace.WEB ? mu : ONE;
        return new Quadratic(
                product(place == AxisPlace.WEB ? ONE : near.width(), ONE.minus(tension ? ONE.over(mu) : mu)),
                Expr.sum(List.of(
                        ONE, product(weight, overhang(near, near.thickness())), overhang(far, far.thickness()))),
                Expr.sum(List.of(
                        ONE,
                        product(weight, overhang(near, near.thickness().pow(2))),
                        overhang(far, far.thickness(), whole(2).minus(far.thickness())))));
    }
}
