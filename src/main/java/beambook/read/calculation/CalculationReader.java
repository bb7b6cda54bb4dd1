package beambook.read.calculation;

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
import beambook.read.quantity.Formulas;
import beambook.read.quantity.Quantities;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.Syntax;
import beambook.read.text.Faults;
import beambook.read.text.Phrase;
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
    private final Script script;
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
            Script script,
            @Nullable Problem basis,
            Letters letters,
            Map<Letter, Find> references,
            StatementReader statement) {
        Quantities quantities = statement.quantities();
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
    private void borrow(Letter letter, Quantities quantities) {
        if (letter.role() != Letter.Role.AUTHOR || script.result(letter.name()).isPresent()) {
            return;
        }
        Real meaning = quantities.value(new Quantity(where(), new Syntax.Name(letter)));
        if (!meaning.equals(letter.real())) {
            borrowed.put(
                    letter,
                    basis == null ? new Stated(meaning, null) : basis.task().asStated(meaning));
        }
    }

    private Phrase where() {
        return new Phrase("", location);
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
        Formulas.Check check = new Formulas.Check(units, fixed, where());
        references.forEach((letter, find) ->
                check.fix(letter, find.query().dimension(), new Phrase(find.text(), find.location())));
        Slips slips = new Slips(letters.given(), faults);
        for (Script.Step step : script.steps()) {
            if (step instanceof Script.Formula formula) {
                faults.check(() -> {
                    refuseLetterOfBasis(formula);
                    Expressions.of(formula.formula(), units);
                    check.define(
                            formula.letter(),
                            formula.formula(),
                            formula.unit().stream().toList());
                    slips.result(formula.letter(), formula.formula(), formula.unit());
                });
            } else if (step instanceof Script.Check comparison) {
                Syntax sides = new Syntax.Sum(
                        List.of(comparison.left().syntax(), comparison.right().syntax()));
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
        for (Script.Step step : script.steps()) {
            if (step instanceof Script.Formula formula) {
                celsius.result(formula.letter(), formula.formula(), formula.unit());
            } else if (step instanceof Script.Check check) {
                celsius.look(check.left());
                celsius.look(check.right());
            }
        }
    }

    /** A letter with the dimension that the sides of a check share. */
    private static Letter sides(Script.Check check) {
        return Letter.working(check.item().comparison().location().toString());
    }

    private void refuseLetterOfBasis(Script.Formula formula) {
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

    private Calculation.Line line(Script.Step step) {

        if (step instanceof Script.Formula formula) {
            Letter letter = formula.letter();
            Dimension dimension = dimensions.getOrDefault(letter, Dimension.NONE);
            results.put(
                    letter,
                    new CalculatedResult(letter, dimension, formula.unit().orElse(null)));
            if (!Collections.disjoint(large, formula.formula().syntax().letters())
                    || !script.formulas().staysSmall(letter, formula.formula())) {
                large.add(letter);
            }
            Phrase written = formula.item().letter();
            return new Calculation.Formula(
                    results.get(letter),
                    Expressions.of(formula.formula(), units),
                    sentence(formula.item().name().orElse(written.slice(0, 0))),
                    !large.contains(letter),
                    written.location());
        }
        if (step instanceof Script.Check check) {
            Item.Check item = check.item();
            return new Calculation.Check(
                    item.comparison().text(),
                    Expressions.of(check.left(), units),
                    check.relation(),
                    Expressions.of(check.right(), units),
                    dimensions.getOrDefault(sides(check), Dimension.NONE),
                    item.pass().map(CalculationReader::sentence).orElse(null),
                    item.fail().map(CalculationReader::sentence).orElse(null),
                    item.comparison().location());
        }
        Item item = ((Script.Words) step).item();
        return item instanceof Item.Heading heading
                ? new Calculation.Heading(sentence(heading.title()))
                : sentence(((Item.Sentence) item).text());
    }

    private static Calculation.Sentence sentence(Phrase words) {
        return new Calculation.Sentence(words.text(), words.location());
    }

    /** What a find asks, if it names a result. */
    public Optional<Query> query(Phrase words) {
        return script.result(words.text()).map(results::get);
    }

    /** A find for each result, in order. */
    public List<Find> finds() {
        List<Find> finds = new ArrayList<>();
        for (Script.Step step : script.steps()) {
            if (step instanceof Script.Formula formula) {
                Phrase name = formula.item().letter();
                finds.add(new Find(name.text(), query(name).orElseThrow(), name.location()));
            }
        }
        return finds;
    }

    /** The letters of the problem, with the dimensions that the calculation fixes. */
    public Letters letters() {
        Map<Letter, Dimension> own = new TreeMap<>(dimensions);
        own.keySet().removeIf(letter -> letter.role() != Letter.Role.AUTHOR);
        return new Letters(letters.known(), Collections.unmodifiableMap(own), letters.given());
    }

    public CalculationTask task() {
        return new CalculationTask(
                new Calculation(lines, Collections.unmodifiableMap(references), Collections.unmodifiableMap(borrowed)),
                basis);
    }
}
