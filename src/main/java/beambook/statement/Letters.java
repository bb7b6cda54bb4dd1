package beambook.statement;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import java.util.List;
import java.util.Map;

/**
 * The problem's letters.
 *
 * @param known their values and the inequalities between them, stated or implied by the beam
 * @param dimensions the dimension of each letter whose use fixes one
 * @param given the values as the author stated them, in the author's order
 * @param assumed the inequalities that the author has stated
 * @param inDecimals whether the author writes lengths or loads as decimal multiples of letters, as in 2.5a
 */
public record Letters(
        Assumptions known,
        Map<Letter, Dimension> dimensions,
        Map<Letter, Stated> given,
        List<StatedInequality> assumed,
        boolean inDecimals) {
    public static final Letters NONE = new Letters(Assumptions.NONE, Map.of(), Map.of());

    public Letters(Assumptions known, Map<Letter, Dimension> dimensions, Map<Letter, Stated> given) {
        this(known, dimensions, given, List.of(), false);
    }

    public Letters withKnown(Assumptions other) {
        return new Letters(other, dimensions, given, assumed, inDecimals);
    }

    public Letters withDimensions(Map<Letter, Dimension> others) {
        return new Letters(known, others, given, assumed, inDecimals);
    }
}
