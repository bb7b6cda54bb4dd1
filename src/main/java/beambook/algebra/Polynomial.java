package beambook.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A polynomial in the position along a beam, lowest power first. */
public record Polynomial(List<Real> coefficients) {
    public static final Polynomial ZERO = new Polynomial(List.of());

    public Polynomial {
        int size = coefficients.size();
        while (size > 0 && coefficients.get(size - 1).isZero()) {
            size--;
        }
        coefficients = List.copyOf(size == coefficients.size() ? coefficients : coefficients.subList(0, size));
    }

    public static Polynomial of(Real... coefficients) {
        return new Polynomial(List.of(coefficients));
    }

    /** Reads a value as a polynomial in one of its letters. */
    public static Polynomial in(Letter variable, Real value) {
        return build(value.degree(variable) + 1, power -> value.coefficient(variable, power));
    }

    private static Polynomial build(int size, IntFunction<Real> coefficient) {
        List<Real> coefficients = new ArrayList<>();
        for (int power = 0; power < size; power++) {
            coefficients.add(coefficient.apply(power));
        }
        return new Polynomial(coefficients);
    }

    /** The highest power; -1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    public Real coefficient(int power) {
        return power >= 0 && power < coefficients.size() ? coefficients.get(power) : Real.ZERO;
    }

    public Real at(Real position) {
        Real value = Real.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.times(position).plus(coefficients.get(power));
        }
        return value;
    }

    public Polynomial plus(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return build(
                Math.max(degree(), other.degree()) + 1,
                power -> coefficient(power).plus(other.coefficient(power)));
    }

    public Polynomial times(Real factor) {
        return factor.equals(Real.ONE) && !factor.isApproximate()
                ? this
                : map(coefficient -> coefficient.times(factor));
    }

    public Polynomial map(UnaryOperator<Real> change) {
        return build(degree() + 1, power -> change.apply(coefficient(power)));
    }

    public Polynomial derivative() {
        return build(degree(), power -> coefficient(power + 1).times(power + 1L));
    }

    /** The integral that takes the given value at the given position. */
    public Polynomial integral(Real position, Real value) {
        Polynomial bare = build(
                degree() + 2,
                power -> power == 0 ? Real.ZERO : coefficient(power - 1).over(power));
        return bare.plus(of(value.minus(bare.at(position))));
    }

    /** The polynomial in t whose value is this one's at origin + scale·t. */
    public Polynomial shifted(Real origin, Real scale) {
        Real[] shifted = coefficients.toArray(new Real[0]);
        for (int lowest = 0; lowest < degree() && !origin.isZero(); lowest++) {
            for (int power = degree() - 1; power >= lowest; power--) {
                shifted[power] = shifted[power].plus(shifted[power + 1].times(origin));
            }
        }
        for (int power = 1; power < shifted.length; power++) {
            shifted[power] = shifted[power].times(scale.pow(power));
        }
        return of(shifted);
    }
}
