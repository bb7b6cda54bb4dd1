package beambook.explain;

import beambook.algebra.Digits;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Operands;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import java.math.BigDecimal;

/**
 * What a member of a chain is made of, in any order. One that only rearranges the member before it says nothing new.
 * It is held as a sum of 64-bit hashes, since comparing lists of parts would take a tenth of a solution's time.
 */
final class TermSignature {
    private static final int LONG_DIGITS = 18;

    private long sum;
    private boolean rounded;
    private boolean bracket;
    private boolean call;

    TermSignature(Expr member) {
        add(member);
    }

    private void add(Expr node) {
        sum += mixed(own(node));
        if (node instanceof Expr.Decimal decimal) {
            rounded = rounded || !Real.of(decimal.shown()).equals(decimal.exact());
            return;
        }
        bracket |= node instanceof Expr.Bracket || node instanceof Expr.Onward;
        call |= node instanceof Expr.Call;
        Operands operands = ExprTrees.operands(node);
        // 1/a·b only rearranges b/a.
        boolean reciprocal = node instanceof Expr.Quotient quotient && Expr.isOne(quotient.numerator());
        for (int i = reciprocal ? 1 : 0; i < operands.size(); i++) {
            add(operands.get(i));
        }
    }

    boolean isSameAs(TermSignature other) {
        return sum == other.sum;
    }

    /** Whether a reader could work it out from rounded numbers, and so come to other digits. */
    boolean isRoundedArithmetic() {
        return rounded && !bracket && !call;
    }

    boolean hasBracket() {
        return bracket;
    }

    /** Zero for what only holds the parts together. A whole number counts the same as the decimal that it is shown as. */
    private static long own(Expr node) {
        if (node instanceof Expr.Decimal decimal) {
            return hash(decimal.shown());
        }
        if (node instanceof Expr.Symbol symbol) {
            return hash(symbol.letter().name());
        }
        if (node instanceof Expr.Product || node instanceof Expr.Quotient) {
            return 0;
        }
        if (node instanceof Expr.Whole whole) {
            return hash(new BigDecimal(whole.value()));
        }
        if (node instanceof Expr.Call) {
            return hash(PlainText.of(node));
        }
        if (node instanceof Expr.Measure measure) {
            return measure.scale().equals(Real.ONE) ? 0 : hash(measure.unit().symbol());
        }
        return node.getClass().getName().hashCode();
    }

    private static long hash(BigDecimal number) {
        int places = Math.max(0, number.scale());
        return number.precision() - number.scale() + places > LONG_DIGITS
                ? hash(Digits.plain(number))
                : mixed(number.scaleByPowerOfTen(places).longValue()) + places;
    }

    private static long hash(String text) {
        long hash = 1;
        for (int i = 0; i < text.length(); i++) {
            hash = hash * 0x100000001B3L + text.charAt(i);
        }
        return hash;
    }

    private static long mixed(long hash) {
        long spread = (hash ^ (hash >>> 31)) * 0xBF58476D1CE4E5B9L;
        return (spread ^ (spread >>> 29)) * 0x94D049BB133111EBL;
    }
}
