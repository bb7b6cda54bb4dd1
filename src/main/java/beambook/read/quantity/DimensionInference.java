package beambook.read.quantity;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Memo;
import beambook.algebra.Real;
import beambook.algebra.UnitSystem;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.statement.InputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Infers the letters' dimensions from their use. A dimension is held as a sum of exponents, linear in the base
 * quantities and in the unknown dimensions of letters, so each use is one linear equation.
 */
final class DimensionInference {
    private static final List<Letter> BASES = Stream.of("force", "length", "time", "temperature")
            .map(Letter::working)
            .toList();
    private static final Map<Dimension, String> NAMES = Map.of(
            Dimension.NONE, "a pure number",
            Dimension.LENGTH, "a length",
            Dimension.AREA, "an area",
            Dimension.SECTION_MODULUS, "a section modulus",
            Dimension.SECOND_MOMENT, "a second moment of area",
            Dimension.FORCE, "a force",
            Dimension.MOMENT, "a couple or moment",
            Dimension.INTENSITY, "a force per length",
            Dimension.STRESS, "a stress or modulus",
            Dimension.STIFFNESS, "a bending stiffness");

    private static final Memo<Dimension, Real> FORMS = new Memo<>(64, DimensionInference::sumOfExponents);

    private final UnitSystem system;
    private final boolean bareAllowed;
    private final Map<Letter, Real> solved = new HashMap<>();
    private final Map<Letter, SourcePhrase> firstUses = new LinkedHashMap<>();
    private boolean bareUsed;
    private boolean inFormulas;

    /** {@code bareAllowed} says whether a number with no unit takes the dimension that its place needs. */
    DimensionInference(UnitSystem system, boolean bareAllowed) {
        this.system = system;
        this.bareAllowed = bareAllowed;
        solved.put(Letter.E, form(Dimension.STRESS));
        solved.put(Letter.I, form(Dimension.SECOND_MOMENT));
        solved.put(LetterAlphabet.EI, form(Dimension.STIFFNESS));
    }

    DimensionInference copy() {
        DimensionInference copy = new DimensionInference(system, bareAllowed);
        copy.inFormulas = inFormulas;
        copy.solved.clear();
        copy.solved.putAll(solved);
        copy.firstUses.putAll(firstUses);
        copy.bareUsed = bareUsed;
        return copy;
    }

    /** Frees E, I and EI from their dimensions in a beam. */
    DimensionInference withNoBeam() {
        solved.clear();
        inFormulas = true;
        return this;
    }

    /** Whether some number stands for a length or a force with no unit to say so. */
    boolean bareUsed() {
        return bareUsed;
    }

    private static Real form(Dimension dimension) {
        return FORMS.get(dimension);
    }

    private static Real sumOfExponents(Dimension dimension) {
        List<Integer> powers =
                List.of(dimension.force(), dimension.length(), dimension.time(), dimension.temperature());
        return Real.sum(IntStream.range(0, BASES.size())
                .mapToObj(i -> BASES.get(i).real().times(powers.get(i)))
                .toList());
    }

    void require(Quantity quantity, Dimension wanted) {
        require(quantity, form(wanted));
    }

    /** A letter has the dimension of its value. */
    void require(Quantity value, Letter letter) {
        require(value, letter.real());
        firstUses.putIfAbsent(letter, value.phrase());
    }

    /** The terms of a sum must agree, whatever its dimension is. */
    void requireConsistent(Quantity quantity) {
        form(quantity.syntax(), quantity);
        quantity.syntax().letters().forEach(letter -> firstUses.putIfAbsent(letter, quantity.phrase()));
    }

    private void require(Quantity quantity, Real wanted) {
        QuantitySyntax syntax = quantity.syntax();
        if (!takesAnyDimension(syntax, quantity)) {
            Real found = form(syntax, quantity);
            if (!equate(found, wanted)) {
                throw syntax.isBare() ? noUnit(quantity.phrase(), wanted) : mismatch(quantity, found, wanted);
            }
        }
        syntax.letters().forEach(letter -> firstUses.putIfAbsent(letter, quantity.phrase()));
    }

    private boolean takesAnyDimension(QuantitySyntax syntax, Quantity within) {
        if (!syntax.isBare()) {
            return false;
        }
        boolean zero = QuantityReader.evaluate(new Quantity(within.phrase(), syntax), system)
                .isZero();
        bareUsed |= bareAllowed && !zero;
        return bareAllowed || zero;
    }

    private Real form(QuantitySyntax syntax, Quantity within) {
        if (syntax instanceof QuantitySyntax.Name name) {
            return name.letter().real();
        }
        if (syntax instanceof QuantitySyntax.OfUnit unit) {
            return form(unit.unit().dimension());
        }
        if (syntax instanceof QuantitySyntax.Power power) {
            return form(power.base(), within).times(Real.of(power.exponent()));
        }
        if (syntax instanceof QuantitySyntax.Call call) {
            return FunctionNames.keepsDimension(call)
                    ? form(new QuantitySyntax.Sum(call.arguments()), within)
                    : pure(call, within);
        }
        if (!(syntax instanceof QuantitySyntax.Sum) || syntax.isBare()) {
            return Real.sum(syntax.operands().stream()
                    .map(operand -> form(operand, within))
                    .toList());
        }
        List<QuantitySyntax> terms = syntax.operands().stream()
                .filter(term -> !takesAnyDimension(term, within))
                .sorted(Comparator.comparing(QuantitySyntax::isBare))
                .toList();
        Real first = form(terms.get(0), within);
        for (QuantitySyntax term : terms.subList(1, terms.size())) {
            Real other = form(term, within);
            if (!equate(first, other)) {
                throw term.isBare()
                        ? within.phrase()
                                .fault(
                                        "a number in " + within.phrase().quoted()
                                                + " has no unit, though other quantities do",
                                        unitHint(first))
                        : within.phrase()
                                .fault(
                                        within.phrase().quoted() + " mixes " + describe(first) + " with "
                                                + describe(other),
                                        "only quantities of one kind can be added or compared" + lettersOf(within));
            }
        }
        return first;
    }

    private Real pure(QuantitySyntax.Call call, Quantity within) {
        for (QuantitySyntax argument : call.arguments()) {
            Real found = form(argument, within);
            if (!equate(found, Real.ZERO)) {
                String what = call.name().equals(FunctionNames.POWER) ? "this power" : "`" + call.name() + "`";
                throw within.phrase()
                        .fault(
                                what + " takes a pure number, but in "
                                        + within.phrase().quoted() + " it is given " + describe(found),
                                "divide it by a quantity of the same kind, such as `1 mm`" + lettersOf(within));
            }
        }
        return Real.ZERO;
    }

    private boolean equate(Real first, Real second) {
        Real gap = first.minus(second).substitute(solved);
        Optional<Letter> unknown =
                gap.letters().stream().filter(letter -> !BASES.contains(letter)).findFirst();
        unknown.ifPresent(letter -> {
            Real value = letter.real().minus(gap.over(gap.coefficient(letter, 1)));
            solved.replaceAll((other, form) -> form.substitute(letter, value));
            solved.put(letter, value);
        });
        return unknown.isPresent() || gap.isZero();
    }

    private Optional<Dimension> resolved(Real form) {
        Real known = form.substitute(solved);
        List<Integer> powers = BASES.stream()
                .flatMap(base -> known.coefficient(base, 1).rational().stream())
                .filter(power -> power.isWhole() && power.numerator().bitLength() < 7)
                .map(power -> power.numerator().intValue())
                .toList();
        return powers.size() == BASES.size() && BASES.containsAll(known.letters())
                ? Optional.of(new Dimension(powers.get(0), powers.get(1), powers.get(2), powers.get(3)))
                : Optional.empty();
    }

    private String describe(Real form) {
        return resolved(form)
                .map(dimension -> NAMES.getOrDefault(
                        dimension,
                        "a quantity in " + UnitSystem.SI.usualUnit(dimension).symbol()))
                .orElse("a quantity of another kind");
    }

    private InputException noUnit(SourcePhrase number, Real wanted) {
        return number.fault(number.quoted() + " has no unit, though other quantities do", unitHint(wanted));
    }

    private String unitHint(Real wanted) {
        Optional<Dimension> dimension = resolved(wanted);
        String add = "add the unit that it is in"
                + dimension
                        .map(own -> ", such as " + UnitHints.examples(own, system))
                        .orElse("");
        // Under `units` a modulus of 200 would be in kN/m², which is hardly ever meant.
        if (inFormulas || dimension.filter(own -> Math.abs(own.length()) > 1).isPresent()) {
            return add;
        }
        return add + ", or say what all bare numbers mean: `units: {length: "
                + system.length().symbol() + ", force: " + system.force().symbol() + "}`";
    }

    private InputException mismatch(Quantity quantity, Real found, Real wanted) {
        SourcePhrase phrase = quantity.phrase();
        List<Letter> letters = quantity.syntax().letters();
        if (letters.size() == 1 && found.equals(letters.get(0).real()) && firstUses.containsKey(letters.get(0))) {
            return phrase.fault(
                    "`" + letters.get(0) + "` cannot be both " + describe(found) + " and " + describe(wanted),
                    "use another letter for one of the two" + lettersOf(quantity));
        }
        return phrase.fault(
                phrase.quoted() + " is " + describe(found) + ", but " + describe(wanted) + " is needed here",
                resolved(wanted)
                                .filter(dimension -> letters.isEmpty() && !dimension.equals(Dimension.NONE))
                                .flatMap(dimension ->
                                        resolved(found).map(own -> UnitHints.forMismatch(own, dimension, system)))
                                .orElse("check its dimension")
                        + lettersOf(quantity));
    }

    /** Where each letter got its dimension, since the fault may be there. */
    private String lettersOf(Quantity quantity) {
        StringBuilder notes = new StringBuilder();
        for (Letter letter : quantity.syntax().letters()) {
            SourcePhrase use = firstUses.get(letter);
            if (use != null && resolved(letter.real()).isPresent()) {
                notes.append("; `" + letter + "` is " + describe(letter.real()) + " by line "
                        + use.location().line());
            }
            if (!UnitSpellings.in(letter.name()).isEmpty()) {
                notes.append("; `" + letter + "` is declared, so it is read as that letter and not as the unit");
            }
        }
        return notes.toString();
    }

    /** The dimension of each letter in use. Where only a product's is fixed, as in kF or qa, custom shares it out. */
    Map<Letter, Dimension> settle(Set<Letter> numbers, Faults faults) {
        presume(numbers::contains, Dimension.NONE);
        presume(letter -> letter.name().matches("([kn\\p{IsGreek}]|[a-z]{3,}).*"), Dimension.NONE);
        presume(letter -> letter.name().matches("[abcdehlLrsx].*"), Dimension.LENGTH);
        presume(letter -> true, Dimension.NONE);
        Map<Letter, Dimension> dimensions =
                new TreeMap<>(Map.of(Letter.E, Dimension.STRESS, Letter.I, Dimension.SECOND_MOMENT));
        firstUses.forEach((letter, use) -> resolved(letter.real())
                .ifPresentOrElse(
                        dimension -> dimensions.put(letter, dimension),
                        () -> faults.error(
                                use.location(),
                                use.quoted() + " gives `" + letter + "` a dimension that no unit has",
                                "check the exponents")));
        return Collections.unmodifiableMap(dimensions);
    }

    private void presume(Predicate<Letter> which, Dimension dimension) {
        for (Letter letter : firstUses.keySet()) {
            if (which.test(letter)) {
                equate(letter.real(), form(dimension));
            }
        }
    }
}
