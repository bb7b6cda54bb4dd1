package beambook.kind.beam.solution;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.model.SupportDatum;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.working.BeamWork;
import beambook.statement.Stated;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives letters to the settlements and the springs' stiffnesses that are worked in numbers. */
final class SupportLetters {
    private SupportLetters() {}

    /** Makes them known to the page, and returns the new letters with their values as stated. */
    static Map<Letter, Stated> introduce(BeamWork work, BeamTask stated) {
        Map<Letter, Stated> added = new LinkedHashMap<>();
        List<Support> supports = work.beam().supports();
        AuthorLetters authors = new AuthorLetters(work.notation().letters());
        for (SupportDatum datum : SupportDatum.values()) {
            for (int i = 0; i < supports.size(); i++) {
                Support support = supports.get(i);
                Real value = datum.of(support);
                if (value.isZero() || !value.isNumber()) {
                    continue;
                }
                Real written = datum.of(stated.beam().supports().get(i));
                if (written.isNumber() || !authors.readsSoundly(written, datum.dimension())) {
                    Letter letter = work.notation().letter(datum.letterName(work.beam(), support), datum.dimension());
                    Real size = value.times(value.signum());
                    if (added.putIfAbsent(letter, asStated(stated, size, datum.dimension())) == null) {
                        work.sheet().bind(letter, size);
                    }
                    written = letter.real().times(value.signum());
                }
                work.shown().name(datum, support, written);
            }
        }
        return added;
    }

    private static Stated asStated(BeamTask task, Real size, Dimension dimension) {
        return task.converted().stream()
                .filter(stated -> stated.value().equals(size)
                        && Optional.ofNullable(stated.unit())
                                .map(Unit::dimension)
                                .equals(Optional.of(dimension)))
                .findFirst()
                .orElse(new Stated(size, null));
    }
}
