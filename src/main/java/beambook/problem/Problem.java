package beambook.problem;

import beambook.algebra.Assumptions;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.statement.Letters;
import beambook.statement.Location;
import beambook.statement.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is to be solved. Every value in it is in {@code units}.
 *
 * @param task what its kind has read
 * @param finds what the solution works out; may be empty where the kind has a usual question
 */
public record Problem(
        Location location,
        Settings settings,
        UnitSystem units,
        Letters letters,
        Kind kind,
        Task task,
        List<Find> finds) {
    /** The task as the type that its kind knows it by. */
    public <T extends Task> T task(Class<T> type) {
        return type.cast(task);
    }

    public Assumptions known() {
        return letters.known();
    }

    /** Its kind, and that of each problem that it goes on from. */
    public List<Kind> kinds() {
        return Stream.concat(task.preceding(this).stream().flatMap(before -> before.kinds().stream()), Stream.of(kind))
                .toList();
    }

    /** The unit in which the answer to a query is reported, once it is a number. */
    public Optional<Unit> unit(Query query) {
        return task.unit(query, units);
    }

    public Problem withTask(Task other) {
        return new Problem(location, settings, units, letters, kind, other, finds);
    }

    public Problem withFinds(List<Find> others) {
        return new Problem(location, settings, units, letters, kind, task, others);
    }

    public Problem withKnown(Assumptions other) {
        return new Problem(location, settings, units, letters.withKnown(other), kind, task, finds);
    }
}
