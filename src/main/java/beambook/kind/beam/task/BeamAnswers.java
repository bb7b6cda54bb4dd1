package beambook.kind.beam.task;

import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import beambook.beam.Axis;
import beambook.beam.Extreme;
import beambook.beam.Response;
import beambook.beam.Side;
import beambook.beam.SolvedBeam;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.Refusals;
import beambook.statement.Conventions;
import beambook.statement.InputException;
import java.util.Locale;
import java.util.Optional;

/** Reads the answers to finds off a solved beam. */
public record BeamAnswers(Problem problem, SolvedBeam solved) {
    public Real to(Find find) {
        Query query = find.query();
        Conventions conventions = problem.settings().conventions();
        if (query instanceof Query.Reaction reaction) {
            return solved.reaction(reaction.restraint());
        }
        if (query instanceof Query.ValueAt value) {
            return at(value, find).times(value.response().sign(conventions));
        }
        if (query instanceof Query.LargestStress || query instanceof Query.Utilisation) {
            BeamDemands demands = new BeamDemands(problem, solved);
            return Refusals.guarding(
                    problem,
                    find.location(),
                    "`" + find.text() + "`",
                    () -> query instanceof Query.LargestStress stress
                            ? demands.largest(stress.kind())
                            : demands.utilisation());
        }
        if (query instanceof Query.Largest largest) {
            return largest(largest.response(), find)
                    .value()
                    .times(largest.response().sign(conventions));
        }
        return largest(((Query.PositionOfLargest) query).response(), find).at();
    }

    private Real at(Query.ValueAt query, Find find) {
        if (!solved.beam().axis().contains(query.at())) {
            return solved.curve(query.response())
                    .piece(pieceOf(query.at(), find))
                    .at(query.at());
        }
        if (query.side() == Side.AT && problem.known().sign(solved.jump(query.response(), query.at())) != Sign.ZERO) {
            String what = query.response().name().toLowerCase(Locale.ROOT);
            String point = find.text().replaceFirst("(?is)^.*?\\bat\\s+", "");
            throw new InputException(
                    find.location(),
                    "the " + what + " jumps at " + point + ", so it has two values there",
                    "write `" + what + " left of " + point + "` or `" + what + " right of " + point + "`");
        }
        return solved.at(query.response(), query.at(), query.side());
    }

    /** The piece that holds a position which is on the beam but is none of its points. */
    private int pieceOf(Real position, Find find) {
        Axis axis = solved.beam().axis();
        int piece = 0;
        for (int point = 1; point < axis.last(); point++) {
            Real gap = position.minus(axis.position(point));
            Sign sign = problem.known().sign(gap);
            if (sign == Sign.OPEN) {
                throw undecided(find, Optional.of(gap));
            }
            piece += sign == Sign.POSITIVE ? 1 : 0;
        }
        return piece;
    }

    private Extreme largest(Response response, Find find) {
        try {
            return Extreme.largest(solved.curve(response), problem.known());
        } catch (Undecided undecided) {
            throw undecided(find, undecided.open());
        }
    }

    private InputException undecided(Find find, Optional<Real> open) {
        return Refusals.undecided(problem.letters(), problem.units(), find.location(), "`" + find.text() + "`", open);
    }
}
