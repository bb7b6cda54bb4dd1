package beambook.problem;

import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.SchoolSymbol;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code symbols-for}: the letters that an author wants in place of the school's. */
final class SymbolsReader {
    private static final KeywordSet<String> KEYS = KeywordSet.keys(
            "`symbols-for`",
            Stream.of(SchoolSymbol.values()).map(SchoolSymbol::key).toArray(String[]::new));
    private static final String BASE = "[A-Za-zΑ-Ωα-ω]";
    private static final Pattern LETTER = Pattern.compile("(" + BASE + "|\\[" + BASE + "])(_[\\p{L}\\d]{1,8})?");

    /** Moments, reactions and Young's modulus have these letters in every school. */
    private static final Set<String> FIXED = Set.of("M", "R", "E");

    private SymbolsReader() {}

    /** The earlier choices with these laid over them. */
    static Map<SchoolSymbol, String> over(Map<SchoolSymbol, String> earlier, Yaml value, Faults faults) {
        YamlFields fields = value.fields(KEYS, faults);
        Map<SchoolSymbol, String> chosen = new EnumMap<>(SchoolSymbol.class);
        chosen.putAll(earlier);
        chosen.keySet().removeIf(symbol -> fields.has(symbol.key()));
        for (SchoolSymbol symbol : SchoolSymbol.values()) {
            fields.read(symbol.key(), written -> letter(written.phrase(), chosen))
                    .ifPresent(name -> chosen.put(symbol, name));
        }
        return chosen;
    }

    private static String letter(SourcePhrase written, Map<SchoolSymbol, String> chosen) {
        String name = written.text();
        if (!LETTER.matcher(name).matches()) {
            throw written.fault(
                    written.quoted() + " is not a letter",
                    "write one Latin or Greek letter, with a subscript if you like, as in `Z`, `δ` or `W_z`");
        }
        if (FIXED.contains(name)) {
            throw written.fault(
                    written.quoted() + " has a meaning of its own in every solution", "choose another letter");
        }
        chosen.forEach((other, taken) -> {
            if (taken.equals(name)) {
                throw written.fault(
                        written.quoted() + " already stands for `" + other.key() + "`",
                        "give each quantity a letter of its own");
            }
        });
        return name;
    }
}
