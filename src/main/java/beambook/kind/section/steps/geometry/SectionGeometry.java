package beambook.kind.section.steps.geometry;

import beambook.algebra.Assumptions;
import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.PartLayout;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapeOutline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the steps read off the stated shapes themselves: the simple figures, the outer fibres and the widths. */
public final class SectionGeometry {
    /** Levels that are closer than this share of their size are compared exactly. */
    private static final double CLOSE = 1e-9;

    private final Section section;
    private final Supplier<PartLayout> layout;
    private final List<SimpleFigure> figures;
    private final Map<List<Object>, SectionVector> farthest = new HashMap<>();
    private final List<FigureSpan> spans = new ArrayList<>();
    private final Map<Boolean, Boolean> symmetries = new HashMap<>();
    private @Nullable Boolean skew;
    private @Nullable Boolean alike;

    public SectionGeometry(Section section, Supplier<PartLayout> layout) {
        this.section = section;
        this.layout = layout;
        this.figures = SectionSplitter.of(section, layout);
    }

    /** The same with sample values for the letters of its lengths. */
    public SectionGeometry sampled() {
        return section.lengths().stream().allMatch(Real::isNumber)
                ? this
                : new SectionGeometry(section.map(sample()::withNumbers, UnaryOperator.identity()), layout);
    }

    public Section section() {
        return section;
    }

    public List<SimpleFigure> figures() {
        return figures;
    }

    /** Values of the letters at which the parts fit. They settle which of two levels is higher, and nothing else. */
    public Assumptions sample() {
        return layout.get().plan().values();
    }

    public double number(Real value) {
        return sample().withNumbers(value).toDouble();
    }

    public FigureSpan.Height height(Real level) {
        return new FigureSpan.Height(level, number(level));
    }

    public boolean isBelow(FigureSpan.Height first, FigureSpan.Height second) {
        double gap = second.sampled() - first.sampled();
        return Math.abs(gap) > CLOSE * (Math.abs(first.sampled()) + Math.abs(second.sampled()) + CLOSE)
                ? gap > 0
                : sample().compare(first.level(), second.level()) == Sign.NEGATIVE;
    }

    /** Whether it is its own mirror image in a vertical line, or else in a horizontal one. */
    public boolean isSymmetric(boolean vertical) {
        return symmetries.computeIfAbsent(vertical, layout.get()::isSymmetric);
    }

    /** The level of the highest or the lowest fibre. */
    public Real edge(boolean top) {
        return edge(top, section.materials());
    }

    public Real edge(boolean top, List<Material> materials) {
        return farthest(top ? SectionVector.UP : SectionVector.UP.negate(), materials)
                .y();
    }

    /** The first of the points of these materials that lie farthest in a direction, and that no hole has taken. */
    public SectionVector farthest(SectionVector direction, List<Material> materials) {
        return farthest.computeIfAbsent(List.of(direction, materials), key -> {
            List<SectionPart> parts = section.parts().stream()
                    .filter(part -> materials.contains(part.material()))
                    .toList();
            boolean notched = parts.stream().anyMatch(SectionPart::hole);
            return outermostFirst(parts.stream().map(SectionPart::outline), direction)
                    .filter(place -> !notched || layout.get().holds(place, materials))
                    .findFirst()
                    .orElseThrow();
        });
    }

    private Stream<SectionVector> outermostFirst(Stream<ShapeOutline> outlines, SectionVector direction) {
        return outlines.flatMap(outline -> OutlineCut.tips(outline, direction, sample()))
                .map(place -> Map.entry(place, number(direction.dot(place).negate())))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The figures between their levels. A ring is two: its disc and its bore. */
    public List<FigureSpan> spans() {
        if (spans.isEmpty()) {
            figures.stream().flatMap(SimpleFigure::withoutOpenings).forEach(figure -> {
                ShapeOutline outline = figure.part().outline();
                Function<SectionVector, FigureSpan.Height> end = way -> height(outermostFirst(Stream.of(outline), way)
                        .findFirst()
                        .orElseThrow()
                        .y());
                spans.add(new FigureSpan(
                        figure, outline, end.apply(SectionVector.UP.negate()), end.apply(SectionVector.UP)));
            });
        }
        return spans;
    }

    /** The width of one material just above or just below a level, as the sum of its figures' widths. */
    public Expr width(Material material, Real level, boolean justAbove) {
        FigureSpan.Height at = height(level);
        return Expr.sum(spans().stream()
                .filter(span -> justAbove
                        ? !isBelow(at, span.low()) && isBelow(at, span.high())
                        : isBelow(span.low(), at) && !isBelow(span.high(), at))
                .filter(span -> span.figure().part().material().equals(material))
                .map(span -> span.width(level, justAbove, sample()))
                .filter(width -> !width.evaluate().isZero())
                .toList());
    }

    /** The centroid with each material weighted, for a choice that must be made before its step is written. */
    public SectionVector centroid(Function<Material, Real> weight) {
        Real area = total(weight, figure -> figure.formulas().area().evaluate());
        return new SectionVector(
                firstMoment(weight, SectionVector::x).over(area),
                firstMoment(weight, SectionVector::y).over(area));
    }

    /** The product of area about that centroid, for the same use. */
    public Real product(Function<Material, Real> weight) {
        Real aboutOrigin = total(weight, figure -> {
            SimpleFigure.Formulas own = figure.formulas();
            SectionVector centre = figure.centroid();
            return figure.ixy(own)
                    .evaluate()
                    .plus(own.area().evaluate().times(centre.x()).times(centre.y()));
        });
        Real area = total(weight, figure -> figure.formulas().area().evaluate());
        return aboutOrigin.minus(
                firstMoment(weight, SectionVector::x).over(area).times(firstMoment(weight, SectionVector::y)));
    }

    private Real firstMoment(Function<Material, Real> weight, Function<SectionVector, Real> coordinate) {
        return total(weight, figure -> figure.formulas().area().evaluate().times(coordinate.apply(figure.centroid())));
    }

    private Real total(Function<Material, Real> weight, Function<SimpleFigure, Real> term) {
        return Real.sum(figures.stream()
                .map(figure -> term.apply(figure)
                        .times(weight.apply(figure.part().material()))
                        .times(figure.part().sign()))
                .toList());
    }

    /** From one level to another that is above or below it, as a difference. */
    public static Expr distance(Real to, Real from, boolean above) {
        return above ? Expr.of(to).minus(Expr.of(from)) : Expr.of(from).minus(Expr.of(to));
    }

    /** The level of the highest fibre less that of the lowest. */
    public Real depth() {
        return edge(true).minus(edge(false));
    }

    /** How far the section reaches along a direction. */
    public Real reach(SectionVector way) {
        return way.dot(farthest(way, section.materials()));
    }

    /** Whether the horizontal and the vertical are not the principal axes of the section as it bends. */
    public boolean isSkew() {
        if (skew == null) {
            skew = !section.isBimodular()
                    && !hasAxisOfSymmetry()
                    && sample().sign(product(Material::tension)) != Sign.ZERO;
        }
        return skew;
    }

    /** Whether it has a vertical or a horizontal one. */
    public boolean hasAxisOfSymmetry() {
        return isSymmetric(true) || isSymmetric(false);
    }

    /** Whether each material of one modulus reaches as far above the neutral axis as below it. */
    public boolean isStressedAlike() {
        if (alike == null) {
            alike = !section.isBimodular() && !isSkew() && reachesAlike();
        }
        return alike;
    }

    /** Whether each material reaches as far above the centroid of the transformed section as below it. */
    public boolean reachesAlike() {
        Real twice = centroid(Material::tension).y().times(2);
        return section.materials().stream()
                .map(List::of)
                .allMatch(own -> edge(true, own).plus(edge(false, own)).agrees(twice));
    }

    /** The same figure of the section as the author wrote it, in letters that have values. */
    public SimpleFigure written(SimpleFigure figure, Section lettered) {
        if (lettered.lengths().equals(section.lengths())
                || section.parts().stream().anyMatch(part -> part.shape() instanceof Shape.Polygon)) {
            return figure;
        }
        List<SimpleFigure> written = SectionSplitter.of(lettered, layout);
        return written.size() == figures.size() ? written.get(figure.number() - 1) : figure;
    }
}
