package beambook.kind.section.steps.page;

import static beambook.algebra.Expr.fraction;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapePlacement;
import beambook.kind.section.steps.geometry.FigureSpan;
import beambook.kind.section.steps.geometry.OutlineCut;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What lies on one side of a level, as pieces of the section's simple figures. */
public final class SectionZone {
    /** A first moment of more different pieces than this is summed from a table. */
    private static final int MOST_IN_LINE = 4;

    private static final String HALF_PROFILE = "piece.half-profile";

    /**
     * A piece of a figure, negative for a hole.
     *
     * @param level that of its centroid
     * @param own its second moment about that level
     * @param note the key of a sentence that says where its values come from; empty if they speak for themselves
     * @param inside how far its centroid is from its edge nearer the cut, or zero if no formula says that
     */
    private record Piece(SimpleFigure figure, Expr area, Real level, Expr own, String note, Expr inside) {}

    private final SectionGeometry geometry;
    private final Real level;
    private final boolean above;
    private final boolean listed;
    private final List<Map.Entry<Integer, CircularSegment>> segments = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    /** {@code listed} says whether a profile that is whole or halved counts with the figures of its table. */
    public SectionZone(SectionGeometry geometry, Real level, boolean above, boolean listed) {
        this.geometry = geometry;
        this.level = level;
        this.above = above;
        this.listed = listed;
        FigureSpan.Height at = geometry.height(level);
        for (FigureSpan span : geometry.spans()) {
            boolean rises = geometry.isBelow(at, span.high());
            boolean sinks = geometry.isBelow(span.low(), at);
            if (above ? rises : sinks) {
                cut(span, rises != sinks);
            }
        }
    }

    private int way() {
        return above ? 1 : -1;
    }

    private void cut(FigureSpan span, boolean entire) {
        SimpleFigure figure = span.figure();
        SectionPart part = figure.part();
        Real depth = span.depth(level, above);
        Shape shape = part.shape();
        Function<Real, Real> at = fraction -> level.plus(depth.times(fraction).times(way()));
        if (entire && (listed || part.table().isEmpty())) {
            SimpleFigure.Formulas own = figure.formulas();
            add(
                    figure,
                    own.area(),
                    figure.centroid().y(),
                    figure.ix(own),
                    "",
                    shape instanceof Shape.Rectangle rectangle
                                    && part.placement().isUpright()
                            ? Expr.of(rectangle.height()).over(whole(2))
                            : Expr.ZERO);
        } else if (shape instanceof Shape.Rectangle rectangle
                && part.placement().isUpright()) {
            Expr width = Expr.of(rectangle.width());
            add(
                    figure,
                    width.times(Expr.of(depth)),
                    at.apply(Real.of(1, 2)),
                    width.times(Expr.of(depth).pow(3)).over(whole(12)),
                    "",
                    Expr.of(depth).over(whole(2)));
        } else if (shape instanceof Shape.Triangle triangle && part.placement().isUpright()) {
            triangle(figure, triangle, depth, at);
        } else if (shape instanceof Shape.Round round) {
            segment(figure, round.diameter().over(2));
        } else if (listed
                && part.listed(Profile.Table::halfMoment).isPresent()
                && depth.agrees(span.depth(level, !above))) {
            Expr half = figure.formulas().area().over(whole(2));
            Real arm = part.listed(Profile.Table::halfMoment).orElseThrow().over(half.evaluate());
            add(
                    figure,
                    half,
                    level.plus(arm.times(way())),
                    Expr.ZERO,
                    HALF_PROFILE,
                    Expr.of(arm.times(half.evaluate())).over(Expr.of(half.evaluate())));
        } else {
            OutlineCut.Measures piece =
                    span.cut(level, above, geometry.sample()).above();
            add(
                    figure,
                    Expr.of(piece.area()),
                    level.plus(piece.arm().times(way())),
                    Expr.of(piece.own()),
                    part.table().isPresent() ? "piece.profile-outline" : "piece.outline");
        }
    }

    /** The part of a circle beyond a chord. */
    private void segment(SimpleFigure figure, Real radius) {
        Real centre = figure.centroid().y();
        Real cosine =
                geometry.sample().withNumbers(level.minus(centre).times(way()).over(radius));
        if (cosine.isZero()) {
            SimpleFigure.Formulas half = new SimpleFigure(
                            0,
                            new SectionPart(
                                    new Shape.Semicircle(radius.times(2)),
                                    ShapePlacement.NONE,
                                    false,
                                    Material.UNSTATED))
                    .formulas();
            add(figure, half.area(), centre.plus(half.centroid().y().times(way())), half.ix(), "piece.semicircle");
            return;
        }
        CircularSegment segment = new CircularSegment(radius, cosine);
        segments.add(Map.entry(figure.number(), segment));
        add(
                figure,
                Expr.of(segment.value(CircularSegment.AREA)),
                centre.plus(segment.value(CircularSegment.ARM).times(way())),
                Expr.of(segment.value(CircularSegment.OWN)),
                "");
    }

    private void add(SimpleFigure figure, Expr area, Real centre, Expr own, String note) {
        add(figure, area, centre, own, note, Expr.ZERO);
    }

    private void add(SimpleFigure figure, Expr area, Real centre, Expr own, String note, Expr inside) {
        int sign = figure.part().sign();
        pieces.add(new Piece(figure, area.times(sign), centre, own.times(sign), note, inside));
    }

    /** Says where the values of any piece that is no plain rectangle come from. */
    private void explain(SectionSheet page, boolean withOwnMoments) {
        pieces.stream()
                .map(Piece::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .filter(page::isNew)
                .forEach(page::add);
        segments.forEach(segment -> segment.getValue().write(page, segment.getKey(), withOwnMoments));
    }

    /** Writes its first moment about an axis that does not cross it: each piece's area times its distance. */
    public void findFirstMoment(SectionSheet page, Letter letter, Real axis, Function<Material, Expr> weight) {
        Collection<List<Piece>> groups = pieces.stream()
                .collect(Collectors.groupingBy(
                        piece -> Map.entry(
                                piece.figure().part().material(),
                                List.of(piece.area().evaluate(), piece.level())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        if (groups.size() > MOST_IN_LINE) {
            table(page, axis, false);
            page.find(letter, Dimension.SECTION_MODULUS, firstMoment(axis, weight));
            return;
        }
        explain(page, false);
        boolean russian = page.names().isRussian();
        boolean numbered =
                pieces.stream().map(piece -> piece.figure().number()).distinct().count() == pieces.size();
        Map<Letter, Real> values = new HashMap<>();
        List<Expr> formula = new ArrayList<>();
        List<Expr> numbers = new ArrayList<>();
        for (List<Piece> group : groups) {
            Piece piece = group.get(0);
            int sign = piece.figure().part().sign();
            String index =
                    (groups.size() == 1 ? "" : "_" + (numbered ? piece.figure().number() : formula.size() + 1)) + "'";
            Expr count = Expr.product(
                    whole(group.size()), weight.apply(piece.figure().part().material()));
            if (piece.note().equals(HALF_PROFILE) && level.equals(axis)) {
                Letter listed = page.letter(page.names().stem(SchoolSymbol.FIRST_MOMENT) + "_"
                        + piece.figure().number());
                Real moment = piece.area().evaluate().times(arm(piece, axis));
                values.put(listed, moment);
                formula.add(Expr.product(count, Expr.symbol(listed)));
                numbers.add(page.sheet().substituted(count).times(Expr.of(moment)));
                continue;
            }
            Letter area = page.notation().letter("A" + index, Dimension.AREA);
            Letter arm = page.notation().letter((russian ? "y" : "y\u0304") + index, Dimension.LENGTH);
            values.put(area, piece.area().times(sign).evaluate());
            values.put(arm, arm(piece, axis));
            Expr distance =
                    Expr.of(arm(piece, axis).minus(piece.inside().evaluate())).plus(piece.inside());
            formula.add(Expr.product(count, Expr.symbol(area), Expr.symbol(arm)).times(sign));
            numbers.add(page.sheet()
                    .substituted(count)
                    .times(piece.area().times(sign))
                    .times(distance)
                    .times(sign));
        }
        page.sheet()
                .where(
                        values,
                        () -> page.find(letter, Dimension.SECTION_MODULUS, Expr.sum(formula), Expr.sum(numbers)));
    }

    private Real arm(Piece piece, Real axis) {
        return piece.level().minus(axis).times(way());
    }

    /** Lists the pieces with their distances from an axis, after the sentences that explain any of them. */
    public void table(SectionSheet page, Real axis, boolean withOwnMoments) {
        Sheet sheet = page.sheet();
        explain(page, withOwnMoments);
        Function<Expr, Text> worked = formula -> sheet.cell(Chain.of(formula, Expr.of(formula.evaluate())));
        int columns = withOwnMoments ? 4 : 3;
        sheet.table(
                List.of(
                                page.text("figure"),
                                page.heading(page.text("piece.area"), Dimension.AREA),
                                page.heading(page.text("piece.arm"), Dimension.LENGTH),
                                page.heading(page.text("piece.own"), Dimension.SECOND_MOMENT))
                        .subList(0, columns),
                pieces.stream()
                        .map(piece -> Stream.<Supplier<Text>>of(
                                        () -> sheet.cell(piece.figure().number()),
                                        () -> worked.apply(piece.area()),
                                        () -> worked.apply(SectionGeometry.distance(piece.level(), axis, above)),
                                        () -> worked.apply(piece.own()))
                                .limit(columns)
                                .map(Supplier::get)
                                .toList())
                        .toList());
    }

    public int size() {
        return pieces.size();
    }

    public Expr area() {
        return sum(piece -> Expr.of(piece.area().evaluate()));
    }

    /** Its size about an axis that does not cross it. */
    public Expr firstMoment(Real axis, Function<Material, Expr> weight) {
        return sum(piece -> weight.apply(piece.figure().part().material())
                .times(Expr.signed(piece.area().evaluate()))
                .times(Expr.of(arm(piece, axis))));
    }

    public Expr secondMoment(Real axis, Function<Material, Expr> weight) {
        return sum(piece -> weight.apply(piece.figure().part().material())
                .times(Expr.of(piece.own().evaluate())
                        .plus(Expr.signed(piece.area().evaluate())
                                .times(Expr.of(arm(piece, axis)).pow(2)))));
    }

    private Expr sum(Function<Piece, Expr> term) {
        return Expr.sum(pieces.stream().map(term).toList());
    }

    /** The tip or the base of a triangle; {@code at} gives the level at a fraction of the piece's depth. */
    private void triangle(SimpleFigure figure, Shape.Triangle triangle, Real depth, Function<Real, Real> at) {
        if (figure.part().placement().heading().x().equals(Real.of(way()))) {
            Expr width = Expr.of(triangle.width().times(depth).over(triangle.height()));
            add(
                    figure,
                    fraction(1, 2).times(width).times(Expr.of(depth)),
                    at.apply(Real.of(1, 3)),
                    width.times(Expr.of(depth).pow(3)).over(whole(36)),
                    "piece.triangle",
                    Expr.of(depth).over(whole(3)));
        } else {
            // What is left at the base is a trapezoid: a rectangle as wide as the cut, and a triangle.
            Real slopes = triangle.width().times(depth).over(triangle.height());
            Expr cut = Expr.of(triangle.width().minus(slopes));
            Expr deep = Expr.of(depth);
            add(
                    figure,
                    cut.times(deep),
                    at.apply(Real.of(1, 2)),
                    cut.times(deep.pow(3)).over(whole(12)),
                    "piece.trapezoid",
                    deep.over(whole(2)));
            add(
                    figure,
                    fraction(1, 2).times(Expr.of(slopes)).times(deep),
                    at.apply(Real.of(2, 3)),
                    Expr.of(slopes).times(deep.pow(3)).over(whole(36)),
                    "",
                    whole(2).times(deep).over(whole(3)));
        }
    }
}
