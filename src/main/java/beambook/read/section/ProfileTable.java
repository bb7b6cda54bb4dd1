package beambook.read.section;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.read.quantity.Units;
import beambook.read.text.Faults;
import beambook.read.text.Phrase;
import beambook.read.text.SourceText;
import beambook.read.text.Spelling;
import beambook.read.yaml.Vocabulary;
import beambook.section.Material;
import beambook.section.Profile;
import beambook.section.Section;
import beambook.section.Shape;
import beambook.section.SolvedSection;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table of profiles as a spreadsheet saves it: with commas, semicolons or tabs, and either decimal mark. */
final class ProfileTable {
    private static final int MOST_ROWS = 5000;
    private static final Pattern HEADING = Pattern.compile("([^\\s,_(\\[]*)[\\s,_(\\[]*(.*?)[)\\]]?");
    private static final Pattern NAME = Pattern.compile("(\\D*?)[\\s-]*(\\d.*)");

    /** A column of numbers, in a power of a length whose usual unit is so many millimetres. */
    private enum Column {
        HEIGHT("h height d", 1, 1),
        WIDTH("b width bf", 1, 1),
        WEB("tw web s", 1, 1),
        FLANGE("tf flange t", 1, 1),
        ROOT("r r1 root", 1, 1),
        TOE("r2 toe", 1, 1),
        SLOPE("slope", 0, 1),
        AREA("A area", 2, 10),
        IX("Ix Jx", 4, 10),
        WX("Wx", 3, 10),
        SX("Sx", 3, 10),
        IY("Iy Jy", 4, 10),
        CENTROID("z0 x0", 1, 10),
        MASS("mass m масса", 0, 1);

        private final String names;
        private final int power;
        private final int usualUnit;

        Column(String names, int power, int usualUnit) {
            this.names = names;
            this.power = power;
            this.usualUnit = usualUnit;
        }

        String title() {
            return "`" + names.split(" ", -1)[0] + "`";
        }
    }

    private final SourceText source;
    private final String stem;
    private final Map<String, Integer> words = new HashMap<>();
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final Map<Column, Real> scales = new EnumMap<>(Column.class);
    private final Set<String> seen = new HashSet<>();

    private ProfileTable(SourceText source, String stem) {
        this.source = source;
        this.stem = stem;
    }

    /** {@code stem} is the family of the rows that name none. A faulty row is noted and left out. */
    static List<Profile> read(SourceText source, String stem, Faults faults) {
        String first = source.text()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',')
                .setCommentMarker('#')
                .setTrim(true)
                .get();
        List<CSVRecord> rows;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            rows = parser.stream()
                    .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty())
                            && !row.get(0).startsWith("sep="))
                    .toList();
        } catch (IOException | UncheckedIOException broken) {
            throw new InputException(
                    source.start(),
                    "this is not a CSV table: a quote is misplaced or not closed",
                    "save it again as CSV");
        }
        if (rows.size() < 2 || rows.size() > MOST_ROWS) {
            throw new InputException(
                    source.start(),
                    "a catalogue needs a row of headings and from 1 to " + MOST_ROWS + " profiles",
                    "start with `name,h,b,tw,tf,r`");
        }
        ProfileTable table = new ProfileTable(source, stem);
        table.readHeadings(rows.get(0), faults);
        return faults.each(rows.subList(1, rows.size()), table::profile);
    }

    private InputException fault(CSVRecord row, String message, String hint) {
        return new InputException(location(row), message, hint);
    }

    /** The parser counts the blank lines and comments before a row as its own. */
    private Location location(CSVRecord row) {
        Matcher skipped = Pattern.compile("(?:(?:#[^\\n]*+)?+\\n)*+").matcher(source.text());
        skipped.region((int) row.getCharacterPosition(), source.text().length());
        return source.location(skipped.lookingAt() ? skipped.end() : 0);
    }

    private void readHeadings(CSVRecord row, Faults faults) {
        Vocabulary<String> texts =
                Vocabulary.keys("a catalogue", "name number profile designation номер №", "family", "shape type");
        Vocabulary<Column> numbers = Vocabulary.named("a column");
        for (Column column : Column.values()) {
            numbers = numbers.with(column, column.names);
        }
        for (int i = 0; i < row.size(); i++) {
            Matcher heading = HEADING.matcher(row.get(i).replaceAll("\\s+", " "));
            String name = heading.matches() ? heading.group(1) : "";
            Optional<Column> column = numbers.find(name);
            if (texts.find(name).isPresent()) {
                words.put(texts.find(name).orElseThrow(), i);
            } else if (column.isPresent()) {
                if (columns.put(column.get(), i) != null) {
                    throw fault(
                            row,
                            "two columns mean " + column.get().title(),
                            "remove one; the root radius is `r` and the toe radius `r2`");
                }
                scales.put(column.get(), scale(column.get(), heading.group(2), row));
            } else if (!name.isEmpty()) {
                faults.warning(
                        location(row),
                        "the column " + Phrase.quote(row.get(i)) + " is not used",
                        "remove it, or check its spelling");
            }
        }
        if (!words.containsKey("name") || !columns.keySet().containsAll(EnumSet.range(Column.HEIGHT, Column.FLANGE))) {
            throw fault(
                    row,
                    "a catalogue needs the columns `name`, `h`, `b`, `tw` and `tf`",
                    "put these headings in its first row");
        }
    }

    private Real scale(Column column, String unit, CSVRecord row) {
        if (column == Column.SLOPE) {
            return unit.equals("%") ? Real.of(1, 100) : Real.ONE;
        }
        if (unit.isEmpty() || (column == Column.MASS && unit.matches("kg(/|_per_)m|кг/м"))) {
            return Real.of(column.usualUnit).pow(column.power);
        }
        if (column == Column.MASS) {
            if (!unit.matches("lb(/|_per_)ft")) {
                throw fault(row, Phrase.quote(unit) + " is not a unit of mass per length", "use `kg/m` or `lb/ft`");
            }
            return Real.of(new BigDecimal("0.45359237")).over(Unit.FOOT.size());
        }
        String plain = Normalizer.normalize(unit, Normalizer.Form.NFKC);
        Unit length = Units.read(
                new Phrase(plain.replaceFirst("\\^?" + column.power + "$", ""), location(row), false),
                Dimension.LENGTH);
        return length.size().times(1000).pow(column.power);
    }

    private String word(CSVRecord row, String column) {
        int index = words.getOrDefault(column, row.size());
        return index < row.size() ? row.get(index) : "";
    }

    private Optional<Real> number(CSVRecord row, Column column) {
        int index = columns.getOrDefault(column, row.size());
        String cell = index < row.size()
                ? row.get(index).replaceAll("[\\s\\p{Z}]", "").replace(',', '.')
                : "";
        if (cell.matches("\\p{Pd}?")) {
            return Optional.empty();
        }
        if (!cell.matches("\\d{1,12}(\\.\\d{1,20})?([eE][+-]?\\d{1,2})?")) {
            throw fault(
                    row,
                    Phrase.quote(row.get(index)) + " under " + column.title() + " is not a positive number",
                    "put the number alone in the cell, and its unit in the heading");
        }
        return Optional.of(Real.of(new BigDecimal(cell)).times(scales.getOrDefault(column, Real.ONE)))
                .filter(value -> !value.isZero());
    }

    private Real required(CSVRecord row, Column column) {
        return number(row, column)
                .orElseThrow(() -> fault(row, "this profile has no " + column.title(), "fill in the cell"));
    }

    private Profile profile(CSVRecord row) {
        Matcher name = NAME.matcher(word(row, "name"));
        boolean split = word(row, "family").isEmpty()
                && name.matches()
                && !name.group(1).isEmpty();
        String shape = Spelling.keyword(word(row, "shape"));
        if (word(row, "name").isEmpty() || !shape.matches("|i|h|i-beam|двутавр|channel|u|c|швеллер")) {
            throw fault(
                    row,
                    "a profile needs a `name`, and its `shape` must be `I` or `channel`",
                    "state other shapes as a `polygon`");
        }
        Profile profile = new Profile(
                split ? name.group(1) : word(row, "family").isEmpty() ? stem : word(row, "family"),
                split ? name.group(2) : word(row, "name"),
                shape.matches("channel|u|c|швеллер"),
                required(row, Column.HEIGHT),
                required(row, Column.WIDTH),
                required(row, Column.WEB),
                required(row, Column.FLANGE),
                number(row, Column.ROOT).orElse(Real.ZERO),
                number(row, Column.TOE).orElse(Real.ZERO),
                number(row, Column.SLOPE).orElse(Real.ZERO),
                null,
                number(row, Column.MASS).orElse(null));
        if (!seen.add(Catalogue.key(profile.name()))) {
            throw fault(row, Phrase.quote(profile.name()) + " is in the catalogue twice", "keep one of its rows");
        }
        if (!profile.isPossible()) {
            throw fault(
                    row,
                    "the walls and fillets of " + Phrase.quote(profile.name())
                            + " do not fit within its height and width",
                    "check the columns and their units");
        }
        return number(row, Column.IX)
                .map(ix -> profile.withTable(table(row, profile, ix)))
                .orElse(profile);
    }

    /** What a row with Ix leaves out comes from its outline. */
    private Profile.Table table(CSVRecord row, Profile profile, Real ix) {
        Supplier<SolvedSection> outline = () -> new SolvedSection(
                Section.of(new Shape.Rolled(profile, Real.ONE), Material.UNSTATED, Assumptions.NONE), Assumptions.NONE);
        double flanges = profile.width()
                        .times(profile.flange())
                        .times(profile.height().pow(2))
                        .toDouble()
                / 2;
        if (ix.toDouble() < flanges / 4
                || ix.toDouble()
                        > profile.width().times(profile.height().pow(3)).toDouble() / 12) {
            throw fault(
                    row,
                    "`Ix` of " + Phrase.quote(profile.name()) + " cannot belong to its dimensions",
                    "`Ix` is about the strong axis, in cm^4 unless its heading names a unit");
        }
        return new Profile.Table(
                number(row, Column.AREA)
                        .orElseGet(() -> outline.get().properties().area()),
                ix,
                number(row, Column.WX).orElse(ix.times(2).over(profile.height())),
                number(row, Column.SX)
                        .orElseGet(() -> outline.get().plasticModulus().over(2)),
                number(row, Column.IY)
                        .orElseGet(() -> outline.get().properties().iy()),
                profile.channel()
                        ? number(row, Column.CENTROID)
                                .orElseGet(() ->
                                        outline.get().properties().centroid().x())
                        : Real.ZERO);
    }
}
