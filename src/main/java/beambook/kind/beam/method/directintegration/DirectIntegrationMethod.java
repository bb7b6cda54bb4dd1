package beambook.kind.beam.method.directintegration;

import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SymmetricHalf;
import java.util.Optional;
import java.util.function.Predicate;

/** Direct integration, which applies to every beam. */
public final class DirectIntegrationMethod implements BeamMethod {
    @Override
    public String name() {
        return "direct-integration";
    }

    /** A cantilever's moments come from its free end. */
    @Override
    public boolean opensItself(BeamWork work) {
        return work.beam().hasRigidSupports() && work.beam().supports().size() == 1;
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReactionSteps reactions = ReactionSteps.begin(work);
        Optional<SymmetricHalf> half = SymmetricHalf.of(work);
        Predicate<BeamStretch> needed =
                stretch -> half.map(beam -> beam.isOnTheLeft(stretch.from())).orElse(true);
        new BeamStatics(work).momentsAlongAxis(needed);
        DoubleIntegration integration = new DoubleIntegration(work);
        integration.solve(
                reactions,
                BeamStretch.ofBending(work.beam()).stream().filter(needed).toList());
        return integration;
    }
}
