package beambook.read.quantity;

import beambook.algebra.Dimension;
import beambook.algebra.UnitSystem;
import beambook.read.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Advice on units. None of it swaps a unit for one of another size, which would pass every check and be wrong. */
final class UnitHints {
    /** Words that stand where a unit does, by patterns of their spellings. */
    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("kgs?|Kg|KG|kp", "if it is a weight, write the unit of force `kgf`"),
            Map.entry("кг", "if it is a weight, write the unit of force `кгс`"),
            Map.entry("t|T|tonnes?", "if it is a weight in metric tonnes, write the unit of force `tf`"),
            Map.entry("т|Т", "if it is a weight, write the unit of force `тс`"),
            Map.entry("tons?", "a metric ton of force is `1 tf`, a US ton `2 kip`, and a British one `2240 lb`"),
            Map.entry("klbf?|klbs", "for thousands of pounds write `kip`"),
            Map.entry("kpsi", "for thousands of psi write `ksi`"),
            Map.entry("yds?|yards?", "a yard is `3 ft`"),
            Map.entry("mils?", "a mil is `0.001 in`"),
            Map.entry("grad|gon", "for degrees write `deg`; a gon is `0.9 deg`"),
            Map.entry("H|[kK]H|MH", "for newtons write `N`, `kN` or `MN`: this H is a Latin letter"),
            Map.entry("[oо]", "for degrees write `°`, and for a zero `0`"),
            Map.entry("[oо]?[CС]", "for degrees Celsius write `°C`, with no space inside"),
            Map.entry("[OОЗ][\\dOОЗ]*", "it has a letter that looks like a digit, so retype the number"),
            Map.entry("[xXхХ]\\d*", "for a product write `*`"));

    private static final Map<String, Integer> PREFIXES = Map.ofEntries(
            Map.entry("n", -9),
            Map.entry("µ", -6),
            Map.entry("μ", -6),
            Map.entry("u", -6),
            Map.entry("мк", -6),
            Map.entry("m", -3),
            Map.entry("м", -3),
            Map.entry("c", -2),
            Map.entry("d", -1),
            Map.entry("da", 1),
            Map.entry("h", 2),
            Map.entry("г", 2),
            Map.entry("G", 9),
            Map.entry("Г", 9),
            Map.entry("T", 12));
    private static final List<String> PREFIXED = List.of("m", "N", "Pa", "rad", "м", "Н", "Па", "рад");

    private static final Map<Dimension, List<String>> CUSTOMARY = Map.of(
            Dimension.STRESS, List.of("MPa", "GPa", "ksi"),
            Dimension.AREA, List.of("mm^2", "cm^2", "in^2"),
            Dimension.SECTION_MODULUS, List.of("mm^3", "cm^3", "in^3"),
            Dimension.SECOND_MOMENT, List.of("mm^4", "cm^4", "in^4"),
            Dimension.STIFFNESS, List.of("kN·m^2", "N·mm^2", "kip·in^2"),
            Dimension.LENGTH, List.of("m", "mm", "ft"),
            Dimension.FORCE, List.of("N", "kN", "kip"));

    /** A shorter word is a symbol, in which every letter counts. */
    private static final int SHORTEST_NAME = 5;

    private UnitHints() {}

    /** What a word after a number may be, if it is a unit that is not taken. */
    static Optional<String> forForeign(String word) {
        return FOREIGN.entrySet().stream()
                .filter(entry -> word.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> prefixed(word));
    }

    private static Optional<String> prefixed(String word) {
        return PREFIXED.stream()
                .filter(word::endsWith)
                .flatMap(base -> Optional.ofNullable(PREFIXES.get(word.substring(0, word.length() - base.length())))
                        .map(power -> "1 " + word + " is `1e" + power + " " + base + "`")
                        .stream())
                .findFirst()
                .map(size -> size
                        + misspelt(word)
                                .map(unit -> ", while `" + unit + "` is another unit")
                                .orElse(""));
    }

    /** The unit that differs from a symbol only in letter case, or from a name by a slip. */
    static Optional<String> misspelt(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Spelling.nearest(
                word,
                UnitSpellings.spellings().stream()
                        .filter(unit -> unit.equalsIgnoreCase(word)
                                || (unit.length() >= SHORTEST_NAME && lower.startsWith(unit.substring(0, 2))))
                        .toList());
    }

    /** Several units of a dimension, since the author who is shown one takes it, whatever the number is in. */
    static String examples(Dimension dimension, UnitSystem system) {
        return Spelling.list(
                CUSTOMARY.getOrDefault(dimension, List.of(system.unit(dimension).symbol())), "or");
    }

    /** What to do about a quantity of one dimension where another is needed. */
    static String forMismatch(Dimension found, Dimension wanted, UnitSystem system) {
        if (found.equals(Dimension.STRESS) && wanted.equals(Dimension.INTENSITY)) {
            return "multiply a load per area by the width that it acts on, as in `5 kN/m^2 * 3 m`";
        }
        if (found.equals(Dimension.FORCE) && wanted.equals(Dimension.INTENSITY)) {
            return "divide a total force by its length, as in `12 kN / (3 m)`; if it is per length already, say so, as"
                    + " in `kN/m`";
        }
        if (found.equals(Dimension.MASS) && wanted.equals(Dimension.FORCE)) {
            return "for its weight write `kgf` in place of `kg`, or `tf` in place of `t`";
        }
        return "check its unit for a lost power or a lost part; it must be one like " + examples(wanted, system);
    }
}
