package beambook.kind.section.read;

import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.read.table.DecimalMarks;
import beambook.read.table.HeadedTable;
import beambook.read.table.TableRow;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the rows of a catalogue as profiles. */
final class ProfileTable {
    private static final int MOST_ROWS = 5000;
    private static final Pattern NAME = Pattern.compile("(\\D*?)[\\s-]*(\\d.*)");
    private static final Pattern COMMENT = Pattern.compile("(?m)^#(?![,;\\t]).*");
    private static final Pattern NUMBER =
            Pattern.compile("(\\d{1,12}(\\.\\d{1,20})?|\\.\\d{1,20})([eE][+-]?\\d{1,2})?");
    private static final Pattern NAME_OF_A_CHANNEL =
            Pattern.compile("(?iu)(UP[NEA]|UAP|UNP|PFC|M?C|U) \\d.*|.*(channel|швеллер|8240).*");
    private static final String I_SHAPES = "|i|h|i-beam|w|s|m|hp|двутавр";
    private static final String CHANNELS = "channel|u|c|mc|швеллер";

    private static final String ANGLES = "angle|l|уголок";

    private final ProfileHeader header;
    private final String stem;
    private final Faults faults;
    private final Set<String> seen = new HashSet<>();
    private final Set<String> hintsGiven = new HashSet<>();

    private ProfileTable(ProfileHeader header, String stem, Faults faults) {
        this.header = header;
        this.stem = stem;
        this.faults = faults;
    }

    /** {@code stem} is the family of the rows that name none. A faulty row is noted and left out. */
    static List<Profile> read(SourceText source, String stem, Faults faults) {
        SourceText bare =
                new SourceText(source.name(), COMMENT.matcher(source.text()).replaceAll(""));
        HeadedTable found =
                HeadedTable.find(bare, MOST_ROWS, ProfileHeader::score).orElseThrow(() -> wrongSize(source));
        ProfileHeader header = ProfileHeader.of(found, faults);
        ProfileTable table = new ProfileTable(header, stem, faults);
        List<TableRow> rows =
                header.table().body().stream().filter(table::isProfile).toList();
        if (rows.isEmpty() || rows.size() > MOST_ROWS) {
            throw wrongSize(source);
        }
        int before = faults.failures();
        new DecimalMarks(header.table().withBody(rows), Set.copyOf(header.numberColumns()))
                .checkForSplitValues(Set.of(), faults);
        return faults.failures() > before
                ? List.of()
                : faults.each(rows, table::underEachName).stream()
                        .flatMap(List::stream)
                        .toList();
    }

    private static InputException wrongSize(SourceText source) {
        return new InputException(
                source.start(),
                "a catalogue needs a row of headings and from 1 to " + MOST_ROWS + " profiles",
                "start with `name,h,b,tw,tf,r`");
    }

    private boolean isProfile(TableRow row) {
        if (row.countsColumns() || row.text(0).equals("#")) {
            return false;
        }
        if (row.filled().size() == 1 || header.numberColumns().stream().allMatch(row::isBlank)) {
            faults.warning(
                    row.location(),
                    "row " + row.number() + " is skipped, as it has no dimensions",
                    "fill them in, or start the line with `#` if it is a heading or a note");
            return false;
        }
        return true;
    }

    private String word(TableRow row, String column) {
        Integer index = header.words().get(column);
        return index == null ? "" : row.text(index);
    }

    private Map<ProfileColumn, Real> numbers(TableRow row) {
        Map<ProfileColumn, Real> numbers = new EnumMap<>(ProfileColumn.class);
        header.figures().forEach((column, figures) -> {
            if (row.isBlank(figures.index())) {
                return;
            }
            String cell = row.text(figures.index()).replace(" ", "").replace(',', '.');
            if (!NUMBER.matcher(cell).matches()) {
                throw row.fault(
                        row.cell(figures.index()).quoted() + " under " + column.title() + " is not a positive number",
                        "put the number alone in the cell, and its unit in the heading");
            }
            Real value = Real.of(new BigDecimal(cell)).times(figures.scale());
            if (!value.isZero()) {
                numbers.put(column, value);
            }
        });
        return numbers;
    }

    private static Real required(TableRow row, Map<ProfileColumn, Real> numbers, ProfileColumn column) {
        return Optional.ofNullable(numbers.get(column))
                .orElseThrow(() -> row.fault("this profile has no " + column.title(), "fill in the cell"));
    }

    private List<Profile> underEachName(TableRow row) {
        Profile profile = profile(row);
        String metric = word(row, "metric");
        List<Profile> named = metric.isEmpty()
                ? List.of(profile)
                : List.of(profile, MetricProfile.of(profile, metric.replaceFirst("^\\D+", "")));
        for (Profile each : named) {
            if (!seen.add(ProfileNames.key(each.name()))) {
                throw row.fault(SourcePhrase.quote(each.name()) + " is in the catalogue twice", "keep one of its rows");
            }
        }
        return named;
    }

    private Profile profile(TableRow row) {
        Map<ProfileColumn, Real> numbers = numbers(row);
        Profile.Form form = form(row);
        if (form == Profile.Form.ANGLE) {
            numbers.putIfAbsent(ProfileColumn.HEIGHT, required(row, numbers, ProfileColumn.WIDTH));
            numbers.putIfAbsent(ProfileColumn.WEB, required(row, numbers, ProfileColumn.FLANGE));
        } else if (!numbers.keySet().containsAll(EnumSet.range(ProfileColumn.HEIGHT, ProfileColumn.FLANGE))
                && SchematicProfile.canBeMade(numbers.keySet())) {
            SchematicProfile schematic = new SchematicProfile(numbers, row);
            return outline(row, schematic.dimensions(), schematic.omitted()).withTable(schematic.table(form));
        }
        Profile profile = outline(row, numbers, Set.of());
        if (!profile.isPossible()) {
            throw row.fault(
                    "the walls and fillets of " + SourcePhrase.quote(profile.name())
                            + " do not fit within its height and width",
                    "check the columns and their units");
        }
        ListedFigures listed = new ListedFigures(profile, numbers);
        listed.misfit().ifPresent(column -> {
            if (numbers.containsKey(ProfileColumn.IX)) {
                throw row.fault(listed.describe(column), ListedFigures.hint(column));
            }
            warnOnce(row, listed.describe(column) + "; with no `Ix` it is not used", ListedFigures.hint(column));
        });
        String name = SourcePhrase.quote(profile.name());
        if (listed.ignoresWy()) {
            warnOnce(
                    row,
                    "the `Wy` of " + name + " does not agree with its `Iy`, and is not used",
                    "`Wy` is the smaller elastic modulus about the weak axis, in cm^3");
        }
        if (!listed.massFits()) {
            warnOnce(
                    row,
                    "the `mass` of " + name + " is that of neither steel nor aluminium",
                    "give it for a metre in kg, or head the column `mass, lb/ft`");
        }
        if (word(row, "shape").isEmpty()
                && (numbers.containsKey(ProfileColumn.CENTROID)
                        || NAME_OF_A_CHANNEL.matcher(profile.name()).matches())) {
            warnOnce(
                    row,
                    name + " is taken for an I, but it may be a channel",
                    "add a column `shape` with `I` or `channel`");
        }
        if (profile.web().toDouble() < 1
                && header.figures().values().stream().noneMatch(ProfileHeader.Figures::unitNamed)) {
            warnOnce(
                    row,
                    "the web of " + name + " is thinner than 1 mm",
                    "name the unit in each heading, as in `tw, in`");
        }
        return listed.profile();
    }

    /** A doubt about a column would otherwise be repeated for each of its rows. */
    private void warnOnce(TableRow row, String message, String hint) {
        if (hintsGiven.add(hint)) {
            faults.warning(row.location(), message, hint);
        }
    }

    private Profile.Form form(TableRow row) {
        String shape = Spelling.keyword(word(row, "shape"));
        if (word(row, "name").isEmpty()
                || !(shape.matches(I_SHAPES) || shape.matches(CHANNELS) || shape.matches(ANGLES))) {
            throw row.fault(
                    "a profile needs a `name`, and its `shape` must be `I`, `channel` or `angle`",
                    "state other shapes as a `polygon`");
        }
        return shape.matches(ANGLES)
                ? Profile.Form.ANGLE
                : shape.matches(CHANNELS) ? Profile.Form.CHANNEL : Profile.Form.I_BEAM;
    }

    private Profile outline(TableRow row, Map<ProfileColumn, Real> numbers, Set<Profile.Omission> omitted) {
        Matcher name = NAME.matcher(word(row, "name"));
        boolean split = word(row, "family").isEmpty()
                && name.matches()
                && !name.group(1).isEmpty();
        return new Profile(
                split ? name.group(1) : word(row, "family").isEmpty() ? stem : word(row, "family"),
                split ? name.group(2) : word(row, "name"),
                form(row),
                required(row, numbers, ProfileColumn.HEIGHT),
                required(row, numbers, ProfileColumn.WIDTH),
                required(row, numbers, ProfileColumn.WEB),
                required(row, numbers, ProfileColumn.FLANGE),
                numbers.getOrDefault(ProfileColumn.ROOT, Real.ZERO),
                numbers.getOrDefault(ProfileColumn.TOE, Real.ZERO),
                numbers.getOrDefault(ProfileColumn.SLOPE, Real.ZERO),
                null,
                new Profile.Listing(numbers.get(ProfileColumn.MASS), header.isInInches(), omitted));
    }

    /** In their order, by the keys of their names; of two with one name the first holds. */
    static Map<String, Profile> byKey(List<Profile> profiles) {
        Map<String, Profile> named = new LinkedHashMap<>();
        profiles.forEach(profile -> named.putIfAbsent(ProfileNames.key(profile.name()), profile));
        return Collections.unmodifiableMap(named);
    }
}
