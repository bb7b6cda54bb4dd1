package beambook.kind.beam.working;

import beambook.kind.beam.model.Beam;
import java.util.Optional;

/** A way of working out a beam. A new one is a subpackage with one of these, and a line in the registry. */
public interface BeamMethod {
    /** Its name in a problem file. */
    String name();

    /** Why it does not apply to a beam, as the end of "it does not apply because"; empty if it applies. */
    default Optional<String> obstacle(Beam beam) {
        return Optional.empty();
    }

    /** Writes the method's first steps, up to and including any reactions that are not yet known. */
    ResponseWriter begin(BeamWork work);
}
