package beambook.problem.design;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.problem.Query;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.util.ArithmeticUtils;

/** A limit such as ∛(32M/πσ). A value holds only square roots of letters, so the root is kept untaken. */
public record RootLimit(Real radicand, int degree) {
    /** Where a utilisation is 1, if it is a power of the letter that bounds it on the side that is sought. */
    public static Optional<RootLimit> of(Real ratio, Query.Limit query) {
        Letter letter = query.letter();
        OptionalInt power = LetterLimit.power(ratio, letter);
        int side = query.largest() ? 1 : -1;
        return power.orElse(0) * side > 0
                ? Optional.of(new RootLimit(ratio.substitute(letter, Real.ONE).pow(-side), power.getAsInt() * side))
                : Optional.empty();
    }

    /** Roots are ordered as their powers are, so a common power decides. */
    public static RootLimit strictest(List<RootLimit> limits, Query.Limit query, Assumptions known) {
        int common = limits.stream().mapToInt(RootLimit::degree).reduce(1, ArithmeticUtils::lcm);
        return DecidedOrder.greatest(
                limits, limit -> limit.radicand.pow(common / limit.degree).times(query.largest() ? -1 : 1), known);
    }

    public Expr formula() {
        return degree == 1 ? Expr.of(radicand) : new Expr.Root(Expr.of(radicand), degree);
    }

    /** Empty for a higher root of letters. */
    public Optional<Real> value() {
        return degree <= 2 || radicand.isNumber() ? Optional.of(formula().evaluate()) : Optional.empty();
    }

    /** Whether it is the limit that the solver has found. */
    public boolean agrees(LetterLimit solver, Assumptions known) {
        RootLimit other = Objects.requireNonNullElse(solver.root(), new RootLimit(solver.value(), 1));
        return known.withNumbers(radicand)
                .pow(other.degree)
                .agrees(known.withNumbers(other.radicand).pow(degree));
    }
}
