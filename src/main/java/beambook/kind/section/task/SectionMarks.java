package beambook.kind.section.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the author has named in a section.
 *
 * @param points in the order that they were stated in
 * @param parts the places in the section's list of the parts that go by each name
 */
public record SectionMarks(List<SectionPlace.Point> points, Map<String, List<Integer>> parts) {
    public static final SectionMarks NONE = new SectionMarks(List.of(), Map.of());

    public Optional<SectionPlace.Point> point(String name) {
        return points.stream().filter(point -> point.name().equals(name)).findFirst();
    }
}
