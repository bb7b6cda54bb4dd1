package beambook.algebra;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What is known of the letters: all are positive, some have values, and some inequalities hold. */
public final class Assumptions {
    public static final Assumptions NONE = new Assumptions(Map.of(), List.of(LetterRegion.WHOLE));

    private static final int SPLITS = 8;
    private static final int MOST_REGIONS = 64;

    private final Map<Letter, Real> given;
    private final List<LetterRegion> regions;

    private Assumptions(Map<Letter, Real> given, List<LetterRegion> regions) {
        this.given = given;
        this.regions = regions;
    }

    /** Letters with values, in the author's order. A value may hold letters, but none that is itself given. */
    public static Assumptions given(Map<Letter, Real> values) {
        return NONE.withGiven(values);
    }

    public Assumptions withGiven(Map<Letter, Real> values) {
        Map<Letter, Real> all = new LinkedHashMap<>();
        given.forEach((letter, value) -> all.put(letter, value.substitute(values)));
        all.putAll(values);
        return new Assumptions(Collections.unmodifiableMap(all), regions);
    }

    public Map<Letter, Real> given() {
        return given;
    }

    /** Adds that a value is positive; empty if that contradicts what is known. */
    public Optional<Assumptions> assumingPositive(Real value) {
        Real known = withNumbers(value);
        List<LetterRegion> narrowed = regions.stream()
                .flatMap(region -> region.where(known, regions.size() < MOST_REGIONS ? SPLITS : 1).stream())
                .toList();
        return narrowed.isEmpty() ? Optional.empty() : Optional.of(new Assumptions(given, narrowed));
    }

    /** The value with the given letters put in. */
    public Real withNumbers(Real value) {
        return given.isEmpty() ? value : value.substitute(given);
    }

    /** The sign, proved for every value that the letters may take. */
    public Sign sign(Real value) {
        Real known = withNumbers(value);
        if (known.isNumber()) {
            return Sign.of(known.signum());
        }
        Sign found = null;
        for (LetterRegion region : regions) {
            Sign sign = PositivityProof.of(region.express(known));
            if (sign == Sign.OPEN || (found != null && sign != found)) {
                return Sign.OPEN;
            }
            found = sign;
        }
        return Objects.requireNonNull(found);
    }

    /** The sign of the first less the second. */
    public Sign compare(Real first, Real second) {
        return sign(first.minus(second));
    }

    /** Gives each of these letters that has no value a simple one that keeps the inequalities, for drawing. */
    public Assumptions sampled(Collection<Letter> letters) {
        return sampled(letters, letter -> Real.ONE);
    }

    /**
     * As {@link #sampled(Collection)}, with a positive number of the caller's choice for each unconstrained letter and
     * for the margin of each inequality, which is a working letter.
     */
    public Assumptions sampled(Collection<Letter> letters, Function<Letter, Real> preferred) {
        Map<Letter, Real> values = new LinkedHashMap<>();
        for (Letter letter : new TreeSet<>(letters)) {
            if (!given.containsKey(letter)) {
                Real free = regions.get(0).express(letter.real());
                values.put(
                        letter, free.substitute(free.letters().stream().collect(Collectors.toMap(k -> k, preferred))));
            }
        }
        return values.isEmpty() ? this : withGiven(values);
    }

    /** The inequalities alone, in units that make the number of each of these letters so many times larger. */
    public Assumptions inequalitiesRescaled(Map<Letter, Real> factors) {
        return new Assumptions(
                Map.of(),
                regions.stream().map(region -> region.rescaled(factors)).toList());
    }
}
