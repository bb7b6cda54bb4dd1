package beambook.problem;

import beambook.read.text.Spelling;
import beambook.read.yaml.Fields;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The kinds of problem that are registered. */
public final class Kinds {
    public static final List<Kind> ALL = ServiceLoader.load(Kind.class, Kind.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Kinds() {}

    /** Those with these names, in the order of their registration. */
    public static List<Kind> among(Collection<String> names) {
        return ALL.stream().filter(kind -> names.contains(kind.name())).toList();
    }

    /** The key of each, for a message: "`beam`, `section` or `calculation`". */
    public static String listed() {
        return Spelling.list(ALL.stream().map(Kind::name).toList(), "or");
    }

    /** Every key that some kind reads, with its synonyms. */
    static List<String> keys() {
        return ALL.stream()
                .sorted(Comparator.comparing(Kind::follows))
                .flatMap(kind -> kind.keys().stream())
                .distinct()
                .toList();
    }

    /** The kinds that front matter states, leaving out one whose key is only a part of another's statement. */
    static List<Kind> statedBy(Fields fields) {
        List<Kind> present =
                ALL.stream().filter(kind -> fields.key(kind.name()).isPresent()).toList();
        return present.stream()
                .filter(kind -> present.stream().noneMatch(other -> !other.equals(kind) && reads(other, kind.name())))
                .toList();
    }

    static boolean reads(Kind kind, String key) {
        return kind.keys().stream()
                .anyMatch(spellings -> mainSpelling(spellings).equals(key));
    }

    static String mainSpelling(String spellings) {
        return spellings.split(" ", -1)[0];
    }
}
