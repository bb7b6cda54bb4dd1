package beambook.draw.symbol;

import beambook.text.Text;

/**
 * A support as it is drawn. Each label is empty if the support lacks that feature.
 *
 * @param sinks whether its settlement is downward, when the symbol stands upright
 */
public record SupportSymbol(
        SupportShape shape, Text stiffness, Text rotationalStiffness, Text settlement, boolean sinks) {
    /** One with no labels. */
    public static SupportSymbol of(SupportShape shape) {
        return new SupportSymbol(shape, Text.EMPTY, Text.EMPTY, Text.EMPTY, false);
    }
}
