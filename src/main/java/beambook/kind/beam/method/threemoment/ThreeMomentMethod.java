package beambook.kind.beam.method.threemoment;

import beambook.kind.beam.model.Beam;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ResponseWriter;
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
        return beam.steps().stream().allMatch(step -> beam.supportAt(step).isPresent())
                ? Optional.empty()
                : Optional.of("it needs the stiffness to change only over supports");
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        SupportMoments moments = new SupportMoments(work);
        moments.solve();
        new SpanReactions(work).find();
        return moments.displacements();
    }
}
