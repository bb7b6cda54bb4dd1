package beambook.explain.section;

import beambook.algebra.Assumptions;
import beambook.algebra.Elementary;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.section.Edge;
import beambook.section.Outline;
import beambook.section.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Measures a stated outline that no handbook has a formula for. It sums vertical strips between the outline and a
 * level, so the cut itself adds nothing. Which of two points is higher is judged at sample values of the letters.
 */
final class OutlineCut {
    /** The area of a piece, and its first and second moments about the level that it is measured from. */
    record Measures(Real area, Real first, Real second) {
        private Measures plus(Measures other) {
            return new Measures(area.plus(other.area), first.plus(other.first), second.plus(other.second));
        }

        /** From that level to its centroid. */
        Real arm() {
            return first.over(area);
        }

        /** The second moment about its own centroid. */
        Real own() {
            return second.minus(first.times(arm()));
        }
    }

    private static final Measures NOTHING = new Measures(Real.ZERO, Real.ZERO, Real.ZERO);

    private final Assumptions sample;

    /** Turned and moved so that the level is y = 0; each only rises or only falls. */
    private final List<Edge> edges;

    /** The level is measured along {@code up}, which is a unit vector. */
    OutlineCut(Outline outline, Place up, Real level, Assumptions sample) {
        this.sample = sample;
        UnaryOperator<Place> turn = at -> new Place(at.cross(up), at.dot(up).minus(level));
        edges = outline.edges()
                .<Edge>map(edge -> edge instanceof Edge.Arc arc
                        ? new Edge.Arc(
                                turn.apply(arc.from()),
                                turn.apply(arc.to()),
                                turn.apply(arc.centre()),
                                arc.radius(),
                                arc.sweep())
                        : new Edge.Line(turn.apply(edge.from()), turn.apply(edge.to())))
                .flatMap(this::splitAtCrest)
                .toList();
    }

    /** The points of an outline among which the farthest in a direction must be. */
    static Stream<Place> tips(Outline outline, Place direction, Assumptions sample) {
        return outline.edges()
                .flatMap(edge -> Stream.concat(Stream.of(edge.from()), crest(edge, direction, sample).stream()));
    }

    /** The point of an arc that is farthest in a direction, if that is neither of its ends. */
    private static Optional<Place> crest(Edge edge, Place direction, Assumptions sample) {
        return edge instanceof Edge.Arc arc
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

    private Stream<Edge> splitAtCrest(Edge edge) {
        return crest(edge, Place.UP, sample)
                .or(() -> crest(edge, Place.UP.negate(), sample))
                .map(crest -> Stream.of(part(edge, edge.from(), crest), part(edge, crest, edge.to())))
                .orElseGet(() -> Stream.of(edge));
    }

    private Edge part(Edge edge, Place from, Place to) {
        if (!(edge instanceof Edge.Arc arc)) {
            return new Edge.Line(from, to);
        }
        Place start = bearing(arc, from).map(Real::approximated);
        Place end = bearing(arc, to).map(Real::approximated);
        Real sweep = Elementary.ARCTAN
                .of(start.cross(end).over(Real.ONE.plus(start.dot(end))))
                .times(2);
        return new Edge.Arc(from, to, arc.centre(), arc.radius(), sweep);
    }

    /** The cosine and the sine of a point of an arc. Their formulas in letters would fill pages, so they are numbers. */
    private Place bearing(Edge.Arc arc, Place at) {
        return at.minus(arc.centre()).map(offset -> sample.withNumbers(offset.over(arc.radius())));
    }

    private boolean isAbove(Place at) {
        return sample.sign(at.y()) == Sign.POSITIVE;
    }

    /** Where an edge that reaches the level meets it. */
    private Place crossing(Edge edge) {
        if (edge.from().y().isZero() || edge.to().y().isZero()) {
            return edge.from().y().isZero() ? edge.from() : edge.to();
        }
        Place along = edge.to().minus(edge.from());
        if (!(edge instanceof Edge.Arc arc)) {
            return new Place(
                    edge.from().x().minus(along.x().times(edge.from().y()).over(along.y())), Real.ZERO);
        }
        Real sine = sample.withNumbers(arc.centre().y().over(arc.radius())).approximated();
        int side = arc.sweep().signum() * (isAbove(edge.to()) ? 1 : -1);
        return new Place(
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
    Measures above() {
        Measures total = NOTHING;
        for (Edge edge : edges) {
            boolean starts = isAbove(edge.from());
            boolean ends = isAbove(edge.to());
            if (starts || ends) {
                Place from = starts ? edge.from() : crossing(edge);
                Place to = ends ? edge.to() : crossing(edge);
                total = total.plus(
                        under(from.equals(edge.from()) && to.equals(edge.to()) ? edge : part(edge, from, to)));
            }
        }
        return total;
    }

    /** The strip between an edge and the level: the integrals of −y, −y²/2 and −y³/3 along x. */
    private Measures under(Edge edge) {
        if (edge instanceof Edge.Arc arc) {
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
    private Measures under(Edge.Arc arc) {
        Place from = bearing(arc, arc.from());
        Place to = bearing(arc, arc.to());
        Function<Function<Place, Real>, Real> rise = f -> f.apply(to).minus(f.apply(from));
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
