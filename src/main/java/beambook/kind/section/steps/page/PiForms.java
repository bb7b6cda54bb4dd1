package beambook.kind.section.steps.page;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The exact forms of a section of round and straight parts in one scale letter. A result is written in π as long as what
 * goes into it has no sum under a fraction bar; from there on the decimals go forward.
 */
public final class PiForms {
    private static final int MOST_NODES = 24;

    private final Sheet sheet;
    private final boolean wanted;
    private final Map<Letter, Expr> results = new HashMap<>();

    PiForms(Sheet sheet, SectionUnits units) {
        this.sheet = sheet;
        wanted = SectionUnits.mixesInPi(units.section()) && !units.section().isBimodular();
    }

    private static Expr exact(Expr expr) {
        return ExprTidier.of(expr, NumberStyle.EXACT);
    }

    private static boolean isPlain(Real value) {
        return !value.isApproximate()
                && !ExprTrees.contains(
                        exact(Expr.of(value)),
                        node -> node instanceof Expr.Quotient quotient
                                && ExprTrees.contains(quotient.denominator(), Expr.Sum.class::isInstance));
    }

    /** The formula with exact values put in, and its exact value; empty if decimals serve better. */
    public List<Expr> working(Expr formula) {
        Real value = sheet.value(formula);
        if (!wanted
                || value.isApproximate()
                || value.hasRadical()
                || SectionUnits.rounded(value).isEmpty()) {
            return List.of();
        }
        Map<Letter, Real> inputs = new HashMap<>();
        for (Expr node : ExprTrees.nodes(formula)) {
            if (node instanceof Expr.Symbol symbol && sheet.has(symbol.letter())) {
                inputs.put(symbol.letter(), sheet.value(symbol));
            }
        }
        Expr result = exact(Expr.of(value));
        return inputs.values().stream().allMatch(PiForms::isPlain)
                        && ExprTrees.nodes(result).size() <= MOST_NODES
                ? List.of(exact(ExprTrees.substitute(formula, inputs, NumberStyle.EXACT)), result)
                : List.of();
    }

    /** A line that goes on from its formula through the exact forms to the decimal, if there are such forms. */
    Optional<Chain> continued(Letter letter, Chain line, Expr formula) {
        List<Expr> forms = working(formula);
        if (forms.isEmpty()) {
            return Optional.empty();
        }
        results.put(letter, forms.get(1));
        return Optional.of(line.equalTo(forms.get(0)).equalTo(forms.get(1)).equalTo(Expr.of(sheet.value(formula))));
    }

    /** The start of a line of the answer: the letter, and its exact form if the steps gave one. */
    public Chain answer(Letter letter) {
        Chain head = Chain.of(Expr.symbol(letter));
        return Optional.ofNullable(results.get(letter)).map(head::equalTo).orElse(head);
    }
}
