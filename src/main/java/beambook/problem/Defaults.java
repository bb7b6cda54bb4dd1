package beambook.problem;

import beambook.algebra.Dimension;
import beambook.algebra.UnitSystem;
import beambook.read.quantity.Units;
import beambook.read.section.Catalogue;
import beambook.read.text.Faults;
import beambook.read.yaml.Fields;
import beambook.read.yaml.Vocabulary;
import beambook.read.yaml.Yaml;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a book hands down to a problem, which may lay its own over them.
 *
 * @param notationChosen whether the notation was named, rather than following the language
 * @param units what bare numbers mean, if that is set
 */
public record Defaults(
        Settings settings, boolean notationChosen, @Nullable UnitSystem units, Catalogue catalogue) {
    public static final Defaults NONE = new Defaults(Settings.DEFAULT, false, null, Catalogue.BUNDLED);

    public static final List<String> KEYS =
            List.of("language lang", "digits", "units", "conventions", "catalogue catalog catalogues profiles");

    private static final int MOST_DIGITS = 12;
    private static final Vocabulary<Language> LANGUAGES = Vocabulary.<Language>named("a language of beambook")
            .with(Language.EN, "en english en-us en-gb")
            .with(Language.RU, "ru russian ru-ru русский");
    private static final Vocabulary<String> CONVENTIONS =
            Vocabulary.keys("`conventions`", "deflection", "moment-diagram", "signs", "notation");
    private static final Vocabulary<String> UNITS = Vocabulary.keys("`units`", "length", "force");

    /** These with what the fields say laid over them. */
    public Defaults under(Fields fields, Faults faults) {
        Language language = fields.read("language", LANGUAGES::read).orElse(settings.language());
        int digits = fields.read("digits", value -> value.whole(1, MOST_DIGITS)).orElse(settings.digits());
        Optional<Fields> chosen = fields.read("conventions", value -> value.fields(CONVENTIONS, faults));
        Conventions before = settings.conventions();
        Optional<Boolean> russian = either(chosen, "notation", "english en", "russian ru");
        Conventions conventions = new Conventions(
                either(chosen, "deflection", "up upward upwards", "down downward downwards")
                        .orElse(before.deflectionDown()),
                either(chosen, "moment-diagram", "compression compressed", "tension stretched")
                        .orElse(before.momentOnTensionSide()),
                either(chosen, "signs", "deformation", "axes axis").orElse(before.axesSigns()),
                russian.orElse(notationChosen ? before.russianNotation() : language == Language.RU));
        return new Defaults(
                new Settings(language, digits, conventions),
                notationChosen || russian.isPresent(),
                fields.has("units")
                        ? fields.read("units", value -> units(value, faults)).orElse(UnitSystem.SI)
                        : units,
                fields.read("catalogue", files -> catalogue.with(files, faults)).orElse(catalogue));
    }

    private static Optional<Boolean> either(Optional<Fields> fields, String key, String no, String yes) {
        return fields.flatMap(present -> present.read(
                key,
                Vocabulary.<Boolean>named("a choice for `" + key + "`")
                        .with(false, no)
                        .with(true, yes)::read));
    }

    private UnitSystem units(Yaml value, Faults faults) {
        Fields fields = value.fields(UNITS, faults);
        return new UnitSystem(
                units != null && !fields.has("force")
                        ? units.force()
                        : Units.read(fields.require("force", "`units`", "kN").phrase(), Dimension.FORCE),
                units != null && !fields.has("length")
                        ? units.length()
                        : Units.read(fields.require("length", "`units`", "m").phrase(), Dimension.LENGTH),
                true);
    }
}
