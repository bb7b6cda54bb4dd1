package beambook.read.variants;

import beambook.algebra.Letter;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.Phrase;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table of variants as a spreadsheet saves it: a row for each variant and a column for each letter. */
final class VariantTableReader {
    private static final List<Character> DELIMITERS = List.of(';', '\t', ',', '|');
    private static final int TITLE_ROWS = 20;
    private static final String DATE = "\\d+([-/.])\\d+\\1\\d+.*|\\d+[-.]\\p{L}{3,4}\\.?|\\p{L}{3,4}[-.]\\d+";

    private final Varied varied;
    private final Faults faults;
    private final Header header;
    private final List<VariantColumn> headings = new ArrayList<>();
    private final Map<Integer, Integer> rowsByNumber = new HashMap<>();
    private List<Grid.Line> body;

    /** A row of a grid, and how many of its cells head a column that is known. */
    private record Header(Grid grid, int index, long known) {
        Grid.Line line() {
            return grid.lines().get(index);
        }
    }

    VariantTableReader(Path file, Varied varied, Faults faults) {
        this.varied = varied;
        this.faults = faults;
        this.header = header(SourceText.read(file, faults), varied);
        List<Grid.Line> lines = header.grid().lines();
        this.body = lines.subList(header.index() + 1, lines.size());
    }

    /** The header is the row, under any delimiter, that names the most letters; what is above it is a title. */
    private static Header header(SourceText source, Varied varied) {
        Header best = null;
        for (char delimiter : DELIMITERS) {
            Grid grid = Grid.of(source, delimiter, TITLE_ROWS + InputLimits.VARIANTS + 2);
            for (int i = 0; i < Math.min(TITLE_ROWS, grid.lines().size()); i++) {
                long letters = grid.lines().get(i).cells().stream()
                        .filter(cell -> VariantColumn.of(cell.text(), varied) instanceof VariantColumn.Values own
                                && own.unit().chars().noneMatch(c -> DELIMITERS.contains((char) c)))
                        .count();
                if (letters > (best == null ? 0 : best.known())) {
                    best = new Header(grid, i, letters);
                }
            }
        }
        if (best == null) {
            throw new InputException(
                    source.start(),
                    "no row of this table names a letter under `given`",
                    "head each column with a letter and its unit, as in `F, kN`, and give each variant a row");
        }
        return best;
    }

    List<VariantValues> rows() {
        InputException broken = header.grid().broken();
        if (broken != null) {
            throw broken;
        }
        int before = faults.failures();
        readHeadings();
        if (body.isEmpty() || body.size() > InputLimits.VARIANTS) {
            throw new InputException(
                    header.line().location(),
                    body.isEmpty()
                            ? "the table has no rows under its header"
                            : "the table has more rows than the limit of " + InputLimits.VARIANTS,
                    "give each variant one row");
        }
        List<VariantValues> rows = new ArrayList<>();
        boolean sound = faults.failures() == before;
        for (int i = 0; sound && i < body.size(); i++) {
            int index = i;
            faults.attempt(() -> row(body.get(index), index + 1)).ifPresent(rows::add);
        }
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }
        return List.copyOf(rows);
    }

    private void readHeadings() {
        List<Phrase> cells = header.line().cells();
        cells.forEach(cell -> headings.add(VariantColumn.of(cell.text(), varied)));
        takeRowOfUnits();
        Set<Letter> seen = new HashSet<>();
        for (int i = 0; i < cells.size(); i++) {
            Phrase cell = cells.get(i);
            if (headings.get(i) instanceof VariantColumn.Values values && !seen.add(values.letter())) {
                faults.error(cell.location(), "`" + values.letter() + "` has two columns", "keep one of the two");
            } else if (headings.get(i) == VariantColumn.Other.UNKNOWN) {
                int column = i;
                faults.check(() -> headings.set(column, byContent(cell, column)));
            }
        }
    }

    /** Units may have a row of their own under the letters. */
    private void takeRowOfUnits() {
        if (body.size() < 2) {
            return;
        }
        Grid.Line first = body.get(0);
        boolean named = false;
        List<VariantColumn> completed = new ArrayList<>(headings);
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i) instanceof VariantColumn.Values values) {
                String unit = first.cell(i).text().replaceFirst("^[(\\[](.*)[)\\]]$|^[-–—]$", "$1");
                if ((!values.unit().isEmpty() && !unit.isEmpty() && !unit.equals(values.unit()))
                        || !unit.matches("([\\p{L}°%].*)?")
                        || (varied.letter(unit).isPresent() && !unit.equals("m"))) {
                    return;
                }
                named |= !unit.isEmpty();
                completed.set(i, unit.isEmpty() ? values : new VariantColumn.Values(values.letter(), unit));
            }
        }
        if (named) {
            headings.clear();
            headings.addAll(completed);
            body = body.subList(1, body.size());
        }
    }

    /** Numbers under a heading that is not known may be a misspelt letter's, so they are never passed over. */
    private VariantColumn byContent(Phrase heading, int column) {
        List<String> cells = body.stream()
                .map(line -> line.cell(column).text())
                .filter(text -> !text.isEmpty())
                .toList();
        if (cells.stream().noneMatch(text -> text.matches("[-−+.]?\\d.*"))) {
            return cells.isEmpty() || headings.contains(VariantColumn.Other.NAMES)
                    ? VariantColumn.Other.NOTES
                    : VariantColumn.Other.NAMES;
        }
        if (heading.text().isEmpty() && column == 0) {
            return VariantColumn.Other.NUMBERS;
        }
        throw heading.text().isEmpty()
                ? heading.fault("this column of numbers has no heading", "head it with its letter, or remove it")
                : varied.unknown(heading, heading.text().split("[ ,(\\[]", -1)[0]);
    }

    private VariantValues row(Grid.Line line, int place) {
        if (line.cells().size() > headings.size()) {
            throw line.cell(headings.size())
                    .fault(
                            "row " + line.row() + " has more cells than the header",
                            "a decimal comma splits a value where commas part the cells; save the table with semicolons");
        }
        int number = place;
        List<String> names = new ArrayList<>();
        Map<Letter, Phrase> values = new LinkedHashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            Phrase cell = line.cell(i);
            if (headings.get(i) instanceof VariantColumn.Values column) {
                values.put(column.letter(), value(cell, column, line.row()));
            } else if (i == headings.lastIndexOf(VariantColumn.Other.NUMBERS)) {
                number = number(cell, line.row());
            } else if (headings.get(i) == VariantColumn.Other.NAMES
                    && !cell.text().isEmpty()) {
                names.add(cell.text());
            }
        }
        return new VariantValues(number, line.row(), String.join(" ", names), values, line.location());
    }

    private int number(Phrase cell, int row) {
        if (!cell.text().matches("\\d{1,9}([.,]0*)?")) {
            throw cell.fault(
                    "row " + row + " has no whole number for its variant",
                    "number every row, or head the column `Name` if it holds labels");
        }
        int number = Integer.parseInt(cell.text().split("[.,]", -1)[0]);
        Integer earlier = rowsByNumber.putIfAbsent(number, row);
        if (earlier != null) {
            throw cell.fault("rows " + earlier + " and " + row + " are both variant " + number, "renumber one of them");
        }
        return number;
    }

    private Phrase value(Phrase cell, VariantColumn.Values column, int row) {
        if (cell.text().isEmpty()) {
            throw cell.fault(
                    "row " + row + " has no value for `" + column.letter() + "`", "fill the cell, or remove the row");
        }
        if (cell.text().matches(DATE)) {
            throw cell.fault(
                    cell.quoted() + " in row " + row + " looks like a date",
                    "the spreadsheet may have taken a decimal for one; format the column as numbers and retype it");
        }
        refuseThousands(cell);
        boolean bare = varied.declared().parseValue(cell).syntax().isBare();
        if (!bare || column.unit().isEmpty()) {
            return varied.value(column.letter(), cell);
        }
        String amount = cell.text().matches("[\\d ,.]+([eE][-+]?\\d+)?") ? cell.text() : "(" + cell.text() + ")";
        String unit = column.unit().replaceFirst("^[×x*·] ?(?=10)", "");
        Phrase whole = new Phrase(amount + (unit.matches("\\d.*") ? " * " : " ") + unit, cell.location(), false);
        return varied.value(column.letter(), whole);
    }

    /** A mark before three digits is in doubt where the file shows that the other one is its decimal mark. */
    private void refuseThousands(Phrase cell) {
        boolean comma = cell.text().matches("[1-9]\\d{0,2},\\d{3}( .*)?")
                && header.grid().delimiter() == ',';
        boolean point = cell.text().matches("[1-9]\\d{0,2}\\.\\d{3}( .*)?")
                && body.stream()
                        .flatMap(line -> line.cells().stream())
                        .anyMatch(other -> other.text().matches("[\\d.]+,\\d+"));
        if (comma || point) {
            throw cell.fault(
                    cell.quoted() + " is ambiguous: its " + (comma ? "comma" : "point") + " may mark thousands",
                    "format the column with no separator of thousands, and one decimal mark throughout");
        }
    }
}
