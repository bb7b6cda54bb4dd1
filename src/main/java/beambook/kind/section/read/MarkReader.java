package beambook.kind.section.read;

import beambook.algebra.Dimension;
import beambook.kind.section.model.PartLayout;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.task.Fasteners;
import beambook.kind.section.task.SectionMarks;
import beambook.kind.section.task.SectionPlace;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the names in a section, of its points and its parts, and the fasteners that hold it together. */
public record MarkReader(QuantityReader quantities, Faults faults) {
    private static final int MOST_POINTS = 20;
    private static final int MOST_PER_ROW = 100;
    private static final KeywordSet<String> FASTENERS = KeywordSet.keys("the fasteners", "capacity", "per-row");

    /** The items are the section's parts as they were stated. */
    SectionMarks marks(Yaml value, List<Yaml> items, Section section) {
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            int index = i;
            entry(items.get(i), "name")
                    .ifPresent(name -> parts.computeIfAbsent(name.text(), first -> new ArrayList<>())
                            .add(index));
        }
        boolean corners = items.contains(value) && section.parts().get(0).shape() instanceof Shape.Polygon;
        List<SectionPlace.Point> points = entry(value, "points").filter(named -> !corners).stream()
                .flatMap(named -> named.atMost(named.entries(), MOST_POINTS, "points").stream())
                .map(point -> point(point, section))
                .toList();
        return new SectionMarks(points, parts);
    }

    private static Optional<Yaml> entry(Yaml value, String key) {
        return value instanceof Yaml.Mapping mapping
                ? mapping.pairs().stream()
                        .filter(pair -> Spelling.keyword(pair.key().text()).equals(key))
                        .map(Yaml.Entry::value)
                        .findFirst()
                : Optional.empty();
    }

    private SectionPlace.Point point(Yaml.Entry point, Section section) {
        SourcePhrase name = point.key();
        if (!name.text().matches("\\p{L}\\d{0,2}|\\d{1,2}")) {
            throw name.fault(
                    name.quoted() + " cannot name a point of a section",
                    "use a letter or a number, as in `K`, `B1` or `2`");
        }
        List<Yaml> coordinates = point.value().items();
        if (coordinates.size() != 2) {
            throw name.fault(name.quoted() + " needs two coordinates", "write it as in `points: {K: [20 mm, 150 mm]}`");
        }
        SectionVector at = new SectionVector(
                quantities.read(coordinates.get(0), Dimension.LENGTH).value(),
                quantities.read(coordinates.get(1), Dimension.LENGTH).value());
        boolean placed = Stream.of(at.x(), at.y())
                .map(quantities.known()::withNumbers)
                .flatMap(length -> length.letters().stream())
                .allMatch(Set.copyOf(section.letters())::contains);
        if (!placed || !PartLayout.of(section, quantities.known()).holds(at, section.materials())) {
            throw name.fault(
                    "the point " + name.quoted() + " is not in the material of the section",
                    "a shape has its origin at its lower left corner, and a circle or a ring at its centre");
        }
        return new SectionPlace.Point(Spelling.latinLetters(name.text()), at);
    }

    /** The problem's {@code fasteners}, if it has them. */
    public Optional<Fasteners> fasteners(YamlFields problem) {
        return problem.read("fasteners", value -> {
            YamlFields fields = value.fields(FASTENERS, faults);
            Stated capacity = quantities.readPositive(
                    fields.require("capacity", "`fasteners`", "300 lb"), Dimension.FORCE, "`capacity`");
            return new Fasteners(
                    capacity, fields.get("per-row").map(MarkReader::count).orElse(1));
        });
    }

    private static int count(Yaml value) {
        int count = value.text().matches("\\d{1,3}") ? Integer.parseInt(value.text()) : 0;
        if (count < 1 || count > MOST_PER_ROW) {
            throw value.fault(
                    "`per-row` is a whole number from 1 to " + MOST_PER_ROW,
                    "count the fasteners that share the shear flow at one place along the beam");
        }
        return count;
    }
}
