package beambook.draw.member;

import beambook.algebra.Chain;
import java.util.List;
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
     * A distributed load. It has one label for the whole, or one for each end that is not zero.
     *
     * @param direction that of positive intensities, and the side on which it is drawn. So a weight has the direction
     *     up and negative intensities, and stands on the member.
     * @param controls the inner Bernstein coefficients of a curved load; a linear one has none
     */
    record MemberSpread(
            double from,
            double to,
            LoadDirection direction,
            double start,
            double end,
            List<Double> controls,
            @Nullable Chain label,
            @Nullable Chain startLabel,
            @Nullable Chain endLabel)
            implements MemberLoad {
        private static final int PROBES = 16;

        /** The intensity at a share of its length. */
        double at(double share) {
            double[] values = new double[controls.size() + 2];
            values[0] = start;
            for (int i = 0; i < controls.size(); i++) {
                values[i + 1] = controls.get(i);
            }
            values[values.length - 1] = end;
            for (int count = values.length - 1; count > 0; count--) {
                for (int i = 0; i < count; i++) {
                    values[i] += (values[i + 1] - values[i]) * share;
                }
            }
            return values[0];
        }

        double peak() {
            double peak = Math.max(Math.abs(start), Math.abs(end));
            for (int i = 1; i < PROBES && !controls.isEmpty(); i++) {
                peak = Math.max(peak, Math.abs(at((double) i / PROBES)));
            }
            return peak;
        }

        boolean overlaps(MemberSpread other) {
            return other.from < to && from < other.to;
        }
    }
}
