package beambook.algebra;

import java.math.BigDecimal;
import java.util.stream.Collectors;

/** Prints an expression on one line of ASCII operators, for JSON, the terminal and messages. */
public final class PlainText {

    private PlainText() {}

    public static String of(Expr expr) {
        if (expr instanceof Expr.Decimal || expr instanceof Expr.Symbol) {
            return leaf(expr);
        }
        if (expr instanceof Expr.Sum sum) {
            if (sum.terms().isEmpty()) {
                return "0";
            }
            StringBuilder text = new StringBuilder(of(sum.terms().get(0)));
            for (int i = 1; i < sum.terms().size(); i++) {
                Expr term = sum.terms().get(i);
                text.append(
                        term instanceof Expr.Negation negation ? " - " + factor(negation.operand()) : " + " + of(term));
            }
            return text.toString();
        }
        if (expr instanceof Expr.Negation negation) {
            return "-" + factor(negation.operand());
        }
        if (expr instanceof Expr.Product product) {
            return isStiffness(product) ? "EI" : product(product.factors());
        }
        if (expr instanceof Expr.Quotient quotient) {
            Expr below = quotient.denominator();
            Expr above = quotient.numerator();
            return (above instanceof Expr.Measure && ExprTrees.mentions(below, letter -> true)
                            ? operand(above)
                            : factor(above))
                    + "/" + (below instanceof Expr.Power ? of(below) : operand(below));
        }
        if (expr instanceof Expr.Power power) {
            return operand(power.base()) + "^" + operand(power.exponent());
        }
        if (expr instanceof Expr.Root root) {
            return root.degree() == 2
                    ? "sqrt(" + of(root.radicand()) + ")"
                    : operand(root.radicand()) + "^(1/" + root.degree() + ")";
        }
        if (expr instanceof Expr.Measure measure) {
            Expr amount = measure.amount();
            return (amount instanceof Expr.Negation ? of(amount) : factor(amount)) + " "
                    + measure.unit().symbol();
        }
        return leaf(expr);
    }

    /** Whether it is E and I side by side, which read as one letter. */
    public static boolean isStiffness(Expr expr) {
        return expr instanceof Expr.Product product
                && !product.dotted()
                && product.factors().size() == 2
                && product.factors().get(0) instanceof Expr.Symbol first
                && first.letter().equals(Letter.E)
                && product.factors().get(1) instanceof Expr.Symbol second
                && second.letter().equals(Letter.I);
    }

    private static String product(Operands factors) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < factors.size(); i++) {
            Expr factor = factors.get(i);
            boolean enclosed = i + 1 < factors.size() && UnitPlacement.runsInto(factor, factors.get(i + 1));
            text.append(i == 0 ? "" : "*").append(enclosed ? operand(factor) : factor(factor));
        }
        return text.toString();
    }

    private static String leaf(Expr expr) {
        if (expr instanceof Expr.Whole whole) {
            return Digits.plain(whole.value());
        }
        if (expr instanceof Expr.Decimal decimal) {
            BigDecimal shown = decimal.shown();
            return Math.abs(shown.precision() - shown.scale()) < 10
                    ? Digits.plain(shown)
                    : shown.toString().replace("E+", "e").replace('E', 'e');
        }
        if (expr instanceof Expr.Symbol symbol) {
            return symbol.letter().name();
        }
        if (expr instanceof Expr.Applied applied) {
            return applied.function().symbol() + "(" + of(applied.argument()) + ")";
        }
        if (expr instanceof Expr.Extremum extremum) {
            return extremum.operands().stream()
                    .map(PlainText::of)
                    .collect(Collectors.joining(", ", extremum.greatest() ? "max(" : "min(", ")"));
        }
        if (expr instanceof Expr.Call call) {
            return call.function().name() + "(" + of(call.argument()) + ")";
        }
        if (expr instanceof Expr.Magnitude magnitude) {
            return "|" + of(magnitude.operand()) + "|";
        }
        if (expr instanceof Expr.Onward onward) {
            return factor(onward.term()) + (onward.mark().isEmpty() ? "" : " |" + onward.mark());
        }
        if (expr instanceof Expr.Bracket bracket) {
            return "<" + bracket.coordinate() + " - " + factor(bracket.start()) + ">^" + bracket.power();
        }
        if (expr instanceof Expr.Derivative derivative) {
            return "d" + derivative.order() + "(" + of(derivative.operand()) + ", " + derivative.variable() + ")";
        }
        if (expr instanceof Expr.Between between) {
            return "between(" + of(between.primitive()) + ", " + of(between.from()) + ", " + of(between.to()) + ")";
        }
        if (expr instanceof Expr.Integral integral) {
            return "integral(" + of(integral.integrand()) + ", " + of(integral.from()) + ", " + of(integral.to()) + ")";
        }
        return expr instanceof Expr.Value value ? "(" + value.value() + ")" : "pi";
    }

    private static String factor(Expr expr) {
        return expr instanceof Expr.Sum || expr instanceof Expr.Negation ? "(" + of(expr) + ")" : of(expr);
    }

    private static String operand(Expr expr) {
        boolean compound = expr instanceof Expr.Quotient
                || expr instanceof Expr.Power
                || expr instanceof Expr.Measure
                || (expr instanceof Expr.Product && !isStiffness(expr));
        return compound ? "(" + of(expr) + ")" : factor(expr);
    }
}
