package beambook.problem.design;

import beambook.algebra.Real;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A largest stress or deflection, as a size, and what is allowed if that is stated. */
public record Demand(Real size, @Nullable Real allowed) {
    /** The utilisation: at most 1 if the demand is met. */
    public Optional<Real> ratio() {
        return Optional.ofNullable(allowed).map(size::over);
    }
}
