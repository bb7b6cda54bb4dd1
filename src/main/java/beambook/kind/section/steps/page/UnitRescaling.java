package beambook.kind.section.steps.page;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.UnitSystem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Takes values from one system of units to another. A letter stands for the same quantity in both. */
public record UnitRescaling(UnitSystem from, UnitSystem to, Map<Letter, Dimension> letters) {
    public Real apply(Real value, Dimension dimension) {
        Map<Letter, Real> rescaled = new HashMap<>();
        letters.forEach((letter, own) -> rescaled.put(letter, letter.real().over(factor(own))));
        return value.substitute(rescaled).times(factor(dimension));
    }

    private Real factor(Dimension dimension) {
        return to.valueOf(from.unit(dimension));
    }

    public UnitRescaling back() {
        return new UnitRescaling(to, from, letters);
    }

    public Assumptions apply(Assumptions known) {
        Map<Letter, Real> factors = new HashMap<>();
        letters.forEach((letter, own) -> factors.put(letter, factor(own)));
        Map<Letter, Real> given = new LinkedHashMap<>();
        known.given()
                .forEach((letter, value) ->
                        given.put(letter, apply(value, letters.getOrDefault(letter, Dimension.NONE))));
        return from.equals(to) ? known : known.inequalitiesRescaled(factors).withGiven(given);
    }
}
