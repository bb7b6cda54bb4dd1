package beambook.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a unit on the number of a term, where it cannot be taken for the unit of the letters: (0.1 m)h, not 0.1h m. */
public final class UnitPlacement {
    private UnitPlacement() {}

    /** A printable term, or each term of a sum, with a unit of the working system on its number. */
    public static Expr onNumber(Expr term, Unit unit, NumberStyle style) {
        if (term instanceof Expr.Sum || term instanceof Expr.Negation) {
            return ExprTrees.mapOperands(term, part -> onNumber(part, unit, style));
        }
        if (isNumber(term)) {
            return new Expr.Measure(term, unit, Real.ONE);
        }
        if (term instanceof Expr.Quotient quotient) {
            return style.decimal() && quotient.denominator() instanceof Expr.Whole divisor && isMonomial(term)
                    ? inDecimals(quotient.numerator(), divisor, unit, style)
                    : new Expr.Quotient(onNumber(quotient.numerator(), unit, style), quotient.denominator());
        }
        List<Expr> factors = new ArrayList<>(factors(term));
        int place = IntStream.range(0, factors.size())
                .filter(i -> isNumber(factors.get(i))
                        || ((factors.get(i) instanceof Expr.Quotient || factors.get(i) instanceof Expr.Product)
                                && hasDecimal(factors.get(i))))
                .findFirst()
                .orElse(-1);
        if (place < 0) {
            factors.add(0, new Expr.Measure(Expr.ONE, unit, Real.ONE));
        } else {
            factors.set(place, onNumber(factors.get(place), unit, style));
        }
        return new Expr.Product(factors, term instanceof Expr.Product product && product.dotted());
    }

    /** A measured coefficient is no exact fraction: 2P/3 metres is (0.6667 m)P. */
    private static Expr inDecimals(Expr numerator, Expr.Whole divisor, Unit unit, NumberStyle style) {
        List<Expr> factors = new ArrayList<>(factors(numerator));
        Expr count = factors.get(0) instanceof Expr.Whole ? factors.remove(0) : Expr.ONE;
        factors.add(0, new Expr.Measure(WrittenForms.of(count.over(divisor).evaluate(), style), unit, Real.ONE));
        return new Expr.Product(factors, false);
    }

    private static boolean isMonomial(Expr term) {
        return !ExprTrees.contains(
                term,
                node -> node instanceof Expr.Decimal
                        || node instanceof Expr.Measure
                        || (node instanceof Expr.Product product && product.dotted()));
    }

    private static List<Expr> factors(Expr term) {
        return term instanceof Expr.Product product ? product.factors() : List.of(term);
    }

    private static boolean isNumber(Expr expr) {
        return !ExprTrees.contains(expr, Expr.Measure.class::isInstance) && !ExprTrees.mentions(expr, letter -> true);
    }

    /** How many decimals stand in it with no unit. */
    public static int decimals(Expr expr) {
        if (expr instanceof Expr.Decimal || expr instanceof Expr.Measure) {
            return expr instanceof Expr.Decimal ? 1 : 0;
        }
        return ExprTrees.operands(expr).stream()
                .mapToInt(UnitPlacement::decimals)
                .sum();
    }

    public static boolean hasDecimal(Expr expr) {
        return decimals(expr) > 0;
    }

    /** Whether a factor ends in a unit that the next would seem to go on with, as h would in 0.1 m·h. */
    public static boolean runsInto(Expr factor, Expr next) {
        Expr first = next;
        while ((first instanceof Expr.Product || first instanceof Expr.Power)
                && !ExprTrees.operands(first).isEmpty()) {
            first = ExprTrees.operands(first).get(0);
        }
        return factor instanceof Expr.Measure
                && (first instanceof Expr.Symbol
                        || first instanceof Expr.Call
                        || first instanceof Expr.Bracket
                        || (first instanceof Expr.Sum && ExprTrees.mentions(first, letter -> true)));
    }
}
