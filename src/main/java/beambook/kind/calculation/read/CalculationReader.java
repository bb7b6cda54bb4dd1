package beambook.kind.calculation.read;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.UnitSystem;
import beambook.kind.calculation.task.CalculatedResult;
import beambook.kind.calculation.task.Calculation;
import beambook.kind.calculation.task.CalculationTask;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.StatementReader;
import beambook.read.quantity.FormulaParser;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.QuantityReader;
import beambook.read.quantity.QuantitySyntax;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.statement.Letters;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks a script against the problem that it follows. */
public final class CalculationReader {
    private final ParsedCalculation script;
    private final @Nullable Problem basis;
    private final Letters letters;
    private final UnitSystem units;
    private final Location location;
    private final Map<Letter, Find> references;
    private final Map<Letter, Stated> borrowed = new LinkedHashMap<>();
    private final Map<Letter, Dimension> dimensions = new TreeMap<>();
    private final Map<Letter, CalculatedResult> results = new LinkedHashMap<>();
    private final Set<Letter> large = new HashSet<>();
    private final List<Calculation.Line> lines;

    /** The basis is null for a calculation that stands alone. */
    public CalculationReader(
            ParsedCalculation script,
            @Nullable Problem basis,
            Letters letters,
            Map<Letter, Find> references,
            StatementReader statement) {
        QuantityReader quantities = statement.quantities();
        Faults faults = statement.faults();
        this.script = script;
        this.basis = basis;
        this.letters = letters;
        this.units = quantities.system();
        this.location = basis == null ? statement.fields().location("calculation") : basis.location();
        this.references = references;
        int before = faults.failures();
        script.used().forEach(letter -> borrow(letter, quantities));
        checkDimensions(faults);
        if (faults.failures() == before) {
            checkTemperatures(faults);
        }
        this.lines = faults.each(script.steps(), this::line);
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }
    }

    /** E and I mean what the problem before has stated. */
    private void borrow(Letter letter, QuantityReader quantities) {
        if (letter.role() != Letter.Role.AUTHOR || script.result(letter.name()).isPresent()) {
            return;
        }
        Real meaning = quantities.value(new Quantity(where(), new QuantitySyntax.Name(letter)));
        if (!meaning.equals(letter.real())) {
            borrowed.put(
                    letter,
                    basis == null ? new Stated(meaning, null) : basis.task().asStated(meaning));
        }
    }

    private SourcePhrase where() {
        return new SourcePhrase("", location);
    }

    private void checkDimensions(Faults faults) {
        Map<Letter, Dimension> fixed = new TreeMap<>(letters.dimensions());
        fixed.keySet().removeIf(letter -> script.result(letter.name()).isPresent());
        if (basis == null || !basis.task().isInBending()) {
            fixed.keySet()
                    .removeIf(letter -> (letter.equals(Letter.E) || letter.equals(Letter.I))
                            && !letters.given().containsKey(letter)
                            && !borrowed.containsKey(letter));
        }
        FormulaParser.Check check = new FormulaParser.Check(units, fixed, where());
        references.forEach((letter, find) ->
                check.fix(letter, find.query().dimension(), new SourcePhrase(find.text(), find.location())));
        HandCalculationSlips slips = new HandCalculationSlips(letters.given(), faults);
        for (ParsedCalculation.Step step : script.steps()) {
            if (step instanceof ParsedCalculation.Formula formula) {
                faults.check(() -> {
                    refuseLetterOfBasis(formula);
                    WrittenExpressions.of(formula.formula(), units);
                    check.define(
                            formula.letter(),
                            formula.formula(),
                            formula.unit().stream().toList());
                    slips.result(formula.letter(), formula.formula(), formula.unit());
                });
            } else if (step instanceof ParsedCalculation.Check comparison) {
                QuantitySyntax sides = new QuantitySyntax.Sum(
                        comparison.sides().stream().map(Quantity::syntax).toList());
                Quantity both = new Quantity(comparison.item().comparison(), sides);
                faults.check(() -> check.define(sides(comparison), both, List.of()));
                slips.look(both, Optional.empty());
            }
        }
        dimensions.putAll(check.finish(faults));
        dimensions.putAll(fixed);
    }

    private void checkTemperatures(Faults faults) {
        CelsiusCheck celsius = new CelsiusCheck(script.given(), dimensions, faults);
        for (ParsedCalculation.Step step : script.steps()) {
            if (step instanceof ParsedCalculation.Formula formula) {
                celsius.result(formula.letter(), formula.formula(), formula.unit());
            } else if (step instanceof ParsedCalculation.Check check) {
                check.sides().forEach(celsius::look);
            }
        }
    }

    /** A letter with the dimension that the sides of a check share. */
    private static Letter sides(ParsedCalculation.Check check) {
        return Letter.working(check.item().comparison().location().toString());
    }

    private void refuseLetterOfBasis(ParsedCalculation.Formula formula) {
        if (basis != null && basis.task().letters().contains(formula.letter())) {
            throw formula.item()
                    .letter()
                    .fault(
                            formula.item().letter().quoted() + " is a letter of the "
                                    + basis.kind().name() + ", so it cannot also be a result",
                            "choose another letter, or state this one's value in the "
                                    + basis.kind().name());
        }
    }

    private Calculation.Line line(ParsedCalculation.Step step) {

        if (step instanceof ParsedCalculation.Formula formula) {
            Letter letter = formula.letter();
            Dimension dimension = dimensions.getOrDefault(letter, Dimension.NONE);
            results.put(
                    letter,
                    new CalculatedResult(letter, dimension, formula.unit().orElse(null)));
            if (!Collections.disjoint(large, formula.formula().syntax().letters())
                    || !script.formulas().staysSmall(letter, formula.formula())) {
                large.add(letter);
            }
            SourcePhrase written = formula.item().letter();
            return new Calculation.Formula(
                    results.get(letter),
                    WrittenExpressions.of(formula.formula(), units),
                    sentence(formula.item().name().orElse(written.slice(0, 0))),
                    !large.contains(letter),
                    written.location());
        }
        if (step instanceof ParsedCalculation.Check check) {
            CalculationItem.Check item = check.item();
            return new Calculation.Check(
                    item.comparison().text(),
                    check.sides().stream()
                            .map(side -> WrittenExpressions.of(side, units))
                            .toList(),
                    check.relations(),
                    dimensions.getOrDefault(sides(check), Dimension.NONE),
                    item.pass().map(CalculationReader::sentence).orElse(null),
                    item.fail().map(CalculationReader::sentence).orElse(null),
                    item.comparison().location());
        }
        CalculationItem item = ((ParsedCalculation.Words) step).item();
        return item instanceof CalculationItem.Heading heading
                ? new Calculation.Heading(sentence(heading.title()))
                : sentence(((CalculationItem.Sentence) item).text());
    }

    private static Calculation.Sentence sentence(SourcePhrase words) {
        return new Calculation.Sentence(words.text(), words.location());
    }

    /** What a find asks, if it names a result. */
    public Optional<Query> query(SourcePhrase words) {
        return script.result(words.text()).map(results::get);
    }

    /** A find for each result, in order. */
    public List<Find> finds() {
        List<Find> finds = new ArrayList<>();
        for (ParsedCalculation.Step step : script.steps()) {
            if (step instanceof ParsedCalculation.Formula formula) {
                SourcePhrase name = formula.item().letter();
                finds.add(new Find(name.text(), query(name).orElseThrow(), name.location()));
            }
        }
        return finds;
    }

    /** The letters of the problem, with the dimensions that the calculation fixes. */
    public Letters letters() {
        Map<Letter, Dimension> own = new TreeMap<>(dimensions);
        own.keySet().removeIf(letter -> letter.role() != Letter.Role.AUTHOR);
        return letters.withDimensions(Collections.unmodifiableMap(own));
    }

    public CalculationTask task() {
        return new CalculationTask(
                new Calculation(lines, Collections.unmodifiableMap(references), Collections.unmodifiableMap(borrowed)),
                basis);
    }
}
