package beambook.kind.beam.method.initialparameters;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.statement.Conventions;
import java.util.Optional;

/** One equation for a whole beam of one stiffness: Macaulay's in the English school, initial parameters in the Russian. */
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

    /** No term holds the reactions of a wall at the right end. */
    @Override
    public boolean opensItself(BeamWork work) {
        Beam beam = work.beam();
        return beam.hasRigidSupports()
                && beam.supports().stream().allMatch(support -> support.at().equals(beam.length()));
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReactionSteps reactions = ReactionSteps.begin(work);
        if (work.notation().conventions().russianNotation()) {
            return UniversalEquation.solve(work, reactions, work.freeBody());
        }
        MacaulayIntegration integration = new MacaulayIntegration(work);
        integration.solve(reactions);
        return integration;
    }

    @Override
    public String titleKey(Conventions conventions) {
        return conventions.russianNotation() ? "initial.name" : "initial.macaulay.name";
    }
}
