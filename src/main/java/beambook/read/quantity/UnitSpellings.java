package beambook.read.quantity;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that authors may write, and their spellings. */
public final class UnitSpellings {
    private static final Real POUND_SIZE = Real.of(new BigDecimal("4.4482216152605"));
    private static final Real KILOGRAM_SIZE = Real.of(new BigDecimal("9.80665"));

    private static final Real SQUARE_FOOT = Unit.FOOT.size().pow(2);

    static final Unit POUND = Unit.POUND;
    static final Unit KIP = Unit.KIP;

    private static final Map<String, Unit> SPELLINGS = new LinkedHashMap<>();
    private static final Pattern POWERED = Pattern.compile("(\\D+)([2-6])?");

    /** A unit to a power. */
    record Factor(Unit unit, int power) {}

    static {
        add(Unit.METRE, "metre", "metres", "meter", "meters");
        add(new Unit("dm", "дм", Dimension.LENGTH, Real.of(1, 10)));
        add(Unit.CENTIMETRE);
        add(Unit.MILLIMETRE);
        add(new Unit("µm", "мкм", Dimension.LENGTH, Real.of(1, 1_000_000)), "μm", "um");
        add(new Unit("km", "км", Dimension.LENGTH, Real.of(1000)));
        add(Unit.INCH, "inch", "inches");
        add(Unit.FOOT, "foot", "feet");
        add(Unit.NEWTON);
        add(new Unit("daN", "даН", Dimension.FORCE, Real.of(10)));
        add(Unit.KILONEWTON, "KN", "Kn", "kn", "КН", "Кн", "кн");
        add(new Unit("MN", "МН", Dimension.FORCE, Real.of(1_000_000)));
        add(new Unit("kgf", "кгс", Dimension.FORCE, KILOGRAM_SIZE), "кГ");
        add(new Unit("tf", "тс", Dimension.FORCE, KILOGRAM_SIZE.times(1000)));
        add(POUND, "lbf", "lbs");
        add(KIP, "kips", "Kip", "Kips");
        add(Unit.PASCAL);
        add(new Unit("kPa", "кПа", Dimension.STRESS, Real.of(1000)), "KPa", "kpa", "КПа", "кпа");
        add(Unit.MEGAPASCAL, "Mpa", "mpa", "MPA", "Мпа", "мпа", "МПА");
        add(Unit.GIGAPASCAL, "Gpa", "gpa", "GPA", "Гпа", "гпа", "ГПА");
        add(Unit.PSI);
        add(Unit.KSI);
        add(new Unit("Msi", "Msi", Dimension.STRESS, Unit.KSI.size().times(1000)), "msi", "Mpsi");
        add(new Unit("psf", "psf", Dimension.STRESS, POUND_SIZE.over(SQUARE_FOOT)));
        add(new Unit("ksf", "ksf", Dimension.STRESS, KIP.size().over(SQUARE_FOOT)));
        add(Unit.RADIAN, "radian", "radians");
        add(new Unit("mrad", "мрад", Dimension.NONE, Real.of(1, 1000)));
        add(Unit.DEGREE, "deg", "degree", "degrees", "град", "градусов");
    }

    private UnitSpellings() {}

    private static void add(Unit unit, String... others) {
        Stream.concat(Stream.of(unit.symbol(), unit.russian()), Stream.of(others))
                .forEach(spelling -> SPELLINGS.put(spelling, unit));
    }

    /** One unit that must have the given dimension. */
    public static Unit read(SourcePhrase word, Dimension wanted) {
        return simple(word.text())
                .filter(unit -> unit.dimension().equals(wanted))
                .orElseThrow(() -> word.fault(
                        word.quoted() + " is not a unit of " + (wanted.equals(Dimension.FORCE) ? "force" : "length"),
                        "use "
                                + Spelling.list(
                                        SPELLINGS.values().stream()
                                                .filter(unit -> unit.dimension().equals(wanted))
                                                .map(Unit::symbol)
                                                .distinct()
                                                .toList(),
                                        "or")));
    }

    /** Every unit that is written as one word, under each of its spellings. */
    public static Map<String, Unit> bySpelling() {
        return Collections.unmodifiableMap(SPELLINGS);
    }

    static Set<String> spellings() {
        return SPELLINGS.keySet();
    }

    static Optional<Unit> simple(String word) {
        Unit unit = SPELLINGS.get(word);
        if (unit == null && Spelling.hasCyrillic(word)) {
            unit = SPELLINGS.getOrDefault(Spelling.cyrillic(word), SPELLINGS.get(Spelling.latin(word)));
        }
        return Optional.ofNullable(unit);
    }

    /** The units in one word, such as {@code cm4} or {@code kNm}; empty if it is no unit. */
    static List<Factor> in(String word) {
        Matcher parts = POWERED.matcher(word);
        // Old books write кгсм both for кгс·м and for кг·см.
        if (!parts.matches() || word.startsWith("кгсм") || word.startsWith("тсм")) {
            return List.of();
        }
        String name = parts.group(1);
        int power = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
        Optional<Unit> whole = simple(name);
        if (whole.isPresent()) {
            boolean takesPower = power == 1 || whole.get().dimension().equals(Dimension.LENGTH);
            return takesPower ? List.of(new Factor(whole.get(), power)) : List.of();
        }
        if (word.equals("plf") || word.equals("klf")) {
            return List.of(new Factor(word.equals("plf") ? POUND : KIP, 1), new Factor(Unit.FOOT, -1));
        }
        for (int cut = 1; cut < name.length(); cut++) {
            Optional<Unit> first = simple(name.substring(0, cut));
            Optional<Unit> second = simple(name.substring(cut));
            if (first.isPresent() && second.isPresent() && makeMoment(first.get(), second.get())) {
                return List.of(new Factor(first.get(), 1), new Factor(second.get(), power));
            }
        }
        return List.of();
    }

    /** Whether the two are written together as a unit of moment: kN and m, or ft and lb. */
    static boolean makeMoment(Unit first, Unit second) {
        return (first.dimension().equals(Dimension.FORCE) && second.dimension().equals(Dimension.LENGTH))
                || ((first.equals(Unit.FOOT) || first.equals(Unit.INCH))
                        && (second.equals(POUND) || second.equals(KIP)));
    }
}
