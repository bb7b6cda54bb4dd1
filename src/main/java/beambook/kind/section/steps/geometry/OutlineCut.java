package beambook.kind.section.steps.geometry;

import beambook.algebra.Assumptions;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.OutlineEdge;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.ShapeOutline;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Measures a stated outline that no handbook has a formula for. It sums vertical strips between the outline and a
 * level, so the cut itself adds nothing. Which of two points is higher is judged at sample values of the letters.
 */
public final class OutlineCut {
    /** The area of a piece, and its first and second moments about the level that it is measured from. */
    public record Measures(Real area, Real first, Real second) {
        private Measures plus(Measures other) {
            return new Measures(area.plus(other.area), first.plus(other.first), second.plus(other.second));
        }

        /** From that level to its centroid. */
        public Real arm() {
            return first.over(area);
        }

        /** The second moment about its own centroid. */
        public Real own() {
            return second.minus(first.times(arm()));
        }
    }

    private static final Measures NOTHING = new Measures(Real.ZERO, Real.ZERO, Real.ZERO);

    private final Assumptions sample;

    /** Turned and moved so that the level is y = 0; each only rises or only falls. */
    private final List<OutlineEdge> edges;

    /** The level is measured along {@code up}, which is a unit vector. */
    OutlineCut(ShapeOutline outline, SectionVector up, Real level, Assumptions sample) {
        this.sample = sample;
        UnaryOperator<SectionVector> turn =
                at -> new SectionVector(at.cross(up), at.dot(up).minus(level));
        edges = outline.edges()
                .<OutlineEdge>map(edge -> edge instanceof OutlineEdge.Arc arc
                        ? new OutlineEdge.Arc(
                                turn.apply(arc.from()),
                                turn.apply(arc.to()),
                                turn.apply(arc.centre()),
                                arc.radius(),
                                arc.sweep())
                        : new OutlineEdge.Line(turn.apply(edge.from()), turn.apply(edge.to())))
                .flatMap(this::splitAtCrest)
                .toList();
    }

    /** The points of an outline among which the farthest in a direction must be. */
    static Stream<SectionVector> tips(ShapeOutline outline, SectionVector direction, Assumptions sample) {
        return outline.edges()
                .flatMap(edge -> Stream.concat(Stream.of(edge.from()), crest(edge, direction, sample).stream()));
    }

    /** The point of an arc that is farthest in a direction, if that is neither of its ends. */
    private static Optional<SectionVector> crest(OutlineEdge edge, SectionVector direction, Assumptions sample) {
        return edge instanceof OutlineEdge.Arc arc
                        && Stream.of(
                                        arc.from().minus(arc.centre()).cross(direction),
                                        direction.cross(arc.to().minus(arc.centre())))
                                .allMatch(turn ->
                                        sample.sign(turn) == Sign.of(arc.sweep().signum()))
                ? Optional.of(arc.centre()
                        .plus(direction.times(
                                arc.radius().over(direction.dot(direction).sqrt()))))
                : Optional.empty();
    }

    private Stream<OutlineEdge> splitAtCrest(OutlineEdge edge) {
        return crest(edge, SectionVector.UP, sample)
                .or(() -> crest(edge, SectionVector.UP.negate(), sample))
                .map(crest -> Stream.of(part(edge, edge.from(), crest), part(edge, crest, edge.to())))
                .orElseGet(() -> Stream.of(edge));
    }

    private OutlineEdge part(OutlineEdge edge, SectionVector from, SectionVector to) {
        if (!(edge instanceof OutlineEdge.Arc arc)) {
            return new OutlineEdge.Line(from, to);
        }
        SectionVector start = bearing(arc, from).map(Real::approximated);
        SectionVector end = bearing(arc, to).map(Real::approximated);
        Real sweep = ElementaryFunctions.ARCTAN
                .of(start.cross(end).over(Real.ONE.plus(start.dot(end))))
                .times(2);
        return new OutlineEdge.Arc(from, to, arc.centre(), arc.radius(), sweep);
    }

    /** The cosine and the sine of a point of an arc. Their formulas in letters would fill pages, so they are numbers. */
    private SectionVector bearing(OutlineEdge.Arc arc, SectionVector at) {
        return at.minus(arc.centre()).map(offset -> sample.withNumbers(offset.over(arc.radius())));
    }

    private boolean isAbove(SectionVector at) {
        return sample.sign(at.y()) == Sign.POSITIVE;
    }

    /** Where an edge that reaches the level meets it. */
    private SectionVector crossing(OutlineEdge edge) {
        if (edge.from().y().isZero() || edge.to().y().isZero()) {
            return edge.from().y().isZero() ? edge.from() : edge.to();
        }
        SectionVector along = edge.to().minus(edge.from());
        if (!(edge instanceof OutlineEdge.Arc arc)) {
            return new SectionVector(
                    edge.from().x().minus(along.x().times(edge.from().y()).over(along.y())), Real.ZERO);
        }
        Real sine = sample.withNumbers(arc.centre().y().over(arc.radius())).approximated();
        int side = arc.sweep().signum() * (isAbove(edge.to()) ? 1 : -1);
        return new SectionVector(
                arc.centre()
                        .x()
                        .plus(arc.radius()
                                .times(Real.ONE.minus(sine.pow(2)).sqrt())
                                .times(side)),
                Real.ZERO);
    }

    /** The width just above the level. */
    Real width() {
        return Real.sum(edges.stream()
                .filter(edge -> isAbove(edge.from()) != isAbove(edge.to()))
                .map(edge -> crossing(edge).x().times(isAbove(edge.to()) ? 1 : -1))
                .toList());
    }

    /** All that the outline holds, on both sides of the level. */
    Measures whole() {
        return edges.stream().map(this::under).reduce(NOTHING, Measures::plus);
    }

    /** What lies above the level. */
    public Measures above() {
        Measures total = NOTHING;
        for (OutlineEdge edge : edges) {
            boolean starts = isAbove(edge.from());
            boolean ends = isAbove(edge.to());
            if (starts || ends) {
                SectionVector from = starts ? edge.from() : crossing(edge);
                SectionVector to = ends ? edge.to() : crossing(edge);
                total = total.plus(
                        under(from.equals(edge.from()) && to.equals(edge.to()) ? edge : part(edge, from, to)));
            }
        }
        return total;
    }

    /** The strip between an edge and the level: the integrals of −y, −y²/2 and −y³/3 along x. */
    private Measures under(OutlineEdge edge) {
        if (edge instanceof OutlineEdge.Arc arc) {
            return under(arc);
        }
        Real run = edge.from().x().minus(edge.to().x());
        Real a = edge.from().y();
        Real b = edge.to().y();
        Real squares = a.pow(2).plus(b.pow(2));
        return new Measures(
                run.times(a.plus(b)).over(2),
                run.times(squares.plus(a.times(b))).over(6),
                run.times(a.plus(b)).times(squares).over(12));
    }

    /** On an arc y = e + r sin t and −dx = r sin t dt; s1 to s4 are r to a power times the integral of that power of sin t. */
    private Measures under(OutlineEdge.Arc arc) {
        SectionVector from = bearing(arc, arc.from());
        SectionVector to = bearing(arc, arc.to());
        Function<Function<SectionVector, Real>, Real> rise = f -> f.apply(to).minus(f.apply(from));
        Real square = arc.sweep().minus(rise.apply(at -> at.x().times(at.y()))).over(2);
        Real r = arc.radius();
        Real e = arc.centre().y();
        Real s1 = r.times(rise.apply(at -> at.x().negate()));
        Real s2 = r.pow(2).times(square);
        Real s3 = r.pow(3).times(rise.apply(at -> at.x().pow(3).over(3).minus(at.x())));
        Real s4 = r.pow(4)
                .times(square.times(3)
                        .minus(rise.apply(at -> at.x().times(at.y().pow(3)))))
                .over(4);
        return new Measures(
                e.times(s1).plus(s2),
                e.pow(2).times(s1).plus(e.times(s2).times(2)).plus(s3).over(2),
                e.pow(3)
                        .times(s1)
                        .plus(e.pow(2).times(s2).plus(e.times(s3)).times(3))
                        .plus(s4)
                        .over(3));
    }
}
