package beambook.draw.diagram;

import beambook.algebra.Expr;
import beambook.text.Text;

/**
 * A value written on a curve.
 *
 * @param side the side of a jump that it belongs to
 * @param position where it is, for an extreme between the member's points; otherwise empty
 */
public record ValueMark(double at, JumpSide side, double value, Expr label, Text position, MarkReason kind) {
    /** Why a value is shown, the most needed first. */
    public enum MarkReason {
        /** The solution refers to it. */
        NAMED,
        EXTREME,
        /** At an end, a jump or a kink. */
        BREAK,
        /** All along a level piece. */
        LEVEL,
        /** Worth showing if there is room. */
        PASSING
    }
}
