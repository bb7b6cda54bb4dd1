package beambook.kind.section.model;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An elastic material and the stresses it may carry, as far as they are stated.
 *
 * @param name what the author calls it; may be empty
 * @param tension its modulus in tension
 * @param compression its modulus in compression
 */
public record Material(
        String name,
        Real tension,
        Real compression,
        @Nullable Real allowableTension,
        @Nullable Real allowableCompression,
        @Nullable Real allowableShear) {
    /** What a section is made of if the author does not say. */
    public static final Material UNSTATED = of(Letter.E.real(), Letter.E.real());

    public static Material of(Real tension, Real compression) {
        return new Material("", tension, compression, null, null, null);
    }

    public boolean isBimodular() {
        return !tension.equals(compression);
    }

    public Real modulus(boolean stretched) {
        return stretched ? tension : compression;
    }

    public Optional<Real> allowable(StressType kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case TENSILE -> allowableTension;
                    case COMPRESSIVE -> allowableCompression;
                    case SHEAR -> allowableShear;
                });
    }

    public Material map(UnaryOperator<Real> stress) {
        return new Material(
                name,
                stress.apply(tension),
                stress.apply(compression),
                allowable(StressType.TENSILE).map(stress).orElse(null),
                allowable(StressType.COMPRESSIVE).map(stress).orElse(null),
                allowable(StressType.SHEAR).map(stress).orElse(null));
    }
}
