package beambook.kind.beam.model;

import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import java.util.function.UnaryOperator;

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

    /** An intensity that runs linearly from {@code start} to {@code end}. */
    record Distributed(Real from, Real to, Real start, Real end) implements Load {
        public Real length() {
            return to.minus(from);
        }

        public boolean isUniform() {
            return start.equals(end);
        }

        /** The change of intensity per length. */
        public Real gradient() {
            return end.minus(start).over(length());
        }

        public Polynomial intensity() {
            return Polynomial.of(start.minus(gradient().times(from)), gradient());
        }

        /** The part between two positions within it. */
        public Distributed between(Real left, Real right) {
            return new Distributed(
                    left, right, intensity().at(left), intensity().at(right));
        }

        @Override
        public Real force() {
            return start.plus(end).times(length()).over(2);
        }

        @Override
        public Real momentAbout(Real position) {
            return force().times(from.minus(position))
                    .plus(start.plus(end.times(2)).times(length().pow(2)).over(6));
        }

        @Override
        public Load map(UnaryOperator<Real> position, UnaryOperator<Real> size) {
            return new Distributed(position.apply(from), position.apply(to), size.apply(start), size.apply(end));
        }
    }
}
