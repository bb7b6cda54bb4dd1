package beambook.kind.calculation.read;

import beambook.algebra.Letter;
import beambook.algebra.UnitSystem;
import beambook.problem.Find;
import beambook.problem.FindGrammar;
import beambook.problem.FindReader;
import beambook.problem.Statement;
import beambook.problem.StatementReader;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.Yaml;
import beambook.statement.Letters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a problem with a calculation: first what it follows, with the finds that it uses, and then its own lines. */
public record CalculationStatementReader(StatementReader statement) {
    public Statement read() {
        Faults faults = statement.faults();
        Yaml value = statement.own("list its formulas under it, as in `- sigma = F/A [MPa]`");
        int before = faults.failures();
        ParsedCalculation script = new ParsedCalculation(value, statement.declared(), faults);
        List<SourcePhrase> asked = statement.asked();
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }

        Optional<Statement> basis =
                statement.hasPreceding() ? Optional.of(statement.preceding(wanted(script, asked))) : Optional.empty();
        Letters letters = basis.map(read -> read.problem().letters()).orElseGet(() -> lettersAlone(script));
        Map<Letter, Find> references = new LinkedHashMap<>();
        script.references()
                .forEach((letter, words) -> faults.check(() -> references.put(letter, reference(words, basis))));
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }

        CalculationReader calculation = new CalculationReader(
                script, basis.map(Statement::problem).orElse(null), letters, references, statement);
        FindReader finds = basis.map(Statement::finds)
                .orElse(new FindReader(List.of()))
                .with(FindGrammar.of(
                        calculation.finds().stream().map(Find::text).toList(), calculation::query));
        return statement.statement(
                calculation.task(),
                calculation.letters(),
                finds,
                asked.isEmpty() ? calculation.finds() : statement.finds(asked, finds));
    }

    private static Find reference(SourcePhrase words, Optional<Statement> basis) {
        return basis.orElseThrow(() -> words.fault(
                        words.quoted() + " cannot be used, since no other problem comes before this calculation",
                        "a letter or an earlier result goes into a formula with no braces"))
                .finds()
                .read(words);
    }

    /** The finds of the problem before: the author's own, and those that the formulas use. */
    private static List<SourcePhrase> wanted(ParsedCalculation script, List<SourcePhrase> asked) {
        Map<String, SourcePhrase> wanted = new LinkedHashMap<>();
        Stream.concat(
                        asked.stream()
                                .filter(words -> script.result(words.text()).isEmpty()),
                        script.references().values().stream())
                .forEach(words -> wanted.putIfAbsent(words.text(), words));
        return List.copyOf(wanted.values());
    }

    private Letters lettersAlone(ParsedCalculation script) {
        UnitSystem chosen = script.formulas().chooseUnits();
        UnitSystem set = statement.defaults().units();
        return statement
                .assuming(QuantityReader.withNoBeam(
                        statement.declared(), set != null && chosen.named() ? set : chosen, statement.faults()))
                .finish(statement.faults());
    }
}
