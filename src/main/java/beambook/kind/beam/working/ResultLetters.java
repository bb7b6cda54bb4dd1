package beambook.kind.beam.working;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.Query;

/** The letters for a beam's results. Methods write under these names, and the checks know the solver's values by them. */
public record ResultLetters(Notation notation, Beam beam) {
    public BeamNotation beamNotation() {
        return new BeamNotation(notation);
    }

    public Letter reaction(Restraint restraint) {
        return beamNotation().reaction(restraint, beam.axis());
    }

    public Letter at(Response response, Real position, Side side) {
        return beamNotation().at(response, beam, position, side);
    }

    public Letter at(Response response, BeamStation station) {
        return at(response, station.at(), station.side(beam.axis()));
    }

    /** A response along a stretch, as in M_AB(x). */
    public Letter along(Response response, BeamStretch stretch) {
        return notation.letter(beamNotation().base(response) + "_" + stretch.name(beam.axis()), response.dimension());
    }

    /** The shear or the moment along the segment that holds a piece. */
    public Letter along(Response response, int piece) {
        return along(response, BeamStretch.ofLoading(beam, piece));
    }

    public Letter positionOfLargest(Response response) {
        return beamNotation().positionOfLargest(response);
    }

    /** The letter of a {@link BeamQuery}. */
    public Letter of(Query query) {
        return ((BeamQuery) query).letter(beamNotation(), beam);
    }

    public boolean canJump(Response response, Real position) {
        return beam.canJump(response, position);
    }
}
