package beambook.kind.section.steps.sketch;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.draw.chart.PointNote;
import beambook.draw.geometry.PageVector;
import beambook.draw.geometry.PlanePoint;
import beambook.kind.section.figure.SectionPanel;
import beambook.kind.section.model.OutlineEdge;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapeOutline;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.SectionValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Describes the dimensions that belong to single parts: their own sizes, and the distances of their centroids from the axes. */
public record DistanceSketcher(SectionSheet page) {
    private static final int MOST_PARTS = 6;
    private static final double FLUSH = 1e-9;

    private static final Extent ORIGIN = new Extent(Real.ZERO, Real.ZERO, 0, 0);

    /** The stretch that a part takes along one direction, and how far it reaches to each side of that. */
    private record Extent(Real low, Real high, double near, double far) {}

    private double number(Real value) {
        return page.geometry().number(value);
    }

    /**
     * Each part's own size along a direction, and its step from the parts before it; empty where a chain says as much.
     * A chain through centred plates or through profiles would give only differences that nobody stated.
     */
    List<SectionPanel.Mark> sizes(SectionVector way, boolean fromOrigin) {
        List<SectionPart> parts = page.geometry().figures().stream()
                .map(figure ->
                        page.geometry().written(figure, page.units().lettered()).part())
                .toList();
        if (parts.size() < 2
                || parts.size() > MOST_PARTS
                || !parts.stream()
                        .allMatch(part -> !part.hole()
                                && part.placement().isSquare()
                                && (part.shape() instanceof Shape.Rectangle || part.shape() instanceof Shape.Rolled))) {
            return List.of();
        }
        List<Extent> extents = parts.stream().map(part -> extent(part, way)).toList();
        boolean stacked = way.equals(SectionVector.RIGHT)
                && extents.stream().allMatch(one -> isCentred(one, extents.get(0)))
                && extents.stream()
                                .map(one -> one.high().minus(one.low()))
                                .distinct()
                                .count()
                        > (page.section().lone().isPresent() ? 2 : 1);
        if (!stacked && parts.stream().noneMatch(part -> part.shape() instanceof Shape.Rolled)) {
            return List.of();
        }
        double middle = (extents.stream().mapToDouble(Extent::near).min().orElseThrow()
                        + extents.stream().mapToDouble(Extent::far).max().orElseThrow())
                / 2;
        List<SectionPanel.Mark> marks = new ArrayList<>();
        List<Extent> earlier = new ArrayList<>();
        for (Extent own : extents) {
            boolean beyond = own.near() + own.far() > 2 * middle + FLUSH;
            if (earlier.stream().noneMatch(other -> isAt(other.low(), own.low()) && isAt(other.high(), own.high()))) {
                marks.add(size(own, way, beyond));
                Stream<Extent> anchors =
                        earlier.isEmpty() && fromOrigin && extents.stream().noneMatch(one -> isPlacedBy(one, ORIGIN))
                                ? Stream.of(ORIGIN)
                                : earlier.stream();
                step(own, anchors.toList()).ifPresent(gap -> marks.add(size(gap, way, beyond)));
            }
            earlier.add(own);
        }
        return marks;
    }

    private Extent extent(SectionPart part, SectionVector way) {
        Assumptions sample = page.geometry().sample();
        SectionVector across = new SectionVector(way.y(), way.x());
        ShapeOutline outline = part.outline();
        return new Extent(
                outline.reach(way.negate(), sample).negate(),
                outline.reach(way, sample),
                -number(outline.reach(across.negate(), sample)),
                number(outline.reach(across, sample)));
    }

    private boolean isAt(Real first, Real second) {
        return Math.abs(number(first.minus(second))) < FLUSH;
    }

    private boolean isCentred(Extent one, Extent other) {
        return isAt(one.low().plus(one.high()), other.low().plus(other.high()));
    }

    private boolean isPlacedBy(Extent own, Extent other) {
        return isCentred(own, other)
                || Stream.of(own.low(), own.high())
                        .anyMatch(edge -> isAt(edge, other.low()) || isAt(edge, other.high()));
    }

    /** The shortest stretch from an edge of a part to one of the others, unless it is flush with one or centred on it. */
    private Optional<Extent> step(Extent own, List<Extent> others) {
        return others.stream().anyMatch(other -> isPlacedBy(own, other))
                ? Optional.empty()
                : others.stream()
                        .flatMap(other -> Stream.of(other.low(), other.high()))
                        .flatMap(edge -> Stream.of(own.low(), own.high())
                                .map(mine -> number(mine) < number(edge)
                                        ? new Extent(mine, edge, own.near(), own.far())
                                        : new Extent(edge, mine, own.near(), own.far())))
                        .min(Comparator.comparingDouble(gap -> number(gap.high().minus(gap.low()))));
    }

    private SectionPanel.Mark size(Extent extent, SectionVector way, boolean beyond) {
        boolean across = way.equals(SectionVector.RIGHT);
        Function<Real, PlanePoint> end = at -> {
            // An extension line starts at the corner that it measures, which in an angle may stand well back.
            double edge = page.geometry().figures().stream()
                    .flatMap(figure -> figure.part().outline().edges())
                    .map(OutlineEdge::from)
                    .filter(corner -> isAt(way.dot(corner), at))
                    .map(corner -> number(across ? corner.y() : corner.x()))
                    .filter(level -> level > extent.near() - FLUSH && level < extent.far() + FLUSH)
                    .reduce(beyond ? Math::max : Math::min)
                    .orElse(beyond ? extent.far() : extent.near());
            return across ? new PlanePoint(number(at), edge) : new PlanePoint(edge, number(at));
        };
        return new SectionPanel.Mark.Distance(
                end.apply(extent.low()),
                end.apply(extent.high()),
                across ? beyond ? PageVector.UP : PageVector.DOWN : beyond ? PageVector.RIGHT : PageVector.LEFT,
                Chain.of(new DimensionSketcher(page).label(extent.high().minus(extent.low()))));
    }

    /** The centroids of the parts that do not lie at the section's own. */
    List<PointNote> centroids() {
        SectionSketcher whole = new SectionSketcher(page);
        List<SimpleFigure> figures = page.geometry().figures();
        PlanePoint centre = whole.centroid().at();
        return figures.size() > MOST_PARTS
                ? List.of()
                : figures.stream()
                        .map(figure -> new PointNote(
                                whole.spot(figure.centroid()),
                                whole.letter("C_" + figure.number()),
                                PointNote.NoteStyle.DOT))
                        .filter(note ->
                                Math.hypot(note.at().x() - centre.x(), note.at().y() - centre.y()) > FLUSH)
                        .toList();
    }

    /** The parts with their centroids, and those of the distances from the central axes that the page has found. */
    public Figure distances(BiFunction<SectionValue, SimpleFigure, Letter> letters) {
        SectionSketcher whole = new SectionSketcher(page);
        PlanePoint centre = whole.centroid().at();
        List<SectionPanel.Mark> marks = new ArrayList<>();
        List<SectionPanel.SectionLine> axes = new ArrayList<>(whole.centralAxes());
        for (SectionValue axis : List.of(SectionValue.CENTROID_Y, SectionValue.CENTROID_X)) {
            PageVector side = axis == SectionValue.CENTROID_Y ? PageVector.LEFT : PageVector.DOWN;
            for (SimpleFigure figure : page.geometry().figures()) {
                named(letters.apply(axis, figure))
                        .ifPresent(label -> marks.add(
                                new SectionPanel.Mark.Distance(centre, whole.spot(figure.centroid()), side, label)));
            }
            named(page.letter(axis)).ifPresent(label -> {
                PlanePoint foot =
                        axis == SectionValue.CENTROID_Y ? new PlanePoint(centre.x(), 0) : new PlanePoint(0, centre.y());
                marks.add(new SectionPanel.Mark.Distance(foot, centre, side, label));
                axes.add(whole.referenceAxes().get(axis == SectionValue.CENTROID_Y ? 0 : 1));
            });
        }
        List<PointNote> notes = new ArrayList<>(List.of(whole.centroid()));
        notes.addAll(centroids());
        return whole.figure(
                page.text("caption.distances"),
                whole.body(),
                SectionPanel.Scale.NONE,
                SectionPanel.Scale.NONE,
                axes,
                notes,
                List.of(),
                marks.toArray(SectionPanel.Mark[]::new));
    }

    /** A length that the page has found, with its value if that is short. */
    private Optional<Chain> named(Letter letter) {
        return Optional.of(letter)
                .filter(page.sheet()::has)
                .filter(own -> !page.sheet().resolve(own.real()).isZero())
                .map(own -> {
                    Expr value = new DimensionSketcher(page).label(page.sheet().resolve(own.real()));
                    return ExprTrees.contains(value, Expr.Sum.class::isInstance)
                            ? Chain.of(Expr.symbol(own))
                            : Chain.of(Expr.symbol(own), value);
                });
    }
}
