package beambook.kind.beam.model;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import java.util.Objects;

/** A value that the statement gives a support. */
public enum SupportDatum {
    SETTLEMENT("Δ", "c_"),
    STIFFNESS("k", "k_"),
    ROTATIONAL_STIFFNESS("k_θ", "k_θ");

    private final String alone;
    /** Δ with a subscript is a displacement that a method finds, so several settlements take another letter. */
    private final String beforePoint;

    SupportDatum(String alone, String beforePoint) {
        this.alone = alone;
        this.beforePoint = beforePoint;
    }

    /** The stiffness that a restraint yields by. */
    public static SupportDatum stiffnessOf(Restraint restraint) {
        return restraint.isCouple() ? ROTATIONAL_STIFFNESS : STIFFNESS;
    }

    public Dimension dimension() {
        return switch (this) {
            case SETTLEMENT -> Dimension.LENGTH;
            case STIFFNESS -> Dimension.INTENSITY;
            case ROTATIONAL_STIFFNESS -> Dimension.MOMENT;
        };
    }

    /** Zero where the support has none. */
    public Real of(Support support) {
        return switch (this) {
            case SETTLEMENT -> support.settlement();
            case STIFFNESS -> Objects.requireNonNullElse(support.stiffness(), Real.ZERO);
            case ROTATIONAL_STIFFNESS -> Objects.requireNonNullElse(support.rotationalStiffness(), Real.ZERO);
        };
    }

    /** The name of its size, which has the support's point only where the beam has several sizes. */
    public String letterName(Beam beam, Support support) {
        long sizes = beam.supports().stream()
                .map(this::of)
                .filter(value -> !value.isZero())
                .map(value -> value.pow(2))
                .distinct()
                .count();
        return sizes > 1 && beam.axis().contains(support.at())
                ? beforePoint + beam.axis().name(support.at())
                : alone;
    }
}
