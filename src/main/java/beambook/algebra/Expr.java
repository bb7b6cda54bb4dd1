package beambook.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula as it is written. The same tree is printed and evaluated, so what a reader sees is what was checked. Build
 * it freely, with zeros and ones: {@link ExprTidier} makes it fit to print.
 */
public sealed interface Expr {
    Expr ZERO = whole(0);
    Expr ONE = whole(1);

    /**
     * A value that has not been given its written form yet.
     *
     * @param dimension what it measures, if the writer said so
     */
    record Value(Real value, @Nullable Dimension dimension) implements Expr {}

    /** A whole number that is not negative. */
    record Whole(BigInteger value) implements Expr {}

    /** A positive number and the digits that are shown for it. */
    record Decimal(Real exact, BigDecimal shown) implements Expr {}

    record Symbol(Letter letter) implements Expr {}

    record Pi() implements Expr {}

    /** A named function of a coordinate at some argument, as in M(x) or y(2a). */
    record Call(Letter function, Letter coordinate, Expr argument) implements Expr {
        boolean isAtCoordinate() {
            return argument instanceof Symbol symbol && symbol.letter().equals(coordinate);
        }
    }

    record Sum(Operands terms) implements Expr {
        public Sum(List<Expr> terms) {
            this(Operands.of(terms));
        }
    }

    record Negation(Expr operand) implements Expr {}

    /** Factors, with dots between them or side by side. */
    record Product(Operands factors, boolean dotted) implements Expr {
        public Product(List<Expr> factors, boolean dotted) {
            this(Operands.of(factors), dotted);
        }
    }

    record Quotient(Expr numerator, Expr denominator) implements Expr {}

    record Power(Expr base, Expr exponent) implements Expr {}

    record Root(Expr radicand, int degree) implements Expr {}

    /** An elementary function of a number, as in sin 30°. */
    record Applied(ElementaryFunctions function, Expr argument) implements Expr {}

    /** The greatest or the least of several values. */
    record Extremum(boolean greatest, List<Expr> operands) implements Expr {}

    /** The size of a value, whose sign the writer has established. */
    record Magnitude(Expr operand, boolean negative) implements Expr {}

    /** Macaulay's bracket: a power of the distance past a position, and zero before it. */
    record Bracket(Letter coordinate, Expr start, int power) implements Expr {}

    /**
     * A term that counts only past a position on a member, as in the Russian school's universal equation.
     *
     * @param mark the number of its stretch, written under a bar after it; empty if a later term carries that bar
     */
    record Onward(Expr term, Real start, String mark) implements Expr {}

    record Derivative(Expr operand, Letter variable, int order) implements Expr {}

    record Integral(Expr integrand, Letter variable, Expr from, Expr to) implements Expr {}

    /** The rise of an antiderivative between two limits, written in square brackets. */
    record Between(Expr primitive, Letter variable, Expr from, Expr to) implements Expr {}

    /** An amount of a unit, one of which comes to {@code scale} in the problem's own units. */
    record Measure(Expr amount, Unit unit, Real scale) implements Expr {}

    /** Whether it is the whole number 0 itself. */
    static boolean isZero(Expr expr) {
        return expr instanceof Whole whole && whole.value().signum() == 0;
    }

    /** Whether it is the whole number 1 itself. */
    static boolean isOne(Expr expr) {
        return expr instanceof Whole whole && whole.value().bitLength() == 1;
    }

    static Expr of(Real value) {
        return new Value(value, null);
    }

    /** A quantity in the problem's own units. Knowing its dimension, a sheet can convert it and give it its unit. */
    static Expr of(Real value, Dimension dimension) {
        return new Value(value, dimension);
    }

    static Expr length(Real value) {
        return of(value, Dimension.LENGTH);
    }

    static Expr whole(long number) {
        Expr size = new Whole(BigInteger.valueOf(number).abs());
        return number < 0 ? size.negate() : size;
    }

    /** A fraction that belongs to a formula, and so stays a fraction among decimals. */
    static Expr fraction(long numerator, long denominator) {
        Rational value = Rational.of(numerator, denominator);
        Expr top = new Whole(value.numerator().abs());
        return (value.isWhole() ? top : new Quotient(top, new Whole(value.denominator()))).times(value.signum());
    }

    static Expr symbol(Letter letter) {
        return new Symbol(letter);
    }

    static Expr call(Letter function, Letter coordinate) {
        return new Call(function, coordinate, symbol(coordinate));
    }

    /** A value whose minus sign, if it is written with one, goes in front of the term that it is a factor of. */
    static Expr signed(Real value) {
        return WrittenForms.isWrittenNegative(value) ? of(value.negate()).negate() : of(value);
    }

    /** The same for a quantity. */
    static Expr signed(Real value, Dimension dimension) {
        return WrittenForms.isWrittenNegative(value)
                ? of(value.negate(), dimension).negate()
                : of(value, dimension);
    }

    static Expr sum(List<Expr> terms) {
        return new Sum(terms);
    }

    /** Factors side by side, as in 3EI. */
    static Expr product(Expr... factors) {
        boolean negative = false;
        Expr[] sizes = new Expr[factors.length];
        for (int i = 0; i < sizes.length; i++) {
            negative ^= factors[i] instanceof Negation;
            sizes[i] = factors[i] instanceof Negation negation ? negation.operand() : factors[i];
        }
        return new Product(new Operands(sizes), false).times(negative ? -1 : 1);
    }

    default Expr plus(Expr other) {
        return new Sum(new Operands(this, other));
    }

    default Expr minus(Expr other) {
        return plus(other.negate());
    }

    default Expr negate() {
        return this instanceof Negation negation ? negation.operand() : new Negation(this);
    }

    /** The product with a dot. */
    default Expr times(Expr other) {
        if (this instanceof Negation negation) {
            return negation.operand().times(other).negate();
        }
        if (other instanceof Negation negation) {
            return times(negation.operand()).negate();
        }
        return new Product(new Operands(this, other), true);
    }

    /** This, or its negation for a negative sign. */
    default Expr times(int sign) {
        return sign < 0 ? negate() : this;
    }

    default Expr over(Expr other) {
        return this instanceof Negation negation
                ? negation.operand().over(other).negate()
                : new Quotient(this, other);
    }

    default Expr pow(int exponent) {
        return new Power(this, whole(exponent));
    }

    default Real evaluate(Bindings bindings) {
        return ExprEvaluator.evaluate(this, bindings);
    }

    default Real evaluate() {
        return evaluate(Bindings.NONE);
    }
}
