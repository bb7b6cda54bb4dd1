package beambook.kind.beam.method.vereshchagin;

import beambook.kind.beam.method.energy.CanonicalEquations;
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
    public ResponseWriter begin(BeamWork work) {
        DiagramProduct product = new DiagramProduct();
        new CanonicalEquations(work, product).solve();
        return new UnitLoads(work, product);
    }
}
