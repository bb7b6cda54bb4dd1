package beambook.kind.beam.method.castigliano;

import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PrimarySystem;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;

/** Differentiates the strain energy, which applies to every beam. */
public final class CastiglianoMethod implements BeamMethod {
    @Override
    public String name() {
        return "castigliano";
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        PrimarySystem primary = PrimarySystem.of(work.beam());
        ReactionSteps reactions = ReactionSteps.begin(work, primary);
        StrainEnergy energy = new StrainEnergy(work, primary);
        energy.leastWork(reactions);
        return energy;
    }
}
