package beambook.kind.section.strength;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.statement.Stated;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The largest deflection that a page has found, and the one allowed.
 *
 * @param letter that of its size
 * @param stiffness the member's EI, if the deflection is inversely proportional to it
 * @param open whether that stiffness is a bare letter, which the section's E and I are still to replace
 */
public record DeflectionLimit(
        Letter letter, Real size, Stated allowed, Optional<Real> stiffness, boolean open, Optional<Unit> unit) {
    /** The deflection times EI, which does not depend on the section. */
    Optional<Real> timesStiffness() {
        return stiffness.map(size::times);
    }

    DeflectionLimit map(UnaryOperator<Real> change) {
        return new DeflectionLimit(
                letter,
                change.apply(size),
                new Stated(change.apply(allowed.value()), allowed.unit()),
                stiffness,
                open,
                unit);
    }
}
