package beambook.draw.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A piecewise polynomial in numbers, along a line. Positions are shares of the line's length. */
public record PiecewiseCurve(List<CurveArc> arcs) {
    private static final int PROBES = 24;

    /** A polynomial, lowest power first, in a variable that runs from 0 at {@code from} to 1 at {@code to}. */
    @SuppressWarnings("ArrayRecordComponent") // A drawing takes thousands of values, and a list would box each term.
    public record CurveArc(double from, double to, double[] coefficients) {
        public CurveArc(double from, double to, List<Double> coefficients) {
            this(from, to, new double[coefficients.size()]);
            for (int power = 0; power <= degree(); power++) {
                this.coefficients[power] = coefficients.get(power);
            }
        }

        /** The highest power; -1 for zero. */
        public int degree() {
            return coefficients.length - 1;
        }

        public double at(double position) {
            double t = (position - from) / (to - from);
            double value = 0;
            for (int power = degree(); power >= 0; power--) {
                value = value * t + coefficients[power];
            }
            return value;
        }

        public double slopeAt(double position) {
            double t = (position - from) / (to - from);
            double slope = 0;
            for (int power = degree(); power >= 1; power--) {
                slope = slope * t + power * coefficients[power];
            }
            return slope / (to - from);
        }

        /** Evenly spaced positions, both ends among them. */
        public DoubleStream probes() {
            return IntStream.rangeClosed(0, PROBES).mapToDouble(this::probe);
        }

        private double probe(int index) {
            return from + (to - from) * index / PROBES;
        }

        /** Whether it both rises and falls, as far as a drawing shows. */
        public boolean turns() {
            boolean rises = false;
            boolean falls = false;
            for (int i = 0; i <= PROBES && degree() > 1; i++) {
                double slope = slopeAt(probe(i));
                rises |= slope > 0;
                falls |= slope < 0;
            }
            return rises && falls;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof CurveArc that
                    && from == that.from
                    && to == that.to
                    && Arrays.equals(coefficients, that.coefficients);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(coefficients);
        }
    }

    public double from() {
        return arcs.get(0).from();
    }

    public double to() {
        return arcs.get(arcs.size() - 1).to();
    }

    /** The arc on one side of a position; at an end, the inner one. */
    public CurveArc arc(double position, JumpSide side) {
        for (CurveArc arc : arcs) {
            if (side == JumpSide.BEFORE ? position <= arc.to() : position < arc.to()) {
                return arc;
            }
        }
        return arcs.get(arcs.size() - 1);
    }

    public double at(double position) {
        return arc(position, JumpSide.AT).at(position);
    }

    /** The least and the greatest of its values, closely enough to choose a scale by. */
    public record CurveRange(double low, double high) {
        /** The pixels to a unit of value at which these values and zero fill a height; 0 if all are zero. */
        public double scaleToFill(double height) {
            double range = Math.max(0, high) - Math.min(0, low);
            return range == 0 ? 0 : height / range;
        }

        public CurveRange including(double value) {
            return new CurveRange(Math.min(low, value), Math.max(high, value));
        }
    }

    public CurveRange range() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (CurveArc arc : arcs) {
            for (int i = 0; i <= PROBES; i += arc.degree() > 1 ? 1 : PROBES) {
                double value = arc.at(arc.probe(i));
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        return new CurveRange(low, high);
    }
}
