package beambook.kind.beam.model;

import beambook.algebra.Dimension;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.statement.Conventions;
import java.util.Optional;

/** The four functions of position that solving a beam gives. */
public enum Response {
    SHEAR(Dimension.FORCE),
    MOMENT(Dimension.MOMENT),
    SLOPE(Dimension.NONE),
    DEFLECTION(Dimension.LENGTH);

    @SuppressWarnings("ImmutableEnumChecker") // A record of ints.
    private final Dimension dimension;

    Response(Dimension dimension) {
        this.dimension = dimension;
    }

    public Dimension dimension() {
        return dimension;
    }

    public boolean isDisplacement() {
        return this == SLOPE || this == DEFLECTION;
    }

    /** What turns the solver's value into the book's. */
    public int sign(Conventions conventions) {
        return switch (this) {
            case SHEAR -> conventions.axesSigns() ? -1 : 1;
            case MOMENT -> 1;
            case SLOPE, DEFLECTION -> conventions.deflectionDown() ? -1 : 1;
        };
    }

    /** The unit in which its numbers are reported; empty in a problem without units. */
    public Optional<Unit> unit(UnitSystem units) {

        if (!units.named()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (this) {
                    case SLOPE -> Unit.RADIAN;
                    case DEFLECTION -> units.smallLength();
                    case SHEAR, MOMENT -> units.unit(dimension);
                });
    }
}
