package beambook.section;

import beambook.algebra.Assumptions;
import beambook.algebra.Order;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.Optional;

/** A stretch of an outline, with the material on its left. */
public sealed interface Edge {
    Place from();

    Place to();

    record Line(Place from, Place to) implements Edge {}

    /** An arc of at most a right angle; its sweep is positive counterclockwise. */
    record Arc(Place from, Place to, Place centre, Real radius, Real sweep) implements Edge {
        /** Its point that lies farthest in a direction, if that is neither of its ends. */
        Optional<Place> bulge(Place direction, Assumptions known) {
            Sign way = Sign.of(sweep.signum());
            return Order.sign(from.minus(centre).cross(direction), known) == way
                            && Order.sign(direction.cross(to.minus(centre)), known) == way
                    ? Optional.of(centre.plus(direction.unit().times(radius)))
                    : Optional.empty();
        }
    }
}
