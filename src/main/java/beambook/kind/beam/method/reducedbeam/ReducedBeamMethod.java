package beambook.kind.beam.method.reducedbeam;

import beambook.kind.beam.method.initialparameters.UniversalEquation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import java.util.Optional;

/** Reduces a stepped beam to a uniform one with the same elastic curve, and applies initial parameters to that. */
public final class ReducedBeamMethod implements BeamMethod {
    @Override
    public String name() {
        return "reduced-beam";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        return beam.steps().isEmpty()
                ? Optional.of(
                        "the beam has no steps to reduce; `initial-parameters` is the same method for a uniform beam")
                : Optional.empty();
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReactionSteps reactions = ReactionSteps.begin(work);
        return UniversalEquation.solve(work, reactions, new BeamReduction(work).reduce());
    }
}
