package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.notation.BeamNotation;
import beambook.problem.AnswerNotation;
import beambook.problem.Find;
import beambook.statement.InputException;
import java.util.List;
import java.util.Optional;

/** Reads the equation of the elastic curve, and its curvature, off a solved beam. */
record CurveAnswers(BeamAnswers solver, Find find) {
    Real along(BeamQuery.CurveOn stretch) {
        SolvedBeam solved = solver.solved();
        BeamAxis axis = solved.beam().axis();
        List<Polynomial> pieces =
                solved.deflection().pieces().subList(axis.index(stretch.from()), axis.index(stretch.to()));
        boolean split = solved.beam().steps().stream()
                .anyMatch(step -> axis.isBefore(stretch.from(), step) && axis.isBefore(step, stretch.to()));
        if (split
                || pieces.stream()
                        .anyMatch(piece ->
                                !piece.at(stretch.to()).agrees(pieces.get(0).at(stretch.to())))) {
            throw new InputException(
                    find.location(),
                    "the elastic curve has no single formula from " + axis.name(stretch.from()) + " to "
                            + axis.name(stretch.to()),
                    "ask for its value at a point, as in `deflection at C`");
        }
        Letter x = new BeamNotation(AnswerNotation.of(solver.problem())).x();
        return solver.signed(Response.DEFLECTION, pieces.get(0).at(x));
    }

    Real radius(BeamQuery.ValueAt section) {
        Beam beam = solver.solved().beam();
        Real at = section.at();
        boolean named = beam.axis().contains(at);
        Assumptions known = solver.problem().known();
        if (named
                && section.side() == Side.AT
                && (beam.steps().contains(at) || known.sign(solver.solved().jump(Response.MOMENT, at)) != Sign.ZERO)) {
            String point = beam.axis().name(at);
            throw new InputException(
                    find.location(),
                    "the curvature jumps at " + point + ", so it has two values there",
                    "write `radius of curvature left of " + point + "` or `radius of curvature right of " + point
                            + "`");
        }
        Real moment = solver.at(section, find);
        Sign sign = known.sign(moment);
        if (sign == Sign.OPEN) {
            throw solver.undecided(find, Optional.of(moment));
        }
        if (sign == Sign.ZERO) {
            throw new InputException(
                    find.location(),
                    "the bending moment is zero there, so the radius of curvature is infinite",
                    "ask for it at a section where the beam bends");
        }
        int point = named ? beam.axis().index(at) : solver.pieceOf(at, find);
        boolean before = named
                && point > 0
                && (section.side() != Side.RIGHT || point == beam.axis().last());
        return beam.stiffness(before ? point - 1 : point).over(moment).times(sign == Sign.NEGATIVE ? -1 : 1);
    }
}
