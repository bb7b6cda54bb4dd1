package beambook.kind.beam.model;

import beambook.algebra.Real;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A support.
 *
 * @param settlement how far its base has sunk
 * @param stiffness force per deflection, for a spring
 * @param rotationalStiffness couple per radian, if it resists rotation elastically
 */
public record Support(
        Real at,
        Type type,
        Real settlement,
        @Nullable Real stiffness,
        @Nullable Real rotationalStiffness) {
    public enum Type {
        PIN,
        ROLLER,
        FIXED,
        GUIDED,
        SPRING
    }

    public static Support rigid(Type type, Real at) {
        return new Support(at, type, Real.ZERO, null, null);
    }

    public boolean holdsDeflection() {
        return type != Type.GUIDED;
    }

    public boolean holdsSlope() {
        return type == Type.FIXED || type == Type.GUIDED || rotationalStiffness != null;
    }

    /** Whether it neither yields nor has moved. */
    public boolean isRigid() {
        return settlement.isZero() && stiffness == null && rotationalStiffness == null;
    }

    Support map(UnaryOperator<Real> place, UnaryOperator<Real> change) {
        return new Support(
                place.apply(at),
                type,
                change.apply(settlement),
                stiffness == null ? null : change.apply(stiffness),
                rotationalStiffness == null ? null : change.apply(rotationalStiffness));
    }
}
