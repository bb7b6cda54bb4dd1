package beambook.kind.beam.plan;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.AskedValueSteps;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.problem.Query;
import beambook.text.Text;
import java.util.List;

/** Finds the asked radii of curvature from the bending moments. */
public record CurvatureSteps(BeamWork work) {
    public void write(List<Query> queries) {
        queries.stream()
                .distinct()
                .filter(BeamQuery.CurvatureRadius.class::isInstance)
                .map(BeamQuery.CurvatureRadius.class::cast)
                .forEach(this::write);
    }

    private void write(BeamQuery.CurvatureRadius radius) {
        Sheet sheet = work.sheet();
        BeamStation station = BeamStation.at(
                work.axis(), radius.moment().at(), radius.moment().side());
        sheet.step("answer.step", AskedValueSteps.describe(work, radius));
        Letter letter = new BeamStatics(work).value(Response.MOMENT, station);
        Real moment = sheet.resolve(letter.real());
        boolean hogging = work.notation().known().sign(moment) == Sign.NEGATIVE;
        Expr stiffness = work.stiffness(station.piece());
        sheet.say("curve.curvature");
        Letter result = work.names().of(radius);
        Expr formula = stiffness.over(hogging ? new Expr.Magnitude(Expr.symbol(letter), true) : Expr.symbol(letter));
        Expr size = Expr.of(hogging ? moment.negate() : moment, Dimension.MOMENT);
        Real number = work.notation().known().withNumbers(sheet.value(stiffness));
        if (!number.isNumber() || !moment.isNumber()) {
            sheet.result(result, Dimension.LENGTH, formula, stiffness.over(size));
            return;
        }
        sheet.bind(result, sheet.value(formula));
        Expr inNumbers = Expr.of(number, Dimension.STIFFNESS).over(size);
        sheet.conclude(
                result,
                Chain.of(Expr.symbol(result), formula)
                        .then(Chain.Relation.WITH_NUMBERS, inNumbers)
                        .equalTo(work.notation().withUnit(inNumbers.evaluate(), Dimension.LENGTH)),
                Text.EMPTY);
    }
}
