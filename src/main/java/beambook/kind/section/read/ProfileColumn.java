package beambook.kind.section.read;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.read.quantity.UnitSpellings;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A catalogue's column of numbers, in a power of a length whose usual unit is so many millimetres. */
enum ProfileColumn {
    HEIGHT("h height d depth высота", 1, 1),
    WIDTH("b width bf flange-width ширина ширина-полки", 1, 1),
    WEB("tw web s web-thickness толщина-стенки", 1, 1),
    FLANGE("tf flange t flange-thickness толщина-полки", 1, 1),
    ROOT("r r1 root root-radius", 1, 1),
    TOE("r2 toe toe-radius", 1, 1),
    SLOPE("slope уклон", 0, 1),
    AREA("A area площадь площадь-сечения", 2, 10),
    IX("Ix Jx", 4, 10),
    WX("Wx", 3, 10),
    SX("Sx", 3, 10),
    IY("Iy Jy", 4, 10),
    WY("Wy", 3, 10),
    CENTROID("z0 x0", 1, 10),
    RISE("y0", 1, 10),
    PRODUCT("Ixy Jxy", 4, 10),
    LEAST("Imin Jmin", 4, 10),
    TANGENT("tan tg", 0, 1),
    MASS("mass m weight масса масса-1-м", 0, 1);

    /** As in 10^6 mm^4, once superscripts have been flattened. */
    private static final Pattern MULTIPLE = Pattern.compile("[×x*·]? ?10\\^?(\\d)[ ×x*·]*(.*)");

    private final String names;
    private final int power;
    private final int usualUnit;

    ProfileColumn(String names, int power, int usualUnit) {
        this.names = names;
        this.power = power;
        this.usualUnit = usualUnit;
    }

    /** In any letter case. */
    static Optional<ProfileColumn> named(String name) {
        String wanted = Spelling.keyword(name);
        return Stream.of(values())
                .filter(column -> column.names().stream().map(Spelling::keyword).anyMatch(wanted::equals))
                .findFirst();
    }

    /** Its own name, and then the others that it goes by. */
    List<String> names() {
        return List.of(names.split(" ", -1));
    }

    String title() {
        return "`" + names().get(0) + "`";
    }

    /** What turns a number in this unit into a power of the millimetre, or a mass into kg/m. */
    Real scale(SourcePhrase unit) {
        String plain = Normalizer.normalize(unit.text(), Normalizer.Form.NFKC);
        if (this == SLOPE || this == TANGENT) {
            return plain.equals("%") ? Real.of(1, 100) : Real.ONE;
        }
        if (plain.isEmpty() || (this == MASS && plain.matches("kg((/|_per_)m)?|кг(/м)?"))) {
            return Real.of(usualUnit).pow(power);
        }
        if (this == MASS) {
            if (!plain.matches("lb(/|_per_)ft")) {
                throw unit.fault(unit.quoted() + " is not a unit of mass per length", "use `kg/m` or `lb/ft`");
            }
            return Profile.POUND_PER_FOOT;
        }
        Matcher multiple = MULTIPLE.matcher(plain);
        Real factor = multiple.matches() ? Real.of(10).pow(Integer.parseInt(multiple.group(1))) : Real.ONE;
        String length = (multiple.matches() ? multiple.group(2) : plain).replaceFirst("\\.?(\\^?" + power + ")?$", "");
        return UnitSpellings.read(new SourcePhrase(length, unit.location(), false), Dimension.LENGTH)
                .size()
                .times(1000)
                .pow(power)
                .times(factor);
    }
}
