package beambook.kind.beam.method.vereshchagin;

import beambook.kind.beam.method.energy.CanonicalEquations;
import beambook.kind.beam.method.energy.DiagramProduct;
import beambook.kind.beam.method.energy.ReleasedBeam;
import beambook.kind.beam.method.energy.UnitLoads;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
import java.util.Optional;

/** Multiplying diagrams, for loads that are at most linear. */
public final class VereshchaginMethod implements BeamMethod {
    @Override
    public String name() {
        return "vereshchagin";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        return beam.hasCurvedLoad()
                ? Optional.of(
                        "the moment diagram of a load of the second degree or higher is not made of simple figures; `unit-load` integrates it")
                : Optional.empty();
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
