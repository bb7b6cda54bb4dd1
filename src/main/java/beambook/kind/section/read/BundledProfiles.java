package beambook.kind.section.read;

import beambook.kind.section.model.Profile;
import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables that come with beambook. Each is read when a name first calls for it. */
final class BundledProfiles {
    /** A file, and the keys that it may hold. */
    private record Shelf(String file, Pattern keys) {
        Shelf(String file, String keys) {
            this(file, Pattern.compile(keys));
        }
    }

    private static final List<Shelf> SHELVES = List.of(
            new Shelf("en-10365", "(IPE|HE).*"),
            new Shelf("en-10056", "EN10056.*"),
            new Shelf("gost-8239", "GOST8239.*|\\d+A"),
            new Shelf("gost-8240", "GOST8240.*|[\\d.]+(A|A?P)"),
            new Shelf("gost-26020", "GOST26020.*|\\d+B\\d"),
            new Shelf("gost-8509", "GOST8509.*"),
            new Shelf("gost-8510", "GOST8510.*"),
            new Shelf("aisc-w", "W(\\d.*)?"),
            new Shelf("aisc-s", "S(\\d.*)?"),
            new Shelf("aisc-c", "C(\\d.*)?"),
            new Shelf("aisc-l", "L(\\d.*)?"));

    static final List<String> FAMILIES = List.of(
            "IPE",
            "HEA",
            "HEB",
            "EN 10056",
            "GOST 8239",
            "GOST 8240",
            "GOST 26020",
            "GOST 8509",
            "GOST 8510",
            "W",
            "S",
            "C",
            "L");

    private static final Map<String, Map<String, Profile>> READ = new ConcurrentHashMap<>();

    private BundledProfiles() {}

    /** The tables in which a profile or a family with this key would be, each by the keys of its names. */
    static Stream<Map<String, Profile>> near(String key) {
        return SHELVES.stream()
                .filter(shelf -> shelf.keys().matcher(key).matches())
                .map(shelf -> READ.computeIfAbsent(shelf.file(), BundledProfiles::load));
    }

    private static Map<String, Profile> load(String name) {
        try (InputStream bytes = BundledProfiles.class.getResourceAsStream("/beambook/profiles/" + name + ".csv")) {
            Faults faults = new Faults();
            String text = new String(Objects.requireNonNull(bytes, name).readAllBytes(), StandardCharsets.UTF_8);
            List<Profile> profiles = ProfileTable.read(new SourceText(name + ".csv", text), name, faults);
            if (!faults.list().isEmpty()) {
                throw new IllegalStateException(faults.list().toString());
            }
            return ProfileTable.byKey(profiles);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
