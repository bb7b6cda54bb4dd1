package beambook.algebra;

import java.math.BigInteger;
import java.util.Optional;

/** Works out the exact value of an expression. */
final class ExprEvaluator {
    private static final int EXACT_POWER_CHARACTERS = 1000;

    private ExprEvaluator() {}

    static Real evaluate(Expr expr, Bindings bindings) {
        if (expr instanceof Expr.Value value) {
            return bindings.resolve(value.value());
        }
        if (expr instanceof Expr.Whole whole) {
            BigInteger value = whole.value();
            return value.bitLength() < Integer.SIZE
                    ? Real.of(value.intValue())
                    : Real.of(Rational.of(value, BigInteger.ONE));
        }
        if (expr instanceof Expr.Decimal decimal) {
            return bindings.read(decimal);
        }
        if (expr instanceof Expr.Symbol symbol) {
            return bindings.valueOf(symbol.letter());
        }
        if (expr instanceof Expr.Sum sum) {
            RealSum total = new RealSum();
            for (int i = 0; i < sum.terms().size(); i++) {
                total.add(evaluate(sum.terms().get(i), bindings));
            }
            return total.total();
        }
        if (expr instanceof Expr.Product product) {
            Real total = Real.ONE;
            for (int i = 0; i < product.factors().size(); i++) {
                total = total.times(evaluate(product.factors().get(i), bindings));
            }
            return total;
        }
        if (expr instanceof Expr.Negation negation) {
            return evaluate(negation.operand(), bindings).negate();
        }
        if (expr instanceof Expr.Quotient quotient) {
            return evaluate(quotient.numerator(), bindings).over(evaluate(quotient.denominator(), bindings));
        }
        if (expr instanceof Expr.Power power) {
            Real base = evaluate(power.base(), bindings);
            return power.exponent() instanceof Expr.Whole whole
                    ? base.pow(whole.value().intValueExact())
                    : power(base, evaluate(power.exponent(), bindings));
        }
        if (expr instanceof Expr.Root root) {
            return Radicals.root(evaluate(root.radicand(), bindings), root.degree());
        }
        if (expr instanceof Expr.Magnitude magnitude) {
            Real value = evaluate(magnitude.operand(), bindings);
            return value.times(value.isNumber() ? value.signum() : magnitude.negative() ? -1 : 1);
        }
        if (expr instanceof Expr.Measure measure) {
            return evaluate(measure.amount(), bindings).times(measure.scale());
        }
        return expr instanceof Expr.Pi ? Real.PI : ofFunction(expr, bindings);
    }

    /** Exact where that stays short, and otherwise by logarithms. */
    private static Real power(Real base, Real exponent) {
        if (!exponent.isNumber()) {
            throw new ArithmeticException("an exponent must be a number");
        }
        Optional<Rational> fraction =
                exponent.rational().filter(value -> value.denominator().bitLength() <= 4);
        boolean brief = Math.abs(exponent.toDouble()) * base.toString().length() < EXACT_POWER_CHARACTERS;
        if (fraction.isPresent() && (brief || !base.isNumber())) {
            return base.pow(fraction.get());
        }
        if (base.isZero() && exponent.signum() > 0) {
            return base;
        }
        if (base.isNumber() && base.signum() <= 0) {
            throw new ArithmeticException("only a positive number has this power");
        }
        return ElementaryFunctions.EXP.of(ElementaryFunctions.LN.of(base).times(exponent));
    }

    private static Real extremum(Expr.Extremum extremum, Bindings bindings) {
        return extremum.operands().stream()
                .map(operand -> evaluate(operand, bindings))
                .reduce((first, second) -> {
                    Sign sign = Assumptions.NONE.compare(first, second);
                    if (sign == Sign.OPEN) {
                        throw new ArithmeticException("which is larger depends on the letters");
                    }
                    return (sign == Sign.POSITIVE) == extremum.greatest() ? first : second;
                })
                .orElseThrow();
    }

    private static Real ofFunction(Expr expr, Bindings bindings) {
        if (expr instanceof Expr.Extremum extremum) {
            return extremum(extremum, bindings);
        }
        if (expr instanceof Expr.Applied applied) {
            return applied.function().of(evaluate(applied.argument(), bindings));
        }
        if (expr instanceof Expr.Call call) {
            Real function = bindings.valueOf(call.function());
            return call.isAtCoordinate()
                    ? function
                    : function.substitute(call.coordinate(), evaluate(call.argument(), bindings));
        }
        if (expr instanceof Expr.Onward onward) {
            return bindings.isPast(onward.start()) ? evaluate(onward.term(), bindings) : Real.ZERO;
        }
        if (expr instanceof Expr.Bracket bracket) {
            return bindings.isPast(bracket.start().evaluate())
                    ? bracket.coordinate()
                            .real()
                            .minus(evaluate(bracket.start(), bindings))
                            .pow(bracket.power())
                    : Real.ZERO;
        }
        if (expr instanceof Expr.Between between) {
            Polynomial primitive = Polynomial.in(between.variable(), evaluate(between.primitive(), bindings));
            return primitive
                    .at(evaluate(between.to(), bindings))
                    .minus(primitive.at(evaluate(between.from(), bindings)));
        }
        if (expr instanceof Expr.Derivative derivative) {
            Polynomial polynomial = Polynomial.in(derivative.variable(), evaluate(derivative.operand(), bindings));
            for (int i = 0; i < derivative.order(); i++) {
                polynomial = polynomial.derivative();
            }
            return polynomial.at(derivative.variable());
        }
        Expr.Integral integral = (Expr.Integral) expr;
        return Polynomial.in(integral.variable(), evaluate(integral.integrand(), bindings))
                .integral(evaluate(integral.from(), bindings), Real.ZERO)
                .at(evaluate(integral.to(), bindings));
    }
}
