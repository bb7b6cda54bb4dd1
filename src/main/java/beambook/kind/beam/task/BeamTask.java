package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Lists;
import beambook.algebra.Real;
import beambook.beam.Beam;
import beambook.beam.Segment;
import beambook.kind.section.task.CrossSection;
import beambook.problem.MethodChoice;
import beambook.section.Section;
import beambook.section.Sense;
import beambook.section.SolvedSection;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The beam of a problem, which is not a mechanism.
 *
 * @param rigidities how each segment's stiffness was stated
 */
public record BeamTask(
        Beam beam,
        List<Rigidity> rigidities,
        MethodChoice methods,
        @Nullable Stated allowableDeflection) {
    public BeamTask(Beam beam, List<Rigidity> rigidities, MethodChoice methods) {
        this(beam, rigidities, methods, null);
    }

    public BeamTask with(Beam other, List<Rigidity> stated) {
        return new BeamTask(other, List.copyOf(stated), methods, allowableDeflection);
    }

    /** How the stiffness of a piece of the axis was stated. */
    public Rigidity rigidityOn(int piece) {
        return rigidities.get((int) beam.segments().stream()
                .filter(segment -> beam.axis().index(segment.to()) <= piece)
                .count());
    }

    /** Its different sections, from left to right. */
    public List<CrossSection> sections() {
        Map<Section, CrossSection> sections = new LinkedHashMap<>();
        for (Rigidity rigidity : rigidities) {
            if (rigidity instanceof Rigidity.OfSection own) {
                sections.putIfAbsent(own.crossSection().section(), own.crossSection());
            }
        }
        return List.copyOf(sections.values());
    }

    /** Whether a stiffness still waits for the value of a letter. */
    public boolean hasOpenStiffness() {
        return Lists.any(
                rigidities,
                rigidity -> rigidity instanceof Rigidity.OfSection own
                        && own.stiffness().equals(Rigidity.OfSection.OPEN));
    }

    /** With each section changed, and the stiffness that follows. */
    public BeamTask withSections(UnaryOperator<CrossSection> change, Assumptions known) {
        List<Segment> segments = new ArrayList<>(beam.segments());
        List<Rigidity> changed = new ArrayList<>(rigidities);
        for (int i = 0; i < segments.size(); i++) {
            if (rigidities.get(i) instanceof Rigidity.OfSection own) {
                CrossSection cross = change.apply(own.crossSection());
                Real stiffness = SolvedSection.shared(cross.section(), known).stiffness(Sense.SAGGING);
                changed.set(i, new Rigidity.OfSection(cross, stiffness));
                segments.set(
                        i, new Segment(segments.get(i).from(), segments.get(i).to(), stiffness));
            }
        }
        return with(beam.withSegments(segments), changed);
    }
}
