package beambook.kind.beam.method.initialparameters;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import java.util.Optional;

/** Initial parameters, for a beam of one stiffness. */
public final class InitialParametersMethod implements BeamMethod {
    @Override
    public String name() {
        return "initial-parameters";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        return beam.steps().isEmpty()
                ? Optional.empty()
                : Optional.of("it needs one stiffness along the whole beam; `reduced-beam` extends it to steps");
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        return UniversalEquation.solve(work, ReactionSteps.begin(work), work.freeBody());
    }
}
