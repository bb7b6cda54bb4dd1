package beambook.explain.working;

import beambook.algebra.Real;
import beambook.beam.Axis;
import beambook.beam.Beam;
import beambook.beam.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The beam between two points of its axis. */
public record Stretch(Real from, Real to) {
    /** The stretches between neighbours among some points, which need not be distinct or in order. */
    public static List<Stretch> between(Axis axis, Stream<Real> points) {
        return along(axis.sorted(points));
    }

    private static List<Stretch> along(List<Real> sorted) {
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < sorted.size(); i++) {
            stretches.add(new Stretch(sorted.get(i - 1), sorted.get(i)));
        }
        return Collections.unmodifiableList(stretches);
    }

    /** The stretches on each of which one formula gives the bending moment. */
    public static List<Stretch> ofLoading(Beam beam) {
        return along(beam.breaks());
    }

    /** The stretches on each of which one formula gives the deflection. */
    public static List<Stretch> ofBending(Beam beam) {
        return between(beam.axis(), Stream.concat(beam.breaks().stream(), beam.steps().stream()));
    }

    public Real length() {
        return to.minus(from);
    }

    /** Its first piece. */
    public int piece(Axis axis) {
        return axis.index(from);
    }

    public boolean contains(Axis axis, int piece) {
        return axis.index(from) <= piece && piece < axis.index(to);
    }

    /** The names of its ends, as in AB. */
    public String name(Axis axis) {
        return axis.name(from) + axis.name(to);
    }

    public Point label(Axis axis) {
        return new Point(from, name(axis));
    }
}
