package beambook.read.table;

import beambook.read.text.SourcePhrase;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a table.
 *
 * @param number as a spreadsheet counts its rows
 * @param cells up to the last that is filled
 * @param width how many cells it has in the file, with the empty ones at its end
 */
public record TableRow(int number, Location location, List<SourcePhrase> cells, int width) {
    public SourcePhrase cell(int column) {
        return column < cells.size() ? cells.get(column) : new SourcePhrase("", location);
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** Whether a cell is empty, or has only the dash that stands for nothing. */
    public boolean isBlank(int column) {
        return text(column).matches("\\p{Pd}?");
    }

    public List<String> texts() {
        return cells.stream().map(SourcePhrase::text).toList();
    }

    public List<String> filled() {
        return texts().stream().filter(text -> !text.isEmpty()).toList();
    }

    /** Whether it reads 1, 2, 3…, as the row that numbers the columns of a printed table does. */
    public boolean countsColumns() {
        List<String> filled = filled();
        return filled.size() > 1
                && IntStream.range(0, filled.size())
                        .allMatch(
                                i -> filled.get(i).replaceAll("^\\(|[.)]$", "").equals(String.valueOf(i + 1)));
    }

    public InputException fault(String message, String hint) {
        return new InputException(location, message, hint);
    }
}
