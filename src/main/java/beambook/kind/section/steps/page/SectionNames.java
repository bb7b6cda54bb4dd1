package beambook.kind.section.steps.page;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.task.SectionValue;
import beambook.statement.Language;
import beambook.statement.SchoolSymbol;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The letters of a section's quantities in the reader's school, and the names of its materials, profiles and points. */
public record SectionNames(Notation notation, SectionGeometry geometry, SectionRequest request) {
    private static final int LONGEST_SUBSCRIPT = 6;

    /** A Russian word is cut short before its second vowel, as in дер and бет; steel is always ст. */
    private static final Pattern RUSSIAN_STEM =
            Pattern.compile("ст(?=ал)|[а-я&&[^аеиоуыэюя]]*[аеёиоуыэюя][а-я&&[^аеиоуыэюя]]+");

    private Section section() {
        return geometry.section();
    }

    public boolean isRussian() {
        return notation.conventions().russianNotation();
    }

    /** A short mark for a subscript, in the reader's language. */
    public String mark(String key) {
        return notation.messages().words("cross.mark." + key);
    }

    /** A letter of the section as a whole, which carries the segment's index. */
    public Letter whole(String name) {
        int split = name.contains("^") ? name.indexOf('^') : name.length();
        String index = request.index();
        return notation.letter(index.isEmpty() ? name : name.substring(0, split) + "_" + index + name.substring(split));
    }

    /** The school's letter without its subscript. */
    public String stem(SchoolSymbol symbol) {
        return notation.symbol(symbol).replaceFirst("[_^].*", "");
    }

    /** A name with one more mark: below if that place is free, else above. */
    public static String marked(String name, String mark) {
        return name + (name.contains("^") ? "," : name.contains("_") ? "^" : "_") + mark;
    }

    /** Whether the page speaks of the vertical axis too, so that a second moment must name its axis. */
    public boolean hasBothAxes() {
        return request.wants(
                        SectionValue.IY,
                        SectionValue.IXY,
                        SectionValue.I1,
                        SectionValue.I2,
                        SectionValue.PRINCIPAL_ANGLE,
                        SectionValue.GYRATION_Y,
                        SectionValue.WY,
                        SectionValue.POLAR,
                        SectionValue.LEAST_GYRATION)
                || geometry.isSkew();
    }

    public Letter letter(SectionQuantity quantity) {
        return quantity.letter(this);
    }

    public Letter letter(SectionValue value) {
        return whole(name(value)).measuring(value.dimension());
    }

    private String name(SectionValue value) {
        String second = stem(SchoolSymbol.SECOND_MOMENT);
        String gyration = stem(SchoolSymbol.RADIUS_OF_GYRATION);
        String modulus = notation.symbol(SchoolSymbol.SECTION_MODULUS);
        // On a beam C is one of its points.
        String centre = isRussian() ? request.onItsOwn() ? "_C" : "_c" : "\u0304";
        return switch (value) {
            case AREA -> "A";
            case CENTROID_X -> "x" + centre;
            case CENTROID_Y -> "y" + centre;
            case IX ->
                hasBothAxes() || (request.onItsOwn() && request.wants(SectionValue.IX, SectionValue.GYRATION_X))
                        ? second + "_x"
                        : notation.symbol(SchoolSymbol.SECOND_MOMENT);
            case IY -> second + "_y";
            case IXY -> second + "_xy";
            case I1 -> second + "_max";
            case I2 -> second + "_min";
            case PRINCIPAL_ANGLE -> isRussian() ? "α_0" : "θ_p";
            case GYRATION_X -> gyration + "_x";
            case GYRATION_Y -> gyration + "_y";
            case LEAST_GYRATION -> gyration + "_min";
            case WX_TOP -> marked(modulus, mark("top"));
            case WX_BOTTOM -> marked(modulus, mark("bottom"));
            case WX -> request.wants(SectionValue.WY) ? stem(SchoolSymbol.SECTION_MODULUS) + "_x" : modulus;
            case WY -> stem(SchoolSymbol.SECTION_MODULUS) + "_y";
            case POLAR -> isRussian() || second.equals("J") ? second + "_p" : "J";
            case ZY -> marked(notation.symbol(SchoolSymbol.PLASTIC_MODULUS), "y");
            case ZX ->
                request.wants(SectionValue.ZY)
                        ? marked(notation.symbol(SchoolSymbol.PLASTIC_MODULUS), "x")
                        : notation.symbol(SchoolSymbol.PLASTIC_MODULUS);
            case COMPRESSED_DEPTH -> "h^-";
            case STRETCHED_DEPTH -> "h^+";
            case STIFFNESS -> "D";
        };
    }

    /** The distance from the neutral axis to a fibre that the mark names; with no mark, to the farthest one. */
    public Letter fibre(String mark) {
        return whole(
                        mark.isEmpty()
                                ? notation.symbol(SchoolSymbol.FIBRE_DISTANCE)
                                : stem(SchoolSymbol.FIBRE_DISTANCE) + "_" + mark)
                .measuring(Dimension.LENGTH);
    }

    /** The first moment of what a level cuts off. */
    public Letter cutOff(Material material) {
        return cutOff(suffix(material));
    }

    /** The same with a subscript, which starts with its underscore. */
    public Letter cutOff(String suffix) {
        Stated force = request.loads().get(Dimension.FORCE);
        // The school's second letter for a shear force is idle when the author's own stands for that force.
        boolean idle = force != null
                && force.value().letters().stream().map(Letter::real).anyMatch(force.value()::equals)
                && notation.shearForce().equals(stem(SchoolSymbol.FIRST_MOMENT));
        String name = (idle
                        ? notation.shearForce()
                        : suffix.isEmpty() || section().isComposite()
                                ? notation.symbol(SchoolSymbol.FIRST_MOMENT)
                                : stem(SchoolSymbol.FIRST_MOMENT))
                + suffix;
        return notation.letter(isRussian() ? name + "^" + mark("cut") : name, Dimension.SECTION_MODULUS);
    }

    /** The first moment of a bimodular section's zone. */
    public Letter zoneMoment(boolean stretched) {
        return notation.letter(stem(SchoolSymbol.FIRST_MOMENT) + (stretched ? "^+" : "^-"), Dimension.SECTION_MODULUS);
    }

    /** Its second moment. */
    public Letter zoneSecondMoment(boolean stretched) {
        return whole(stem(SchoolSymbol.SECOND_MOMENT) + (stretched ? "^+" : "^-"))
                .measuring(Dimension.SECOND_MOMENT);
    }

    public Letter shearForce() {
        return notation.letter(notation.shearForce());
    }

    /** A largest stress: in the whole section, or in one material. Tension and compression share it if they are equal. */
    public String stressName(StressType kind, String material) {
        if (kind == StressType.SHEAR || geometry.isStressedAlike()) {
            return (kind == StressType.SHEAR ? "τ_" : "σ_") + (material.isEmpty() ? "max" : material);
        }
        return "σ_" + mark(kind == StressType.TENSILE ? "tension" : "compression")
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

    /** The subscript that a material goes by: its name or the start of it, else a capital; empty if it is the only one. */
    public String number(Material material) {
        int place = section().materials().indexOf(material);
        return !section().isComposite()
                ? ""
                : isNamed()
                        ? shortName(material)
                        : (char) ('A' + place % 26) + (place < 26 ? "" : String.valueOf(place / 26));
    }

    private String shortName(Material material) {
        String name = material.name().toLowerCase(Locale.ROOT);
        boolean whole = section().materials().stream()
                .allMatch(each -> each.name().matches("[A-Za-z]{1," + LONGEST_SUBSCRIPT + "}"));
        Matcher russian = RUSSIAN_STEM.matcher(name);
        return whole ? name : russian.lookingAt() ? russian.group() : name.substring(0, Math.min(2, name.length()));
    }

    /** Whether the materials' names tell them apart as subscripts. */
    private boolean isNamed() {
        List<Material> materials = section().materials();
        return materials.stream()
                        .map(this::shortName)
                        .filter(name -> name.matches("\\p{L}{2,}"))
                        .distinct()
                        .count()
                == materials.size();
    }

    /** That letter as a subscript. */
    public String suffix(Material material) {
        return section().isComposite() ? "_" + number(material) : "";
    }

    /** How a material is referred to. */
    public Text material(Material material) {
        if (isNamed()) {
            return new Text("", List.of(new Text.Words(material.name())));
        }
        return material.name().isEmpty()
                ? notation.text("cross.material", number(material))
                : notation.text("cross.named-material", number(material), material.name());
    }

    /** The point at which a stress peaks in unsymmetric bending. */
    public String point(StressType kind, Material material) {
        String name = kind == StressType.TENSILE ? "K" : "L";
        return name + (request.section().marks().point(name).isPresent() ? "0" : "") + suffix(material);
    }

    /** A profile as a reader says it: W310×39, двутавр № 30, уголок 100×8. */
    public static String profile(Notation notation, Profile profile) {
        String number = profile.number().replaceAll("(?<=\\d)[xXх](?=\\d)", "×");
        if (profile.family().startsWith("GOST ")) {
            boolean russian = notation.messages().language() == Language.RU;
            String own = russian ? number.replace('B', 'Б').replace('P', 'П').replace('a', 'а') : number;
            return notation.text(
                            profile.isAngle()
                                    ? "cross.gost-angle"
                                    : profile.channel() ? "cross.gost-channel" : "cross.gost-beam",
                            own.replace(".", notation.conventions().russianNotation() ? "," : "."))
                    .plain();
        }
        String family = profile.family().equals("EN 10056") ? "L" : profile.family();
        return family + (family.length() == 1 && number.contains("×") ? "" : " ") + number;
    }

    /** A mass in kg/m as the problem's units have it: 38.7 kg/m, or 26 lb/ft. */
    public static Text mass(Notation notation, Real mass) {
        boolean imperial = notation.units().isImperial();
        return notation.text(
                imperial ? "cross.pounds-per-foot" : "cross.kilograms-per-metre",
                ExprTidier.of(
                        Expr.of(imperial ? mass.over(Profile.POUND_PER_FOOT) : mass),
                        notation.style().inDecimals()));
    }

    public String profile(Profile profile) {
        return profile(notation, profile);
    }

    /** The same within a sentence, with an article if it goes by its name alone. */
    public Text theMaterial(Material material) {
        return isNamed() ? notation.text("cross.the-material", material.name()) : material(material);
    }
}
