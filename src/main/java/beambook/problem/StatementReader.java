package beambook.problem;

import beambook.algebra.Lists;
import beambook.algebra.UnitSystem;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.calculation.read.CalculationStatementReader;
import beambook.kind.section.read.SectionStatementReader;
import beambook.problem.design.LimitFinds;
import beambook.read.beam.BeamReader;
import beambook.read.beam.BeamSections;
import beambook.read.quantity.AssumptionReader;
import beambook.read.quantity.Declarations;
import beambook.read.quantity.Quantities;
import beambook.read.section.Catalogue;
import beambook.read.section.SectionFinds;
import beambook.read.section.SectionReader;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.Phrase;
import beambook.read.text.Spelling;
import beambook.read.yaml.Fields;
import beambook.read.yaml.Yaml;
import beambook.statement.InputException;
import beambook.statement.Letters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the keys that state a problem. */
public final class StatementReader {
    public static final List<String> KEYS = List.of(
            "symbols symbol letters",
            "given givens",
            "assume assumptions",
            "beam",
            "section cross-section",
            "material",
            "moment bending-moment",
            "shear shear-force",
            "calculation calculations",
            "find finds",
            "methods method",
            "expect expected");

    private StatementReader() {}

    public static boolean statesProblem(Fields fields) {
        return statesBody(fields) || fields.key("calculation").isPresent();
    }

    /** Whether there is a beam or a section, which a calculation may follow. */
    public static boolean statesBody(Fields fields) {
        return fields.key("beam").isPresent() || fields.key("section").isPresent();
    }

    /** Empty for a plain page and for a faulty statement. A faulty find or expectation is only left out. */
    public static Optional<Statement> read(Fields fields, Defaults defaults, Faults faults) {
        if (statesProblem(fields)) {
            return faults.attempt(() -> fields.key("calculation").isPresent()
                    ? new CalculationStatementReader(fields, defaults, faults).read()
                    : body(fields, defaults, faults));
        }
        KEYS.stream()
                .map(key -> key.split(" ", -1)[0])
                .filter(key -> fields.isSound() && fields.has(key))
                .findFirst()
                .ifPresent(key -> fields.forbid(
                        key,
                        "`" + key + "` belongs to a problem, but this page has no `beam`, `section` or `calculation`",
                        "add one of them, or remove `" + key + "`"));
        return Optional.empty();
    }

    public static Statement body(Fields fields, Defaults defaults, Faults faults) {
        return fields.key("beam").isPresent()
                ? readProblem(fields, defaults, faults)
                : SectionStatementReader.read(fields, defaults, faults);
    }

    private static Statement readProblem(Fields fields, Defaults defaults, Faults faults) {
        Yaml beamValue = fields.get("beam")
                .orElseThrow(() -> new InputException(
                        fields.location("beam"),
                        "the beam is empty",
                        "indent its `length`, `supports` and `loads` under it"));
        for (String key : List.of("moment", "shear")) {
            fields.forbid(key, "`" + key + "` belongs to a section on its own, not to a beam", "remove it");
        }
        Declarations declared = Declarations.read(fields, defaults.settings().language(), faults);
        UnitSystem units = defaults.units() != null ? defaults.units() : chooseUnits(fields, beamValue, declared);
        Quantities quantities = quantities(fields, declared, units, defaults, faults);
        boolean lettersSound = !faults.hasErrors();
        int beforeSections = faults.failures();
        BeamSections sections = new BeamSections(fields, quantities, defaults.catalogue(), faults);
        lettersSound &= faults.failures() == beforeSections;
        BeamReader beam = new BeamReader(beamValue, sections, quantities, faults);
        List<Phrase> asked = asked(fields);
        asked.forEach(beam::mark);
        MethodChoice methods = fields.read("methods", StatementReader::methods).orElse(MethodChoice.DEFAULT);
        int before = faults.failures();
        Letters letters = quantities.finish(faults);
        boolean sound = lettersSound && faults.failures() == before;
        Optional<BeamTask> task = beam.finish(letters, sound, fields.has("assume"), methods);

        FindReader findReader = new FindReader(
                List.of(
                        beam::query,
                        words -> BeamSections.query(words, task),
                        words -> LimitFinds.query(words, declared.alphabet(), letters)),
                Lists.join(BeamReader.FIND_FORMS, Lists.join(SectionFinds.FORMS, LimitFinds.FORMS)));
        List<Find> finds = withoutRepeats(faults.each(asked, findReader::read), faults);
        List<Expectation> expectations = expectations(fields, findReader, quantities, defaults.catalogue(), faults);
        if (task.isEmpty() || !sound) {
            throw Faults.alreadyReported();
        }
        Problem problem = new Problem(
                fields.location("beam"),
                defaults.settings(),
                units,
                letters,
                task.get(),
                LimitFinds.completed(finds, task.get().sections()));
        return new Statement(
                problem, expectations, findReader, new Statement.Origin(fields, defaults, declared, quantities));
    }

    /** The millimetres of a section say nothing of how the beam is measured, so they count only if nothing else does. */
    private static UnitSystem chooseUnits(Fields fields, Yaml beam, Declarations declared) {
        Function<Stream<String>, UnitSystem> from = keys -> declared.chooseUnits(
                BeamReader.length(beam),
                keys.flatMap(key -> fields.get(key).stream()).toList());
        UnitSystem own = from.apply(Stream.of("beam", "material", "assume"));
        UnitSystem chosen = own.named() ? own : from.apply(Stream.of("section"));
        // A profile has its millimetres, so bare numbers beside it would silently be newtons and metres.
        boolean rolled =
                fields.get("section").filter(SectionReader::namesProfile).isPresent()
                        || SectionReader.holdsProfile(beam);
        return chosen.named() || !rolled ? chosen : UnitSystem.SI;
    }

    public static Quantities quantities(
            Fields fields, Declarations declared, UnitSystem units, Defaults defaults, Faults faults) {
        Quantities quantities = new Quantities(declared, units, defaults.units() != null, faults);
        fields.get("assume").ifPresent(value -> faults.check(() -> AssumptionReader.read(value, quantities, faults)));
        quantities.requirePositiveValues(faults);
        return quantities;
    }

    public static List<Phrase> asked(Fields fields) {
        return fields.read("find", value -> value.atMost(value.phrases(), InputLimits.FINDS, "finds"))
                .orElse(List.of());
    }

    public static List<Expectation> expectations(
            Fields fields, FindReader findReader, Quantities quantities, Catalogue catalogue, Faults faults) {
        return faults.each(
                fields.read("expect", value -> value.atMost(value.entries(), InputLimits.FINDS, "expected answers"))
                        .orElse(List.of()),
                new ExpectationReader(findReader, quantities, catalogue, faults)::read);
    }

    public static List<Find> withoutRepeats(List<Find> finds, Faults faults) {
        Map<String, Find> distinct = new LinkedHashMap<>();
        for (Find find : finds) {
            if (distinct.putIfAbsent(find.text(), find) != null) {
                faults.warning(
                        find.location(), Phrase.quote(find.text()) + " is asked for twice", "remove one of the two");
            }
        }
        return List.copyOf(distinct.values());
    }

    private static MethodChoice methods(Yaml value) {
        Map<String, MethodChoice.Named> named = new LinkedHashMap<>();
        for (Phrase word : value.words()) {
            String name = Spelling.keyword(word.text());
            if (name.equals("all") && value.words().size() > 1) {
                throw word.fault(
                        "`all` cannot be listed with other methods", "write `methods: all`, or name each method");
            }
            named.putIfAbsent(name, new MethodChoice.Named(name, word.location()));
        }
        return named.containsKey("all") ? MethodChoice.ALL : new MethodChoice(List.copyOf(named.values()), false);
    }
}
