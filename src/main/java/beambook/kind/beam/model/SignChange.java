package beambook.kind.beam.model;

import beambook.algebra.Assumptions;
import beambook.algebra.Piecewise;
import beambook.algebra.PolynomialRoots;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A place inside a beam where its shear or its bending moment changes sign.
 *
 * @param piece the piece that it is in, or at the right end of
 * @param root which of that piece's roots it is, from the left; -1 at its end
 * @param jump whether the diagram jumps across zero there
 */
public record SignChange(Real at, int piece, int root, boolean jump) {
    /**
     * The leftmost one. A shear jumps across zero at most supports, so for a shear a jump counts only if there is no true zero.
     *
     * @throws Undecided if the letters leave it open
     */
    public static Optional<SignChange> first(Response response, Piecewise curve, Assumptions known) {
        List<SignChange> changes = all(curve, known);
        return changes.stream()
                .filter(change -> response != Response.SHEAR || !change.jump)
                .findFirst()
                .or(() -> changes.stream().findFirst());
    }

    private static List<SignChange> all(Piecewise curve, Assumptions known) {
        List<SignChange> changes = new ArrayList<>();
        Sign before = Sign.ZERO;
        SignChange end = null;
        for (int piece = 0; piece < curve.pieces().size(); piece++) {
            Real from = curve.points().get(piece);
            List<Real> ends = new ArrayList<>(PolynomialRoots.between(
                    curve.piece(piece), from, curve.points().get(piece + 1), known));
            ends.add(curve.points().get(piece + 1));
            for (int i = 0; i < ends.size(); i++) {
                Real middle = curve.piece(piece).at(from.plus(ends.get(i)).over(2));
                Sign sign = known.sign(middle);
                if (sign == Sign.OPEN) {
                    throw new Undecided(middle);
                }
                from = ends.get(i);
                if (sign == Sign.ZERO) {
                    continue;
                }
                if (end != null && sign != before) {
                    changes.add(end);
                }
                boolean last = i == ends.size() - 1;
                boolean jump = last && known.sign(curve.leftOf(piece + 1).times(curve.rightOf(piece + 1))) != Sign.ZERO;
                end = new SignChange(from, piece, last ? -1 : i, jump);
                before = sign;
            }
        }
        return changes;
    }
}
