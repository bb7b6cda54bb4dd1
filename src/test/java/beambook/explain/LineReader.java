package beambook.explain;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads the dimensions of a printed line as a student would, knowing only what the usual letters stand for. It shares
 * nothing with the sheet's own check.
 *
 * @param given the author's letters whose numbers go in, and which may therefore stand beside a bare arm
 */
record LineReader(Set<String> given) {
    private static final Map<String, Dimension> BY_NAME = new LinkedHashMap<>();

    static {
        // The conjugate beam's forces are slopes and deflections, which the Russian school multiplies by EI.
        BY_NAME.put("[RV]_.*\\^\\*.*", Dimension.NONE);
        BY_NAME.put("M_.*\\^\\*", Dimension.LENGTH);
        BY_NAME.put("[RQ]_.*\\^ф.*", Dimension.STIFFNESS);
        BY_NAME.put("M_.*\\^ф", Dimension.STIFFNESS.times(Dimension.LENGTH));
        BY_NAME.put("EI.*", Dimension.STIFFNESS);
        BY_NAME.put("E|[στ].*|\\[[στ].*", Dimension.STRESS);
        BY_NAME.put("I.*|J.*", Dimension.SECOND_MOMENT);
        BY_NAME.put("P|F|(R|V|ΣF)_.*", Dimension.FORCE);
        BY_NAME.put("Σ?M(_.*)?", Dimension.MOMENT);
        BY_NAME.put("q|w", Dimension.INTENSITY);
        BY_NAME.put("[abcdhtlL]|[xyzv](_.*)?", Dimension.LENGTH);
        BY_NAME.put("θ.*", Dimension.NONE);
        BY_NAME.put("A", Dimension.AREA);
        BY_NAME.put("[SWZ](_.*)?", Dimension.SECTION_MODULUS);
    }

    private static final class Unlike extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** What is wrong with the line, if anything. */
    Optional<String> fault(Chain line) {
        if (line.contains(node -> node instanceof Expr.Measure measure
                && ExprTrees.mentions(measure.amount(), letter -> letter.role() == Letter.Role.AUTHOR))) {
            return Optional.of("a unit after a letter: " + line);
        }
        try {
            Optional<Dimension> shared = shared(
                    line.members().stream().filter(this::mustShowItsUnits).toList());
            boolean named = line.first() instanceof Expr.Symbol
                    && !shared.orElse(Dimension.NONE).equals(Dimension.NONE);
            Expr result = size(line.last());
            return named && (result instanceof Expr.Decimal || (result instanceof Expr.Whole && !Expr.isZero(result)))
                    ? Optional.of("no unit: " + line)
                    : Optional.empty();
        } catch (Unlike unlike) {
            return Optional.of("unsound: " + line);
        }
    }

    private static Expr size(Expr expr) {
        return expr instanceof Expr.Negation negation ? negation.operand() : expr;
    }

    /** Bare numbers may stand for quantities only in working whose every letter gets its number. */
    private boolean mustShowItsUnits(Expr member) {
        Predicate<Letter> quantity =
                letter -> letter.role() == Letter.Role.AUTHOR && !letter.name().matches("E|I|EI.*");
        boolean working = ExprTrees.mentions(member, letter -> letter.role() != Letter.Role.AUTHOR)
                || ExprTrees.contains(
                        member,
                        node -> (node instanceof Expr.Product product && product.dotted())
                                || node instanceof Expr.Quotient);
        return size(member) instanceof Expr.Symbol
                || size(member) instanceof Expr.Call
                || size(member) instanceof Expr.Measure
                || ExprTrees.mentions(member, quantity.and(letter -> !working || !given.contains(letter.name())));
    }

    private Optional<Dimension> shared(List<Expr> terms) {
        List<Dimension> found =
                terms.stream().flatMap(term -> read(term).stream()).distinct().toList();
        if (found.size() > 1) {
            throw new Unlike();
        }
        return found.stream().findFirst();
    }

    private static Optional<Dimension> read(Letter letter) {
        return BY_NAME.entrySet().stream()
                .filter(entry -> letter.name().matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Empty for a zero, and where a letter or a sign is not one that the reader knows. */
    private Optional<Dimension> read(Expr expr) {
        List<Expr> parts = ExprTrees.operands(expr);
        if (expr instanceof Expr.Symbol symbol) {
            return read(symbol.letter());
        }
        if (expr instanceof Expr.Call call) {
            return read(call.function());
        }
        if (expr instanceof Expr.Measure measure) {
            return Optional.of(measure.unit().dimension());
        }
        if (expr instanceof Expr.Sum
                || expr instanceof Expr.Negation
                || expr instanceof Expr.Magnitude
                || expr instanceof Expr.Onward) {
            return shared(parts);
        }
        if (expr instanceof Expr.Product) {
            return parts.stream()
                    .map(this::read)
                    .reduce((a, b) -> a.flatMap(first -> b.map(first::times)))
                    .orElseThrow();
        }
        if (expr instanceof Expr.Quotient) {
            return read(parts.get(0)).flatMap(above -> read(parts.get(1)).map(above::over));
        }
        if (expr instanceof Expr.Power power && power.exponent() instanceof Expr.Whole exponent) {
            return read(power.base()).map(base -> base.pow(exponent.value().intValue()));
        }
        if (expr instanceof Expr.Root root) {
            return read(root.radicand())
                    .map(radicand -> radicand.root(root.degree()).orElseThrow(Unlike::new));
        }
        if (expr instanceof Expr.Integral integral) {
            return read(integral.integrand()).map(Dimension.LENGTH::times);
        }
        if (expr instanceof Expr.Bracket bracket) {
            return shared(List.of(Expr.symbol(bracket.coordinate()), bracket.start()))
                    .map(length -> length.pow(bracket.power()));
        }
        return Optional.of(Dimension.NONE).filter(pure -> parts.isEmpty() && !Expr.isZero(expr));
    }
}
