package beambook.kind.beam.model;

import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A transverse load. Forces and intensities are positive up, couples counterclockwise. */
public sealed interface Load {
    /** Where it acts, or where it begins. */
    Real from();

    /** Where it acts, or where it ends. */
    Real to();

    /** The resultant force. */
    Real force();

    /** Its counterclockwise moment about a position. */
    Real momentAbout(Real position);

    /** The same load with its positions and its sizes changed. */
    Load map(UnaryOperator<Real> position, UnaryOperator<Real> size);

    default Load times(Real factor) {
        return map(UnaryOperator.identity(), factor::times);
    }

    /** A load that acts at one point. */
    sealed interface Concentrated extends Load {
        Real at();

        Real value();

        @Override
        default Real from() {
            return at();
        }

        @Override
        default Real to() {
            return at();
        }
    }

    record Force(Real at, Real value) implements Concentrated {
        @Override
        public Real force() {
            return value;
        }

        @Override
        public Real momentAbout(Real position) {
            return value.times(at.minus(position));
        }

        @Override
        public Load map(UnaryOperator<Real> position, UnaryOperator<Real> size) {
            return new Force(position.apply(at), size.apply(value));
        }
    }

    record Couple(Real at, Real value) implements Concentrated {
        @Override
        public Real force() {
            return Real.ZERO;
        }

        @Override
        public Real momentAbout(Real position) {
            return value;
        }

        @Override
        public Load map(UnaryOperator<Real> position, UnaryOperator<Real> size) {
            return new Couple(position.apply(at), size.apply(value));
        }
    }

    /**
     * An intensity that runs from {@code start} to {@code end}, as a polynomial.
     *
     * @param controls its inner Bernstein coefficients, which are intensities too; a linear load has none
     */
    record Distributed(Real from, Real to, Real start, Real end, List<Real> controls) implements Load {
        /** A uniform or a linear load. */
        public Distributed(Real from, Real to, Real start, Real end) {
            this(from, to, start, end, List.of());
        }

        /** The load whose intensity is a polynomial in the distance from the beam's left end. */
        public static Distributed of(Real from, Real to, Polynomial intensity) {
            if (intensity.degree() < 2) {
                return new Distributed(from, to, intensity.at(from), intensity.at(to));
            }
            Polynomial local = intensity.shifted(from, to.minus(from));
            int degree = intensity.degree();
            List<Real> controls = IntStream.range(1, degree)
                    .mapToObj(k -> Real.sum(IntStream.rangeClosed(0, k)
                            .mapToObj(i ->
                                    local.coefficient(i).times(choices(k, i)).over(choices(degree, i)))
                            .toList()))
                    .toList();
            return new Distributed(from, to, intensity.at(from), intensity.at(to), controls);
        }

        private static long choices(int all, int some) {
            return some == 0 ? 1 : choices(all - 1, some - 1) * all / some;
        }

        public Real length() {
            return to.minus(from);
        }

        /** Whether it is of the second degree or higher, so that its ends do not tell its shape. */
        public boolean isCurved() {
            return !controls.isEmpty();
        }

        public boolean isUniform() {
            return !isCurved() && start.equals(end);
        }

        /** Its ends and its controls, in order. The intensity stays within their range. */
        public List<Real> sizes() {
            return Stream.of(List.of(start), controls, List.of(end))
                    .flatMap(List::stream)
                    .toList();
        }

        /** The change of intensity per length; the mean one of a curved load. */
        public Real gradient() {
            return end.minus(start).over(length());
        }

        /** In the distance from the beam's left end. */
        public Polynomial intensity() {
            if (!isCurved()) {
                return Polynomial.of(start.minus(gradient().times(from)), gradient());
            }
            List<Real> differences = new ArrayList<>(sizes());
            int degree = differences.size() - 1;
            List<Real> local = new ArrayList<>();
            for (int power = 0; power <= degree; power++) {
                local.add(differences.get(0).times(choices(degree, power)).over(length().pow(power)));
                for (int i = 0; i < degree - power; i++) {
                    differences.set(i, differences.get(i + 1).minus(differences.get(i)));
                }
            }
            return new Polynomial(local).shifted(from.negate(), Real.ONE);
        }

        /** The part between two positions within it. */
        public Distributed between(Real left, Real right) {
            return of(left, right, intensity());
        }

        /** The same shape turned end for end, between other positions. */
        public Distributed reversed(Real left, Real right) {
            List<Real> back = new ArrayList<>(controls);
            Collections.reverse(back);
            return new Distributed(left, right, end, start, List.copyOf(back));
        }

        @Override
        public Real force() {
            return Real.sum(sizes()).times(length()).over(controls.size() + 2);
        }

        @Override
        public Real momentAbout(Real position) {
            List<Real> sizes = sizes();
            Real weighted = Real.ZERO;
            for (int i = 0; i < sizes.size(); i++) {
                weighted = weighted.plus(sizes.get(i).times(i + 1));
            }
            return force().times(from.minus(position))
                    .plus(weighted.times(length().pow(2)).over(sizes.size() * (sizes.size() + 1L)));
        }

        @Override
        public Load map(UnaryOperator<Real> position, UnaryOperator<Real> size) {
            return new Distributed(
                    position.apply(from),
                    position.apply(to),
                    size.apply(start),
                    size.apply(end),
                    isCurved() ? controls.stream().map(size).toList() : controls);
        }
    }
}
