package beambook.kind.calculation.read;

import beambook.algebra.Letter;
import beambook.algebra.UnitSystem;
import beambook.problem.Defaults;
import beambook.problem.Expectation;
import beambook.problem.Find;
import beambook.problem.FindReader;
import beambook.problem.Problem;
import beambook.problem.Statement;
import beambook.problem.StatementReader;
import beambook.read.calculation.CalculationReader;
import beambook.read.calculation.Script;
import beambook.read.quantity.AssumptionReader;
import beambook.read.quantity.Declarations;
import beambook.read.quantity.Quantities;
import beambook.read.text.Faults;
import beambook.read.text.Phrase;
import beambook.read.yaml.Fields;
import beambook.read.yaml.Yaml;
import beambook.statement.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a problem with a calculation: first what it follows, with the finds that it uses, and then its own lines. */
public record CalculationStatementReader(Fields fields, Defaults defaults, Faults faults) {
    public Statement read() {
        Yaml value = fields.get("calculation")
                .orElseThrow(() -> new InputException(
                        fields.location("calculation"),
                        "the calculation is empty",
                        "list its formulas under it, as in `- sigma = F/A [MPa]`"));
        int before = faults.failures();
        Declarations declared = Declarations.read(fields, defaults.settings().language(), faults);
        Script script = new Script(value, declared, faults);
        List<Phrase> asked = StatementReader.asked(fields);
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }
        Statement base = StatementReader.statesBody(fields) ? body(script, asked) : lettersAlone(declared, script);
        Map<Letter, Find> references = new LinkedHashMap<>();
        script.references()
                .forEach((letter, words) -> faults.check(() -> references.put(letter, reference(words, base))));
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }
        Quantities quantities = base.origin().quantities();
        CalculationReader calculation = new CalculationReader(script, base.problem(), references, quantities, faults);
        FindReader finds = base.finds()
                .with(
                        calculation::query,
                        calculation.finds().stream().map(Find::text).toList());
        Problem problem = calculation.problem(
                asked.isEmpty()
                        ? calculation.finds()
                        : StatementReader.withoutRepeats(faults.each(asked, finds::read), faults));
        List<Expectation> expectations =
                StatementReader.expectations(fields, finds, quantities, defaults.catalogue(), faults);
        return new Statement(
                problem, expectations, finds, new Statement.Origin(fields, defaults, declared, quantities));
    }

    private Find reference(Phrase words, Statement base) {
        if (!StatementReader.statesBody(fields)) {
            throw words.fault(
                    words.quoted() + " cannot be used, since no beam or section comes before this calculation",
                    "a letter or an earlier result goes into a formula with no braces");
        }
        return base.finds().read(words);
    }

    /** The beam or section, asked for its own finds and for those that the formulas use. */
    private Statement body(Script script, List<Phrase> asked) {
        Map<String, Yaml> wanted = new LinkedHashMap<>();
        Stream.concat(
                        asked.stream()
                                .filter(words -> script.result(words.text()).isEmpty()),
                        script.references().values().stream())
                .forEach(words -> wanted.putIfAbsent(words.text(), new Yaml.Scalar(words)));
        List<Yaml> finds = List.copyOf(wanted.values());
        return StatementReader.body(
                fields.replacing("find", new Yaml.Sequence(fields.location("find"), finds, finds), faults)
                        .replacing("expect", new Yaml.Mapping(fields.location(), List.of()), faults),
                defaults,
                faults);
    }

    private Statement lettersAlone(Declarations declared, Script script) {
        for (String key : List.of("methods", "material", "moment", "shear")) {
            fields.forbid(key, "`" + key + "` belongs to a beam or a section, but this page has neither", "remove it");
        }
        UnitSystem chosen = script.formulas().chooseUnits();
        UnitSystem units = defaults.units() != null && chosen.named() ? defaults.units() : chosen;
        Quantities quantities = Quantities.withNoBeam(declared, units, faults);
        fields.get("assume").ifPresent(value -> faults.check(() -> AssumptionReader.read(value, quantities, faults)));
        quantities.requirePositiveValues(faults);
        Problem problem = new Problem(
                fields.location("calculation"), defaults.settings(), units, quantities.finish(faults), null, List.of());
        return new Statement(
                problem,
                List.of(),
                new FindReader(List.of(), List.of()),
                new Statement.Origin(fields, defaults, declared, quantities));
    }
}
