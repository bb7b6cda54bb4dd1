package beambook.kind.beam.method.threemoment;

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

/** Takes the bending moments over the supports as the unknowns. */
public final class ThreeMomentMethod implements BeamMethod {
    @Override
    public String name() {
        return "three-moment";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        if (beam.indeterminacy() == 0) {
            return Optional.of("the beam is statically determinate, so it has no redundant moments to find");
        }
        if (!beam.hinges().isEmpty()) {
            return Optional.of("it needs a beam that is continuous, and this one has a hinge");
        }
        if (beam.restraints().stream()
                .anyMatch(r -> r.stiffness().isPresent() || !r.support().holdsDeflection())) {
            return Optional.of("it needs supports that are pins, rollers or walls, with no springs");
        }
        if (beam.hasCurvedLoad() && !ReleasedBeam.takesHinges(beam)) {
            return Optional.of("under a load of the second degree or higher, it needs every wall to be at an end");
        }
        return hasUniformSpans(beam) || ReleasedBeam.takesHinges(beam)
                ? Optional.empty()
                : Optional.of("where the stiffness changes within a span, it needs every wall to be at an end");
    }

    private static boolean hasUniformSpans(Beam beam) {
        return beam.steps().stream().allMatch(step -> beam.supportAt(step).isPresent());
    }

    @Override
    public boolean opensItself(BeamWork work) {
        return true;
    }

    /** One span at a time is shorter than an equation for the whole of a long beam. */
    @Override
    public boolean givesDisplacements(BeamWork work) {
        return (work.beam().supports().size() > 3 && !work.beam().hasCurvedLoad())
                || WantedDisplacement.of(work).stream()
                        .noneMatch(wanted -> wanted.station().isRunning());
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        if (hasUniformSpans(work.beam())) {
            if (!work.knowsReactions()) {
                new SupportMoments(work).solve();
            }
            // No table has a curved load.
            return work.beam().hasCurvedLoad()
                    ? new UnitLoads(work, ReleasedBeam.hinged(work.beam()), new MohrIntegral(work))
                    : new SpanDisplacements(work);
        }
        // No table has a stepped span, so the coefficients of the same equations come from multiplying diagrams.
        ReleasedBeam system = ReleasedBeam.hinged(work.beam());
        StateMultiplier product = work.beam().hasCurvedLoad() ? new MohrIntegral(work) : DiagramProduct.shortest(work);
        new CanonicalEquations(work, system, product).solve();
        return new UnitLoads(work, system, product);
    }
}
