package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.task.CrossSection;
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
public record SectionReach(CrossSection crossSection, SolvedSection solved, NavigableSet<Integer> pieces) {
    /** One for each different section, in order of first use. A segment that is stated by its stiffness is in none. */
    public static List<SectionReach> of(BeamTask task, Assumptions known) {
        Map<Section, SectionReach> reaches = new LinkedHashMap<>();
        Beam beam = task.beam();
        for (int i = 0; i < beam.segments().size(); i++) {
            if (task.rigidities().get(i) instanceof StatedRigidity.OfSection own) {
                StiffnessSegment segment = beam.segments().get(i);
                SectionReach reach = reaches.computeIfAbsent(
                        own.crossSection().section(),
                        section -> new SectionReach(
                                own.crossSection(), SolvedSection.shared(section, known), new TreeSet<>()));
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
        return section().isBimodular()
                && !solved.stiffness(BendingSense.SAGGING).agrees(solved.stiffness(BendingSense.HOGGING));
    }

    /** The senses of bending under which its shear stresses differ. */
    public List<BendingSense> shearSenses() {
        return section().isBimodular() ? List.of(BendingSense.values()) : List.of(BendingSense.SAGGING);
    }

    /** Its pieces on which the shear stresses are those of a sense of bending. */
    public Set<Integer> shearPieces(BendingSense sense, IntFunction<BendingSense> bending) {
        return pieces.stream()
                .filter(piece -> !section().isBimodular() || bending.apply(piece) == sense)
                .collect(Collectors.toSet());
    }
}
