package beambook.kind.beam.working;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.Query;
import java.util.Optional;

/** The letters for a beam's results. Methods write under these names, and the checks know the solver's values by them. */
public record ResultLetters(Notation notation, Beam beam) {
    public BeamNotation beamNotation() {
        return new BeamNotation(notation);
    }

    public Letter reaction(Restraint restraint) {
        return beamNotation().reaction(restraint, beam.axis());
    }

    /** The side is named only where the response can jump. */
    public Letter at(Response response, Real position, Side side) {
        Side named = canJump(response, position) ? (side == Side.RIGHT ? Side.RIGHT : Side.LEFT) : Side.AT;
        return beamNotation().at(response, beam.axis().name(position), named);
    }

    public Letter at(Response response, BeamStation station) {
        return at(response, station.at(), station.side(beam.axis()));
    }

    /** A response along a stretch, as in M_AB(x). */
    public Letter along(Response response, BeamStretch stretch) {
        return notation.letter(beamNotation().base(response) + "_" + stretch.name(beam.axis()));
    }

    /** Where a response is largest. */
    public Letter positionOfLargest(Response response) {
        return notation.letter(beamNotation().x().name() + "_" + beamNotation().base(response));
    }

    public Letter of(Query query) {
        if (query instanceof BeamQuery.Reaction reaction) {
            return reaction(reaction.restraint());
        }
        if (query instanceof BeamQuery.ValueAt value) {
            return at(value.response(), value.at(), value.side());
        }
        return query instanceof BeamQuery.Largest largest
                ? beamNotation().largest(largest.response())
                : positionOfLargest(((BeamQuery.PositionOfLargest) query).response());
    }

    public boolean canJump(Response response, Real position) {
        if (response == Response.DEFLECTION || beam.axis().isEnd(position)) {
            return false;
        }
        Optional<Support> support = beam.supportAt(position);
        return switch (response) {
            case DEFLECTION -> false;
            case SLOPE -> beam.hinges().contains(position);
            case MOMENT -> support.filter(Support::holdsSlope).isPresent() || acts(Load.Couple.class, position);
            case SHEAR -> support.filter(Support::holdsDeflection).isPresent() || acts(Load.Force.class, position);
        };
    }

    private boolean acts(Class<? extends Load> kind, Real position) {
        for (int i = 0; i < beam.loads().size(); i++) {
            Load load = beam.loads().get(i);
            if (kind.isInstance(load) && load.from().equals(position)) {
                return true;
            }
        }
        return false;
    }
}
