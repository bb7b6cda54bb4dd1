package beambook.problem.design;

import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A product as the factors above and below its fraction bar, so that it can be solved for one of them. */
record FactorList(List<Expr> above, List<Expr> below) {
    static FactorList of(Expr expr) {
        if (expr instanceof Expr.Product product) {
            return product.factors().stream().map(FactorList::of).reduce(of(Expr.ONE), FactorList::times);
        }
        if (expr instanceof Expr.Quotient quotient) {
            return of(quotient.numerator()).times(of(quotient.denominator()).inverse());
        }
        return new FactorList(Expr.isOne(expr) ? List.of() : List.of(expr), List.of());
    }

    FactorList times(FactorList other) {
        return new FactorList(
                Stream.concat(above.stream(), other.above.stream()).toList(),
                Stream.concat(below.stream(), other.below.stream()).toList());
    }

    FactorList inverse() {
        return new FactorList(below, above);
    }

    Expr written() {
        return below.isEmpty() ? product(above) : product(above).over(product(below));
    }

    /** Bare numbers stand first, and amounts of a unit last, after a dot. */
    private static Expr product(List<Expr> factors) {
        Map<Boolean, List<Expr>> measured = factors.stream()
                .sorted(Comparator.comparing(factor -> ExprTrees.mentions(factor, letter -> true)))
                .collect(Collectors.partitioningBy(Expr.Measure.class::isInstance));
        List<Expr> bare = Objects.requireNonNull(measured.get(false));
        Expr letters = bare.isEmpty() ? Expr.ONE : Expr.product(bare.toArray(Expr[]::new));
        return Objects.requireNonNull(measured.get(true)).stream().reduce(letters, Expr::times);
    }
}
