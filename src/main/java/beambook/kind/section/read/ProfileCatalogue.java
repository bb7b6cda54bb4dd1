package beambook.kind.section.read;

import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.problem.KindSetting;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.read.text.Spelling;
import beambook.read.yaml.Yaml;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The profiles that an author may name.
 *
 * @param own those of the author's files, by the keys of their names; they come before the bundled ones
 */
public record ProfileCatalogue(Map<String, Profile> own) {
    /** Only the profiles that come with beambook. */
    public static final ProfileCatalogue BUNDLED = new ProfileCatalogue(Map.of());

    /** The key by which a book or a problem adds its own. */
    public static final KindSetting<ProfileCatalogue> SETTING = new KindSetting<>(
            "catalogue catalog catalogues profiles", ProfileCatalogue.class, BUNDLED, ProfileCatalogue::with);

    private static final Pattern AMERICAN = Pattern.compile("([WSC]\\d{2,4})X(\\d{1,4}(\\.\\d)?)");
    private static final Pattern DECIMAL_ANGLE =
            Pattern.compile("L(\\d+(?:\\.\\d+)?)X(\\d+(?:\\.\\d+)?)X(\\d*\\.\\d+|\\d+)");
    private static final int MOST_HINTED = 40;

    /** The families that an author's rows join. Any other of the author's stands alone, so a new table changes no choice. */
    private static final Pattern EXTENDED = Pattern.compile("IPE|HE[AB]|GOST82(39|40)");

    /** This with the CSV files that a setting names, which come first where a name is in both. */
    public ProfileCatalogue with(Yaml files, Faults faults) {
        Stream<Profile> added = faults.each(files.items(), file -> read(file.phrase(), faults)).stream()
                .flatMap(List::stream);
        return new ProfileCatalogue(
                ProfileTable.byKey(Stream.concat(added, own.values().stream()).toList()));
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

    private static Stream<Profile> bundled(String key) {
        return BundledProfiles.near(key).flatMap(table -> table.values().stream());
    }

    /** By any name that a textbook has for it, or by a number such as 20Б1 that has a letter in it and that no other profile has. */
    public Optional<Profile> profile(String name) {
        String key = ProfileNames.key(name);
        return Optional.ofNullable(own.get(key))
                .or(() -> byNumber(own.values().stream(), key))
                .or(() -> ProfileNames.readings(name).stream()
                        .map(this::byKey)
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> byNumber(bundled(key), key))
                .or(() -> byRoundedMass(key))
                .or(() -> byDecimalInches(key));
    }

    /** The same, but a metric shape keeps the rounded mass that the author's textbook calls it by. */
    Optional<Profile> asNamed(String name) {
        Matcher parts = AMERICAN.matcher(ProfileNames.key(name));
        return profile(name)
                .map(profile -> parts.matches() && profile.isAmerican()
                        ? profile.numbered(parts.group(1).substring(1) + "x" + parts.group(2))
                        : profile);
    }

    private Optional<Profile> byKey(String key) {
        return Optional.ofNullable(own.get(key))
                .or(() -> BundledProfiles.near(key)
                        .filter(table -> table.containsKey(key))
                        .findFirst()
                        .map(table -> table.get(key)));
    }

    private static Optional<Profile> byNumber(Stream<Profile> profiles, String key) {
        List<Profile> found = profiles.filter(
                        profile -> ProfileNames.key(profile.number()).equals(key))
                .toList();
        return found.size() == 1 && key.matches(".*\\p{L}.*") ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** W310x39 is W310x38.7. Editions differ by up to a kilogram, or by a hundredth in the heavy shapes. */
    private static Optional<Profile> byRoundedMass(String key) {
        Matcher parts = AMERICAN.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double mass = Double.parseDouble(parts.group(2));
        ToDoubleFunction<Profile> miss = profile -> Math.abs(profile.mass().toDouble() - mass);
        return bundled(key)
                .filter(profile ->
                        !profile.listing().inInches() && depth(profile).equals(parts.group(1)))
                .filter(profile -> miss.applyAsDouble(profile) <= Math.max(1, mass / 100))
                .min(Comparator.comparingDouble(miss));
    }

    /** L4x4x0.5 is L4x4x1/2. */
    private static Optional<Profile> byDecimalInches(String key) {
        Matcher parts = DECIMAL_ANGLE.matcher(key);
        BiPredicate<Real, Integer> is =
                (size, group) -> Math.abs(size.toDouble() / 25.4 - Double.parseDouble(parts.group(group))) < 0.006;
        return !parts.matches()
                ? Optional.empty()
                : bundled(key)
                        .filter(profile -> profile.listing().inInches()
                                && is.test(profile.height(), 1)
                                && is.test(profile.width(), 2)
                                && is.test(profile.web(), 3))
                        .findFirst();
    }

    /** The family and the nominal depth of an American shape, as in W310. */
    private static String depth(Profile profile) {
        return profile.isAmerican() ? profile.family() + profile.number().split("[xX×]", -1)[0] : "";
    }

    /** As {@link #family(String, boolean)} for a metric problem. */
    public List<Profile> family(String name) {
        return family(name, false);
    }

    /**
     * Lightest first; empty if there is no such family.
     *
     * @param imperial whether shapes that have two names go by the one in inches
     */
    public List<Profile> family(String name, boolean imperial) {
        boolean wide = ProfileNames.takesWideSizes(name);
        for (String key : ProfileNames.readings(name)) {
            List<Profile> mine = own.values().stream()
                    .filter(profile -> ProfileNames.key(profile.family()).equals(key)
                            || depth(profile).equals(key))
                    .toList();
            List<Profile> all = Stream.concat(
                            mine.stream(),
                            BundledProfiles.near(key)
                                    .flatMap(table -> table.entrySet().stream())
                                    .filter(entry -> !own.containsKey(entry.getKey()))
                                    .map(Map.Entry::getValue)
                                    .filter(profile -> (mine.isEmpty()
                                                    || EXTENDED.matcher(key).matches())
                                            && belongs(profile, key, wide)))
                    .toList();
            boolean twoNames = all.stream().allMatch(Profile::isAmerican)
                    && all.stream()
                                    .map(profile -> profile.listing().inInches())
                                    .distinct()
                                    .count()
                            > 1;
            if (!all.isEmpty()) {
                return all.stream()
                        .filter(profile -> !twoNames || profile.listing().inInches() == imperial)
                        .map(profile -> Map.entry(profile, profile.mass().toDouble()))
                        .sorted(Map.Entry.<Profile, Double>comparingByValue()
                                .thenComparingDouble(entry -> entry.getKey().isAmerican()
                                        ? -entry.getKey().height().toDouble()
                                        : 0))
                        .map(Map.Entry::getKey)
                        .toList();
            }
        }
        return List.of();
    }

    /** A family's key may end in its series: P for parallel flanges, B, or A to take in the wide sizes. */
    private static boolean belongs(Profile profile, String key, boolean wide) {
        String family = profile.family().replace(" ", "");
        if (!family.startsWith("GOST") || !key.startsWith(family)) {
            return family.equals(key) || depth(profile).equals(key);
        }
        String series = key.substring(family.length());
        String number = profile.number();
        return switch (series) {
            case "", "A" -> !number.endsWith("P") && (wide || series.equals("A") || !number.endsWith("a"));
            case "P", "B" -> number.contains(series);
            default -> false;
        };
    }

    /** What to write in place of a name that is not here. */
    public String hint(String name) {
        List<String> families = Stream.concat(
                        own.values().stream().map(Profile::family), BundledProfiles.FAMILIES.stream())
                .distinct()
                .toList();
        for (String key : ProfileNames.readings(name)) {
            Optional<String> family = families.stream()
                    .filter(each ->
                            key.startsWith(ProfileNames.key(each)) && (each.length() > 1 || key.matches(".(\\d.*)?")))
                    .max(Comparator.comparingInt(String::length));
            if (family.isPresent()) {
                return sizes(family.get(), key);
            }
        }
        return "the families are " + Spelling.list(families, "and")
                + ", as in `IPE 200`; `catalogue: file.csv` adds your own";
    }

    /** Of a large family, the sizes of the depth that was asked for, or else its depths. */
    private String sizes(String family, String key) {
        List<Profile> all = Stream.concat(own.values().stream(), bundled(ProfileNames.key(family)))
                .filter(profile -> profile.family().equals(family))
                .toList();
        List<String> numbers = all.stream().map(Profile::number).distinct().toList();
        String depth = key.substring(ProfileNames.key(family).length()).split("X", -1)[0];
        List<String> near = numbers.stream()
                .filter(number -> ProfileNames.key(number).startsWith(depth + "X"))
                .toList();
        Stream<String> shown = numbers.size() <= MOST_HINTED
                ? numbers.stream()
                : near.isEmpty()
                        ? numbers.stream()
                                .map(number -> number.replaceFirst("x.*", "x…"))
                                .distinct()
                        : near.stream();
        return family + " comes in " + shown.collect(Collectors.joining(", "));
    }
}
