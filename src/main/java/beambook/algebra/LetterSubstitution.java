package beambook.algebra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes values in the places of letters. What has no such letter comes back as the very same node. */
@SuppressWarnings("ReferenceEquality") // Identity tells what changed without a walk through the tree.
record LetterSubstitution(Map<Letter, Real> values, NumberStyle style, Function<Letter, @Nullable Dimension> dimensions)
        implements UnaryOperator<Expr> {
    LetterSubstitution(Map<Letter, Real> values, NumberStyle style) {
        this(values, style, letter -> null);
    }

    @Override
    public Expr apply(Expr expr) {
        if (expr instanceof Expr.Symbol symbol) {
            Real value = values.get(symbol.letter());
            return value == null ? expr : put(value, dimensions.apply(symbol.letter()));
        }
        if (expr instanceof Expr.Value value) {
            return value.value().mentionsAny(values) ? asValues(apply(WrittenForms.open(value.value(), style))) : expr;
        }
        Expr changed = ExprTrees.mapOperands(expr, this);
        if (changed instanceof Expr.Call call) {
            Real function = values.get(call.function());
            if (function == null) {
                return changed;
            }
            return call.isAtCoordinate()
                    ? put(function, dimensions.apply(call.function()))
                    : new LetterSubstitution(
                                    Map.of(call.coordinate(), call.argument().evaluate()), style)
                            .apply(Expr.of(function));
        }
        return changed instanceof Expr.Product product && !product.dotted() && changed != expr
                ? withDots(product.factors(), ((Expr.Product) expr).factors())
                : changed;
    }

    /** A reader looks for each letter's number in a substitution, so a 1 is shown too. */
    private Expr put(Real value, @Nullable Dimension dimension) {
        boolean one =
                style.decimal() && (value.equals(Real.ONE) || value.negate().equals(Real.ONE));
        return one && (dimension == null || dimension.equals(Dimension.NONE))
                ? ExprTidier.keepingOne(WrittenForms.of(value, style))
                : new Expr.Value(value, dimension);
    }

    /**
     * A value's written form has lost its factors of 1, so its letters must not be taken to tell its dimension. What
     * goes in for one keeps its own dimension only where it may need units, behind a factor of unknown dimension.
     */
    private Expr asValues(Expr expr) {
        if (expr instanceof Expr.Value value && value.dimension() != null) {
            return value.value().mentions(letter -> letter.role() == Letter.Role.AUTHOR && !letter.isStiffness())
                            && value.value().numerator().size() > 1
                    ? new Expr.Product(List.of(Expr.of(Real.ONE), value), true)
                    : put(value.value(), null);
        }
        return expr instanceof Expr.Symbol symbol
                ? Expr.of(symbol.letter().real())
                : ExprTrees.mapOperands(expr, this::asValues);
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
    static Real value(TermSum terms, Map<Letter, Real> values, boolean approximate) {
        RealSum total = new RealSum();
        List<TermSum.Term> untouched = new ArrayList<>();
        Map<Monomial, List<TermSum.Term>> groups = new LinkedHashMap<>();
        for (int index = 0; index < terms.size(); index++) {
            TermSum.Term term = terms.get(index);
            Monomial replaced = term.monomial()
                    .only(atom -> atom instanceof Atom.Radical radical
                            ? radical.radicand().mentionsAny(values)
                            : atom instanceof Letter letter && values.containsKey(letter));
            if (replaced.size() == 0) {
                untouched.add(term);
            } else {
                groups.computeIfAbsent(replaced, first -> new ArrayList<>())
                        .add(new TermSum.Term(
                                term.coefficient(), term.monomial().times(replaced.inverse())));
            }
        }
        total.add(Real.ratio(new TermSum(untouched), TermSum.ONE, approximate));
        groups.forEach((replaced, kept) -> {
            Real put = value(replaced, values);
            if (approximate || put.isApproximate()) {
                // Only a sum tells what is rounding, so a product must not hide one.
                kept.forEach(term -> total.add(
                        Real.ratio(term.alone(), TermSum.ONE, approximate).times(put)));
            } else {
                total.add(Real.of(new TermSum(kept)).times(put));
            }
        });
        return total.total();
    }

    private static Real value(Monomial replaced, Map<Letter, Real> values) {
        Real product = Real.ONE;
        for (int i = 0; i < replaced.size(); i++) {
            Real value = replaced.atom(i) instanceof Atom.Radical radical
                    ? Real.of(radical.radicand()).substitute(values).sqrt()
                    : Objects.requireNonNull(values.get((Letter) replaced.atom(i)));
            product = product.times(value.pow(replaced.exponent(i)));
        }
        return product;
    }
}
