package beambook.kind.section.task;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.SectionProperties;
import beambook.kind.section.model.SolvedSection;
import java.util.List;
import java.util.function.Supplier;

/** What can be asked of a section, apart from its stresses. */
public enum SectionValue {
    AREA("area", Dimension.AREA),
    CENTROID_X("centroid x", Dimension.LENGTH),
    CENTROID_Y("centroid y", Dimension.LENGTH),
    IX("Ix", Dimension.SECOND_MOMENT),
    IY("Iy", Dimension.SECOND_MOMENT),
    IXY("Ixy", Dimension.SECOND_MOMENT),
    I1("I1", Dimension.SECOND_MOMENT),
    I2("I2", Dimension.SECOND_MOMENT),
    PRINCIPAL_ANGLE("principal angle", Dimension.NONE),
    POLAR("polar moment", Dimension.SECOND_MOMENT),
    GYRATION_X("radius of gyration x", Dimension.LENGTH),
    GYRATION_Y("radius of gyration y", Dimension.LENGTH),
    LEAST_GYRATION("min radius of gyration", Dimension.LENGTH),
    WX_TOP("Wx top", Dimension.SECTION_MODULUS),
    WX_BOTTOM("Wx bottom", Dimension.SECTION_MODULUS),
    WX("Wx", Dimension.SECTION_MODULUS),
    WY("Wy", Dimension.SECTION_MODULUS),

    ZY("Zy", Dimension.SECTION_MODULUS),
    ZX("Zx", Dimension.SECTION_MODULUS),
    COMPRESSED_DEPTH("compressed depth", Dimension.LENGTH),
    STRETCHED_DEPTH("stretched depth", Dimension.LENGTH),
    STIFFNESS("bending stiffness", Dimension.STIFFNESS);

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // A record of ints.
    private final Dimension dimension;

    SectionValue(String words, Dimension dimension) {
        this.words = words;
        this.dimension = dimension;
    }

    /** As an author writes it. */
    public String words() {
        return words;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Its value for a section that is bent one way, which only the depths and the stiffness depend on. */
    public Real of(SolvedSection section, Supplier<BendingSense> sense) {
        SectionProperties properties = section.properties();
        Assumptions known = section.known();
        restsOn().forEach(section::requireListed);
        return switch (this) {
            case AREA -> properties.area();
            case CENTROID_X -> properties.centroid().x();
            case CENTROID_Y -> properties.centroid().y();
            case IX -> properties.ix();
            case IY -> properties.iy();
            case IXY -> properties.ixy();
            case I1 -> properties.principal(known).major();
            case I2 -> properties.principal(known).minor();
            case PRINCIPAL_ANGLE -> properties.principalAngle(known);
            case GYRATION_X -> properties.ix().over(properties.area()).sqrt();
            case GYRATION_Y -> properties.iy().over(properties.area()).sqrt();
            case LEAST_GYRATION ->
                properties.principal(known).minor().over(properties.area()).sqrt();
            case WX_TOP -> section.modulus(true);
            case WX_BOTTOM -> section.modulus(false);
            case WX ->
                DecidedOrder.greatest(List.of(section.modulus(true), section.modulus(false)), Real::negate, known);
            case WY -> section.sidewaysModulus();
            case POLAR -> properties.ix().plus(properties.iy());
            case ZY -> section.sidewaysPlasticModulus();
            case ZX -> section.plasticModulus();
            case COMPRESSED_DEPTH -> section.depth(sense.get(), false);
            case STRETCHED_DEPTH -> section.depth(sense.get(), true);
            case STIFFNESS -> section.stiffness(sense.get());
        };
    }

    /** What it needs of a profile, of the things that a catalogue may leave out. */
    private List<Profile.Omission> restsOn() {
        return switch (this) {
            case AREA, GYRATION_X -> List.of(Profile.Omission.AREA);
            case GYRATION_Y, LEAST_GYRATION -> List.of(Profile.Omission.AREA, Profile.Omission.WEAK_AXIS);
            case IY, I1, I2, PRINCIPAL_ANGLE, POLAR -> List.of(Profile.Omission.WEAK_AXIS);
            case ZX -> List.of(Profile.Omission.HALF_MOMENT);
            case CENTROID_X, ZY -> List.of(Profile.Omission.OUTLINE);
            default -> List.of();
        };
    }
}
