package beambook.explain.threemoment;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.beam.Response;
import beambook.beam.Side;
import beambook.explain.step.Notation;
import beambook.explain.working.Work;

/** The three-moment equation for any support, as a textbook states it. */
final class ThreeMomentRule {
    private ThreeMomentRule() {}

    static void state(Work work) {
        Notation notation = work.notation();
        String length = notation.free("L", "l", "λ");
        Expr before = letter(length + "_i");
        Expr after = letter(length + "_i+1");
        Expr moments = product(letter("M_i-1"), before)
                .plus(product(whole(2), letter("M_i"), before.plus(after)))
                .plus(product(letter("M_i+1"), after));
        Expr left = symbol(work.beamNotation().at(Response.SLOPE, "i", Side.LEFT));
        Expr right = symbol(work.beamNotation().at(Response.SLOPE, "i", Side.RIGHT));
        Expr kink = work.sign() > 0 ? right.minus(left) : left.minus(right);
        work.sheet()
                .say("three.equation", moments, product(whole(6), work.stiffness(0), kink), letter("i"), before, after);
    }

    private static Expr letter(String name) {
        return symbol(Letter.working(name));
    }
}
