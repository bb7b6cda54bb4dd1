package beambook.algebra;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Powers of the base quantities. Force stands in for mass, as it does in engineering; an angle has none. */
public record Dimension(int force, int length, int time, int temperature) {
    public static final Dimension NONE = of(0, 0);
    public static final Dimension LENGTH = of(0, 1);
    public static final Dimension AREA = of(0, 2);
    public static final Dimension SECTION_MODULUS = of(0, 3);
    public static final Dimension SECOND_MOMENT = of(0, 4);
    public static final Dimension FORCE = of(1, 0);
    public static final Dimension MOMENT = of(1, 1);
    public static final Dimension INTENSITY = of(1, -1);
    public static final Dimension STRESS = of(1, -2);
    public static final Dimension STIFFNESS = of(1, 2);
    public static final Dimension MASS = new Dimension(1, -1, 2, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0);
    public static final Dimension POWER = new Dimension(1, 1, -1, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);

    public static Dimension of(int force, int length) {
        return new Dimension(force, length, 0, 0);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                force + other.force, length + other.length, time + other.time, temperature + other.temperature);
    }

    public Dimension over(Dimension other) {
        return times(other.pow(-1));
    }

    public Dimension pow(int exponent) {
        return new Dimension(force * exponent, length * exponent, time * exponent, temperature * exponent);
    }

    /** Empty if a power is not a multiple of the degree. */
    public Optional<Dimension> root(int degree) {
        return Optional.of(new Dimension(force / degree, length / degree, time / degree, temperature / degree))
                .filter(root -> root.pow(degree).equals(this));
    }

    /** Written out, as the generated one is slow under the JVM's quick compiler. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && force == that.force
                && length == that.length
                && time == that.time
                && temperature == that.temperature;
    }

    @Override
    public int hashCode() {
        return ((force * 31 + length) * 31 + time) * 31 + temperature;
    }

    /** The dimension left to a value's numbers once its letters' are taken out, if all its terms leave the same. */
    public Optional<Dimension> leftByLetters(Real value, Map<Letter, Dimension> letters) {
        if (value.isNumber()) {
            return value.isZero() ? Optional.empty() : Optional.of(this);
        }
        Optional<Dimension> below = ofLetters(value.denominator(), letters);
        return ofLetters(value.numerator(), letters).flatMap(above -> below.map(over(above)::times));
    }

    /** The value as a sum of parts that each leave their numbers one dimension; empty if it has no such form. */
    public List<Real> partsByLetters(Real value, Map<Letter, Dimension> letters) {
        Map<Dimension, Real> parts = new LinkedHashMap<>();
        for (TermSum.Term term : value.numerator().list()) {
            Real part = Real.ratio(term.alone(), value.denominator(), value.isApproximate());
            Optional<Dimension> left = leftByLetters(part, letters);
            if (left.isEmpty()) {
                return List.of();
            }
            parts.merge(left.get(), part, Real::plus);
        }
        return List.copyOf(parts.values());
    }

    private static Optional<Dimension> ofLetters(TermSum terms, Map<Letter, Dimension> letters) {
        Set<Dimension> found = new HashSet<>();
        for (TermSum.Term term : terms.list()) {
            Dimension squared = NONE;
            for (int i = 0; i < term.monomial().size(); i++) {
                Atom atom = term.monomial().atom(i);
                Optional<Dimension> square = atom instanceof Atom.Radical radical
                        ? ofLetters(radical.radicand(), letters)
                        : Optional.ofNullable(atom instanceof Letter letter ? letters.get(letter) : NONE)
                                .map(d -> d.pow(2));
                if (square.isEmpty()) {
                    return square;
                }
                squared = squared.times(square.get().pow(term.monomial().exponent(i)));
            }
            found.add(new Dimension(squared.force / 2, squared.length / 2, squared.time / 2, squared.temperature / 2));
        }
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }
}
