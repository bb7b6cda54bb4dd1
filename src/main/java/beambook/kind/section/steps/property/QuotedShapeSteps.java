package beambook.kind.section.steps.property;

import static beambook.algebra.Expr.whole;
import static beambook.kind.section.steps.geometry.SimpleFigure.times;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionData;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionZone;
import beambook.kind.section.task.SectionValue;
import beambook.statement.SchoolSymbol;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The properties of a section that is one standard shape, by the formulas that a textbook quotes for it. */
public final class QuotedShapeSteps {
    private static final Expr PI = new Expr.Pi();

    private final SectionSheet page;
    private final PartSteps parts;
    private @Nullable Walls walls;

    /** An I with equal flanges, a box or a channel: a rectangle less its empty space. */
    private record Walls(String kind, Expr b, Expr h, Expr flange, Expr web) {
        Expr webs() {
            return kind.equals("box") ? times(whole(2), web) : web;
        }

        Expr innerHeight() {
            return h.minus(times(whole(2), flange));
        }

        /** Width times a power of the height, for the outer rectangle less the inner. */
        Expr difference(int power, int divisor) {
            return times(b, h.pow(power))
                    .over(whole(divisor))
                    .minus(Expr.product(b.minus(webs()), innerHeight().pow(power))
                            .over(whole(divisor)));
        }

        Expr sideways() {
            Expr twelve = whole(12);
            return kind.equals("box")
                    ? times(h, b.pow(3))
                            .over(twelve)
                            .minus(Expr.product(innerHeight(), b.minus(webs()).pow(3))
                                    .over(twelve))
                    : times(whole(2), flange, b.pow(3))
                            .over(twelve)
                            .plus(Expr.product(innerHeight(), web.pow(3)).over(twelve));
        }
    }

    public QuotedShapeSteps(SectionSheet page, PartSteps parts) {
        this.page = page;
        this.parts = parts;
    }

    private Optional<Shape> upright() {
        return page.units()
                .lettered()
                .lone()
                .filter(part -> part.placement().isUpright())
                .map(SectionPart::shape);
    }

    private boolean isWalled() {
        Shape shape = upright().orElse(null);
        if (shape instanceof Shape.Flanged flanged) {
            return !flanged.topFlange().isZero()
                    && flanged.topFlange().equals(flanged.bottomFlange())
                    && flanged.topWidth().equals(flanged.bottomWidth());
        }
        return shape instanceof Shape.Walled walled
                && (walled.kind() == Shape.Walled.Kind.BOX
                        || (walled.kind() == Shape.Walled.Kind.CHANNEL
                                && !page.names().hasBothAxes()
                                && !page.request().wants(SectionValue.CENTROID_X)));
    }

    /** Whether the section needs no splitting into parts. */
    public boolean applies() {
        return parts.isLone() || isWalled();
    }

    /** Says what the shape is, once, within the present step. */
    public void name() {
        if (parts.isLone()) {
            parts.name();
        } else {
            walls();
        }
    }

    private Walls walls() {
        if (walls == null) {
            Shape shape = upright().orElseThrow();
            Shape.Walled sizes = shape instanceof Shape.Flanged i
                    ? new Shape.Walled(Shape.Walled.Kind.CHANNEL, i.height(), i.topWidth(), i.topFlange(), i.web())
                    : (Shape.Walled) shape;
            boolean even = sizes.flange().equals(sizes.web());
            SectionData data = page.data();
            walls = new Walls(
                    shape instanceof Shape.Flanged ? "i" : sizes.kind().name().toLowerCase(Locale.ROOT),
                    data.length("b", sizes.width()),
                    data.height(),
                    data.length(even ? "t" : "t_" + page.names().mark("flange"), sizes.flange()),
                    data.length(even ? "t" : "t_" + page.names().mark("web"), sizes.web()));
            page.say("walls." + walls.kind());
            page.introduce();
        }
        return walls;
    }

    private SimpleFigure figure() {
        return page.geometry().figures().get(0);
    }

    /** The shape of a section that is one simple figure standing upright. */
    public Optional<Shape> simple() {
        return parts.isLone() && figure().part().placement().isUpright()
                ? Optional.of(figure().part().shape())
                : Optional.empty();
    }

    /** A dimension of that figure, under its customary letter. */
    public Expr length(String name, Real value) {
        return parts.lengths(figure()).apply(name, value);
    }

    /** The formula of the area or of a second moment. */
    public Expr formula(SectionValue value) {
        name();
        if (!parts.isLone()) {
            Walls own = walls();
            if (value == SectionValue.IY && !own.kind().equals("box")) {
                page.say("walls.sideways");
            }
            return value == SectionValue.AREA
                    ? own.difference(1, 1)
                    : value == SectionValue.IX ? own.difference(3, 12) : own.sideways();
        }
        if (value == SectionValue.AREA) {
            return parts.formulas(figure()).area();
        }
        if (value == SectionValue.IXY && AngleProductSteps.applies(figure())) {
            return new AngleProductSteps(page, figure())
                    .formula(page.letter(figure().part().placement().isUpright() ? SectionValue.IX : SectionValue.IY));
        }
        parts.explainCorners(value, figure());
        return parts.ownFormula(value, figure());
    }

    /** A coordinate of the centroid of one simple figure. */
    Expr place(SectionVector way) {
        name();
        return figure().place(way, Real.ZERO, parts.lengths(figure()));
    }

    /** Whether the elastic modulus can be quoted. */
    public boolean hasModulus() {
        return simple().filter(shape -> shape instanceof Shape.Rectangle
                        || shape instanceof Shape.Round
                        || (shape instanceof Shape.Rolled rolled
                                && !rolled.profile().isAngle()))
                .isPresent();
    }

    Expr modulus() {
        name();
        Shape shape = simple().orElseThrow();
        if (shape instanceof Shape.Rectangle rectangle) {
            return times(
                            length("b", rectangle.width()),
                            length("h", rectangle.height()).pow(2))
                    .over(whole(6));
        }
        if (shape instanceof Shape.Round round) {
            Expr outer = page.data().height();
            return round.innerDiameter().isZero()
                    ? times(PI, outer.pow(3)).over(whole(32))
                    : times(
                                    PI,
                                    outer.pow(4)
                                            .minus(length("d", round.innerDiameter())
                                                    .pow(4)))
                            .over(times(whole(32), outer));
        }
        return Expr.of(figure().part()
                .listed(Profile.Table::wx)
                .orElseGet(() -> figure().formulas()
                        .ix()
                        .evaluate()
                        .times(2)
                        .over(page.geometry().depth())));
    }

    /** Whether the first moment of half the section can be quoted. */
    public boolean hasHalfMoment() {
        return isWalled() || hasModulus();
    }

    /** The plastic modulus of such a section. */
    Expr plasticModulus() {
        name();
        Shape shape = simple().orElse(null);
        if (shape instanceof Shape.Rectangle rectangle) {
            return times(
                            length("b", rectangle.width()),
                            length("h", rectangle.height()).pow(2))
                    .over(whole(4));
        }
        if (shape instanceof Shape.Rolled rolled) {
            boolean outlined = rolled.profile().halfMomentOmitsFillets();
            String name = page.notation().symbol(SchoolSymbol.FIRST_MOMENT);
            Letter half = page.letter(outlined ? name + "_0" : name);
            Real moment = rolledHalfMoment(!outlined);
            page.add(outlined ? "half-outlined" : "half-listed", page.stating(half, moment, Dimension.SECTION_MODULUS));
            return times(whole(2), Expr.symbol(half));
        }
        return shape instanceof Shape.Round round ? cubes(round).over(whole(6)) : walls().difference(2, 4);
    }

    private Expr cubes(Shape.Round round) {
        return page.data()
                .height()
                .pow(3)
                .minus(
                        round.innerDiameter().isZero()
                                ? Expr.ZERO
                                : length("d", round.innerDiameter()).pow(3));
    }

    /** The first moment about the neutral axis of half a ring, a profile or a section of walls. */
    public Expr halfMoment() {
        Shape shape = simple().orElse(null);
        if (shape instanceof Shape.Round round) {
            return cubes(round).over(whole(12));
        }
        if (shape instanceof Shape.Rolled) {
            return Expr.of(rolledHalfMoment(true));
        }
        Walls own = walls();
        Expr web = own.h().over(whole(2)).minus(own.flange());
        return own.kind().equals("box")
                ? own.difference(2, 8)
                : times(own.b(), own.flange())
                        .times(own.h().minus(own.flange()).over(whole(2)))
                        .plus(Expr.product(own.web().over(whole(2)), web.pow(2)));
    }

    private Real rolledHalfMoment(boolean listed) {
        Real middle = figure().centroid().y();
        return new SectionZone(page.geometry(), middle, true, listed)
                .firstMoment(middle, material -> Expr.ONE)
                .evaluate();
    }

    /** Its width at that axis. */
    public Expr middleWidth() {
        Shape shape = simple().orElse(null);
        if (shape instanceof Shape.Round round) {
            return page.data().height().minus(length("d", round.innerDiameter()));
        }
        return shape instanceof Shape.Rolled rolled
                ? Expr.of(rolled.scaled(rolled.profile().web(), 1))
                : walls().webs();
    }
}
