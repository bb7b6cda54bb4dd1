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
        @Nullable Real allowableShear,
        MaterialConstants constants) {
    /** What a section is made of if the author does not say. */
    public static final Material UNSTATED = of(Letter.E.real(), Letter.E.real());

    public Material(
            String name,
            Real tension,
            Real compression,
            @Nullable Real allowableTension,
            @Nullable Real allowableCompression,
            @Nullable Real allowableShear) {
        this(
                name,
                tension,
                compression,
                allowableTension,
                allowableCompression,
                allowableShear,
                MaterialConstants.NONE);
    }

    public Material withModulus(Real modulus) {
        return new Material(name, modulus, modulus, allowableTension, allowableCompression, allowableShear, constants);
    }

    /** With its allowable stresses raised by the overstress that it tolerates. */
    public Material overstressed() {
        return withAllowable(allowed -> allowed.times(Real.ONE.plus(constants.overstress())), tension, compression);
    }

    private Material withAllowable(UnaryOperator<Real> change, Real stretched, Real compressed) {
        return new Material(
                name,
                stretched,
                compressed,
                allowable(StressType.TENSILE).map(change).orElse(null),
                allowable(StressType.COMPRESSIVE).map(change).orElse(null),
                allowable(StressType.SHEAR).map(change).orElse(null),
                constants);
    }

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
        return withAllowable(stress, stress.apply(tension), stress.apply(compression));
    }

    /** Whether its allowable normal stress is its yield stress over a factor of safety. */
    public boolean isAllowedByYield() {
        return constants.safetyFactor() != null;
    }
}
