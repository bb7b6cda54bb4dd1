package beambook.kind.beam.working;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.notation.BeamNotation;
import java.util.Optional;

/** Works out a response at a section, writing the steps on its sheet. */
public interface ResponseWriter {
    /**
     * Finds the value, with the book's sign.
     *
     * @return a polynomial in the coordinate, if the station is a running one
     */
    Real derive(Response response, BeamStation station);

    /** Writes any step that must come before the one on this value. */
    default void prepare(Response response, BeamStation station) {}

    /** The letter for the position of a running section. */
    default Letter coordinate(Notation notation) {
        return new BeamNotation(notation).x();
    }

    /** Whether it has dealt with only the left half of a symmetric beam, so that the right half follows by symmetry. */
    default boolean coversLeftHalfOnly() {
        return false;
    }

    /** Finds the value at a known place that is no point of the axis; empty if it takes the function along the piece. */
    default Optional<Real> deriveBetweenPoints(Response response, CurvePoint point) {
        return Optional.empty();
    }
}
