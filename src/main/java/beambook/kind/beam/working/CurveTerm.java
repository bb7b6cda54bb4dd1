package beambook.kind.beam.working;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.NumberStyle;
import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;

/** The term size·(x − start)^power / power! of the stiffness times the deflection. Each derivative lowers its power by one. */
public record CurveTerm(Expr size, Real start, int power) {
    public static long factorial(int number) {
        return number < 2 ? 1 : number * factorial(number - 1);
    }

    /** The term of the deflection that a term coefficient·x^power of its second derivative comes from. */
    public static CurveTerm integrating(Real coefficient, int power) {
        return new CurveTerm(Expr.signed(coefficient.times(factorial(power))), Real.ZERO, power + 2);
    }

    /** The power that it has in a response; negative if it has dropped out. */
    public int powerIn(Response response) {
        return power
                - switch (response) {
                    case DEFLECTION -> 0;
                    case SLOPE -> 1;
                    case MOMENT -> 2;
                    case SHEAR -> 3;
                };
    }

    public CurveTerm times(int sign) {
        return new CurveTerm(size.times(sign), start, power);
    }

    /** As the general formula has it: 12x³/6. The function raises the distance to a power. */
    public Expr written(Response response, IntFunction<Expr> raised) {
        int own = powerIn(response);
        return own < 0 ? Expr.ZERO : term(size, raised.apply(own), factorial(own));
    }

    /** With its size put in and divided out, where that leaves no endless decimal: 2x³, but 4x³/3. */
    public Expr reduced(Response response, IntFunction<Expr> raised, Sheet sheet) {
        int own = powerIn(response);
        Real value = sheet.value(size);
        if (own < 0
                || sheet.isOpen(value)
                || (!value.isNumber() && sheet.notation().style().decimal())) {
            return new CurveTerm(sheet.isOpen(value) ? size : Expr.signed(value), start, power)
                    .written(response, raised);
        }
        Real coefficient = value.over(factorial(own));
        Optional<Rational> thirds = coefficient
                .rational()
                .filter(fraction -> !ends(fraction)
                        && value.rational().filter(CurveTerm::ends).isPresent());
        if (thirds.isEmpty()) {
            return term(
                    own == 0 ? Expr.signed(coefficient, dimension()) : coefficient(coefficient), raised.apply(own), 1);
        }
        return value.rational().orElseThrow().isWhole()
                ? multiplied(
                                coefficient(Real.of(
                                        Rational.of(thirds.get().numerator().abs(), BigInteger.ONE))),
                                raised.apply(own))
                        .over(new Expr.Whole(thirds.get().denominator()))
                        .times(value.signum())
                : new CurveTerm(Expr.signed(value, dimension()), start, power).written(response, raised);
    }

    /** That of its size. */
    public Dimension dimension() {
        return Dimension.of(1, 3 - power);
    }

    /** Whether a fraction's decimal ends. */
    private static boolean ends(Rational fraction) {
        return BigInteger.TEN
                        .pow(fraction.denominator().bitLength())
                        .mod(fraction.denominator())
                        .signum()
                == 0;
    }

    private static Expr multiplied(Expr size, Expr raised) {
        boolean lettered =
                ExprTrees.contains(raised, node -> node instanceof Expr.Symbol || node instanceof Expr.Bracket);
        return lettered ? product(size, raised) : size.times(raised);
    }

    /** A size in letters that is a fraction takes the distance under its own bar: wx⁴/24, not (w/24)x⁴. */
    static Expr term(Expr size, Expr raised, long divisor) {
        if (size instanceof Expr.Negation negation) {
            return term(negation.operand(), raised, divisor).negate();
        }
        if (size instanceof Expr.Value value
                && !value.value().isNumber()
                && !value.value().isApproximate()
                && WrittenForms.of(value.value().over(divisor), NumberStyle.EXACT) instanceof Expr.Quotient fraction) {
            return multiplied(Expr.of(fraction.numerator().evaluate()), raised)
                    .over(Expr.of(fraction.denominator().evaluate()));
        }
        return multiplied(size, raised).over(whole(divisor));
    }

    /** A quantity of 1 is printed, but a coefficient of 1 is not: x³, never 1x³. */
    private Expr coefficient(Real value) {
        return value.times(value).equals(Real.ONE) ? Expr.signed(value) : Expr.signed(value, dimension());
    }
}
