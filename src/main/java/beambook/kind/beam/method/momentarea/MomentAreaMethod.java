package beambook.kind.beam.method.momentarea;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import java.util.List;

/** The two moment-area theorems, which apply to every beam. */
public final class MomentAreaMethod implements BeamMethod {
    @Override
    public String name() {
        return "moment-area";
    }

    /** A cantilever's diagram is drawn from its free end. */
    @Override
    public boolean opensItself(BeamWork work) {
        return work.beam().supports().size() == 1 && work.beam().hasRigidSupports();
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReactionSteps reactions = reactions(work);
        DiagramByParts diagram = new DiagramByParts(work);
        work.sheet().step("area.theorems-title");
        new TheoremStatement(work)
                .write(diagram.members().stream()
                        .filter(member -> !member.overhang())
                        .findFirst()
                        .orElse(diagram.members().get(0))
                        .stretch());
        SupportConditions.state(work, work.beam().restraints());
        diagram.write();
        TangentTheorems tangents = new TangentTheorems(work, diagram);
        tangents.fit(reactions);
        return tangents;
    }

    /** The diagram of a single span with a wall holds only the reactions at its other end, which are its redundants. */
    private static ReactionSteps reactions(BeamWork work) {
        Beam beam = work.beam();
        List<BeamLink> links = BeamLink.of(beam);
        List<Restraint> drawn = beam.restraints().stream()
                .filter(restraint -> restraint.at().equals(links.get(0).origin()))
                .toList();
        return links.size() == 1
                        && beam.steps().isEmpty()
                        && beam.hasRigidSupports()
                        && drawn.size() == beam.indeterminacy()
                        && beam.supportAt(links.get(0).base())
                                .filter(wall -> wall.holdsSlope() && wall.holdsDeflection())
                                .isPresent()
                ? ReactionSteps.redundantsOnly(work, drawn)
                : ReactionSteps.begin(work);
    }
}
