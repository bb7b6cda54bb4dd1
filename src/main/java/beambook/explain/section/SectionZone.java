package beambook.explain.section;

import static beambook.algebra.Expr.fraction;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.step.Sheet;
import beambook.section.Material;
import beambook.section.Order;
import beambook.section.Part;
import beambook.section.Place;
import beambook.section.Placement;
import beambook.section.Profile;
import beambook.section.Shape;
import beambook.section.Slice;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What lies on one side of a level, as pieces of the section's simple figures. */
final class SectionZone {
    /**
     * A piece of a figure, negative for a hole.
     *
     * @param level that of its centroid
     * @param own its second moment about that level
     * @param note the key of a sentence that says where its values come from; empty if they speak for themselves
     */
    private record Piece(SimpleFigure element, Expr area, Real level, Expr own, String note) {}

    private final SectionSheet bench;
    private final Real level;
    private final boolean above;
    private final boolean listed;
    private final List<Map.Entry<Integer, CircularSegment>> segments = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    /** {@code listed} says whether a profile that is whole or halved counts with the figures of its table. */
    SectionZone(SectionSheet bench, Real level, boolean above, boolean listed) {
        this.bench = bench;
        this.level = level;
        this.above = above;
        this.listed = listed;
        for (SimpleFigure element : bench.elements()) {
            Part part = element.part();
            if (part.shape() instanceof Shape.Round round
                    && !round.innerDiameter().isZero()) {
                Function<Real, Part> disc = diameter ->
                        new Part(new Shape.Round(diameter, Real.ZERO), part.placement(), part.hole(), part.material());
                cut(new SimpleFigure(element.number(), disc.apply(round.diameter())));
                cut(new SimpleFigure(element.number(), SectionSplitter.opposite(disc.apply(round.innerDiameter()))));
            } else {
                cut(element);
            }
        }
    }

    private int way() {
        return above ? 1 : -1;
    }

    private void cut(SimpleFigure element) {
        Part part = element.part();
        Place outward = new Place(Real.ZERO, Real.of(way()));
        Real depth = part.outline().reach(outward, bench.known()).minus(level.times(way()));
        Real rest = part.outline().reach(outward.negate(), bench.known()).plus(level.times(way()));
        if (isNothing(depth)) {
            return;
        }
        Shape shape = part.shape();
        Function<Real, Real> at = fraction -> level.plus(depth.times(fraction).times(way()));
        if (isNothing(rest) && (listed || part.table().isEmpty())) {
            SimpleFigure.Formulas own = element.formulas();
            add(element, own.area(), element.centroid().y(), element.ix(own), "");
        } else if (shape instanceof Shape.Rectangle rectangle
                && part.placement().isUpright()) {
            Expr width = Expr.of(rectangle.width());
            add(
                    element,
                    width.times(Expr.of(depth)),
                    at.apply(Real.of(1, 2)),
                    width.times(Expr.of(depth).pow(3)).over(whole(12)),
                    "");
        } else if (shape instanceof Shape.Triangle triangle
                && part.placement().heading().x().equals(Real.of(way()))) {
            Expr width = Expr.of(triangle.width().times(depth).over(triangle.height()));
            add(
                    element,
                    fraction(1, 2).times(width).times(Expr.of(depth)),
                    at.apply(Real.of(1, 3)),
                    width.times(Expr.of(depth).pow(3)).over(whole(36)),
                    "piece.triangle");
        } else if (shape instanceof Shape.Round round) {
            segment(element, round.diameter().over(2));
        } else if (listed && part.listed(Profile.Table::halfMoment).isPresent() && depth.agrees(rest)) {
            Expr half = element.formulas().area().over(whole(2));
            Real arm = part.listed(Profile.Table::halfMoment).orElseThrow().over(half.evaluate());
            add(element, half, level.plus(arm.times(way())), Expr.ZERO, "piece.half-profile");
        } else {
            Slice slice = part.beyond(level, above, bench.known());
            Real centre = slice.first().over(slice.area());
            add(
                    element,
                    Expr.of(slice.area().times(part.sign())),
                    centre,
                    Expr.of(slice.about(centre).second().times(part.sign())),
                    part.table().isPresent() ? "piece.profile-outline" : "piece.outline");
        }
    }

    /** The solver has proved the order of the levels, so sample values of the letters settle it. */
    private boolean isNothing(Real depth) {
        Sign sign = bench.solved().layout().plan().values().sign(depth);
        return sign == Sign.NEGATIVE || sign == Sign.ZERO;
    }

    /** The part of a circle beyond a chord. */
    private void segment(SimpleFigure element, Real radius) {
        Real centre = element.centroid().y();
        Real cosine = Order.number(level.minus(centre).times(way()).over(radius), bench.known());
        if (cosine.isZero()) {
            SimpleFigure.Formulas half = new SimpleFigure(
                            0,
                            new Part(new Shape.Semicircle(radius.times(2)), Placement.NONE, false, Material.UNSTATED))
                    .formulas();
            add(element, half.area(), centre.plus(half.centroid().y().times(way())), half.ix(), "piece.semicircle");
            return;
        }
        CircularSegment segment = new CircularSegment(radius, cosine);
        segments.add(Map.entry(element.number(), segment));
        add(
                element,
                Expr.of(segment.value(CircularSegment.AREA)),
                centre.plus(segment.value(CircularSegment.ARM).times(way())),
                Expr.of(segment.value(CircularSegment.OWN)),
                "");
    }

    private void add(SimpleFigure element, Expr area, Real centre, Expr own, String note) {
        int sign = element.part().sign();
        pieces.add(new Piece(element, area.times(sign), centre, own.times(sign), note));
    }

    private Real arm(Piece piece, Real axis) {
        return piece.level().minus(axis).times(way());
    }

    /** Lists the pieces with their distances from an axis, after the sentences that explain any of them. */
    void table(Real axis, boolean withOwnMoments) {
        Sheet sheet = bench.sheet();
        pieces.stream()
                .map(Piece::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .filter(bench::isNew)
                .forEach(bench::add);
        segments.forEach(segment -> segment.getValue().write(bench, segment.getKey()));
        Function<Expr, Text> worked = formula -> sheet.cell(Chain.of(formula, Expr.of(formula.evaluate())));
        int columns = withOwnMoments ? 4 : 3;
        sheet.table(
                List.of(
                                bench.text("figure"),
                                bench.heading(bench.text("piece.area"), Dimension.AREA),
                                bench.heading(bench.text("piece.arm"), Dimension.LENGTH),
                                bench.heading(bench.text("piece.own"), Dimension.SECOND_MOMENT))
                        .subList(0, columns),
                pieces.stream()
                        .map(piece -> Stream.<Supplier<Text>>of(
                                        () -> sheet.cell(piece.element().number()),
                                        () -> worked.apply(piece.area()),
                                        () -> worked.apply(ModulusSteps.distance(piece.level(), axis, above)),
                                        () -> worked.apply(piece.own()))
                                .limit(columns)
                                .map(Supplier::get)
                                .toList())
                        .toList());
    }

    Expr area() {
        return sum(piece -> Expr.of(piece.area().evaluate()));
    }

    /** Its size about an axis that does not cross it. */
    Expr firstMoment(Real axis, Function<Material, Expr> weight) {
        return sum(piece -> weight.apply(piece.element().part().material())
                .times(Expr.signed(piece.area().evaluate()))
                .times(Expr.of(arm(piece, axis))));
    }

    Expr secondMoment(Real axis, Function<Material, Expr> weight) {
        return sum(piece -> weight.apply(piece.element().part().material())
                .times(Expr.of(piece.own().evaluate())
                        .plus(Expr.signed(piece.area().evaluate())
                                .times(Expr.of(arm(piece, axis)).pow(2)))));
    }

    private Expr sum(Function<Piece, Expr> term) {
        return Expr.sum(pieces.stream().map(term).toList());
    }
}
