package beambook.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A polynomial in the position along a beam, lowest power first. */
public final class Polynomial {
    public static final Polynomial ZERO = of();

    private final Real[] coefficients;

    /** The highest power; -1 for zero. Any coefficients beyond it are zeros. */
    private final int degree;

    public Polynomial(List<Real> coefficients) {
        this(coefficients.toArray(new Real[0]));
    }

    /** Takes the array over. */
    private Polynomial(Real[] coefficients) {
        int highest = coefficients.length - 1;
        while (highest >= 0 && coefficients[highest].isZero()) {
            highest--;
        }
        this.coefficients = coefficients;
        this.degree = highest;
    }

    public static Polynomial of(Real... coefficients) {
        return new Polynomial(coefficients.clone());
    }

    /** Reads a value as a polynomial in one of its letters. */
    public static Polynomial in(Letter variable, Real value) {
        Real[] coefficients = new Real[value.degree(variable) + 1];
        for (int power = 0; power < coefficients.length; power++) {
            coefficients[power] = value.coefficient(variable, power);
        }
        return new Polynomial(coefficients);
    }

    public List<Real> coefficients() {
        return List.of(copy(degree + 1));
    }

    private Real[] copy(int size) {
        Real[] copy = new Real[size];
        for (int power = 0; power < size; power++) {
            copy[power] = coefficient(power);
        }
        return copy;
    }

    /** The highest power; -1 for zero. */
    public int degree() {
        return degree;
    }

    public boolean isZero() {
        return degree < 0;
    }

    public Real coefficient(int power) {
        return power >= 0 && power <= degree ? coefficients[power] : Real.ZERO;
    }

    /** Whether every coefficient passes a test. */
    public boolean all(Predicate<Real> wanted) {
        for (int power = 0; power <= degree; power++) {
            if (!wanted.test(coefficients[power])) {
                return false;
            }
        }
        return true;
    }

    public Real at(Real position) {
        Real value = coefficient(degree);
        for (int power = degree - 1; power >= 0; power--) {
            value = value.times(position).plus(coefficients[power]);
        }
        return value;
    }

    /** The polynomial as a formula in a letter. */
    public Real at(Letter variable) {
        if (!all(Real::isFraction)) {
            return at(variable.real());
        }
        List<TermSum.Term> terms = new ArrayList<>(degree + 1);
        for (int power = degree; power >= 0; power--) {
            if (!coefficients[power].isZero()) {
                terms.add(new TermSum.Term(coefficients[power].rational().orElseThrow(), Monomial.of(variable, power)));
            }
        }
        return Real.of(new TermSum(terms));
    }

    public Polynomial plus(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Real[] sum = copy(Math.max(degree, other.degree) + 1);
        for (int power = 0; power <= other.degree; power++) {
            sum[power] = sum[power].plus(other.coefficients[power]);
        }
        return new Polynomial(sum);
    }

    public Polynomial times(Real factor) {
        if (factor.isFraction() && factor.equals(Real.ONE)) {
            return this;
        }
        Real[] product = new Real[degree + 1];
        for (int power = 0; power <= degree; power++) {
            product[power] = coefficients[power].times(factor);
        }
        return new Polynomial(product);
    }

    public Polynomial map(UnaryOperator<Real> change) {
        Real[] changed = new Real[degree + 1];
        for (int power = 0; power <= degree; power++) {
            changed[power] = change.apply(coefficients[power]);
        }
        return new Polynomial(changed);
    }

    public Polynomial derivative() {
        Real[] lower = new Real[Math.max(0, degree)];
        for (int power = 1; power <= degree; power++) {
            lower[power - 1] = coefficients[power].times(power);
        }
        return new Polynomial(lower);
    }

    /** The integral that takes the given value at the given position. */
    public Polynomial integral(Real position, Real value) {
        Real[] higher = new Real[degree + 2];
        Real there = Real.ZERO;
        for (int power = degree + 1; power > 0; power--) {
            higher[power] = coefficients[power - 1].over(power);
            there = there.plus(higher[power]).times(position);
        }
        higher[0] = value.minus(there);
        return new Polynomial(higher);
    }

    /** The polynomial in t whose value is this one's at origin + scale·t. */
    public Polynomial shifted(Real origin, Real scale) {
        Real[] shifted = copy(degree + 1);
        for (int lowest = 0; lowest < degree && !origin.isZero(); lowest++) {
            for (int power = degree - 1; power >= lowest; power--) {
                shifted[power] = shifted[power].plus(shifted[power + 1].times(origin));
            }
        }
        for (int power = 1; power <= degree; power++) {
            shifted[power] = shifted[power].times(scale.pow(power));
        }
        return new Polynomial(shifted);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that
                && Arrays.equals(coefficients, 0, degree + 1, that.coefficients, 0, that.degree + 1);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int power = 0; power <= degree; power++) {
            hash = 31 * hash + coefficients[power].hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return coefficients().toString();
    }
}
