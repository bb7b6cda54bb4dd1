package beambook.read.variants;

import beambook.read.text.Phrase;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file that are not empty, as one delimiter parts them.
 *
 * @param broken the fault that ended the reading early, if one did
 */
record Grid(char delimiter, List<Line> lines, @Nullable InputException broken) {
    private static final int MOST_COLUMNS = 200;

    /** A row, with its number as a spreadsheet counts them, and its cells up to the last that is filled. */
    record Line(int row, Location location, List<Phrase> cells) {
        Phrase cell(int column) {
            return column < cells.size() ? cells.get(column) : new Phrase("", location);
        }
    }

    /** Stops after {@code most} rows. */
    static Grid of(SourceText source, char delimiter, int most) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Line> lines = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord record : parser) {
                Line read = line(source, record, line);
                line = (int) parser.getCurrentLineNumber() + 1;
                if (!read.cells().isEmpty()) {
                    lines.add(read);
                }
                if (lines.size() == most) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            return new Grid(
                    delimiter,
                    lines,
                    new InputException(
                            new Location(source.name(), line, 1),
                            "a quotation mark in this row is not closed, or has text after it",
                            "save the table again from the spreadsheet, as CSV"));
        }
        return new Grid(delimiter, lines, null);
    }

    private static Line line(SourceText source, CSVRecord record, int line) {
        int start = (int) record.getCharacterPosition();
        int end = source.text().indexOf('\n', start);
        String text = source.text().substring(start, end < 0 ? source.text().length() : end);
        List<Phrase> cells = new ArrayList<>();
        int offset = 0;
        int filled = 0;
        for (String value : record.toList().subList(0, Math.min(record.size(), MOST_COLUMNS))) {
            String words = value.replaceAll("[\\s\\p{Z}]+", " ")
                    .replaceAll("[\\p{Cf}&&[^\\u200C\\u200D]]", "")
                    .strip();
            int found = text.indexOf(words, offset);
            offset = Math.max(offset, found);
            cells.add(new Phrase(words, new Location(source.name(), line, offset + 1), found >= 0));
            offset += found < 0 ? 0 : words.length();
            filled = words.isEmpty() ? filled : cells.size();
        }
        return new Line((int) record.getRecordNumber(), new Location(source.name(), line, 1), cells.subList(0, filled));
    }
}
