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
            boolean repeats = equality && next.makeup() == previous.makeup();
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

    private record Fitted(Expr expr, boolean close, long makeup) {
        Fitted(Expr expr, boolean close) {
            this(expr, close, Makeup.of(expr));
        }
    }

    private static Fitted fitted(Expr member, NumberStyle style) {
        Expr plain = Tidy.of(member, style);
        if (member instanceof Expr.Value
                || member instanceof Expr.Measure
                || !isRounded(plain)
                || Trees.contains(plain, node -> node instanceof Expr.Bracket || node instanceof Expr.Call)) {
            return new Fitted(plain, true);
        }
        Real result = plain.evaluate();
        for (int extra = 0; extra <= MOST_EXTRA_DIGITS; extra++) {
            Expr longer = extra == 0 ? plain : Tidy.of(member, style.withDigits(style.digits() + extra));
            if (gives(longer, result, style)) {
                return new Fitted(longer, true);
            }
        }
        return new Fitted(Tidy.of(member, style.withDigits(style.digits() + 1)), false);
    }

    private static boolean gives(Expr substitution, Real result, NumberStyle style) {
        try {
            return Forms.lookAlike(substitution.evaluate(Bindings.CALCULATOR), result, style.inDecimals());
        } catch (ArithmeticException lostToRounding) {
            return false;
        }
    }

    private static boolean isRounded(Expr expr) {
        return Trees.contains(
                expr,
                node -> node instanceof Expr.Decimal decimal
                        && !Real.of(decimal.shown()).equals(decimal.exact()));
    }
}
