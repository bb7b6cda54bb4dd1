package beambook.site.course;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A given value or an answer. Variants may be worked in different units, so its number is kept in SI.
 *
 * @param shown as the book prints it
 * @param si null while letters remain
 * @param unit the one that its number is printed in
 */
public record ShownAmount(
        Expr shown, @Nullable Real si, @Nullable Unit unit) {
    static ShownAmount of(Expr shown, Real value, Dimension dimension, Problem problem) {
        Real number = problem.known().withNumbers(value);
        if (!number.isNumber()) {
            return new ShownAmount(shown, null, null);
        }
        Unit coherent = problem.units().unit(dimension);
        Unit unit = problem.units().named() && !dimension.equals(Dimension.NONE) ? coherent : null;
        for (Expr node : ExprTrees.nodes(shown)) {
            if (node instanceof Expr.Measure measure
                    && measure.unit().dimension().equals(dimension)) {
                unit = measure.unit();
                break;
            }
        }
        return new ShownAmount(shown, number.times(coherent.size()), unit);
    }

    /** Its number in a unit of its dimension, to so many significant figures; null while letters remain. */
    public @Nullable BigDecimal in(@Nullable Unit other, int digits) {
        return si == null
                ? null
                : (other == null ? si : si.over(other.size()))
                        .toDecimal()
                        .round(new MathContext(digits))
                        .stripTrailingZeros();
    }
}
