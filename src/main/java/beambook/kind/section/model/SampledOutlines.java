package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Outlines as polygons in doubles, at sample values of the letters. They decide how parts lie, never an answer. */
public record SampledOutlines(Assumptions values) {
    static final GeometryFactory GEOMETRY = new GeometryFactory();
    static final int CHORDS_IN_ARC = 64;

    public double number(Real value) {
        return values.withNumbers(value).toDouble();
    }

    Coordinate coordinate(SectionVector place) {
        return new Coordinate(number(place.x()), number(place.y()));
    }

    Polygon polygon(ShapeOutline outline) {
        LinearRing[] rings = outline.loops().stream().map(this::ring).toArray(LinearRing[]::new);
        return GEOMETRY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    /** For a drawing. */
    public List<List<Point2D>> rings(ShapeOutline outline) {
        return SolidPatch.rings(polygon(outline));
    }

    private LinearRing ring(List<OutlineEdge> loop) {
        List<Coordinate> points = new ArrayList<>();
        for (OutlineEdge edge : loop) {
            Coordinate from = coordinate(edge.from());
            points.add(from);
            if (edge instanceof OutlineEdge.Arc arc) {
                Coordinate centre = coordinate(arc.centre());
                double start = StrictMath.atan2(from.y - centre.y, from.x - centre.x);
                double step = arc.sweep().toDouble() / CHORDS_IN_ARC;
                double radius = number(arc.radius());
                for (int i = 1; i < CHORDS_IN_ARC; i++) {
                    points.add(new Coordinate(
                            centre.x + radius * StrictMath.cos(start + i * step),
                            centre.y + radius * StrictMath.sin(start + i * step)));
                }
            }
        }
        points.addAll(points.stream().limit(1).toList());
        return GEOMETRY.createLinearRing(points.size() < 3 ? new Coordinate[0] : points.toArray(Coordinate[]::new));
    }

    /** Triangles that fill a polygon, each with its corners counterclockwise. */
    public List<Shape.Polygon> triangles(Shape.Polygon polygon) {
        Map<Coordinate, SectionVector> corners = new HashMap<>();
        polygon.corners().forEach(corner -> corners.put(coordinate(corner), corner));
        Geometry pieces = ConstrainedDelaunayTriangulator.triangulate(polygon(polygon.outline()));
        return IntStream.range(0, pieces.getNumGeometries())
                .mapToObj(pieces::getGeometryN)
                .sorted(Comparator.comparingDouble(piece -> -piece.getCentroid().getY()))
                .map(piece -> Shape.Polygon.through(
                        Arrays.stream(piece.getCoordinates())
                                .limit(3)
                                .map(at -> Objects.requireNonNull(corners.get(at)))
                                .toList(),
                        values))
                .filter(triangle -> !triangle.moments().area().isZero())
                .toList();
    }
}
