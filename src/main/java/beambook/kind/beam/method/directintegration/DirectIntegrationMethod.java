package beambook.kind.beam.method.directintegration;

import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;

/** Direct integration, which applies to every beam. */
public final class DirectIntegrationMethod implements BeamMethod {
    @Override
    public String name() {
        return "direct-integration";
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReactionSteps reactions = ReactionSteps.begin(work);
        new BeamStatics(work).momentsAlongAxis();
        DoubleIntegration integration = new DoubleIntegration(work, reactions);
        integration.integrate();
        integration.join();
        integration.support();
        return integration;
    }
}
