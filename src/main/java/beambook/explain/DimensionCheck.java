package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.UnitSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dimension of a chain, and refuses one that equates or adds unlike things. A null dimension suits any: it is
 * that of a zero, or of a value or a letter whose dimension the writer has not given.
 */
final class DimensionCheck {
    private final LetterDimensions letters;
    private final boolean measured;
    private final boolean asRead;
    private final Chain chain;

    private DimensionCheck(LetterDimensions letters, boolean measured, boolean asRead, Chain chain) {
        this.asRead = asRead;
        this.letters = letters;
        this.measured = measured;
        this.chain = chain;
    }

    /**
     * The dimension of the chain's members.
     *
     * @param measured false in a problem with no units, where the 4 of 4P may be a length
     * @throws FalseEquation if two members, or two terms of a sum, differ in dimension
     */
    static @Nullable Dimension of(Chain chain, LetterDimensions letters, boolean measured) {
        return new DimensionCheck(letters, measured, false, chain).common(chain.members());
    }

    /**
     * The dimension that printed members of a chain have for a reader, to whom a number with no unit is a pure number.
     *
     * @throws FalseEquation if they differ
     */
    static @Nullable Dimension asRead(List<Expr> members, LetterDimensions letters, Chain chain) {
        return new DimensionCheck(letters, true, true, chain).common(members);
    }

    private @Nullable Dimension common(List<Expr> terms) {
        Dimension shared = null;
        for (int i = 0; i < terms.size(); i++) {
            Expr term = terms.get(i);
            Dimension own = of(term);
            // Whole numbers alone are a quantity that has been tidied, and no longer tell what they measure.
            if (own == null
                    || (!asRead
                            && own.equals(Dimension.NONE)
                            && !ExprTrees.contains(term, DimensionCheck::isDeclared))) {
                continue;
            }
            if (shared != null && !shared.equals(own)) {
                if (measured) {
                    throw new FalseEquation(
                            "this equation sets " + name(shared) + " beside " + name(own) + ": " + chain);
                }
                return null;
            }
            shared = own;
        }
        return shared;
    }

    private static boolean isDeclared(Expr node) {
        return node instanceof Expr.Symbol
                || node instanceof Expr.Value
                || node instanceof Expr.Measure
                || node instanceof Expr.Call;
    }

    private static String name(Dimension dimension) {
        return dimension.equals(Dimension.NONE)
                ? "a pure number"
                : UnitSystem.SI.unit(dimension).symbol();
    }

    private @Nullable Dimension of(Expr expr) {
        if (expr instanceof Expr.Symbol symbol) {
            letters.learn(symbol.letter());
            return letters.of(symbol.letter());
        }
        if (expr instanceof Expr.Value value) {
            return value.value().isZero() ? null : value.dimension();
        }
        if ((expr instanceof Expr.Decimal && !asRead) || Expr.isZero(expr)) {
            return null;
        }
        if (expr instanceof Expr.Whole || expr instanceof Expr.Pi || expr instanceof Expr.Decimal) {
            return Dimension.NONE;
        }
        if (expr instanceof Expr.Sum sum) {
            if (!ExprTrees.contains(
                    sum, node -> !(node instanceof Expr.Sum || node instanceof Expr.Negation || Expr.isZero(node)))) {
                return null;
            }
            Dimension shared = common(sum.terms());
            return shared == null && !ExprTrees.contains(sum, node -> isDeclared(node) || node instanceof Expr.Decimal)
                    ? Dimension.NONE
                    : shared;
        }
        if (expr instanceof Expr.Product product) {
            Dimension total = Dimension.NONE;
            for (int i = 0; i < product.factors().size(); i++) {
                total = times(total, of(product.factors().get(i)), 1);
            }
            return total;
        }
        if (expr instanceof Expr.Quotient quotient) {
            return times(of(quotient.numerator()), of(quotient.denominator()), -1);
        }
        if (expr instanceof Expr.Measure measure) {
            return ExprTrees.mentions(measure.amount(), letter -> true)
                    ? null
                    : measure.unit().dimension();
        }
        return ofFunction(expr);
    }

    private @Nullable Dimension ofFunction(Expr expr) {
        if (expr instanceof Expr.Power power) {
            Dimension base = of(power.base());
            return power.exponent() instanceof Expr.Whole whole
                    ? times(Dimension.NONE, base, whole.value().intValueExact())
                    : null;
        }
        if (expr instanceof Expr.Root root) {
            Dimension radicand = of(root.radicand());
            return radicand == null ? null : radicand.root(root.degree()).orElse(null);
        }
        if (expr instanceof Expr.Call call) {
            letters.learn(call.function());
            return letters.of(call.function());
        }
        if (expr instanceof Expr.Bracket bracket) {
            return times(Dimension.NONE, letters.of(bracket.coordinate()), bracket.power());
        }
        if (expr instanceof Expr.Derivative derivative) {
            return times(of(derivative.operand()), letters.of(derivative.variable()), -derivative.order());
        }
        if (expr instanceof Expr.Integral integral) {
            return times(of(integral.integrand()), letters.of(integral.variable()), 1);
        }
        if (expr instanceof Expr.Extremum extremum) {
            return common(extremum.operands());
        }
        // A sign, bars and a pair of limits leave a dimension as it is.
        Dimension operand = of(ExprTrees.operands(expr).get(0));
        return expr instanceof Expr.Applied ? Dimension.NONE : operand;
    }

    private static @Nullable Dimension times(@Nullable Dimension first, @Nullable Dimension second, int power) {
        return first == null || second == null ? null : first.times(second.pow(power));
    }
}
