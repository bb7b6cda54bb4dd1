package beambook.kind.beam.working;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.Query;
import beambook.text.Text;
import java.util.Comparator;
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
        Optional<SymmetricHalf> half = SymmetricHalf.of(work);
        if (queries.stream().anyMatch(Query::isFunction)) {
            new CurveEquationSteps(work, responder).write();
        }
        for (Query query : queries.stream()
                .filter(each -> !each.isFunction())
                .sorted(Comparator.comparingInt(each -> turn(work, half, each)))
                .toList()) {
            Response response = response(query).orElseThrow();
            if (query instanceof BeamQuery.ValueAt value) {
                if (done.add(work.names().of(query))
                        && !(half.isPresent() && bySymmetry(half.get(), responder, value))) {
                    BeamStation station = BeamStation.at(work.axis(), value.at(), value.side());
                    responder.prepare(response, station);
                    work.sheet().step("answer.step", describe(work, query));
                    value(work, responder, response, station);
                }
            } else if (done.add(work.beamNotation().largest(response))
                    && !work.sheet().knows(work.names().of(query))) {
                new LargestDisplacementSteps(work, responder, response)
                        .find(queries.contains(new BeamQuery.PositionOfLargest(response)));
            }
        }
    }

    /** What others build on comes first: slopes at supports, then other points, their mirror images, and the largest. */
    private static int turn(BeamWork work, Optional<SymmetricHalf> half, Query query) {
        if (!(query instanceof BeamQuery.ValueAt value)) {
            return 3;
        }
        if (half.filter(beam -> beam.isOnTheRight(value.at())).isPresent()) {
            return 2;
        }
        return value.response() == Response.SLOPE
                        && work.beam().supportAt(value.at()).isPresent()
                ? 0
                : 1;
    }

    /** Writes the step for a value that symmetry gives, and tells whether it did. */
    private static boolean bySymmetry(SymmetricHalf half, ResponseWriter responder, BeamQuery.ValueAt asked) {
        BeamWork work = half.work();
        Sheet sheet = work.sheet();
        Response response = asked.response();
        Letter letter = work.names().of(asked);
        if (response == Response.SLOPE
                && asked.at().equals(half.middle().station().at())) {
            sheet.step("answer.step", describe(work, asked));
            sheet.say("curve.level-middle");
            work.response(letter, response, Expr.ZERO);
            return true;
        }
        if (!half.isOnTheRight(asked.at())
                || (response == Response.DEFLECTION
                        && work.beam().supportAt(asked.at()).isPresent())) {
            return false;
        }
        BeamStation station = BeamStation.at(work.axis(), half.twin(asked.at()), Side.AT);
        Letter twin = work.names().at(response, station);
        if (!sheet.knows(twin)) {
            if (!responder.coversLeftHalfOnly()) {
                return false;
            }
            responder.prepare(response, station);
        }
        sheet.step("answer.step", describe(work, asked));
        if (!sheet.knows(twin)) {
            responder.derive(response, station);
        }
        sheet.say("curve.mirror");
        restate(work, response, letter, Expr.symbol(twin).times(response == Response.SLOPE ? -1 : 1));
        return true;
    }

    /** Gives a value as one that the page has already, with no second substitution. */
    public static void restate(BeamWork work, Response response, Letter letter, Expr earlier) {
        Sheet sheet = work.sheet();
        Real value = sheet.value(earlier);
        sheet.bind(letter, value);
        Chain chain = Chain.of(Expr.symbol(letter), earlier);
        boolean numeric = work.notation().style().decimal()
                && work.notation().known().withNumbers(value).isNumber();
        sheet.conclude(
                letter,
                sheet.inNumbers(
                        numeric ? chain : chain.equalTo(Expr.of(value)),
                        response.dimension(),
                        work.beamNotation().unit(response),
                        false),
                work.directions().of(response, value));
    }

    /** Derives a value at a point, or recalls it if it is on the sheet. */
    static Real value(BeamWork work, ResponseWriter responder, Response response, BeamStation station) {
        Letter letter = work.names().at(response, station);
        if (!work.sheet().knows(letter)) {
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
        if (query instanceof BeamQuery.CurveOn) {
            return notation.text("curve.equation");
        }
        if (query instanceof BeamQuery.CurvatureRadius radius) {
            String side = radius.moment().side().name().toLowerCase(Locale.ROOT);
            return notation.text(
                    "answer." + side,
                    notation.text("curve.radius"),
                    work.point(radius.moment().at()));
        }
        String key = response(query).orElseThrow().name().toLowerCase(Locale.ROOT);
        if (query instanceof BeamQuery.ValueAt value) {
            String side = value.side().name().toLowerCase(Locale.ROOT);
            return notation.text("answer." + side, notation.text("answer." + key), work.point(value.at()));
        }
        return notation.text((query instanceof BeamQuery.Largest ? "largest.title." : "answer.position.") + key);
    }
}
