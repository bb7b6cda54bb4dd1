package beambook.read.table;

import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text as one delimiter parts them, without those that are empty or only draw a line.
 *
 * @param broken the fault that ended the reading early, if one did
 */
record DelimitedRows(
        char delimiter, List<TableRow> rows, @Nullable InputException broken) {
    private static final int MOST_COLUMNS = 200;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200C\\u200D]]");
    private static final Pattern BOLD = Pattern.compile("^\\*\\*(.+)\\*\\*$");
    private static final Pattern RULE = Pattern.compile("[-=+:]{3,}|```\\w*");
    private static final Pattern MARKDOWN_RULE = Pattern.compile(":?-+:?");

    /** Stops after {@code most} rows. */
    static DelimitedRows of(SourceText source, char delimiter, int most) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<TableRow> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord record : parser) {
                TableRow row = row(source, record, line);
                line = (int) parser.getCurrentLineNumber() + 1;
                if (!row.filled().stream().allMatch(text -> isRule(text, delimiter))) {
                    rows.add(row);
                }
                if (rows.size() == most) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            return new DelimitedRows(
                    delimiter,
                    rows,
                    new InputException(
                            new Location(source.name(), line, 1),
                            "this is not a CSV table: a quotation mark in this row is not closed, or has text after it",
                            "save the table again from the spreadsheet, as CSV"));
        }
        return new DelimitedRows(delimiter, rows, null);
    }

    private static boolean isRule(String text, char delimiter) {
        return RULE.matcher(text).matches()
                || (delimiter == '|' && MARKDOWN_RULE.matcher(text).matches());
    }

    private static TableRow row(SourceText source, CSVRecord record, int line) {
        int start = (int) record.getCharacterPosition();
        int end = source.text().indexOf('\n', start);
        String text = source.text().substring(start, end < 0 ? source.text().length() : end);
        // The bar that opens a row of a Markdown table has no cell before it.
        int first = text.stripLeading().startsWith("|") && record.get(0).isEmpty() ? 1 : 0;
        List<SourcePhrase> cells = new ArrayList<>();
        int offset = 0;
        int filled = 0;
        for (String value : record.toList().subList(first, Math.min(record.size(), MOST_COLUMNS))) {
            String words = plain(value);
            int found = text.indexOf(words, offset);
            offset = Math.max(offset, found);
            cells.add(new SourcePhrase(words, new Location(source.name(), line, offset + 1), found >= 0));
            offset += found < 0 ? 0 : words.length();
            filled = words.isEmpty() ? filled : cells.size();
        }
        return new TableRow(
                (int) record.getRecordNumber(),
                new Location(source.name(), line, 1),
                List.copyOf(cells.subList(0, filled)),
                cells.size());
    }

    private static String plain(String cell) {
        String visible = INVISIBLE.matcher(SPACES.matcher(cell).replaceAll(" ")).replaceAll("");
        return BOLD.matcher(visible.strip()).replaceFirst("$1");
    }
}
