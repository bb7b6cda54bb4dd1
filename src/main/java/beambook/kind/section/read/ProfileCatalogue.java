package beambook.kind.section.read;

import beambook.kind.section.model.Profile;
import beambook.problem.KindSetting;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.read.text.Spelling;
import beambook.read.yaml.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The profiles that an author may name. */
public record ProfileCatalogue(List<Supplier<List<Profile>>> tables) {
    /** Only the profiles that come with beambook, which are read when one is first named. */
    public static final ProfileCatalogue BUNDLED = new ProfileCatalogue(List.of(() -> Bundled.PROFILES));

    /** The key by which a book or a problem adds its own. */
    public static final KindSetting<ProfileCatalogue> SETTING = new KindSetting<>(
            "catalogue catalog catalogues profiles", ProfileCatalogue.class, BUNDLED, ProfileCatalogue::with);

    private static final class Bundled {
        static final List<Profile> PROFILES = Stream.of("en-10365.csv", "gost-8239.csv", "gost-8240.csv")
                .flatMap(name -> load(name).stream())
                .toList();

        private static List<Profile> load(String name) {
            try (InputStream bytes = ProfileCatalogue.class.getResourceAsStream("/beambook/profiles/" + name)) {
                Faults faults = new Faults();
                String text = new String(Objects.requireNonNull(bytes, name).readAllBytes(), StandardCharsets.UTF_8);
                List<Profile> profiles = ProfileTable.read(new SourceText(name, text), name, faults);
                if (faults.hasErrors()) {
                    throw new IllegalStateException(faults.list().toString());
                }
                return profiles;
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }

    /** This with the CSV files that a setting names, which come first where a name is in both. */
    public ProfileCatalogue with(Yaml files, Faults faults) {
        List<Profile> own = faults.each(files.items(), file -> read(file.phrase(), faults)).stream()
                .flatMap(List::stream)
                .toList();
        return new ProfileCatalogue(Stream.concat(Stream.<Supplier<List<Profile>>>of(() -> own), tables.stream())
                .toList());
    }

    private static List<Profile> read(SourcePhrase name, Faults faults) {
        try {
            Path folder = Path.of(name.location().file()).resolveSibling("");
            Path file = folder.resolve(name.text());
            if (!file.toAbsolutePath()
                            .normalize()
                            .startsWith(folder.toAbsolutePath().normalize())
                    || !file.toRealPath().startsWith(folder.toRealPath())) {
                throw name.fault(
                        name.quoted() + " is outside this file's folder",
                        "put the catalogue beside this file, or name it in book.yaml");
            }
            String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
            return ProfileTable.read(SourceText.read(file, faults), stem, faults);
        } catch (IOException | InvalidPathException missing) {
            throw name.fault(
                    "there is no catalogue " + name.quoted(), "give the path of a CSV file, from this file's folder");
        }
    }

    public List<Profile> profiles() {
        Map<String, Profile> named = new LinkedHashMap<>();
        tables.forEach(table -> table.get().forEach(profile -> named.putIfAbsent(key(profile.name()), profile)));
        return List.copyOf(named.values());
    }

    /** By its full name, or by a number such as 20Б1 that has a letter in it and that no other profile has. */
    public Optional<Profile> profile(String name) {
        String wanted = key(name);
        return profiles().stream()
                .filter(profile -> key(profile.name()).equals(wanted))
                .findFirst()
                .or(() -> byNumber(wanted));
    }

    private Optional<Profile> byNumber(String wanted) {
        List<Profile> found = profiles().stream()
                .filter(profile -> key(profile.number()).equals(wanted))
                .toList();
        return found.size() == 1 && wanted.matches(".*\\p{L}.*") ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Lightest first; empty if there is no such family. */
    public List<Profile> family(String name) {
        String wanted = key(name);
        return profiles().stream()
                .filter(profile -> key(profile.family()).equals(wanted))
                .map(profile -> Map.entry(profile, profile.mass().toDouble()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What to write in place of a name that is not here. */
    public String hint(String name) {
        List<String> families =
                profiles().stream().map(Profile::family).distinct().toList();
        return families.stream()
                .filter(family -> key(name).startsWith(key(family)))
                .max(Comparator.comparingInt(String::length))
                .map(family -> family + " comes in "
                        + family(family).stream().map(Profile::number).collect(Collectors.joining(", ")))
                .orElseGet(() -> "the families are " + Spelling.list(families, "and")
                        + ", as in `IPE 200`; `catalogue: file.csv` adds your own");
    }

    /** A name without what varies in writing it: case, alphabet, spaces, the standard's year, and HE 200 A for HEA 200. */
    static String key(String name) {
        String upper = name.toUpperCase(Locale.ROOT)
                .replace("ГОСТ", "GOST")
                .replaceFirst("(GOST\\s*\\d{4,5})\\p{Pd}\\d\\d(?=\\s|№|$)", "$1")
                .replaceAll("[\\s\\p{Z}\\p{Pd}_№#]", "")
                .replace(',', '.')
                .replace('×', 'X');
        return Spelling.latinLetters(upper.replaceFirst("^(GOST8240.*\\d)[UУ]$", "$1"))
                .replaceFirst("^HE(\\d+)([AB])$", "HE$2$1");
    }
}
