package beambook.draw;

import java.util.List;
import java.util.Set;

/**
 * A drawn row, with its axis at y = 0.
 *
 * @param canvas as the figure's scale gave it
 * @param stations the positions that guide lines join to the same ones in other rows
 * @param peaks the positions of its extremes, which guide lines join to the row above
 * @param data its {@code data-} attributes
 */
public record FigureRow(Canvas canvas, Set<Double> stations, List<Double> peaks, String data) {
    /** A row that no guide line joins to another. */
    public FigureRow(Canvas canvas) {
        this(canvas, Set.of(), List.of(), "");
    }
}
