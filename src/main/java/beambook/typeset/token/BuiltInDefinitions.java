package beambook.typeset.token;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The commands and characters that are defined in terms of other TeX. */
public final class BuiltInDefinitions {
    private static final Map<String, String> BODIES = table("definitions.txt");

    private static final Map<String, TexMacro> MACROS = new ConcurrentHashMap<>();

    private BuiltInDefinitions() {}

    /** The built-in command of this name, if it takes arguments. The rest keep their names, which speech needs. */
    public static @Nullable TexMacro macro(String command) throws TexException {
        String body = of(command);
        if (body == null || body.indexOf('#') < 0) {
            return null;
        }
        TexMacro macro = MACROS.get(command);
        if (macro == null) {
            macro = TexMacro.of(body);
            MACROS.put(command, macro);
        }
        return macro;
    }

    public static @Nullable String of(String commandOrCharacter) {
        return BODIES.get(commandOrCharacter);
    }

    public static Set<String> names() {
        return BODIES.keySet();
    }

    /** Reads a resource with a key, a space and a value on each line. Unlike a properties file it has no escapes. */
    private static Map<String, String> table(String resource) {
        Map<String, String> table = new HashMap<>();
        try (InputStream in = BuiltInDefinitions.class.getResourceAsStream(resource)) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                int space = line.indexOf(' ');
                if (space > 0 && !line.startsWith("#")) {
                    table.put(
                            line.substring(0, space), line.substring(space + 1).strip());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Collections.unmodifiableMap(table);
    }
}
