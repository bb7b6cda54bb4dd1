package beambook.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part of the values that letters may take, with each constrained letter written in new letters that are merely
 * positive: under b &lt; l/2, l becomes 2b + s. A sign that is evident in the new letters holds in all the region.
 */
record LetterRegion(Map<Letter, Real> letters, int slacks) {
    static final LetterRegion WHOLE = new LetterRegion(Map.of(), 0);

    private static final int MOST_SLACKS = 60;

    Real express(Real value) {
        return value.substitute(letters);
    }

    /**
     * The parts of this region where the value is positive. A condition too tangled to use leaves the region as it
     * is, which can only make fewer signs provable.
     */
    List<LetterRegion> where(Real positive, int depth) {
        Real value = express(positive);
        Sign sign = PositivityProof.of(value);
        if (sign != Sign.OPEN) {
            return sign == Sign.POSITIVE ? List.of(this) : List.of();
        }
        if (depth == 0 || slacks > MOST_SLACKS || value.denominator().evidentSign() <= 0) {
            return List.of(this);
        }
        List<TermSum.Term> terms = value.numerator().primitive().list();
        TermSum gains = new TermSum(
                terms.stream().filter(term -> term.coefficient().signum() > 0).toList());
        TermSum losses = new TermSum(terms).plus(gains.negate()).negate();
        if (gains.size() == 1) {
            return List.of(exceeding(gains, losses).orElse(this));
        }
        TermSum gain = gains.first().alone();
        TermSum loss = losses.first().alone();
        Optional<LetterRegion> above = exceeding(gain, loss);
        Optional<LetterRegion> below = exceeding(loss, gain);
        if (above.isEmpty() || below.isEmpty()) {
            return List.of(this);
        }
        return Stream.of(above.get(), below.get())
                .flatMap(half -> half.where(positive, depth - 1).stream())
                .toList();
    }

    /** The part where one term exceeds a sum of positive terms. */
    private Optional<LetterRegion> exceeding(TermSum larger, TermSum smaller) {
        Real slack = Letter.working("slack" + slacks).real();
        Real big = Real.of(larger);
        Real small = Real.of(smaller);
        for (Letter letter : big.letters()) {
            if (!larger.hasRadical() && big.degree(letter) == 1 && !small.mentions(letter::equals)) {
                return Optional.of(with(Map.of(letter, small.plus(slack).over(big.coefficient(letter, 1)))));
            }
        }
        // As in a + b < 5: shrink the smaller side's letters together until it fits, whatever they were.
        Map<Letter, Real> shrunk = new HashMap<>();
        for (TermSum.Term term : smaller.list()) {
            Real part = Real.of(term.alone());
            part.letters().stream()
                    .filter(letter -> part.degree(letter) == 1 && !big.mentions(letter::equals))
                    .findFirst()
                    .ifPresent(letter -> shrunk.put(letter, letter.real()));
        }
        Real fixed = small.substitute(shrunk.keySet().stream().collect(Collectors.toMap(k -> k, k -> Real.ZERO)));
        Real room = big.minus(fixed);
        Real scaled = small.minus(fixed);
        if (shrunk.isEmpty() || PositivityProof.of(room) != Sign.POSITIVE) {
            return Optional.empty();
        }
        shrunk.replaceAll((letter, same) -> same.times(room).over(scaled.plus(slack)));
        boolean linear = scaled.substitute(shrunk).agrees(scaled.times(room).over(scaled.plus(slack)));
        return linear ? Optional.of(with(shrunk)) : Optional.empty();
    }

    private LetterRegion with(Map<Letter, Real> change) {
        Map<Letter, Real> changed = new HashMap<>(change);
        letters.forEach((letter, value) -> changed.put(letter, value.substitute(change)));
        return new LetterRegion(Map.copyOf(changed), slacks + 1);
    }

    /** The same region when each of these letters is counted in a unit that makes its number so many times larger. */
    LetterRegion rescaled(Map<Letter, Real> factors) {
        Map<Letter, Real> former = new HashMap<>();
        factors.forEach((letter, factor) -> former.put(letter, letter.real().over(factor)));
        Map<Letter, Real> changed = new HashMap<>();
        letters.forEach((letter, value) ->
                changed.put(letter, value.substitute(former).times(factors.getOrDefault(letter, Real.ONE))));
        return new LetterRegion(Map.copyOf(changed), slacks);
    }
}
