package beambook.kind.section.steps.page;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.Notation;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.Shape;
import beambook.kind.section.task.CrossSection;
import beambook.statement.Language;
import beambook.statement.Letters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A section in the small units that it is worked in, and the forms that its values are reported in.
 *
 * @param rescaling from the problem's units to these
 */
public record SectionUnits(CrossSection stated, Section section, Notation notation, UnitRescaling rescaling) {
    public static SectionUnits of(SectionRequest request) {
        Notation outer = request.notation();
        Section numbered = numbered(request);
        Map<Letter, Dimension> dimensions = new HashMap<>(outer.letters().dimensions());
        dimensions.putIfAbsent(Letter.E, Dimension.STRESS);
        boolean measured = numbered.lengths().stream()
                .allMatch(length -> outer.known().withNumbers(length).isNumber());

        boolean lettered = outer.letters().dimensions().keySet().stream()
                .anyMatch(letter -> letter.role() == Letter.Role.AUTHOR
                        && !Set.of(Letter.E, Letter.I).contains(letter)
                        && !outer.known().given().containsKey(letter));
        UnitSystem units = outer.units().named() ? ownUnits(request.section(), outer.units()) : outer.units();
        UnitRescaling rescaling = new UnitRescaling(outer.units(), units, dimensions);
        Section section = numbered.map(
                length -> rescaling.apply(length, Dimension.LENGTH),
                stress -> rescaling.apply(stress, Dimension.STRESS));
        boolean decimal = (lettered && outer.units().named() && outer.style().decimal())
                || section.lengths().stream().allMatch(Real::isNumber)
                || (measured && !isWorkedInLetters(request.section().section()))
                || (section.isBimodular()
                        && section.lone()
                                .filter(part -> part.shape() instanceof Shape.Rectangle)
                                .isEmpty());
        Notation notation = new Notation(
                outer.settings(),
                outer.messages(),
                units,
                new Letters(rescaling.apply(outer.known()), dimensions, Map.of()),
                Set.of(),
                new NumberStyle(decimal, outer.settings().digits()));
        return new SectionUnits(request.section(), section, notation, rescaling);
    }

    /** The section with the given numbers put in, unless its formulas in letters stay short. */
    private static Section numbered(SectionRequest request) {
        Section section = request.section().section();
        Map<Letter, Real> values = new HashMap<>(request.notation().known().given());
        if (!section.isBimodular()) {
            values.keySet().removeAll(request.kept());
        }
        return isWorkedInLetters(section) ? section : section.map(value -> value.substitute(values));
    }

    /** Letters with values are kept where the formulas stay short: in one scale length, or in one simple shape. */
    private static boolean isWorkedInLetters(Section section) {
        List<Real> lengths =
                section.lengths().stream().filter(length -> !length.isZero()).toList();
        boolean similar =
                lengths.stream().allMatch(length -> length.over(lengths.get(0)).isNumber());
        boolean simple = section.lone()
                .filter(part -> part.placement().isSquare()
                        && (part.shape() instanceof Shape.Rectangle || part.shape() instanceof Shape.Round))
                .isPresent();
        return !section.isBimodular() && !section.isComposite() && (similar || simple);
    }

    /** Newtons with millimetres give megapascals, and kilonewtons go with the centimetres of a table. */
    private static UnitSystem ownUnits(CrossSection section, UnitSystem units) {
        UnitSystem same = new UnitSystem(units.force(), section.length(), true);
        return same.isImperial()
                ? same
                : new UnitSystem(
                        section.length().size().equals(Unit.MILLIMETRE.size()) ? Unit.NEWTON : Unit.KILONEWTON,
                        section.length(),
                        true);
    }

    /** The unit in which a quantity is reported; empty in a problem without units. */
    public Optional<Unit> unit(Dimension dimension) {
        return notation.units().named() && !dimension.equals(Dimension.NONE)
                ? Optional.of(stated.unit(dimension, rescaling.from()))
                : Optional.empty();
    }

    /** A value with its unit, as it is reported. */
    public Expr measure(Real value, Dimension dimension) {
        return unit(dimension)
                .filter(unit -> value.isNumber())
                .map(unit -> notation.in(value, unit))
                .orElse(notation.withUnit(value, dimension));
    }

    /** Ends a chain in letters with a decimal coefficient, if the exact one is a sum with pi or roots in it. */
    public Chain pictured(Chain chain, Real value, Dimension dimension) {
        return rounded(value)
                .filter(decimal -> ExprTrees.contains(notation.tidy(Expr.of(value)), Expr.Sum.class::isInstance)
                        && notation.known().withNumbers(value).equals(value))
                .map(decimal -> chain.then(Chain.Relation.WITH_NUMBERS, notation.withUnit(decimal, dimension)))
                .orElse(chain);
    }

    /** An irrational number times letters, with the number as a decimal; empty for any other value. */
    public static Optional<Real> rounded(Real value) {
        Real letters = value.letters().stream()
                .map(letter -> letter.real().pow(power(value, letter)))
                .reduce(Real.ONE, Real::times);
        Real number = value.over(letters);
        return !value.isNumber() && number.isNumber() && number.rational().isEmpty()
                ? Optional.of(Real.approximately(number.toDecimal()).times(letters))
                : Optional.empty();
    }

    private static int power(Real value, Letter letter) {
        int above = value.degree(letter);
        return above != 0 || value.hasRadical() ? above : -Real.ONE.over(value).degree(letter);
    }

    public String symbolOf(Unit unit) {
        String symbol = notation.messages().language() == Language.RU ? unit.russian() : unit.symbol();
        return symbol.replace("^2", "²").replace("^3", "³").replace("^4", "⁴");
    }

    public Unit drawnUnit() {
        boolean profile = section.lone()
                .filter(part -> part.shape() instanceof Shape.Rolled)
                .isPresent();
        return profile && stated.length().equals(Unit.CENTIMETRE) ? Unit.MILLIMETRE : stated.length();
    }
}
