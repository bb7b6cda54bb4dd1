package beambook.kind.section.steps.geometry;

import static beambook.algebra.Expr.fraction;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Assumptions;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Memo;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapePlacement;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A simple figure of a section, whose properties a handbook gives. They are numbered from 1. */
public record SimpleFigure(int number, SectionPart part) {
    private static final Expr PI = new Expr.Pi();

    /** A profile's outline has two dozen edges in decimals, and every step asks for its properties. */
    private static final Memo<Shape.Rolled, Formulas> PROFILES = new Memo<>(64, SimpleFigure::profile);

    /**
     * Its properties about its own centroid, in axes that turn with it.
     *
     * @param kind the key of its name
     */
    public record Formulas(String kind, SectionVector centroid, Expr area, Expr ix, Expr iy, Expr ixy) {}

    /** {@code length} writes a dimension, given its customary letter and its value. */
    public Formulas formulas(BiFunction<String, Real, Expr> length) {
        Shape shape = part.shape();
        if (shape instanceof Shape.Rectangle rectangle) {
            Expr b = length.apply("b", rectangle.width());
            Expr h = length.apply("h", rectangle.height());
            return new Formulas(
                    "rectangle",
                    new SectionVector(
                            rectangle.width().over(2), rectangle.height().over(2)),
                    times(b, h),
                    times(b, h.pow(3)).over(whole(12)),
                    times(h, b.pow(3)).over(whole(12)),
                    Expr.ZERO);
        }
        if (shape instanceof Shape.Round round) {
            boolean ring = !round.innerDiameter().isZero();
            Expr outer = length.apply(ring ? "D" : "d", round.diameter());
            Expr inner = ring ? length.apply("d", round.innerDiameter()) : Expr.ZERO;
            Expr second = times(PI, outer.pow(4).minus(inner.pow(4))).over(whole(64));
            return new Formulas(
                    ring ? "ring" : "circle",
                    SectionVector.ORIGIN,
                    times(PI, outer.pow(2).minus(inner.pow(2))).over(whole(4)),
                    second,
                    second,
                    Expr.ZERO);
        }
        if (shape instanceof Shape.Semicircle half) {
            Expr r = length.apply("r", half.diameter().over(2));
            return new Formulas(
                    "semicircle",
                    new SectionVector(Real.ZERO, half.diameter().times(2).over(Real.PI.times(3))),
                    times(PI, r.pow(2)).over(whole(2)),
                    times(PI.over(whole(8)).minus(whole(8).over(product(whole(9), PI))), r.pow(4)),
                    times(PI, r.pow(4)).over(whole(8)),
                    Expr.ZERO);
        }
        if (shape instanceof Shape.Triangle triangle) {
            return triangle(triangle, length);
        }
        return shape instanceof Shape.Polygon polygon ? corners(polygon.corners()) : PROFILES.get((Shape.Rolled) shape);
    }

    /** Letters stand side by side, and anything else gets a dot. */
    public static Expr times(Expr... factors) {
        boolean plain = Stream.of(factors)
                .skip(1)
                .allMatch(factor -> !ExprTrees.contains(
                        factor,
                        node -> node instanceof Expr.Value value
                                && !value.value().letters().stream()
                                        .map(Letter::real)
                                        .toList()
                                        .equals(List.of(value.value()))));
        return plain ? product(factors) : Stream.of(factors).reduce(Expr.ONE, Expr::times);
    }

    private static Formulas triangle(Shape.Triangle triangle, BiFunction<String, Real, Expr> length) {
        Expr b = length.apply("b", triangle.width());
        Expr h = length.apply("h", triangle.height());
        Real apex = triangle.apex();
        Expr iy = times(h, b.pow(3)).over(whole(36));
        Expr ixy = times(b.pow(2), h.pow(2)).over(whole(72)).times(apex.isZero() ? -1 : 1);
        String kind = "right-triangle";
        if (apex.times(2).equals(triangle.width())) {
            kind = "isosceles-triangle";
            iy = times(h, b.pow(3)).over(whole(48));
            ixy = Expr.ZERO;
        } else if (!apex.isZero() && !apex.equals(triangle.width())) {
            kind = "triangle";
            Expr c = length.apply("s", apex);
            iy = times(b, h, b.pow(2).minus(times(b, c)).plus(c.pow(2))).over(whole(36));
            ixy = times(b, h.pow(2), times(whole(2), c).minus(b)).over(whole(72));
        }
        return new Formulas(
                kind,
                new SectionVector(
                        triangle.width().plus(apex).over(3), triangle.height().over(3)),
                times(b, h).over(whole(2)),
                times(b, h.pow(3)).over(whole(36)),
                iy,
                ixy);
    }

    /** A triangle by its corners: each second moment is A/12 times a sum over the corners, from the centroid. */
    private static Formulas corners(List<SectionVector> corners) {
        SectionVector centroid = corners.stream()
                .reduce(SectionVector.ORIGIN, SectionVector::plus)
                .times(Real.of(1, 3));
        SectionVector u = corners.get(1).minus(corners.get(0));
        SectionVector v = corners.get(2).minus(corners.get(0));
        Expr area = fraction(1, 2)
                .times(Expr.of(u.x()).times(Expr.of(v.y())).minus(Expr.of(v.x()).times(Expr.of(u.y()))));
        Function<Function<SectionVector, Expr>, Expr> sum = term -> Expr.of(area.evaluate())
                .over(whole(12))
                .times(Expr.sum(corners.stream()
                        .map(corner -> term.apply(corner.minus(centroid)))
                        .toList()));
        return new Formulas(
                "corners",
                centroid,
                area,
                sum.apply(at -> Expr.of(at.y()).pow(2)),
                sum.apply(at -> Expr.of(at.x()).pow(2)),
                sum.apply(at -> Expr.of(at.x()).times(Expr.of(at.y()))));
    }

    private static Formulas profile(Shape.Rolled rolled) {
        Profile.Table table = rolled.profile().table();
        if (table != null) {
            Profile.Legs legs = table.legs();
            return new Formulas(
                    "listed-profile",
                    new SectionVector(
                            rolled.scaled(table.centroid(), 1),
                            legs == null ? Real.ZERO : rolled.scaled(legs.rise(), 1)),
                    Expr.of(rolled.scaled(table.area(), 2)),
                    Expr.of(rolled.scaled(table.ix(), 4)),
                    Expr.of(rolled.scaled(table.iy(), 4)),
                    legs == null
                            ? Expr.ZERO
                            : Expr.of(rolled.scaled(legs.product(), 4)).negate());
        }
        Function<SectionVector, OutlineCut.Measures> along =
                way -> new OutlineCut(rolled.outline(), way, Real.ZERO, Assumptions.NONE).whole();
        OutlineCut.Measures upright = along.apply(SectionVector.UP);
        OutlineCut.Measures sideways = along.apply(SectionVector.RIGHT);
        boolean angle = rolled.profile().isAngle();
        return new Formulas(
                "computed-profile",
                new SectionVector(sideways.arm(), angle ? upright.arm() : Real.ZERO),
                Expr.of(upright.area()),
                Expr.of(upright.own()),
                Expr.of(sideways.own()),
                angle
                        ? Expr.of(productOfArea(upright, sideways, along).negate())
                                .negate()
                        : Expr.ZERO);
    }

    /** Itself, or for a ring its disc and its bore. */
    public Stream<SimpleFigure> withoutOpenings() {
        if (!(part.shape() instanceof Shape.Round ring) || ring.innerDiameter().isZero()) {
            return Stream.of(this);
        }
        BiFunction<Real, Boolean, SimpleFigure> disc = (diameter, hole) -> new SimpleFigure(
                number, new SectionPart(new Shape.Round(diameter, Real.ZERO), part.placement(), hole, part.material()));
        return Stream.of(disc.apply(ring.diameter(), part.hole()), disc.apply(ring.innerDiameter(), !part.hole()));
    }

    /** With its dimensions as they are. */
    public Formulas formulas() {
        return formulas((letter, value) -> Expr.of(value));
    }

    public SectionVector centroid() {
        return part.placement().place(formulas().centroid());
    }

    /** Its own second moment about the horizontal, for a figure that is not a hole. */
    public Expr ix(Formulas own) {
        ShapePlacement placement = part.placement();
        return placement.isSquare() ? placement.isUpright() ? own.ix() : own.iy() : turned(own.ix(), own.iy(), own, 1);
    }

    public Expr iy(Formulas own) {
        ShapePlacement placement = part.placement();
        return placement.isSquare() ? placement.isUpright() ? own.iy() : own.ix() : turned(own.iy(), own.ix(), own, -1);
    }

    public Expr ixy(Formulas own) {
        ShapePlacement placement = part.placement();
        return placement.isSquare()
                ? mirrored(own).times(placement.isUpright() ? 1 : -1)
                : own.iy()
                        .minus(own.ix())
                        .times(fraction(1, 2))
                        .times(ElementaryFunctions.SIN.of(angle(2)))
                        .plus(mirrored(own).times(ElementaryFunctions.COS.of(angle(2))));
    }

    private Expr turned(Expr along, Expr across, Formulas own, int sign) {
        return Expr.sum(List.of(
                along.times(ElementaryFunctions.COS.of(angle(1)).pow(2)),
                across.times(ElementaryFunctions.SIN.of(angle(1)).pow(2)),
                mirrored(own).times(ElementaryFunctions.SIN.of(angle(2))).times(sign)));
    }

    private Expr mirrored(Formulas own) {
        return own.ixy().times(part.placement().mirrored() ? -1 : 1);
    }

    /** A multiple of the angle that it is turned by, in degrees. */
    public Expr angle(int multiple) {
        Real degree = Unit.DEGREE.size();
        return new Expr.Measure(Expr.of(part.placement().angle().times(multiple).over(degree)), Unit.DEGREE, degree);
    }

    /** A coordinate of its centroid from some origin: that of its base or its side, and the handbook's distance from that. */
    public Expr place(SectionVector way, Real origin, BiFunction<String, Real, Expr> length) {
        Real value = way.dot(centroid()).minus(origin);
        Expr offset = part.placement().isSquare() ? offset(way, (name, size) -> Expr.of(size)) : Expr.ZERO;
        return Expr.isZero(offset)
                ? Expr.of(value)
                : Expr.signed(value.minus(offset.evaluate())).plus(offset(way, length));
    }

    private Expr offset(SectionVector way, BiFunction<String, Real, Expr> length) {
        Real upward = way.dot(part.placement().direction(SectionVector.UP));
        boolean tall = !upward.isZero();
        int sign = (tall ? upward : way.dot(part.placement().direction(SectionVector.RIGHT))).signum();
        Shape shape = part.shape();
        if (shape instanceof Shape.Rectangle rectangle) {
            return (tall ? length.apply("h", rectangle.height()) : length.apply("b", rectangle.width())).over(whole(2));
        }
        if (shape instanceof Shape.Semicircle half && tall) {
            return times(whole(4), length.apply("r", half.diameter().over(2)))
                    .over(product(whole(3), PI))
                    .times(sign);
        }
        if (shape instanceof Shape.Triangle triangle) {
            if (tall) {
                return length.apply("h", triangle.height()).over(whole(3)).times(sign);
            }
            Expr b = length.apply("b", triangle.width());
            Real share = triangle.apex().over(triangle.width());
            Expr along = share.times(2).equals(Real.ONE)
                    ? b.over(whole(2))
                    : share.equals(Real.ONE)
                            ? b.over(whole(3)).negate()
                            : b.plus(share.isZero() ? Expr.ZERO : length.apply("s", triangle.apex()))
                                    .over(whole(3));
            return along.times(sign);
        }
        if (shape instanceof Shape.Rolled rolled) {
            Profile profile = rolled.profile();
            if (profile.isAngle()) {
                SectionVector own = formulas().centroid();
                return length.apply(
                                profile.height().equals(profile.width())
                                        ? "z_0"
                                        : way.x().isZero() ? "y_0" : "x_0",
                                tall ? own.y() : own.x())
                        .times(sign);
            }
            return tall
                    ? length.apply("h", rolled.scaled(profile.height(), 1)).over(whole(2))
                    : profile.channel()
                            ? length.apply("z_0", formulas().centroid().x()).times(sign)
                            : length.apply("b", rolled.scaled(profile.width(), 1))
                                    .over(whole(2));
        }
        return Expr.ZERO;
    }

    /** Whether another has the same dimensions and material, and stands the same way up or upside down. */
    public boolean isLike(SimpleFigure other) {
        return part.shape().equals(other.part.shape())
                && part.hole() == other.part.hole()
                && part.material().equals(other.part.material())
                && part.placement()
                        .heading()
                        .cross(other.part.placement().heading())
                        .isZero()
                && (part.placement().isSquare()
                        || part.placement().mirrored() == other.part.placement().mirrored());
    }

    /** Its piece on one side of a vertical, measured from that line along its outline. */
    public OutlineCut.Measures beside(Real x, boolean right, Assumptions sample) {
        return new OutlineCut(
                        part.outline(),
                        right ? SectionVector.RIGHT : SectionVector.RIGHT.negate(),
                        right ? x : x.negate(),
                        sample)
                .above();
    }

    /** Measured along the direction (3/5, 4/5), a second moment is (9 Iy + 16 Ix + 24 Ixy)/25. */
    private static Real productOfArea(
            OutlineCut.Measures upright,
            OutlineCut.Measures sideways,
            Function<SectionVector, OutlineCut.Measures> along) {
        Real slanted =
                along.apply(new SectionVector(Real.of(3, 5), Real.of(4, 5))).own();
        return slanted.times(25)
                .minus(sideways.own().times(9))
                .minus(upright.own().times(16))
                .over(24);
    }
}
