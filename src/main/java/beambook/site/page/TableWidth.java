package beambook.site.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Estimates how narrow a table can be, so that a style sheet can choose a type in which it does not scroll. */
public final class TableWidth {
    /** In em, at both sides of a cell together. */
    public static final double PADDING = 1.5;

    private TableWidth() {}

    /** In em, with every cell broken wherever it can be. */
    static int least(List<PhraseView> header, List<List<PhraseView>> rows) {
        Map<Integer, Double> columns = new TreeMap<>();
        Stream.concat(Stream.of(header), rows.stream()).forEach(row -> {
            for (int i = 0; i < row.size(); i++) {
                columns.merge(i, row.get(i).leastWidth() + PADDING, Math::max);
            }
        });
        return (int) Math.ceil(
                columns.values().stream().mapToDouble(Double::doubleValue).sum());
    }
}
