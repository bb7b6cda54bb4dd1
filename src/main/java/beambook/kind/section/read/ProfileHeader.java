package beambook.kind.section.read;

import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.read.table.ColumnHeading;
import beambook.read.table.HeadedTable;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.read.yaml.KeywordSet;
import beambook.statement.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which column of a catalogue holds what. Standards use one letter for different things, so the letter's case, its unit
 * and the other headings all count.
 *
 * @param table without its row of units
 * @param words where {@code name}, {@code family}, {@code metric} and {@code shape} are
 */
record ProfileHeader(HeadedTable table, Map<String, Integer> words, Map<ProfileColumn, Figures> figures) {
    private static final Pattern FIRST_WORD = Pattern.compile("([^\\s,_(\\[]*)[\\s,_(\\[]*(.*?)[)\\]]?");
    private static final Pattern GYRATION = Pattern.compile("(?iu).*(gyration|радиус\\S* инерции).*");
    private static final Location NOWHERE = new Location("", 1, 1);
    private static final KeywordSet<String> WORDS = KeywordSet.keys(
            "a catalogue",
            "name number profile designation section no. номер № профиль обозначение наименование",
            "family серия",
            "metric",
            "shape type форма");

    /** Where a column of numbers is, and what they are multiplied by. */
    record Figures(int index, Real scale, boolean unitNamed) {}

    /** One way to read a heading. */
    private record Reading(int index, ProfileColumn column, String name, String unit) {
        /** Of two headings that mean the same, the one that is spelt as the manual has it wins. */
        int rank() {
            int place = column.names().indexOf(Spelling.latin(name));
            return place == 0 ? 2 : place > 0 ? 1 : 0;
        }

        Reading as(ProfileColumn other) {
            return new Reading(index, other, name, unit);
        }
    }

    /** How much a row looks like the header. */
    static int score(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> word(cell).isPresent()
                        || reading(0, cell).filter(ProfileHeader::fits).isPresent())
                .count();
    }

    static ProfileHeader of(HeadedTable found, Faults faults) {
        List<Reading> readings = new ArrayList<>();
        Map<String, Integer> words = new HashMap<>();
        for (int i = 0; i < found.header().cells().size(); i++) {
            int index = i;
            String heading = heading(found, i);
            word(heading)
                    .ifPresentOrElse(
                            word -> words.merge(word, index, (old, later) -> isBetter(found, old, later) ? old : later),
                            () -> reading(index, heading).ifPresent(readings::add));
        }
        HeadedTable table = found.withRowOfUnits(
                readings.stream().collect(Collectors.toMap(Reading::index, Reading::unit)),
                text -> text.matches("[\\p{L}%×].*|10(\\^|[²³⁴⁵⁶⁹]).*"));
        readings.replaceAll(own -> new Reading(
                own.index(), own.column(), own.name(), table.units().getOrDefault(own.index(), own.unit())));
        // A small i with a plain length for its unit is a radius of gyration.
        readings.removeIf(own -> own.name().startsWith("i") && own.unit().matches("\\p{L}+"));
        Map<ProfileColumn, Figures> figures = new EnumMap<>(ProfileColumn.class);
        for (Reading own : chosen(byOldStandards(readings), table)) {
            SourcePhrase unit = new SourcePhrase(
                    own.unit(), table.header().cell(own.index()).location(), false);
            figures.put(
                    own.column(),
                    new Figures(
                            own.index(), own.column().scale(unit), !own.unit().isEmpty()));
        }
        ProfileHeader header = new ProfileHeader(table, Map.copyOf(words), figures);
        header.check(faults);
        return header;
    }

    private static String heading(HeadedTable table, int column) {
        return table.header().isBlank(column)
                ? table.above(column)
                : table.header().text(column);
    }

    private static Optional<String> word(String heading) {
        Matcher parts = FIRST_WORD.matcher(heading);
        return parts.matches() && !parts.group(1).matches("(?i)section")
                ? WORDS.find(parts.group(1))
                : WORDS.find(heading);
    }

    /** The later of two columns of names holds, unless it only counts the rows or merely starts with the word. */
    private static boolean isBetter(HeadedTable table, int old, int later) {
        if (countsRows(table, old) || countsRows(table, later)) {
            return !countsRows(table, old);
        }
        return WORDS.find(heading(table, later)).isEmpty()
                || heading(table, later).matches("(?iu)section|no\\.|профиль|обозначение|наименование");
    }

    private static boolean countsRows(HeadedTable table, int column) {
        List<String> cells =
                table.column(column).filter(text -> text.matches("\\d+")).toList();
        return !cells.isEmpty()
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i + 1)));
    }

    /** By its first word, as in "Ix_mm4"; else by all its words, or by the symbol that ends them. */
    private static Optional<Reading> reading(int index, String heading) {
        Matcher parts = FIRST_WORD.matcher(heading);
        Optional<Reading> first = parts.matches() ? reading(index, parts.group(1), parts.group(2)) : Optional.empty();
        Optional<ColumnHeading> parted = ColumnHeading.of(heading)
                .filter(own -> !GYRATION.matcher(heading).matches());
        return first.filter(ProfileHeader::fits)
                .or(() -> parted.flatMap(own -> reading(index, String.join(" ", own.words()), own.unit()))
                        .filter(ProfileHeader::fits))
                .or(() -> parted.flatMap(own -> symbol(index, own)).filter(ProfileHeader::fits))
                .or(() -> first);
    }

    private static Optional<Reading> symbol(int index, ColumnHeading heading) {
        String symbol = heading.symbol().replaceAll("[_{}]", "");
        return symbol.length() > 2 || symbol.equals("m") ? Optional.empty() : reading(index, symbol, heading.unit());
    }

    private static Optional<Reading> reading(int index, String name, String unit) {
        return ProfileColumn.named(name).map(column -> new Reading(index, column, name, unit));
    }

    private static boolean fits(Reading reading) {
        return new Faults()
                .attempt(() -> reading.column().scale(new SourcePhrase(reading.unit(), NOWHERE)))
                .isPresent();
    }

    /** GOST has R for the root radius beside r for the toe's, and its older tables have d for the web beside h. */
    private static List<Reading> byOldStandards(List<Reading> readings) {
        List<String> names = readings.stream().map(Reading::name).toList();
        boolean noWeb = readings.stream().noneMatch(own -> own.column() == ProfileColumn.WEB);
        return readings.stream()
                .map(own -> own.name().equals("r") && names.contains("R") ? own.as(ProfileColumn.TOE) : own)
                .map(own -> own.name().equals("d") && names.contains("h") && noWeb ? own.as(ProfileColumn.WEB) : own)
                .toList();
    }

    /** One column for each meaning. Standards disagree on h beside d and on r beside r1, so those are never guessed. */
    private static List<Reading> chosen(List<Reading> readings, HeadedTable table) {
        Map<ProfileColumn, Reading> best = new EnumMap<>(ProfileColumn.class);
        for (Reading own : readings.stream()
                .sorted(Comparator.comparingInt(Reading::rank).reversed())
                .toList()) {
            Reading other = best.putIfAbsent(own.column(), own);
            if (other != null
                    && (other.rank() == own.rank()
                            || own.column() == ProfileColumn.HEIGHT
                            || own.column() == ProfileColumn.ROOT)) {
                throw table.header()
                        .fault(
                                "two columns mean " + own.column().title() + ": `" + other.name() + "` and `"
                                        + own.name() + "`",
                                "remove one; the full height is `h`, the root radius `r` and the toe radius `r2`");
            }
        }
        return List.copyOf(best.values());
    }

    private void check(Faults faults) {
        for (int i = 0; i < table.header().cells().size(); i++) {
            SourcePhrase heading = table.header().cell(i);
            if (!heading.text().isEmpty()
                    && !words.containsValue(i)
                    && !numberColumns().contains(i)) {
                faults.warning(
                        heading.location(),
                        "the column " + heading.quoted() + " is not used",
                        "remove it, or check its spelling");
            }
        }
        boolean outlined = figures.keySet().containsAll(EnumSet.range(ProfileColumn.HEIGHT, ProfileColumn.FLANGE))
                || (words.containsKey("shape")
                        && figures.keySet().containsAll(EnumSet.of(ProfileColumn.WIDTH, ProfileColumn.FLANGE)));
        if (!words.containsKey("name") || !(outlined || SchematicProfile.canBeMade(figures.keySet()))) {
            throw table.header()
                    .fault(
                            "a catalogue needs the columns `name`, `h`, `b`, `tw` and `tf`",
                            "put these headings in one row; angles need `shape`, `b` and `t`, and a table of properties alone two of `h`, `Ix` and `Wx`");
        }
    }

    List<Integer> numberColumns() {
        return figures.values().stream().map(Figures::index).toList();
    }

    boolean isInInches() {
        Real inch = Unit.INCH.size().times(1000);
        return figures.values().stream()
                .anyMatch(own -> own.scale().equals(inch) || own.scale().equals(inch.pow(4)));
    }
}
