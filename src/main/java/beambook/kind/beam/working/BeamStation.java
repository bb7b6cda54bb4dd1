package beambook.kind.beam.working;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * A section of the beam: at a point of the axis, or running along one piece of it.
 *
 * @param piece the piece that it belongs to, which tells the two sides of a point apart
 * @param coordinate the letter that is its position, if it is running
 */
public record BeamStation(Real at, int piece, @Nullable Letter coordinate) {
    /** The section at a point. Unless the right side is asked for, it belongs to the piece on the left. */
    public static BeamStation at(BeamAxis axis, Real position, Side side) {
        int point = axis.index(position);
        boolean right = point == 0 || (side == Side.RIGHT && point < axis.last());
        return new BeamStation(position, right ? point : point - 1, null);
    }

    public static BeamStation running(Letter coordinate, int piece) {
        return new BeamStation(coordinate.real(), piece, coordinate);
    }

    public boolean isRunning() {
        return coordinate != null;
    }

    /** Whether a point, and whatever acts at it, lies to the left of the section. */
    public boolean isPast(BeamAxis axis, Real point) {
        return axis.index(point) <= piece;
    }

    public Side side(BeamAxis axis) {
        return isPast(axis, at) ? Side.RIGHT : Side.LEFT;
    }
}
