package beambook.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes values in the places of letters. What has no such letter comes back as the very same node. */
@SuppressWarnings("ReferenceEquality") // Identity tells what changed without a walk through the tree.
record Substitution(Map<Letter, Real> values, NumberStyle style) implements UnaryOperator<Expr> {
    @Override
    public Expr apply(Expr expr) {
        if (expr instanceof Expr.Symbol symbol) {
            Real value = values.get(symbol.letter());
            return value == null ? expr : Expr.of(value);
        }
        if (expr instanceof Expr.Value value) {
            return value.value().mentionsAny(values) ? apply(Forms.open(value.value(), style)) : expr;
        }
        Expr changed = Trees.mapOperands(expr, this);
        if (changed instanceof Expr.Call call) {
            Real function = values.get(call.function());
            if (function == null) {
                return changed;
            }
            return call.isAtCoordinate()
                    ? Expr.of(function)
                    : new Substitution(Map.of(call.coordinate(), call.argument().evaluate()), style)
                            .apply(Expr.of(function));
        }
        return changed instanceof Expr.Product product && !product.dotted() && changed != expr
                ? withDots(product.factors(), ((Expr.Product) expr).factors())
                : changed;
    }

    /** Puts a dot on both sides of each factor that changed, and keeps the others side by side. */
    private static Expr withDots(Operands changed, Operands original) {
        List<Expr> groups = new ArrayList<>();
        List<Expr> run = new ArrayList<>();
        for (int i = 0; i < changed.size(); i++) {
            if (changed.get(i) == original.get(i)) {
                run.add(changed.get(i));
            } else {
                groups.add(new Expr.Product(run, false));
                groups.add(changed.get(i));
                run.clear();
            }
        }
        groups.add(new Expr.Product(run, false));
        return new Expr.Product(groups, true);
    }

    /** What a polynomial comes to with the values put in. */
    static Real value(Terms terms, Map<Letter, Real> values, boolean approximate) {
        Real total = Real.ZERO;
        for (int index = 0; index < terms.size(); index++) {
            Monomial monomial = terms.get(index).monomial();
            Monomial kept = Monomial.ONE;
            Real put = Real.ONE;
            for (int i = 0; i < monomial.size(); i++) {
                Atom atom = monomial.atom(i);
                Real value = atom instanceof Letter letter ? values.get(letter) : null;
                if (atom instanceof Atom.Radical radical && radical.radicand().mentionsAny(values)) {
                    value = Real.of(radical.radicand()).substitute(values).sqrt();
                }
                if (value == null) {
                    kept = kept.times(Monomial.of(atom, monomial.exponent(i)));
                } else {
                    put = put.times(value.pow(monomial.exponent(i)));
                }
            }
            Real part = Real.of(Terms.of(terms.get(index).coefficient(), kept));
            total = total.plus((approximate ? part.approximated() : part).times(put));
        }
        return total;
    }
}
