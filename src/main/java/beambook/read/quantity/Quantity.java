package beambook.read.quantity;

import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.read.text.SourcePhrase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A parsed quantity and the words that it came from. */
public record Quantity(SourcePhrase phrase, QuantitySyntax syntax) {
    /** Its unit, if it is a number of one unit, such as 12 kN/m. */
    public Optional<Unit> unit() {
        List<Unit> units = new ArrayList<>();
        List<Integer> powers = new ArrayList<>();
        for (QuantitySyntax.Power factor : syntax.flattened()) {
            if (factor.base() instanceof QuantitySyntax.OfUnit unit
                    && factor.exponent().isWhole()) {
                units.add(unit.unit());
                powers.add(factor.exponent().numerator().intValueExact());
            } else if (!factor.base().isBare()) {
                return Optional.empty();
            }
        }
        // Arithmetic such as 2 m * 3 m, or 2 m / 4 m, has no unit that the author would call theirs.
        if (units.isEmpty() || powers.contains(0)) {
            return Optional.empty();
        }
        Unit whole = Unit.product(units, powers);
        boolean perLength = whole.isPerLength()
                && syntax.flattened().stream()
                        .dropWhile(factor -> factor.base().isBare())
                        .noneMatch(factor -> factor.base().isBare());
        return Optional.of(whole).filter(unit -> perLength || Set.copyOf(units).size() == units.size());
    }

    /** Its letters and units, without the numbers that multiply them: mm for -10.6 mm. */
    public QuantitySyntax measure() {
        return QuantitySyntax.productOf(syntax.flattened().stream()
                .filter(factor -> !factor.base().isBare())
                .map(QuantitySyntax.class::cast)
                .toList());
    }

    /** Its value in N, m, s and rad. */
    public Real inSi() {
        return QuantityReader.evaluate(this, UnitSystem.SI);
    }

    public Quantity times(QuantitySyntax factor) {
        return new Quantity(phrase, QuantitySyntax.productOf(List.of(syntax, factor)));
    }

    /** What one in its last digit comes to, if it is a decimal or a whole number, alone or before letters and units. */
    public Optional<QuantitySyntax> lastPlace() {
        List<QuantitySyntax> rest = new ArrayList<>();
        BigDecimal coefficient = null;
        for (QuantitySyntax.Power factor : syntax.flattened()) {
            Rational exponent = factor.exponent();
            if (!factor.base().isBare() && !exponent.abs().equals(Rational.of(1, 2))) {
                rest.add(factor);
            } else if (!(factor.base() instanceof QuantitySyntax.Numeral numeral) || !exponent.isWhole()) {
                return Optional.empty();
            } else if (coefficient == null && exponent.equals(Rational.ONE)) {
                coefficient = numeral.digits();
            } else if (numeral.digits().compareTo(BigDecimal.TEN) == 0 && !dividesByTen()) {
                rest.add(factor);
            } else {
                return Optional.empty();
            }
        }
        if (coefficient == null || coefficient.signum() == 0) {
            return Optional.empty();
        }
        rest.add(new QuantitySyntax.Numeral(coefficient.ulp()));
        return Optional.of(QuantitySyntax.productOf(rest));
    }

    /** Tells 3·10^-1, which is a decimal, from 3/10, which is a fraction. */
    private boolean dividesByTen() {
        return phrase.text().matches("(?s).*/\\s*\\(?\\s*10.*");
    }
}
