package beambook.kind.section.steps.page;

import beambook.algebra.Letter;
import beambook.explain.Notation;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionValue;
import beambook.statement.SchoolSymbol;
import beambook.text.Text;

/** The letters of a section's quantities, and the names of its materials, profiles and points. */
public record SectionNames(Notation notation, Section section, boolean onItsOwn, String index) {
    /** A short mark for a subscript, in the reader's language. */
    public String mark(String key) {
        return notation.messages().words("cross.mark." + key);
    }

    /** A letter of the section as a whole, which carries the segment's index. */
    public Letter whole(String name) {
        int split = name.contains("^") ? name.indexOf('^') : name.length();
        return notation.letter(index.isEmpty() ? name : name.substring(0, split) + "_" + index + name.substring(split));
    }

    public Letter letter(SectionQuantity quantity) {
        if (quantity instanceof SectionQuantity.Property property) {
            return letter(property.value());
        }
        return quantity instanceof SectionQuantity.PeakStress peak ? whole(stressName(peak.kind(), "")) : whole("u");
    }

    public Letter letter(SectionValue value) {
        boolean russian = notation.conventions().russianNotation();
        String gyration = russian ? "i" : "r";
        return whole(
                switch (value) {
                    case AREA -> "A";
                    case CENTROID_X -> onItsOwn ? "x_C" : "x_c";
                    case CENTROID_Y -> onItsOwn ? "y_C" : "y_c";
                    case IX -> "I_x";
                    case IY -> "I_y";
                    case IXY -> "I_xy";
                    case I1 -> "I_1";
                    case I2 -> "I_2";
                    case PRINCIPAL_ANGLE -> "α";
                    case GYRATION_X -> gyration + "_x";
                    case GYRATION_Y -> gyration + "_y";
                    case LEAST_GYRATION -> gyration + "_min";
                    case WX_TOP -> "W_x^" + mark("top");
                    case WX_BOTTOM -> "W_x^" + mark("bottom");
                    case WX -> "W_x";
                    case ZX -> russian ? "W_x^" + mark("plastic") : "Z_x";
                    case COMPRESSED_DEPTH -> "h^-";
                    case STRETCHED_DEPTH -> "h^+";
                    case STIFFNESS -> "D";
                });
    }

    public Letter shearForce() {
        return notation.letter(notation.shearForce());
    }

    /** A largest stress: in the whole section, or in the material with a number. */
    public String stressName(StressType kind, String material) {
        return kind == StressType.SHEAR
                ? "τ_" + (material.isEmpty() ? "max" : material)
                : "σ_" + mark(kind == StressType.TENSILE ? "tension" : "compression")
                        + (material.isEmpty() ? "" : "_" + material);
    }

    public Letter allowable(StressType kind, Material material) {
        boolean alike = kind == StressType.SHEAR
                || material.allowable(StressType.TENSILE).equals(material.allowable(StressType.COMPRESSIVE));
        String subscript =
                (alike ? "" : "_" + mark(kind == StressType.TENSILE ? "tension" : "compression")) + suffix(material);
        return notation.letter(
                kind == StressType.SHEAR ? SchoolSymbol.ALLOWABLE_SHEAR_STRESS : SchoolSymbol.ALLOWABLE_STRESS,
                subscript.replaceFirst("_", ""));
    }

    public Letter modulus(Material material, boolean stretched) {
        return Letter.working("E" + suffix(material) + (material.isBimodular() ? stretched ? "^+" : "^-" : ""));
    }

    /** The capital letter that a material goes by, since figures have the numbers; empty if it is the only one. */
    public String number(Material material) {
        int place = section.materials().indexOf(material);
        return section.isComposite() ? (char) ('A' + place % 26) + (place < 26 ? "" : String.valueOf(place / 26)) : "";
    }

    /** That letter as a subscript. */
    public String suffix(Material material) {
        return section.isComposite() ? "_" + number(material) : "";
    }

    /** How a material is referred to: by its name, or else by its number. */
    public Text material(Material material) {
        return material.name().isEmpty()
                ? notation.text("cross.material", number(material))
                : notation.text("cross.named-material", number(material), material.name());
    }

    /** The point at which a stress peaks in unsymmetric bending. */
    public String point(StressType kind, Material material) {
        return (kind == StressType.TENSILE ? "K" : "L") + suffix(material);
    }

    /** A profile as a reader says it: W310×39, двутавр № 30. */
    public static String profile(Notation notation, Profile profile) {
        if (profile.family().startsWith("GOST ")) {
            return notation.text(
                            profile.channel() ? "cross.gost-channel" : "cross.gost-beam",
                            profile.number().replace(".", notation.conventions().russianNotation() ? "," : "."))
                    .plain();
        }
        String number = profile.number().replaceAll("(?<=\\d)[xX](?=\\d)", "×");
        return profile.family() + (profile.family().length() == 1 && number.contains("×") ? "" : " ") + number;
    }

    public String profile(Profile profile) {
        return profile(notation, profile);
    }
}
