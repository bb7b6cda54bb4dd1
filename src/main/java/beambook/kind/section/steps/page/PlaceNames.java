package beambook.kind.section.steps.page;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.section.model.Material;
import beambook.kind.section.task.PlaceValue;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import beambook.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The letters and the words for places in a section, and for the values there. */
public record PlaceNames(SectionNames names) {
    /** The levels' letters. Those that mark compression, a flange or tension are left out. */
    private static final List<String> LEVELS = List.of("a", "b", "d", "e", "g", "j", "k", "n");

    private static final int LONGEST_MARK = 7;
    private static final int SHORTENED_MARK = 4;

    private Notation notation() {
        return names.notation();
    }

    /** The levels that are asked about, from the top down. */
    public List<SectionPlace.Level> levels() {
        return names.request().atPlaces().stream()
                .flatMap(query -> query.where() instanceof SectionPlace.Level level ? Stream.of(level) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparingDouble(level -> -names.geometry().number(level.y())))
                .toList();
    }

    /** The subscript of a place's letters. A number stands in brackets, since plain ones are the parts'. */
    public String mark(SectionPlace place) {
        if (place instanceof SectionPlace.Level level) {
            int index = Math.max(0, levels().indexOf(level));
            List<String> free = LEVELS.stream()
                    .filter(name -> notation().letter(name).name().equals(name))
                    .toList();
            return index < free.size() ? free.get(index) : "l" + index;
        }
        if (place instanceof SectionPlace.Point point) {
            return point.name().matches("\\d+") ? "(" + point.name() + ")" : point.name();
        }
        if (place instanceof SectionPlace.NamedPart part) {
            return partMark(part);
        }
        return names.mark("axis");
    }

    /** A word of the part's name, or the start of one, that no other asked part has; failing that, its number. */
    private String partMark(SectionPlace.NamedPart part) {
        Set<String> taken = names.request().atPlaces().stream()
                .flatMap(query -> query.where() instanceof SectionPlace.NamedPart other && !other.equals(part)
                        ? shortWords(other)
                        : Stream.<String>empty())
                .collect(Collectors.toSet());
        return shortWords(part)
                .filter(word -> !taken.contains(word) || word.equals(part.name()))
                .reduce((first, last) -> last)
                .orElse("[" + (part.indices().get(0) + 1) + "]");
    }

    private static Stream<String> shortWords(SectionPlace.NamedPart part) {
        return Stream.of(part.name().split("\\P{L}+", -1))
                .filter(word -> word.length() > 1)
                .map(word -> word.length() > LONGEST_MARK ? word.substring(0, SHORTENED_MARK) : word);
    }

    public Letter at(String stem, SectionPlace place, Dimension dimension) {
        return notation().letter(stem + "_" + mark(place), dimension);
    }

    public Letter letter(SectionQuery.AtPlace query) {
        SectionPlace place = query.where();
        boolean russian = names.isRussian();
        return switch (query.value()) {
            case NORMAL_STRESS ->
                notation()
                        .letter(
                                "σ_"
                                        + Stream.of(
                                                        query.isSigned() ? mark(place) : "max",
                                                        material(query)
                                                                .map(names::number)
                                                                .orElse(""))
                                                .filter(mark -> !mark.isEmpty())
                                                .collect(Collectors.joining(",")),
                                Dimension.STRESS);
            case FIRST_MOMENT -> names.cutOff("_" + mark(place));
            case SHEAR_STRESS -> at("τ", place, Dimension.STRESS);
            case SHEAR_FLOW ->
                ofJoint(russian ? notation().free("T", "q_τ") : notation().free("q", "f"), query);
            case FASTENER_SPACING ->
                ofJoint(russian ? notation().free("a", "e") : notation().free("s", "p"), query);
            case SHEAR_CENTRE -> notation().letter(notation().free("e", "e_0"), Dimension.LENGTH);
        };
    }

    /** The only joint on a page needs no subscript. */
    private Letter ofJoint(String stem, SectionQuery.AtPlace query) {
        long joints = names.request().atPlaces().stream()
                .filter(other -> other.value() == PlaceValue.SHEAR_FLOW || other.value() == PlaceValue.FASTENER_SPACING)
                .map(SectionQuery.AtPlace::where)
                .distinct()
                .count();
        return joints > 1
                ? at(stem, query.where(), query.dimension())
                : notation().letter(stem, query.dimension());
    }

    /** The material that a find names. */
    public Optional<Material> material(SectionQuery.AtPlace query) {
        return names.geometry().section().materials().stream()
                .filter(material ->
                        !query.material().isEmpty() && material.name().equals(query.material()))
                .findFirst();
    }

    /** As in "at point K". */
    public Text place(SectionPlace place) {
        if (place instanceof SectionPlace.NamedPart part) {
            return notation().text("cross.place.part", part.name());
        }
        if (place instanceof SectionPlace.Point point) {
            return notation().text("cross.place.point", label(point));
        }
        return place instanceof SectionPlace.Level
                ? notation().text("cross.place.level", Letter.working(mark(place)))
                : notation().text("cross.place.axis");
    }

    /** A point's name as a figure shows it. */
    public static Expr label(SectionPlace.Point point) {
        return point.name().matches("\\d+")
                ? Expr.whole(Long.parseLong(point.name()))
                : Expr.symbol(Letter.working(point.name()));
    }

    /** The value and its place, as a title has them. */
    public Text title(SectionQuery.AtPlace query) {
        // A name such as "top flange" is a noun, and one such as "A" is a label.
        if (query.where() instanceof SectionPlace.NamedPart part
                && part.name().matches("\\p{Ll}{3,}([ -]\\p{Ll}{2,})*")) {
            return notation()
                    .text(
                            query.value() == PlaceValue.FASTENER_SPACING
                                    ? "cross.part.spacing"
                                    : query.value() == PlaceValue.SHEAR_FLOW ? "cross.part.flow" : "cross.part.moment",
                            part.name());
        }
        boolean worst = query.where() instanceof SectionPlace.WorstFibre;
        Text title = notation()
                .text(
                        "cross.find." + (worst ? "worst" : query.value().name().toLowerCase(Locale.ROOT)),
                        place(query.where()));
        return material(query)
                .map(own -> notation().text("cross.place.of-material", title, names.theMaterial(own)))
                .orElse(title);
    }

    /** The same, with the height of a level. */
    Text describe(SectionQuery.AtPlace query, SectionUnits units) {
        if (!(query.where() instanceof SectionPlace.Level level)) {
            return title(query);
        }
        Real y = units.working(level.y(), Dimension.LENGTH);
        Real height = y.minus(names.geometry().edge(false));
        return notation()
                .text(
                        height.isZero()
                                ? "cross.place.bottom"
                                : y.agrees(names.geometry().edge(true)) ? "cross.place.top" : "cross.place.height",
                        title(query),
                        units.measure(height, Dimension.LENGTH));
    }
}
