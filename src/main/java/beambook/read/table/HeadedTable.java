package beambook.read.table;

import beambook.read.text.SourceText;
import beambook.statement.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * A CSV or Markdown table, parted into its header and its body.
 *
 * @param title the rows above the header
 * @param units by column, where the units have a row of their own
 * @param body the rows under the header, without those that repeat the head of the table on a new page
 */
public record HeadedTable(
        char delimiter, List<TableRow> title, TableRow header, Map<Integer, String> units, List<TableRow> body) {
    /** The comma is last, since it also stands within headings and numbers. */
    private static final String DELIMITERS = ";\t|,";

    private static final int TITLE_ROWS = 20;

    /**
     * The header is the row, under any delimiter, whose cells score highest; empty if none scores above zero.
     *
     * @param most the rows that the caller accepts; reading stops soon after twice as many
     */
    public static Optional<HeadedTable> find(SourceText source, int most, ToIntFunction<List<String>> score) {
        char delimiter = ',';
        int index = -1;
        int best = 0;
        for (int choice = 0; choice < DELIMITERS.length(); choice++) {
            char tried = DELIMITERS.charAt(choice);
            List<TableRow> rows = DelimitedRows.of(source, tried, TITLE_ROWS).rows();
            for (int i = 0; i < rows.size(); i++) {
                int own = score.applyAsInt(rows.get(i).filled().stream()
                        .filter(text -> !text.contains(";") && !text.contains("|"))
                        .toList());
                if (own > best) {
                    best = own;
                    delimiter = tried;
                    index = i;
                }
            }
        }
        return index < 0 ? Optional.empty() : Optional.of(read(source, delimiter, index, most));
    }

    private static HeadedTable read(SourceText source, char delimiter, int index, int most) {
        int limit = TITLE_ROWS + 2 * most;
        DelimitedRows read = DelimitedRows.of(source, delimiter, limit);
        InputException broken = read.broken();
        if (broken != null) {
            throw broken;
        }
        List<TableRow> rows = read.rows();
        TableRow header = rows.get(index);
        if (rows.size() == limit) {
            throw header.fault("the table has more rows than the limit of " + most, "split it, or remove some rows");
        }
        List<TableRow> body = without(rows.subList(index + 1, rows.size()), rows.subList(0, index + 1));
        return new HeadedTable(delimiter, rows.subList(0, index), header, Map.of(), body);
    }

    private static List<TableRow> without(List<TableRow> rows, List<TableRow> head) {
        List<List<String>> repeats = head.stream().map(TableRow::texts).toList();
        return rows.stream().filter(row -> !repeats.contains(row.texts())).toList();
    }

    /** What stands above a heading. A header of two rows with merged cells has some of its headings there. */
    public String above(int column) {
        return title.isEmpty() || title.get(title.size() - 1).filled().size() < 2
                ? ""
                : title.get(title.size() - 1).text(column);
    }

    /** The cells of a column that are not blank. */
    public Stream<String> column(int column) {
        return body.stream().filter(row -> !row.isBlank(column)).map(row -> row.text(column));
    }

    /**
     * The same with its row of units taken out of the body, if it has one.
     *
     * @param headed the columns of values, each with the unit that its heading names, or an empty one
     */
    public HeadedTable withRowOfUnits(Map<Integer, String> headed, Predicate<String> isUnit) {
        List<TableRow> first = new ArrayList<>(body.subList(0, Math.max(0, Math.min(2, body.size() - 1))));
        first.removeIf(TableRow::countsColumns);
        if (first.isEmpty()) {
            return this;
        }
        TableRow row = first.get(0);
        Map<Integer, String> named = new HashMap<>();
        for (Map.Entry<Integer, String> column : headed.entrySet()) {
            String unit = row.text(column.getKey()).replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
            if (unit.matches("\\p{Pd}?")) {
                continue;
            }
            if (column.getValue().isEmpty() ? !isUnit.test(unit) : !unit.equals(column.getValue())) {
                return this;
            }
            named.put(column.getKey(), unit);
        }
        return named.isEmpty()
                ? this
                : new HeadedTable(delimiter, title, header, Map.copyOf(named), without(body, List.of(row)));
    }

    /** The same with only the rows that hold its data. */
    public HeadedTable withBody(List<TableRow> rows) {
        return new HeadedTable(delimiter, title, header, units, List.copyOf(rows));
    }
}
