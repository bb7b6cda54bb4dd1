package beambook.kind.beam.solution;

import beambook.algebra.Assumptions;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Sign;
import beambook.explain.Notation;
import beambook.kind.beam.figure.AskedMark;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.ResponseExtreme;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.ResultLetters;
import java.util.List;
import java.util.Optional;

/** Lists the asked values for the diagrams to name. */
final class AskedMarks {
    private AskedMarks() {}

    static List<AskedMark> of(List<BeamQuery> asked, SolvedBeam solved, ResultLetters names) {
        return asked.stream()
                .filter(query -> !query.isFunction())
                .flatMap(query -> mark(query, solved, names).stream())
                .distinct()
                .toList();
    }

    private static Optional<AskedMark> mark(BeamQuery query, SolvedBeam solved, ResultLetters names) {
        Assumptions known = names.notation().known();
        if (query instanceof BeamQuery.ValueAt value) {
            return Optional.of(new AskedMark(value.response(), value.at(), value.side(), Expr.symbol(names.of(query))));
        }
        if (query instanceof BeamQuery.LargestOfSign signed) {
            return ResponseExtreme.largestOfSign(solved.moment(), signed.sign(), known)
                    .map(peak -> new AskedMark(
                            Response.MOMENT, peak.at(), side(peak, solved), Expr.symbol(names.of(query))));
        }
        return query.subject().map(response -> {
            ResponseExtreme peak = ResponseExtreme.largest(solved.curve(response), known);
            Side side = side(peak, solved);
            return new AskedMark(response, peak.at(), side, Expr.symbol(largest(response, peak, side, names)));
        });
    }

    /** A negative shear or moment keeps the name that the steps found it under. */
    private static Letter largest(Response response, ResponseExtreme peak, Side side, ResultLetters names) {
        Notation notation = names.notation();
        if (response.isDisplacement()
                || notation.known().sign(peak.value().times(response.sign(notation.conventions()))) != Sign.NEGATIVE) {
            return names.beamNotation().largest(response);
        }
        return peak.stationary()
                ? notation.letter(names.beamNotation().base(response) + "_min")
                : names.at(response, peak.at(), side);
    }

    private static Side side(ResponseExtreme peak, SolvedBeam solved) {
        return peak.stationary()
                ? Side.AT
                : peak.at().equals(solved.beam().axis().position(peak.piece())) ? Side.RIGHT : Side.LEFT;
    }
}
