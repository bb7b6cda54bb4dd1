package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Real;
import beambook.algebra.Sign;

/** The area of a section, and its second moments about horizontal and vertical axes through its centroid. */
public record SectionProperties(Real area, SectionVector centroid, Real ix, Real iy, Real ixy) {
    /**
     * The largest and the smallest second moment about an axis through the centroid.
     */
    public record Principal(Real major, Real minor) {}

    public static SectionProperties of(AreaMoments moments) {
        AreaMoments central = moments.aboutCentroid();
        return new SectionProperties(moments.area(), moments.centroid(), central.yy(), central.xx(), central.xy());
    }

    public Principal principal(Assumptions known) {
        if (known.sign(ixy) == Sign.ZERO) {
            return DecidedOrder.compare(ix, iy, known) >= 0 ? new Principal(ix, iy) : new Principal(iy, ix);
        }
        Real mean = ix.plus(iy).over(2);
        Real half = ix.minus(iy).over(2);
        Real radius = half.isZero()
                ? ixy.times(DecidedOrder.compare(ixy, Real.ZERO, known))
                : half.pow(2).plus(ixy.pow(2)).sqrt();
        return new Principal(mean.plus(radius), mean.minus(radius));
    }

    /** From the x axis to the axis of the largest second moment: above −π/2 and at most π/2. */
    public Real principalAngle(Assumptions known) {
        int skew = DecidedOrder.compare(ixy, Real.ZERO, known);
        int deep = DecidedOrder.compare(ix, iy, known);
        if (deep == 0) {
            return Real.PI.over(4).times(-skew);
        }
        Real nearest = ElementaryFunctions.ARCTAN
                .of(DecidedOrder.number(ixy.times(2).over(iy.minus(ix)), known))
                .over(2);
        return deep > 0 ? nearest : nearest.plus(Real.PI.over(skew > 0 ? -2 : 2));
    }
}
