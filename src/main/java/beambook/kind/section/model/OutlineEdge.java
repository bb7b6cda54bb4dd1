package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.Optional;

/** A stretch of an outline, with the material on its left. */
public sealed interface OutlineEdge {
    SectionVector from();

    SectionVector to();

    record Line(SectionVector from, SectionVector to) implements OutlineEdge {}

    /** An arc of at most a right angle; its sweep is positive counterclockwise. */
    record Arc(SectionVector from, SectionVector to, SectionVector centre, Real radius, Real sweep)
            implements OutlineEdge {
        /** Its point that lies farthest in a direction, if that is neither of its ends. */
        Optional<SectionVector> bulge(SectionVector direction, Assumptions known) {
            Sign way = Sign.of(sweep.signum());
            return DecidedOrder.sign(from.minus(centre).cross(direction), known) == way
                            && DecidedOrder.sign(direction.cross(to.minus(centre)), known) == way
                    ? Optional.of(centre.plus(direction.unit().times(radius)))
                    : Optional.empty();
        }
    }
}
