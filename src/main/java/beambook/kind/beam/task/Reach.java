package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.beam.Beam;
import beambook.beam.Segment;
import beambook.kind.section.task.CrossSection;
import beambook.section.Section;
import beambook.section.Sense;
import beambook.section.SolvedSection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pieces of a beam that have one section, wherever they are. They share their dangerous sections. */
public record Reach(CrossSection crossSection, SolvedSection solved, NavigableSet<Integer> pieces) {
    /** One for each different section, in order of first use. A segment that is stated by its stiffness is in none. */
    public static List<Reach> of(BeamTask task, Assumptions known) {
        Map<Section, Reach> reaches = new LinkedHashMap<>();
        Beam beam = task.beam();
        for (int i = 0; i < beam.segments().size(); i++) {
            if (task.rigidities().get(i) instanceof Rigidity.OfSection own) {
                Segment segment = beam.segments().get(i);
                Reach reach = reaches.computeIfAbsent(
                        own.crossSection().section(),
                        section ->
                                new Reach(own.crossSection(), SolvedSection.shared(section, known), new TreeSet<>()));
                IntStream.range(beam.axis().index(segment.from()), beam.axis().index(segment.to()))
                        .forEach(reach.pieces::add);
            }
        }
        return List.copyOf(reaches.values());
    }

    public Section section() {
        return solved.section();
    }

    /** Whether it is stiffer one way than the other. */
    public boolean hasTwoStiffnesses() {
        return section().isBimodular() && !solved.stiffness(Sense.SAGGING).agrees(solved.stiffness(Sense.HOGGING));
    }

    /** The senses of bending under which its shear stresses differ. */
    public List<Sense> shearSenses() {
        return section().isBimodular() ? List.of(Sense.values()) : List.of(Sense.SAGGING);
    }

    /** Its pieces on which the shear stresses are those of a sense of bending. */
    public Set<Integer> shearPieces(Sense sense, IntFunction<Sense> bending) {
        return pieces.stream()
                .filter(piece -> !section().isBimodular() || bending.apply(piece) == sense)
                .collect(Collectors.toSet());
    }
}
