package beambook.kind.beam.method.castigliano;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
import java.util.Optional;

/** Differentiates the strain energy, which applies to every beam. */
public final class CastiglianoMethod implements BeamMethod {
    @Override
    public String name() {
        return "castigliano";
    }

    /** Its reactions hold the force that it differentiates by, so the real ones are of no use to it. */
    @Override
    public boolean opensItself(BeamWork work) {
        return true;
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        StrainEnergy energy = new StrainEnergy(work);
        energy.leastWork();
        return energy;
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        return beam.insertedHinges().isEmpty()
                ? Optional.empty()
                : Optional.of("it takes only reactions as redundants, and `redundants` names a moment within the beam");
    }
}
