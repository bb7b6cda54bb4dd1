package beambook.kind.beam.solution;

import beambook.algebra.Expr;
import beambook.kind.beam.figure.AskedMark;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.ResponseExtreme;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.ResultLetters;
import java.util.List;

/** Lists the asked values for the diagrams to name. */
final class AskedMarks {
    private AskedMarks() {}

    static List<AskedMark> of(List<BeamQuery> asked, SolvedBeam solved, ResultLetters names) {
        return asked.stream()
                .filter(query -> !query.isFunction())
                .flatMap(query -> query.subject().stream()
                        .map(response -> query instanceof BeamQuery.ValueAt value
                                ? new AskedMark(response, value.at(), value.side(), Expr.symbol(names.of(query)))
                                : largest(response, solved, names)))
                .distinct()
                .toList();
    }

    private static AskedMark largest(Response response, SolvedBeam solved, ResultLetters names) {
        ResponseExtreme peak =
                ResponseExtreme.largest(solved.curve(response), names.notation().known());
        Side side = peak.stationary()
                ? Side.AT
                : peak.at().equals(solved.beam().axis().position(peak.piece())) ? Side.RIGHT : Side.LEFT;
        return new AskedMark(
                response, peak.at(), side, Expr.symbol(names.beamNotation().largest(response)));
    }
}
