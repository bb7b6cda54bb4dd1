package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The boundary of a shape: a loop counterclockwise, then any openings in it clockwise. */
public record ShapeOutline(List<List<OutlineEdge>> loops) {
    private static final Real RIGHT_ANGLE = Real.PI.over(2);

    static ShapeOutline through(List<SectionVector> corners) {
        return rounded(corners, Collections.nCopies(corners.size(), Real.ZERO));
    }

    /** Through corners given as x, y, x, y and so on. */
    static ShapeOutline through(Real... coordinates) {
        return through(IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new SectionVector(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList());
    }

    /** A polygon with each corner rounded to its radius. No rounded corner may be sharper than a right angle. */
    static ShapeOutline rounded(List<SectionVector> corners, List<Real> radii) {
        int count = corners.size();
        List<OutlineEdge> bends = IntStream.range(0, count)
                .mapToObj(i -> radii.get(i).isZero()
                        ? new OutlineEdge.Line(corners.get(i), corners.get(i))
                        : fillet(
                                corners.get((i + count - 1) % count),
                                corners.get(i),
                                corners.get((i + 1) % count),
                                radii.get(i)))
                .toList();
        List<OutlineEdge> loop = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            loop.add(bends.get(i));
            loop.add(new OutlineEdge.Line(
                    bends.get(i).to(), bends.get((i + 1) % count).from()));
        }
        loop.removeIf(edge -> edge.from().equals(edge.to()));
        return new ShapeOutline(List.of(List.copyOf(loop)));
    }

    private static OutlineEdge fillet(SectionVector before, SectionVector corner, SectionVector after, Real radius) {
        SectionVector in = corner.minus(before).map(Real::approximated).unit();
        SectionVector out = after.minus(corner).map(Real::approximated).unit();
        int way = in.cross(out).signum();
        Real half = in.cross(out).over(Real.ONE.plus(in.dot(out)));
        Real tangent = radius.times(half).times(way);
        SectionVector start = corner.minus(in.times(tangent));
        return new OutlineEdge.Arc(
                start,
                corner.plus(out.times(tangent)),
                start.plus(new SectionVector(in.y().negate(), in.x()).times(radius.times(way))),
                radius.approximated(),
                ElementaryFunctions.ARCTAN.of(half).times(2));
    }

    /** So many quarters of a circle from its rightmost point, closed by a chord if they are fewer than four. */
    static ShapeOutline quarters(SectionVector centre, Real radius, int count) {
        List<SectionVector> ways = List.of(
                SectionVector.RIGHT,
                SectionVector.UP,
                SectionVector.RIGHT.negate(),
                SectionVector.UP.negate(),
                SectionVector.RIGHT);
        IntFunction<SectionVector> point = i -> centre.plus(ways.get(i).times(radius));
        List<OutlineEdge> loop = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            loop.add(new OutlineEdge.Arc(point.apply(i), point.apply(i + 1), centre, radius, RIGHT_ANGLE));
        }
        if (count < 4) {
            loop.add(new OutlineEdge.Line(point.apply(count), point.apply(0)));
        }
        return new ShapeOutline(List.of(List.copyOf(loop)));
    }

    ShapeOutline without(ShapeOutline opening) {
        return new ShapeOutline(
                Stream.concat(loops.stream(), opening.reversed().loops.stream()).toList());
    }

    private ShapeOutline reversed() {
        return new ShapeOutline(loops.stream()
                .map(loop -> IntStream.range(0, loop.size())
                        .mapToObj(i -> loop.get(loop.size() - 1 - i))
                        .<OutlineEdge>map(edge -> edge instanceof OutlineEdge.Arc arc
                                ? new OutlineEdge.Arc(
                                        arc.to(),
                                        arc.from(),
                                        arc.centre(),
                                        arc.radius(),
                                        arc.sweep().negate())
                                : new OutlineEdge.Line(edge.to(), edge.from()))
                        .toList())
                .toList());
    }

    ShapeOutline placed(ShapePlacement placement) {
        int way = placement.mirrored() ? -1 : 1;
        UnaryOperator<SectionVector> to = placement::place;
        UnaryOperator<OutlineEdge> move = edge -> edge instanceof OutlineEdge.Arc arc
                ? new OutlineEdge.Arc(
                        to.apply(arc.from()),
                        to.apply(arc.to()),
                        to.apply(arc.centre()),
                        arc.radius(),
                        arc.sweep().times(way))
                : new OutlineEdge.Line(to.apply(edge.from()), to.apply(edge.to()));
        ShapeOutline moved = new ShapeOutline(
                loops.stream().map(loop -> loop.stream().map(move).toList()).toList());
        return placement.mirrored() ? moved.reversed() : moved;
    }

    public Stream<OutlineEdge> edges() {
        return loops.stream().flatMap(List::stream);
    }

    /** The points among which the farthest in a direction must be. */
    Stream<SectionVector> outposts(SectionVector direction, Assumptions known) {
        return edges().flatMap(edge -> Stream.concat(
                Stream.of(edge.from()),
                edge instanceof OutlineEdge.Arc arc ? arc.bulge(direction, known).stream() : Stream.empty()));
    }

    /** How far it reaches in a direction. */
    public Real reach(SectionVector direction, Assumptions known) {
        return DecidedOrder.greatest(
                outposts(direction, known).map(direction::dot).toList(), value -> value, known);
    }

    /** By Green's theorem: each edge adds what a ray from the origin sweeps along it. */
    AreaMoments moments() {
        return edges().map(ShapeOutline::swept).reduce(AreaMoments.ZERO, AreaMoments::plus);
    }

    private static AreaMoments swept(OutlineEdge edge) {
        if (!(edge instanceof OutlineEdge.Arc arc)) {
            return AreaMoments.triangle(edge.from(), edge.to());
        }
        SectionVector centre = arc.centre();
        return AreaMoments.sector(arc.from().minus(centre), arc.to().minus(centre), arc.radius(), arc.sweep())
                .moved(centre)
                .plus(AreaMoments.triangle(arc.from(), centre))
                .plus(AreaMoments.triangle(centre, arc.to()));
    }
}
