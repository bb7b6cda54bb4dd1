package beambook.kind.section.model;

import beambook.algebra.Real;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The integrals over a figure of 1, x, y, x², y² and xy. */
public record AreaMoments(Real area, Real x, Real y, Real xx, Real yy, Real xy) {
    public static final AreaMoments ZERO = central(Real.ZERO, Real.ZERO, Real.ZERO);

    /** Of a figure whose centroid is the origin and whose principal axes are x and y. */
    static AreaMoments central(Real area, Real ix, Real iy) {
        return new AreaMoments(area, Real.ZERO, Real.ZERO, iy, ix, Real.ZERO);
    }

    /** Of the triangle between the origin and two points; negative if they run clockwise. */
    static AreaMoments triangle(SectionVector p, SectionVector q) {
        Real twice = p.cross(q);
        SectionVector sum = p.plus(q);
        BinaryOperator<Function<SectionVector, Real>> both =
                (u, v) -> at -> u.apply(at).times(v.apply(at));
        Function<Function<SectionVector, Real>, Real> second =
                f -> twice.times(f.apply(p).plus(f.apply(q)).plus(f.apply(sum))).over(24);
        return new AreaMoments(
                twice.over(2),
                twice.times(sum.x()).over(6),
                twice.times(sum.y()).over(6),
                second.apply(both.apply(SectionVector::x, SectionVector::x)),
                second.apply(both.apply(SectionVector::y, SectionVector::y)),
                second.apply(both.apply(SectionVector::x, SectionVector::y)));
    }

    /** Of the sector about the origin that sweeps from one point to another. */
    static AreaMoments sector(SectionVector p, SectionVector q, Real radius, Real sweep) {
        Real square = radius.pow(2);
        Real mean = square.times(sweep);
        Real excess = q.x().times(q.y()).minus(p.x().times(p.y()));
        return new AreaMoments(
                mean.over(2),
                square.times(q.y().minus(p.y())).over(3),
                square.times(p.x().minus(q.x())).over(3),
                square.times(mean.plus(excess)).over(8),
                square.times(mean.minus(excess)).over(8),
                square.times(q.y().pow(2).minus(p.y().pow(2))).over(8));
    }

    public AreaMoments plus(AreaMoments other) {
        return new AreaMoments(
                area.plus(other.area),
                x.plus(other.x),
                y.plus(other.y),
                xx.plus(other.xx),
                yy.plus(other.yy),
                xy.plus(other.xy));
    }

    public AreaMoments times(Real weight) {
        return new AreaMoments(
                area.times(weight),
                x.times(weight),
                y.times(weight),
                xx.times(weight),
                yy.times(weight),
                xy.times(weight));
    }

    public SectionVector centroid() {
        return new SectionVector(x.over(area), y.over(area));
    }

    /** The same about axes through the centroid. */
    public AreaMoments aboutCentroid() {
        SectionVector c = centroid();
        return new AreaMoments(
                area,
                Real.ZERO,
                Real.ZERO,
                xx.minus(x.times(c.x())),
                yy.minus(y.times(c.y())),
                xy.minus(x.times(c.y())));
    }

    AreaMoments moved(SectionVector by) {
        SectionVector first = new SectionVector(x, y).plus(by.times(area));
        return new AreaMoments(
                area,
                first.x(),
                first.y(),
                xx.plus(by.x().times(x.plus(first.x()))),
                yy.plus(by.y().times(y.plus(first.y()))),
                xy.plus(by.y().times(x)).plus(by.x().times(first.y())));
    }

    AreaMoments placed(ShapePlacement placement) {
        SectionVector first = placement.direction(new SectionVector(x, y));
        SectionVector u = placement.direction(new SectionVector(xx, xy));
        SectionVector v = placement.direction(new SectionVector(xy, yy));
        SectionVector upper = placement.direction(new SectionVector(u.x(), v.x()));
        SectionVector lower = placement.direction(new SectionVector(u.y(), v.y()));
        return new AreaMoments(area, first.x(), first.y(), upper.x(), lower.y(), upper.y()).moved(placement.offset());
    }
}
