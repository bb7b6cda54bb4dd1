package beambook.kind.section.model;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * What is left of a solid part, as polygons for a drawing.
 *
 * @param inside some point within it
 */
public record SolidPatch(Material material, List<List<Point2D>> rings, Point2D inside) {
    /** As a share of the size, what a drawing cannot show. */
    private static final double UNSEEN = 2e-4;

    static SolidPatch of(Material material, Geometry region) {
        Point inside = region.getInteriorPoint();
        return new SolidPatch(material, rings(region), new Point2D.Double(inside.getX(), inside.getY()));
    }

    /** Each ring is simplified alone, since holding it against all the others would cost the square of their number. */
    static List<List<Point2D>> rings(Geometry region) {
        double unseen = UNSEEN * region.getEnvelopeInternal().getDiameter();
        Geometry lines = LinearComponentExtracter.getGeometry(region);
        return IntStream.range(0, lines.getNumGeometries())
                .mapToObj(i -> DouglasPeuckerSimplifier.simplify(lines.getGeometryN(i), unseen))
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .<Point2D>map(at -> new Point2D.Double(at.x, at.y))
                        .toList())
                .filter(ring -> !ring.isEmpty())
                .toList();
    }
}
