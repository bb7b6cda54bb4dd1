package beambook.kind.beam.method.forcemethod;

import beambook.kind.beam.method.energy.CanonicalEquations;
import beambook.kind.beam.method.energy.DiagramProduct;
import beambook.kind.beam.method.energy.MohrIntegral;
import beambook.kind.beam.method.energy.ReleasedBeam;
import beambook.kind.beam.method.energy.StateMultiplier;
import beambook.kind.beam.method.energy.UnitLoads;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.WantedDisplacement;
import java.util.Optional;

/** The force method, for every indeterminate beam. */
public final class ForceMethod implements BeamMethod {
    /** The English school integrates, but with more redundants than this the integrals fill pages. */
    private static final int MOST_INTEGRATED = 2;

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
    public boolean opensItself(BeamWork work) {
        return true;
    }

    /** A value at a point is one more product of diagrams; a largest one wants the equation of the elastic curve. */
    @Override
    public boolean givesDisplacements(BeamWork work) {
        return WantedDisplacement.of(work).stream()
                .noneMatch(wanted -> wanted.station().isRunning());
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        ReleasedBeam system = ReleasedBeam.of(work.beam());
        boolean integrates = work.beam().hasCurvedLoad()
                || (!work.notation().conventions().russianNotation()
                        && work.beam().indeterminacy() <= MOST_INTEGRATED);
        StateMultiplier multiplier = integrates ? new MohrIntegral(work) : DiagramProduct.shortest(work);
        new CanonicalEquations(work, system, multiplier).solve();
        return new UnitLoads(work, system, multiplier);
    }

    /** The Russian school ends with the deformation check. */
    @Override
    public void checkDiagrams(BeamWork work) {
        if (work.notation().conventions().russianNotation()) {
            new CanonicalEquations(work, ReleasedBeam.of(work.beam()), DiagramProduct.shortest(work))
                    .checkDeformation();
        }
    }
}
