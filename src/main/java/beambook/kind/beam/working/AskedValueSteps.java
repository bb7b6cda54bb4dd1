package beambook.kind.beam.working;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.Query;
import beambook.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Writes a step for each value that is wanted. */
public final class AskedValueSteps {
    private AskedValueSteps() {}

    /** The response that a query is about; empty for a reaction. */
    public static Optional<Response> response(Query query) {
        if (query instanceof BeamQuery.ValueAt value) {
            return Optional.of(value.response());
        }
        if (query instanceof BeamQuery.Largest largest) {
            return Optional.of(largest.response());
        }
        return query instanceof BeamQuery.PositionOfLargest position
                ? Optional.of(position.response())
                : Optional.empty();
    }

    public static void answer(BeamWork work, ResponseWriter responder, List<Query> queries) {
        Set<Letter> done = new HashSet<>();
        for (Query query : queries) {
            Response response = response(query).orElseThrow();
            if (query instanceof BeamQuery.ValueAt value) {
                if (done.add(work.names().of(query))) {
                    BeamStation station = BeamStation.at(work.axis(), value.at(), value.side());
                    responder.prepare(response, station);
                    work.sheet().step("answer.step", describe(work, query));
                    value(work, responder, response, station);
                }
            } else if (done.add(work.beamNotation().largest(response))) {
                new LargestValueSteps(work, responder, response).find();
            }
        }
    }

    /** Derives a value at a point, or recalls it if it is on the sheet. */
    static Real value(BeamWork work, ResponseWriter responder, Response response, BeamStation station) {
        Letter letter = work.names().at(response, station);
        boolean tabulated = !response.isDisplacement();
        if (!work.sheet().knows(letter) || tabulated) {
            return responder.derive(response, station);
        }
        for (Restraint restraint : work.beam().restraints()) {
            if (restraint.held() == response && restraint.at().equals(station.at())) {
                SupportConditions.explain(work, restraint);
                return work.response(letter, response, SupportConditions.allowed(work, restraint));
            }
        }
        work.sheet().add("answer.known");
        return work.response(letter, response, Expr.of(work.sheet().resolve(letter.real())));
    }

    /** Such as "Deflection at C". */
    public static Text describe(BeamWork work, Query query) {
        Notation notation = work.notation();
        if (query instanceof BeamQuery.Reaction reaction) {
            Restraint restraint = reaction.restraint();
            return notation.text(
                    restraint.isCouple() ? "answer.reaction-moment" : "answer.reaction", work.point(restraint.at()));
        }
        String key = StationaryPointSteps.key(response(query).orElseThrow());
        if (query instanceof BeamQuery.ValueAt value) {
            String side = value.side().name().toLowerCase(Locale.ROOT);
            return notation.text("answer." + side, notation.text("answer." + key), work.point(value.at()));
        }
        return notation.text((query instanceof BeamQuery.Largest ? "largest.title." : "answer.position.") + key);
    }
}
