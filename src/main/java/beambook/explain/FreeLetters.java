package beambook.explain;

import beambook.algebra.Letter;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses letters for a solution that cannot be mistaken for the author's. R_B and RB are spelt alike. */
final class FreeLetters {
    private static final String TILDE = "\u0303";

    private final Set<String> taken = new HashSet<>();

    FreeLetters(List<Collection<Letter>> authors) {
        authors.forEach(letters -> letters.forEach(letter -> taken.add(spelling(letter.name()))));
    }

    private static String spelling(String name) {
        return name.replace("_", "");
    }

    /** The letter of this name, with a tilde if the name is taken. */
    Letter letter(String name) {
        return Letter.working(taken.contains(spelling(name)) ? marked(name) : name);
    }

    /** The name with a tilde over its base. */
    static String marked(String name) {
        int split = name.contains("_") ? name.indexOf('_') : name.length();
        return name.substring(0, split) + TILDE + name.substring(split);
    }

    /** The first of these names that is free, or else the very first with a tilde. */
    String first(String... names) {
        for (String name : names) {
            if (!taken.contains(spelling(name))) {
                return name;
            }
        }
        return marked(names[0]);
    }
}
