package beambook.kind.beam.method.momentarea;

import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;

/** The two moment-area theorems, which apply to every beam. */
public final class MomentAreaMethod implements BeamMethod {
    @Override
    public String name() {
        return "moment-area";
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReactionSteps reactions = ReactionSteps.begin(work);
        DiagramByParts diagram = new DiagramByParts(work);
        diagram.write();
        TangentTheorems tangents = new TangentTheorems(work, diagram);
        tangents.fit(reactions);
        return tangents;
    }
}
