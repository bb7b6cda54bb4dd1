package beambook.draw;

import java.util.List;
import java.util.Set;

/**
 * A drawn row, with its axis at y = 0.
 *
 * @param stations the positions that guide lines join to the same ones in other rows
 * @param peaks the positions of its extremes, which guide lines join to the row above
 * @param data its {@code data-} attributes
 */
public record FigureRow(Canvas canvas, Set<Double> stations, List<Double> peaks, String data) {}
