package beambook.kind.beam.working;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Response;
import java.util.Optional;

/**
 * A method that can write its formula for any section, and leaves the working out to its caller. That lets a peak be
 * found with no function of x on the way. With the table's formula for a cantilever's tip, for example:
 *
 * <pre>{@code
 * sheet.add("table.quote");
 * return DisplacementFormula.of(force.times(length.pow(3)).over(whole(3).times(stiffness)).negate());
 * }</pre>
 */
public interface DisplacementWriter extends ResponseWriter {
    BeamWork work();

    /** Writes what leads up to the formula, ending in the words that announce it. It has the book's sign. */
    DisplacementFormula formula(Response response, CurvePoint point);

    /** The slope from an equation that the page has, which takes one line. Empty if the method has no such equation. */
    default Optional<DisplacementFormula> slopeAsWritten(CurvePoint point) {
        return Optional.empty();
    }

    /** The deflection at a running section from an equation that the page has. It writes nothing. */
    default Optional<WrittenCurve> curveAsWritten(CurvePoint point) {
        return Optional.empty();
    }

    /** The same as {@link #formula} for the deflection where the tangent is known to be level. */
    default DisplacementFormula atLevelTangent(CurvePoint point) {
        return formula(Response.DEFLECTION, point);
    }

    /** Works a response out at a running section, as a function of its coordinate. */
    default Real along(Response response, CurvePoint point) {
        DisplacementFormula found = formula(response, point);
        Expr formula = found.formula().over(Expr.of(found.scale()));
        return work().sheet().where(found.where(), () -> work().response(response, point.station(), formula));
    }

    @Override
    default Real derive(Response response, BeamStation station) {
        BeamWork work = work();
        CurvePoint point = CurvePoint.of(work, station);
        if (station.isRunning()) {
            return along(response, point);
        }
        Letter letter = point.letter(work, response);
        return formula(response, point).conclude(work, response, letter, letter);
    }
}
