package beambook.kind.beam.working;

import beambook.kind.beam.model.Beam;
import beambook.statement.Conventions;
import java.util.Optional;

/** A way of working out a beam. A new one is a subpackage with one of these, and a line in the registry. */
public interface BeamMethod {
    /** Its name in a problem file. */
    String name();

    /** The key of its title on a page. */
    default String titleKey(Conventions conventions) {
        return "answer.method." + name();
    }

    /** Why it does not apply to a beam, as the end of "it does not apply because"; empty if it applies. */
    default Optional<String> obstacle(Beam beam) {
        return Optional.empty();
    }

    /**
     * Whether it writes its whole opening. The page then has no step on the reactions, or on the degree of indeterminacy,
     * before it; the method asks for the reactions if it needs them.
     */
    default boolean opensItself(BeamWork work) {
        return false;
    }

    /** Whether, having been picked to find the redundants, it should find the slopes and deflections too. */
    default boolean givesDisplacements(BeamWork work) {
        return false;
    }

    /** Writes the method's first steps, up to and including any reactions that are not yet known. */
    ResponseWriter begin(BeamWork work);

    /** Whether a moment that is asked for at a point should be shown on the diagrams too. */
    default boolean endsInDiagrams() {
        return false;
    }

    /** Writes any check of its redundants that needs the finished moment diagram. */
    default void checkDiagrams(BeamWork work) {}
}
