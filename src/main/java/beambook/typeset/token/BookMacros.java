package beambook.typeset.token;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A book's own TeX commands. A fault in one is reported where a formula uses it. */
public final class BookMacros {
    public static final BookMacros NONE = new BookMacros(Map.of());

    private final Map<String, String> bodies;

    private BookMacros(Map<String, String> bodies) {
        this.bodies = bodies;
    }

    /** Takes names, with or without the backslash, and bodies in which #1 to #9 stand for arguments. */
    public static BookMacros of(Map<String, String> definitions) {
        Map<String, String> bodies = new HashMap<>();
        new TreeMap<>(definitions)
                .forEach((name, body) -> bodies.put(name.startsWith("\\") ? name : "\\" + name, body));
        return new BookMacros(Map.copyOf(bodies));
    }

    @Nullable
    public String body(String command) {
        return bodies.get(command);
    }

    public Iterable<String> names() {
        return bodies.keySet();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BookMacros macros && bodies.equals(macros.bodies);
    }

    @Override
    public int hashCode() {
        return bodies.hashCode();
    }
}
