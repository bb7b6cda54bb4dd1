package beambook.explain.step;

import beambook.algebra.Bindings;
import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Forms;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Tidy;
import beambook.algebra.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives a chain its printed form, with enough digits in each substitution for a calculator to reach the result. */
final class Rounding {
    private static final int MOST_EXTRA_DIGITS = 6;

    private Rounding() {}

    static Chain printed(Chain chain, NumberStyle style) {
        Fitted first = fitted(chain.first(), style);
        List<Chain.Link> links = new ArrayList<>();
        Fitted previous = first;
        NumberStyle current = style;
        for (int i = 0; i < chain.links().size(); i++) {
            Chain.Link link = chain.links().get(i);
            current = link.relation() == Chain.Relation.WITH_NUMBERS ? style.inDecimals() : current;
            Fitted next = fitted(link.expr(), current);
            boolean equality = isEquality(link.relation());
            boolean repeats = equality
                    && countOfIngredients(next.expr()) == countOfIngredients(previous.expr())
                    && ingredients(next.expr()).equals(ingredients(previous.expr()));
            boolean last = i == chain.links().size() - 1;
            if (!repeats
                    || (links.isEmpty() && last && !PlainText.of(next.expr()).equals(PlainText.of(first.expr())))) {
                links.add(new Chain.Link(
                        equality && !previous.close() ? Chain.Relation.ROUNDED : link.relation(), next.expr()));
                previous = next;
            } else if (!links.isEmpty() && (links.size() > 1 || last || link.expr() instanceof Expr.Measure)) {
                links.add(new Chain.Link(links.remove(links.size() - 1).relation(), next.expr()));
                previous = next;
            }
        }
        return new Chain(first.expr(), links);
    }

    private static boolean isEquality(Chain.Relation relation) {
        return relation == Chain.Relation.EQUALS || relation == Chain.Relation.WITH_NUMBERS;
    }

    /** Nearly all members differ in this already, and it is far quicker to find. */
    private static int countOfIngredients(Expr member) {
        int count = 0;
        for (Expr node : Trees.nodes(member)) {
            count += node instanceof Expr.Symbol || node instanceof Expr.Decimal ? 1 : 0;
        }
        return count;
    }

    /** What a member is made of. One that only rearranges the member before it says nothing new. */
    private static List<String> ingredients(Expr member) {
        List<String> parts = new ArrayList<>();
        for (Expr node : Trees.nodes(member)) {
            if (node instanceof Expr.Symbol
                    || node instanceof Expr.Decimal
                    || node instanceof Expr.Call
                    || (node instanceof Expr.Whole && !Expr.isOne(node))) {
                parts.add(PlainText.of(node));
            } else if (node instanceof Expr.Measure measure) {
                parts.add(measure.scale().equals(Real.ONE) ? "" : measure.unit().symbol());
            } else if (!(node instanceof Expr.Product || node instanceof Expr.Quotient || Expr.isOne(node))) {
                parts.add(node.getClass().getSimpleName());
            }
        }
        parts.removeIf(String::isEmpty);
        Collections.sort(parts);
        return parts;
    }

    private record Fitted(Expr expr, boolean close) {}

    private static Fitted fitted(Expr member, NumberStyle style) {
        Expr plain = Tidy.of(member, style);
        if (member instanceof Expr.Value || member instanceof Expr.Measure || !isRoundedArithmetic(plain)) {
            return new Fitted(plain, true);
        }
        String result = PlainText.of(Forms.of(plain.evaluate(), style.inDecimals()));
        for (int extra = 0; extra <= MOST_EXTRA_DIGITS; extra++) {
            Expr longer = extra == 0 ? plain : Tidy.of(member, style.withDigits(style.digits() + extra));
            if (gives(longer, result, style)) {
                return new Fitted(longer, true);
            }
        }
        return new Fitted(Tidy.of(member, style.withDigits(style.digits() + 1)), false);
    }

    private static boolean gives(Expr substitution, String result, NumberStyle style) {
        try {
            return PlainText.of(Forms.of(substitution.evaluate(Bindings.CALCULATOR), style.inDecimals()))
                    .equals(result);
        } catch (ArithmeticException lostToRounding) {
            return false;
        }
    }

    private static boolean isRoundedArithmetic(Expr expr) {
        boolean rounded = false;
        for (Expr node : Trees.nodes(expr)) {
            if (node instanceof Expr.Bracket || node instanceof Expr.Call) {
                return false;
            }
            rounded = rounded
                    || (node instanceof Expr.Decimal decimal
                            && !Real.of(decimal.shown()).equals(decimal.exact()));
        }
        return rounded;
    }
}
