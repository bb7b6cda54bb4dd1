package beambook.site.compose;

import beambook.algebra.Chain;
import beambook.explain.Block;
import beambook.site.page.TableWidth;
import beambook.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds how wide a formula in a table may be, so that the table fits the page. Lengths are in em. */
final class CellRoom {
    /** What a column of words is taken to need. */
    private static final double WORDS = 4;

    /** A formula broken more narrowly than this is harder to read than smaller type is. */
    private static final double NARROWEST = 12;

    private CellRoom() {}

    /** The narrow columns keep their widths, and the others share what is left. Infinite if all fit. */
    static double in(Block.Table table, double page, ToDoubleFunction<Chain> width) {
        double[] columns =
                new double[table.rows().stream().mapToInt(List::size).max().orElse(0)];
        Arrays.fill(columns, WORDS);
        for (List<Text> row : table.rows()) {
            for (int i = 0; i < row.size(); i++) {
                for (Text.Span span : row.get(i).spans()) {
                    if (span instanceof Text.Inline math) {
                        columns[i] = Math.max(columns[i], width.applyAsDouble(math.chain()));
                    }
                }
            }
        }
        Arrays.sort(columns);
        double left = page - TableWidth.PADDING * columns.length;
        for (int i = 0; i < columns.length; i++) {
            double share = left / (columns.length - i);
            if (columns[i] > share) {
                return Math.max(NARROWEST, share);
            }
            left -= columns[i];
        }
        return Double.POSITIVE_INFINITY;
    }
}
