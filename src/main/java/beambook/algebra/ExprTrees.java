package beambook.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks and rewrites expressions. */
public final class ExprTrees {
    private ExprTrees() {}

    /** The node with each operand changed; the very same node if none was. */
    @SuppressWarnings("ReferenceEquality") // Comparing values would cost a walk at every level.
    public static Expr mapOperands(Expr expr, UnaryOperator<Expr> change) {
        Operands operands = operands(expr);
        Expr[] changed = null;
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = change.apply(operands.get(i));
            if (operand != operands.get(i)) {
                changed = changed == null ? operands.copy() : changed;
                changed[i] = operand;
            }
        }
        return changed == null ? expr : rebuilt(expr, changed);
    }

    /** The same kind of node around other operands, in the order of {@link #operands}. */
    private static Expr rebuilt(Expr expr, Expr[] parts) {
        if (expr instanceof Expr.Sum) {
            return new Expr.Sum(new Operands(parts));
        }
        if (expr instanceof Expr.Product product) {
            return new Expr.Product(new Operands(parts), product.dotted());
        }
        if (expr instanceof Expr.Negation) {
            return new Expr.Negation(parts[0]);
        }
        if (expr instanceof Expr.Quotient) {
            return new Expr.Quotient(parts[0], parts[1]);
        }
        if (expr instanceof Expr.Power) {
            return new Expr.Power(parts[0], parts[1]);
        }
        if (expr instanceof Expr.Measure measure) {
            return new Expr.Measure(parts[0], measure.unit(), measure.scale());
        }
        if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.function(), call.coordinate(), parts[0]);
        }
        if (expr instanceof Expr.Bracket bracket) {
            return new Expr.Bracket(bracket.coordinate(), parts[0], bracket.power());
        }
        if (expr instanceof Expr.Onward onward) {
            return new Expr.Onward(parts[0], onward.start(), onward.mark());
        }
        if (expr instanceof Expr.Root root) {
            return new Expr.Root(parts[0], root.degree());
        }
        if (expr instanceof Expr.Magnitude magnitude) {
            return new Expr.Magnitude(parts[0], magnitude.negative());
        }
        if (expr instanceof Expr.Applied applied) {
            return new Expr.Applied(applied.function(), parts[0]);
        }
        if (expr instanceof Expr.Extremum extremum) {
            return new Expr.Extremum(extremum.greatest(), new Operands(parts));
        }
        if (expr instanceof Expr.Derivative derivative) {
            return new Expr.Derivative(parts[0], derivative.variable(), derivative.order());
        }
        return expr instanceof Expr.Between between
                ? new Expr.Between(parts[0], between.variable(), parts[1], parts[2])
                : new Expr.Integral(parts[0], ((Expr.Integral) expr).variable(), parts[1], parts[2]);
    }

    /** The expression and everything in it, outermost first. */
    public static List<Expr> nodes(Expr expr) {
        List<Expr> nodes = new ArrayList<>();
        collect(expr, nodes);
        return nodes;
    }

    private static void collect(Expr expr, List<Expr> nodes) {
        nodes.add(expr);
        Operands operands = operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            collect(operands.get(i), nodes);
        }
    }

    public static boolean contains(Expr expr, Predicate<Expr> wanted) {
        if (wanted.test(expr)) {
            return true;
        }
        Operands operands = operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (contains(operands.get(i), wanted)) {
                return true;
            }
        }
        return false;
    }

    /** Whether such a letter occurs, as a symbol, a function or a coordinate, or within a value. */
    public static boolean mentions(Expr expr, Predicate<Letter> wanted) {
        if (expr instanceof Expr.Value value) {
            return value.value().mentions(wanted);
        }
        if (expr instanceof Expr.Symbol symbol) {
            return wanted.test(symbol.letter());
        }
        if ((expr instanceof Expr.Call call && wanted.test(call.function()))
                || (expr instanceof Expr.Bracket bracket && wanted.test(bracket.coordinate()))) {
            return true;
        }
        Operands operands = operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (mentions(operands.get(i), wanted)) {
                return true;
            }
        }
        return false;
    }

    /** What stands directly in an expression. */
    public static Operands operands(Expr expr) {
        if (expr instanceof Expr.Decimal
                || expr instanceof Expr.Symbol
                || expr instanceof Expr.Whole
                || expr instanceof Expr.Value) {
            return Operands.NONE;
        }
        if (expr instanceof Expr.Product product) {
            return product.factors();
        }
        if (expr instanceof Expr.Sum sum) {
            return sum.terms();
        }
        if (expr instanceof Expr.Negation negation) {
            return new Operands(negation.operand());
        }
        if (expr instanceof Expr.Quotient quotient) {
            return new Operands(quotient.numerator(), quotient.denominator());
        }
        if (expr instanceof Expr.Power power) {
            return new Operands(power.base(), power.exponent());
        }
        if (expr instanceof Expr.Measure measure) {
            return new Operands(measure.amount());
        }
        if (expr instanceof Expr.Call call) {
            return new Operands(call.argument());
        }
        return expr instanceof Expr.Bracket bracket ? new Operands(bracket.start()) : rarerOperands(expr);
    }

    private static Operands rarerOperands(Expr expr) {
        if (expr instanceof Expr.Onward onward) {
            return new Operands(onward.term());
        }
        if (expr instanceof Expr.Root root) {
            return new Operands(root.radicand());
        }
        if (expr instanceof Expr.Magnitude magnitude) {
            return new Operands(magnitude.operand());
        }
        if (expr instanceof Expr.Applied applied) {
            return new Operands(applied.argument());
        }
        if (expr instanceof Expr.Extremum extremum) {
            return Operands.of(extremum.operands());
        }
        if (expr instanceof Expr.Derivative derivative) {
            return new Operands(derivative.operand());
        }
        if (expr instanceof Expr.Between between) {
            return new Operands(between.primitive(), between.from(), between.to());
        }
        return expr instanceof Expr.Integral integral
                ? new Operands(integral.integrand(), integral.from(), integral.to())
                : Operands.NONE;
    }

    /** Writes values in the places of letters, as a substitution is written: nothing is simplified. */
    public static Expr substitute(Expr expr, Map<Letter, Real> values, NumberStyle style) {
        return new LetterSubstitution(values, style).apply(expr);
    }

    /** The same with values that keep the dimensions of their letters. */
    public static Expr substitute(
            Expr expr, Map<Letter, Real> values, NumberStyle style, Function<Letter, @Nullable Dimension> dimensions) {
        return new LetterSubstitution(values, style, dimensions).apply(expr);
    }
}
