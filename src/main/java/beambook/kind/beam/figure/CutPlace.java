package beambook.kind.beam.figure;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Side;

/**
 * A cut anywhere inside the segment between two places.
 *
 * @param kept the part that is drawn: left or right
 * @param origin where the coordinate is measured from
 * @param mark the subscript of its internal forces; may be empty
 */
public record CutPlace(Real from, Real to, Side kept, Letter coordinate, Real origin, String mark) {
    public CutPlace(Real from, Real to, Side kept, Letter coordinate, Real origin) {
        this(from, to, kept, coordinate, origin, "");
    }
}
