package beambook.kind.beam.method.forcemethod;

import beambook.kind.beam.method.energy.CanonicalEquations;
import beambook.kind.beam.method.energy.MohrIntegral;
import beambook.kind.beam.method.energy.UnitLoads;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
import java.util.Optional;

/** The force method, for every indeterminate beam. */
public final class ForceMethod implements BeamMethod {
    @Override
    public String name() {
        return "force-method";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        return beam.indeterminacy() > 0
                ? Optional.empty()
                : Optional.of("the beam is statically determinate, so it has no redundants to find");
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        CanonicalEquations equations = new CanonicalEquations(work, new MohrIntegral());
        equations.solve();
        equations.checkDeformation();
        return new UnitLoads(work, new MohrIntegral());
    }
}
