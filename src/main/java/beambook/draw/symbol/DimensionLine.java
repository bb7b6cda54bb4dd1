package beambook.draw.symbol;

import beambook.algebra.Chain;
import org.jspecify.annotations.Nullable;

/** A length between two positions on a line, which are shares of the line's length. It may go without a label. */
public record DimensionLine(
        double from, double to, @Nullable Chain label) {}
