package beambook.read.quantity;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses the formulas of a calculation. Its results are letters to later formulas, but not to the rest of the page. */
public final class FormulaParser {
    private final LetterDeclarations declared;
    private final LetterAlphabet alphabet;
    private final List<Quantity> parsed = new ArrayList<>();
    private final Map<Letter, SizeBound> expanded = new HashMap<>();

    public FormulaParser(LetterDeclarations declared) {
        this.declared = declared;
        this.alphabet = declared.alphabet().copy();
    }

    public LetterAlphabet alphabet() {
        return alphabet;
    }

    public Quantity parse(SourcePhrase phrase) {
        Quantity formula =
                QuantityParser.parse(phrase, new QuantityLexer.Dialect(alphabet, declared.language(), false, true));
        parsed.add(formula);
        return formula;
    }

    /** A unit that stands alone, such as {@code kN·m} or {@code 1/s}. */
    public Unit unit(SourcePhrase phrase) {
        SourcePhrase amount =
                new SourcePhrase("1 " + phrase.text().replaceFirst("^1\\s*/", "/"), phrase.location(), false);
        QuantityLexer.Dialect unitsOnly =
                new QuantityLexer.Dialect(new LetterAlphabet(true), declared.language(), true);
        return new Faults()
                .attempt(() -> QuantityParser.parse(amount, unitsOnly))
                .filter(one -> one.unit()
                        .filter(unit -> unit.size().equals(one.inSi()))
                        .isPresent())
                .flatMap(Quantity::unit)
                .orElseThrow(() -> phrase.fault(
                        phrase.quoted() + " is not a unit", "write one such as `MPa`, `kN·m`, `cm^3`, `°` or `1/s`"));
    }

    /** The units to work in, where a calculation stands alone; to be asked once its formulas are parsed. */
    public UnitSystem chooseUnits() {
        List<Quantity> all = new ArrayList<>(declared.given().values());
        all.addAll(parsed);
        return UnitChoice.of(all);
    }

    /** Whether a result stays within the limits of size when the earlier results in it are written out in letters. */
    public boolean staysSmall(Letter result, Quantity formula) {
        return new Faults()
                .attempt(() -> SizeBound.check(formula.syntax(), formula.phrase(), expanded))
                .map(size -> expanded.put(result, size) == null)
                .orElse(false);
    }

    /** Checks the dimensions of formulas, one after another, starting from what the statement has fixed. */
    public static final class Check {
        private final Set<Letter> results = new HashSet<>();
        private final Set<Letter> used = new HashSet<>();
        private DimensionInference dimensions;

        /** Unlike a load or a length, a bare number in a formula has no place to take a unit from. */
        public Check(UnitSystem system, Map<Letter, Dimension> fixed, SourcePhrase where) {
            dimensions = new DimensionInference(system, !system.named()).withNoBeam();
            fixed.forEach((letter, dimension) -> {
                if (system.named() || !dimension.equals(Dimension.NONE)) {
                    fix(letter, dimension, where);
                }
            });
        }

        public void fix(Letter letter, Dimension dimension, SourcePhrase where) {
            dimensions.require(new Quantity(where, new QuantitySyntax.Name(letter)), dimension);
        }

        /** A result has the dimension of its formula, and of its unit if it names one. */
        public void define(Letter result, Quantity formula, List<Unit> unit) {
            results.add(result);
            used.addAll(formula.syntax().letters());
            DimensionInference trial = dimensions.copy();
            trial.require(formula, result);
            unit.forEach(named -> trial.require(formula, named.dimension()));
            dimensions = trial;
        }

        /** A letter whose dimension nothing fixes counts as a pure number. */
        public Map<Letter, Dimension> finish(Faults faults) {
            used.removeAll(results);
            return dimensions.settle(used, faults);
        }
    }
}
