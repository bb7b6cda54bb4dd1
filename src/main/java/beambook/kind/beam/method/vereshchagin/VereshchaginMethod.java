package beambook.kind.beam.method.vereshchagin;

import beambook.kind.beam.method.energy.CanonicalEquations;
import beambook.kind.beam.method.energy.DiagramProduct;
import beambook.kind.beam.method.energy.ReleasedBeam;
import beambook.kind.beam.method.energy.UnitLoads;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;

/** Multiplying diagrams, which applies to every beam. */
public final class VereshchaginMethod implements BeamMethod {
    @Override
    public String name() {
        return "vereshchagin";
    }

    @Override
    public boolean opensItself(BeamWork work) {
        return UnitLoads.opensItself(work);
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReleasedBeam system = ReleasedBeam.of(work.beam());
        new CanonicalEquations(work, system, DiagramProduct.byAreas(work)).solve();
        return new UnitLoads(work, system, new AreaTable(work));
    }
}
