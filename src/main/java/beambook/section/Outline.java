package beambook.section;

import beambook.algebra.Assumptions;
import beambook.algebra.Elementary;
import beambook.algebra.Order;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The boundary of a shape: a loop counterclockwise, then any openings in it clockwise. */
public record Outline(List<List<Edge>> loops) {
    private static final Real RIGHT_ANGLE = Real.PI.over(2);

    static Outline through(List<Place> corners) {
        return rounded(corners, Collections.nCopies(corners.size(), Real.ZERO));
    }

    /** Through corners given as x, y, x, y and so on. */
    static Outline through(Real... coordinates) {
        return through(IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Place(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList());
    }

    /** A polygon with each corner rounded to its radius. No rounded corner may be sharper than a right angle. */
    static Outline rounded(List<Place> corners, List<Real> radii) {
        int count = corners.size();
        List<Edge> bends = IntStream.range(0, count)
                .mapToObj(i -> radii.get(i).isZero()
                        ? new Edge.Line(corners.get(i), corners.get(i))
                        : fillet(
                                corners.get((i + count - 1) % count),
                                corners.get(i),
                                corners.get((i + 1) % count),
                                radii.get(i)))
                .toList();
        List<Edge> loop = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            loop.add(bends.get(i));
            loop.add(new Edge.Line(bends.get(i).to(), bends.get((i + 1) % count).from()));
        }
        loop.removeIf(edge -> edge.from().equals(edge.to()));
        return new Outline(List.of(List.copyOf(loop)));
    }

    private static Edge fillet(Place before, Place corner, Place after, Real radius) {
        Place in = corner.minus(before).map(Real::approximated).unit();
        Place out = after.minus(corner).map(Real::approximated).unit();
        int way = in.cross(out).signum();
        Real half = in.cross(out).over(Real.ONE.plus(in.dot(out)));
        Real tangent = radius.times(half).times(way);
        Place start = corner.minus(in.times(tangent));
        return new Edge.Arc(
                start,
                corner.plus(out.times(tangent)),
                start.plus(new Place(in.y().negate(), in.x()).times(radius.times(way))),
                radius.approximated(),
                Elementary.ARCTAN.of(half).times(2));
    }

    /** So many quarters of a circle from its rightmost point, closed by a chord if they are fewer than four. */
    static Outline quarters(Place centre, Real radius, int count) {
        List<Place> ways = List.of(Place.RIGHT, Place.UP, Place.RIGHT.negate(), Place.UP.negate(), Place.RIGHT);
        IntFunction<Place> point = i -> centre.plus(ways.get(i).times(radius));
        List<Edge> loop = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            loop.add(new Edge.Arc(point.apply(i), point.apply(i + 1), centre, radius, RIGHT_ANGLE));
        }
        if (count < 4) {
            loop.add(new Edge.Line(point.apply(count), point.apply(0)));
        }
        return new Outline(List.of(List.copyOf(loop)));
    }

    Outline without(Outline opening) {
        return new Outline(
                Stream.concat(loops.stream(), opening.reversed().loops.stream()).toList());
    }

    private Outline reversed() {
        return new Outline(loops.stream()
                .map(loop -> IntStream.range(0, loop.size())
                        .mapToObj(i -> loop.get(loop.size() - 1 - i))
                        .<Edge>map(edge -> edge instanceof Edge.Arc arc
                                ? new Edge.Arc(
                                        arc.to(),
                                        arc.from(),
                                        arc.centre(),
                                        arc.radius(),
                                        arc.sweep().negate())
                                : new Edge.Line(edge.to(), edge.from()))
                        .toList())
                .toList());
    }

    Outline placed(Placement placement) {
        int way = placement.mirrored() ? -1 : 1;
        UnaryOperator<Place> to = placement::place;
        UnaryOperator<Edge> move = edge -> edge instanceof Edge.Arc arc
                ? new Edge.Arc(
                        to.apply(arc.from()),
                        to.apply(arc.to()),
                        to.apply(arc.centre()),
                        arc.radius(),
                        arc.sweep().times(way))
                : new Edge.Line(to.apply(edge.from()), to.apply(edge.to()));
        Outline moved = new Outline(
                loops.stream().map(loop -> loop.stream().map(move).toList()).toList());
        return placement.mirrored() ? moved.reversed() : moved;
    }

    public Stream<Edge> edges() {
        return loops.stream().flatMap(List::stream);
    }

    /** The points among which the farthest in a direction must be. */
    Stream<Place> outposts(Place direction, Assumptions known) {
        return edges().flatMap(edge -> Stream.concat(
                Stream.of(edge.from()),
                edge instanceof Edge.Arc arc ? arc.bulge(direction, known).stream() : Stream.empty()));
    }

    /** How far it reaches in a direction. */
    public Real reach(Place direction, Assumptions known) {
        return Order.greatest(outposts(direction, known).map(direction::dot).toList(), value -> value, known);
    }

    /** By Green's theorem: each edge adds what a ray from the origin sweeps along it. */
    Moments moments() {
        return edges().map(Outline::swept).reduce(Moments.ZERO, Moments::plus);
    }

    private static Moments swept(Edge edge) {
        if (!(edge instanceof Edge.Arc arc)) {
            return Moments.triangle(edge.from(), edge.to());
        }
        Place centre = arc.centre();
        return Moments.sector(arc.from().minus(centre), arc.to().minus(centre), arc.radius(), arc.sweep())
                .moved(centre)
                .plus(Moments.triangle(arc.from(), centre))
                .plus(Moments.triangle(centre, arc.to()));
    }
}
