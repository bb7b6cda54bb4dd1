package beambook.kind.beam.method.unitload;

import beambook.kind.beam.method.energy.CanonicalEquations;
import beambook.kind.beam.method.energy.MohrIntegral;
import beambook.kind.beam.method.energy.ReleasedBeam;
import beambook.kind.beam.method.energy.UnitLoads;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;

/** Mohr's integral, which applies to every beam; it gives the redundants of an indeterminate one too. */
public final class UnitLoadMethod implements BeamMethod {
    @Override
    public String name() {
        return "unit-load";
    }

    @Override
    public boolean opensItself(BeamWork work) {
        return UnitLoads.opensItself(work);
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReleasedBeam system = ReleasedBeam.of(work.beam());
        new CanonicalEquations(work, system, new MohrIntegral(work)).solve();
        return new UnitLoads(work, system, new MohrIntegral(work));
    }
}
