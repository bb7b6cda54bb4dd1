package beambook.kind.section.model;

import beambook.algebra.Real;
import org.jspecify.annotations.Nullable;

/**
 * What may be stated of a material beside its moduli in bending and its allowable stresses. These stay in the problem's
 * units, and in its letters, whatever a section is rescaled to.
 *
 * @param expansion the coefficient of thermal expansion
 * @param safetyFactor that by which the yield stress was divided to give the allowable one
 * @param overstress the share by which the stress in a chosen section may exceed the allowable one
 * @param modulusFollows whether E was not stated, but follows from G and Poisson's ratio
 */
public record MaterialConstants(
        @Nullable Real shearModulus,
        @Nullable Real poissonRatio,
        @Nullable Real expansion,
        @Nullable Real unitWeight,
        @Nullable Real yieldStress,
        @Nullable Real safetyFactor,
        Real overstress,
        boolean modulusFollows) {
    public static final MaterialConstants NONE =
            new MaterialConstants(null, null, null, null, null, null, Real.ZERO, false);
}
