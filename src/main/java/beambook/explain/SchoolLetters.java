package beambook.explain;

import beambook.statement.Conventions;
import beambook.statement.SchoolSymbol;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The letter of each quantity on one page: the author's choice, or else the first of the school's that is free. */
final class SchoolLetters {
    private final Map<SchoolSymbol, String> names = new EnumMap<>(SchoolSymbol.class);

    SchoolLetters(Conventions conventions, FreeLetters free) {
        conventions
                .symbols()
                .forEach((symbol, name) -> names.put(symbol, free.letter(name).name()));
        for (SchoolSymbol symbol : SchoolSymbol.values()) {
            if (!names.containsKey(symbol)) {
                List<String> all = symbol.names(conventions.russianNotation());
                String[] unused =
                        all.stream().filter(name -> !names.containsValue(name)).toArray(String[]::new);
                names.put(symbol, unused.length == 0 ? FreeLetters.marked(all.get(0)) : free.first(unused));
            }
        }
    }

    String name(SchoolSymbol symbol) {
        return Objects.requireNonNull(names.get(symbol));
    }
}
