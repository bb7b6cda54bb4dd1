package beambook.problem;

import beambook.algebra.Dimension;
import beambook.algebra.UnitSystem;
import beambook.read.quantity.UnitSpellings;
import beambook.read.text.Faults;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a book hands down to a problem, which may lay its own over them.
 *
 * @param notationChosen whether the notation was named, rather than following the language
 * @param units what bare numbers mean, if that is set
 * @param ofKinds the settings of kinds that have been set, which {@link #of} gives with their types
 */
public record ProblemDefaults(
        Settings settings, boolean notationChosen, @Nullable UnitSystem units, Map<KindSetting<?>, Object> ofKinds) {
    public static final ProblemDefaults NONE = new ProblemDefaults(Settings.DEFAULT, false, null, Map.of());

    private static final List<KindSetting<?>> KIND_SETTINGS = Kinds.ALL.stream()
            .flatMap(kind -> kind.settings().stream())
            .distinct()
            .toList();

    public static final List<String> KEYS = Stream.concat(
                    Stream.of("language lang", "digits", "units", "conventions"),
                    KIND_SETTINGS.stream().map(KindSetting::key))
            .toList();

    private static final int MOST_DIGITS = 12;
    public static final KeywordSet<Language> LANGUAGES = KeywordSet.<Language>named("a language of beambook")
            .with(Language.EN, "en english en-us en-gb")
            .with(Language.RU, "ru russian ru-ru русский");
    private static final KeywordSet<String> CONVENTIONS =
            KeywordSet.keys("`conventions`", "deflection", "moment-diagram", "signs", "notation", "symbols-for");
    private static final KeywordSet<String> UNITS = KeywordSet.keys("`units`", "length", "force");

    /** These with what the fields say laid over them. */
    public ProblemDefaults under(YamlFields fields, Faults faults) {
        Language language = fields.read("language", LANGUAGES::read).orElse(settings.language());
        int digits = fields.read("digits", value -> value.whole(1, MOST_DIGITS)).orElse(settings.digits());
        Optional<YamlFields> chosen = fields.read("conventions", value -> value.fields(CONVENTIONS, faults));
        Conventions before = settings.conventions();
        Optional<Boolean> russian = either(chosen, "notation", "english en", "russian ru");
        Conventions conventions = new Conventions(
                either(chosen, "deflection", "up upward upwards", "down downward downwards")
                        .orElse(before.deflectionDown()),
                either(chosen, "moment-diagram", "compression compressed", "tension stretched")
                        .orElse(before.momentOnTensionSide()),
                either(chosen, "signs", "deformation", "axes axis").orElse(before.axesSigns()),
                russian.orElse(notationChosen ? before.russianNotation() : language == Language.RU),
                chosen.flatMap(present -> present.read(
                                "symbols-for", value -> SymbolsReader.over(before.symbols(), value, faults)))
                        .orElse(before.symbols()));
        return new ProblemDefaults(
                new Settings(language, digits, conventions),
                notationChosen || russian.isPresent(),
                fields.has("units")
                        ? fields.read("units", value -> units(value, faults)).orElse(UnitSystem.SI)
                        : units,
                ofKindsUnder(fields, faults));
    }

    public <T> T of(KindSetting<T> setting) {
        return setting.type().cast(ofKinds.getOrDefault(setting, setting.initial()));
    }

    private Map<KindSetting<?>, Object> ofKindsUnder(YamlFields fields, Faults faults) {
        Map<KindSetting<?>, Object> all = new HashMap<>(ofKinds);
        KIND_SETTINGS.forEach(setting -> written(setting, fields, faults).ifPresent(value -> all.put(setting, value)));
        return Map.copyOf(all);
    }

    private <T> Optional<T> written(KindSetting<T> setting, YamlFields fields, Faults faults) {
        return fields.read(
                Kinds.mainSpelling(setting.key()), value -> setting.overlay().over(of(setting), value, faults));
    }

    private static Optional<Boolean> either(Optional<YamlFields> fields, String key, String no, String yes) {
        return fields.flatMap(present -> present.read(
                key,
                KeywordSet.<Boolean>named("a choice for `" + key + "`")
                        .with(false, no)
                        .with(true, yes)::read));
    }

    private UnitSystem units(Yaml value, Faults faults) {
        YamlFields fields = value.fields(UNITS, faults);
        return new UnitSystem(
                units != null && !fields.has("force")
                        ? units.force()
                        : UnitSpellings.read(
                                fields.require("force", "`units`", "kN").phrase(), Dimension.FORCE),
                units != null && !fields.has("length")
                        ? units.length()
                        : UnitSpellings.read(
                                fields.require("length", "`units`", "m").phrase(), Dimension.LENGTH),
                true);
    }
}
