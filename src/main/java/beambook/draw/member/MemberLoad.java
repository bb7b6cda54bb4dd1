package beambook.draw.member;

import beambook.algebra.Chain;
import org.jspecify.annotations.Nullable;

/** A load or a reaction on a member. Positions are shares of the length of the member's line. */
public sealed interface MemberLoad {
    /** A reaction that is normal to the member is drawn below it, where its support was. */
    record MemberForce(double at, LoadDirection direction, Chain label, boolean reaction) implements MemberLoad {}

    /**
     * A couple.
     *
     * @param piece at a hinge, -1 if it acts on the piece before it and 1 if on the piece after; 0 anywhere else
     */
    record MemberCouple(double at, boolean counterclockwise, Chain label, boolean reaction, int piece)
            implements MemberLoad {
        public MemberCouple(double at, boolean counterclockwise, Chain label, boolean reaction) {
            this(at, counterclockwise, label, reaction, 0);
        }
    }

    /**
     * A load that varies linearly. It has one label for the whole, or one for each end that is not zero.
     *
     * @param direction that of positive intensities, and the side on which it is drawn. So a weight has the direction
     *     up and negative intensities, and stands on the member.
     */
    record MemberSpread(
            double from,
            double to,
            LoadDirection direction,
            double start,
            double end,
            @Nullable Chain label,
            @Nullable Chain startLabel,
            @Nullable Chain endLabel)
            implements MemberLoad {
        double peak() {
            return Math.max(Math.abs(start), Math.abs(end));
        }

        boolean overlaps(MemberSpread other) {
            return other.from < to && from < other.to;
        }
    }
}
