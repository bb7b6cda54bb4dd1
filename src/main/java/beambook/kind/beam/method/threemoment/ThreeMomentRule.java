package beambook.kind.beam.method.threemoment;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;
import static beambook.algebra.Expr.whole;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.explain.Notation;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamWork;

/** The three-moment equation for any support, as a textbook states it. */
final class ThreeMomentRule {
    private ThreeMomentRule() {}

    static void state(BeamWork work) {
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
