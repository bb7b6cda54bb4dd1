package beambook.kind.beam.model;

import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places that matter on a beam, from left to right. Their order is settled once, so nothing later compares letters. */
public final class BeamAxis {
    private final List<BeamPoint> points;
    private final List<Real> positions;
    private final Real[] places;
    private final HashMap<Real, Integer> indices = new HashMap<>();

    /** The points must be distinct and in order, the first at 0 and the last at the beam's end. */
    public BeamAxis(List<BeamPoint> points) {
        this.points = List.copyOf(points);
        this.positions = points.stream().map(BeamPoint::at).toList();
        this.places = positions.toArray(new Real[0]);
        for (int i = 0; i < places.length; i++) {
            indices.put(places[i], i);
        }
    }

    public List<BeamPoint> points() {
        return points;
    }

    public List<Real> positions() {
        return positions;
    }

    public Real position(int index) {
        return places[index];
    }

    /** The index of the last point, which is also the number of pieces. */
    public int last() {
        return places.length - 1;
    }

    public Real length() {
        return position(last());
    }

    public boolean contains(Real position) {
        return indices.containsKey(position);
    }

    public int index(Real position) {
        Integer index = indices.get(position);
        if (index == null) {
            throw new IllegalArgumentException("no point at " + position);
        }
        return index;
    }

    public String name(Real position) {
        return points.get(index(position)).name();
    }

    public boolean isBefore(Real first, Real second) {
        return index(first) < index(second);
    }

    public boolean isEnd(Real position) {
        int index = index(position);
        return index == 0 || index == last();
    }

    /** Adds a point inside the piece with the given index. */
    public BeamAxis with(int piece, BeamPoint point) {
        List<BeamPoint> more = new ArrayList<>(points);
        more.add(piece + 1, point);
        return new BeamAxis(more);
    }

    /** The given positions of points, without repeats, from left to right. */
    public List<Real> sorted(Stream<Real> some) {
        return sorted(some.toList());
    }

    public List<Real> sorted(List<Real> some) {
        boolean[] given = new boolean[places.length];
        for (int i = 0; i < some.size(); i++) {
            given[index(some.get(i))] = true;
        }
        List<Real> sorted = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            if (given[i]) {
                sorted.add(places[i]);
            }
        }
        return Collections.unmodifiableList(sorted);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BeamAxis that && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    @Override
    public String toString() {
        return points.toString();
    }
}
