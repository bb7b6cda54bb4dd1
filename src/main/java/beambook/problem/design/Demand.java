package beambook.problem.design;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A largest stress or deflection, as a size, and what is allowed if that is stated. */
public record Demand(Real size, @Nullable Real allowed) {
    /** The utilisation: at most 1 if the demand is met. */
    public Optional<Real> ratio() {
        return Optional.ofNullable(allowed).map(size::over);
    }

    /** The greatest of some sizes, or zero of none. */
    public static Real greatest(List<Real> sizes, Assumptions known) {
        return sizes.isEmpty() ? Real.ZERO : DecidedOrder.greatest(sizes, size -> size, known);
    }

    /** 1 if no utilisation exceeds 1, and 0 if one does. */
    public static Real verdict(List<Real> ratios, Assumptions known) {
        return ratios.stream().anyMatch(ratio -> known.compare(ratio, Real.ONE) == Sign.POSITIVE)
                ? Real.ZERO
                : Real.ONE;
    }
}
