package beambook.kind.beam.working;

import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.explain.Notation;
import java.util.Optional;

/** Writes 0.5193L for a value whose exact coefficient is a sum of surds, which nobody would carry further. */
public record SurdRounding(Notation notation) {
    /** Empty for any other value. */
    public Optional<Expr> of(Real value) {
        if (!value.hasRadical() || notation.style().decimal()) {
            return Optional.empty();
        }
        Expr decimal = WrittenForms.of(value, notation.style().inDecimals());
        boolean plainer = ExprTrees.contains(WrittenForms.of(value, notation.style()), Expr.Sum.class::isInstance)
                && !ExprTrees.contains(decimal, node -> node instanceof Expr.Sum || node instanceof Expr.Root);
        return plainer ? Optional.of(decimal) : Optional.empty();
    }

    Expr throughout(Expr expr) {
        return expr instanceof Expr.Value value
                ? of(value.value()).orElse(expr)
                : ExprTrees.mapOperands(expr, this::throughout);
    }
}
