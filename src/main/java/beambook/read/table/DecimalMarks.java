package beambook.read.table;

import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import java.util.Set;

/** Finds the commas and points of a table that may not mean what they seem to. */
public final class DecimalMarks {
    public static final String SAVE_WITH_SEMICOLONS =
            "a decimal comma splits a value where commas part the cells; save the table with semicolons";

    private final HeadedTable table;
    private final Set<Integer> valueColumns;

    public DecimalMarks(HeadedTable table, Set<Integer> valueColumns) {
        this.table = table;
        this.valueColumns = valueColumns;
    }

    /** A mark before three digits is in doubt where the file shows that the other one is its decimal mark. */
    public void refuseThousands(SourcePhrase cell) {
        boolean comma = cell.text().matches("[1-9]\\d{0,2},\\d{3}( .*)?") && table.delimiter() == ',';
        boolean point = cell.text().matches("[1-9]\\d{0,2}\\.\\d{3}( .*)?") && anyValueMatches("[\\d.]+,\\d+( .*)?");
        if (comma || point) {
            throw cell.fault(
                    cell.quoted() + " is ambiguous: its " + (comma ? "comma" : "point") + " may mark thousands",
                    "format the column with no separator of thousands, and one decimal mark throughout");
        }
    }

    /**
     * Where commas part the cells, a decimal comma pushes digits into the column after the values. That is an error
     * where digits cannot belong, and a warning where they can but the other rows have none.
     *
     * @param wordColumns those that are not meant for numbers
     */
    public void checkForSplitValues(Set<Integer> wordColumns, Faults faults) {
        if (table.delimiter() != ',') {
            return;
        }
        boolean wholeOnly = !anyValueMatches("\\d*[.,]\\d.*");
        boolean warned = false;
        for (TableRow row : table.body()) {
            for (int column = 1; column < row.cells().size(); column++) {
                if (valueColumns.contains(column) || !row.text(column).matches("\\d+") || !followsWhole(row, column)) {
                    continue;
                }
                SourcePhrase cell = row.cell(column);
                boolean beyond = column >= table.header().width();
                String message = cell.quoted() + " in row " + row.number() + " may be the end of a decimal";
                if (beyond || (wholeOnly && wordColumns.contains(column))) {
                    faults.error(
                            cell.location(),
                            beyond ? "row " + row.number() + " has more cells than the header" : message,
                            SAVE_WITH_SEMICOLONS);
                } else if (!warned && ((wholeOnly && !isAllNumbers(column)) || isWiderThanOthers(row))) {
                    faults.warning(cell.location(), message, SAVE_WITH_SEMICOLONS);
                    warned = true;
                }
            }
            if (!warned
                    && isWiderThanOthers(row)
                    && row.cells().size() == table.header().width()
                    && followsWhole(row, row.cells().size())) {
                faults.warning(
                        row.location(),
                        "row " + row.number() + " has more commas than the header",
                        SAVE_WITH_SEMICOLONS);
                warned = true;
            }
        }
    }

    /** Whether the columns just before this one are values, with a whole number among them. */
    private boolean followsWhole(TableRow row, int column) {
        for (int before = column - 1; valueColumns.contains(before); before--) {
            if (row.text(before).matches("\\d+")) {
                return true;
            }
        }
        return false;
    }

    private boolean isWiderThanOthers(TableRow row) {
        return row.width() > table.header().width() && table.body().stream().anyMatch(own -> own.width() < row.width());
    }

    private boolean isAllNumbers(int column) {
        return table.body().stream().allMatch(row -> row.text(column).matches("\\d+"));
    }

    private boolean anyValueMatches(String pattern) {
        return valueColumns.stream().flatMap(table::column).anyMatch(text -> text.matches(pattern));
    }
}
