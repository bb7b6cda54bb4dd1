package beambook.kind.beam.working;

import beambook.algebra.Expr;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.kind.beam.model.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Gives formulas for a method that can only work a displacement out: at a point of the axis, or as a function along a piece. */
final class CurveFunctionWriter implements DisplacementWriter {
    private final BeamWork work;
    private final ResponseWriter method;
    private final Response sought;
    private final Map<Integer, Polynomial> functions = new HashMap<>();

    /** @param sought what the method is to find along a piece; a slope comes from a deflection by differentiating */
    CurveFunctionWriter(BeamWork work, ResponseWriter method, Response sought) {
        this.work = work;
        this.method = method;
        this.sought = sought;
    }

    @Override
    public BeamWork work() {
        return work;
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        method.prepare(response, work.axis().contains(station.at()) ? station : running(station.piece()));
    }

    private BeamStation running(int piece) {
        return BeamStation.running(method.coordinate(work.notation()), piece);
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        BeamStation station = point.station();
        if (work.axis().contains(station.at())) {
            return DisplacementFormula.of(Expr.of(method.derive(response, station)));
        }
        Optional<Real> direct = station.isRunning() ? Optional.empty() : method.deriveBetweenPoints(response, point);
        if (direct.isPresent()) {
            return DisplacementFormula.of(Expr.of(direct.get()));
        }
        Polynomial function = functions.computeIfAbsent(
                station.piece(),
                piece -> Polynomial.in(method.coordinate(work.notation()), method.derive(sought, running(piece))));
        work.sheet().say(response == sought ? "curve.there" : "curve.differentiate", point.label());
        Real stiffness = work.beam().stiffness(station.piece());
        Polynomial scaled = (response == sought ? function : function.derivative())
                .times(work.sheet().resolve(stiffness));
        return DisplacementFormula.scaled(stiffness, PeakPlaceSteps.descending(scaled, point.distanceFrom(Real.ZERO)));
    }
}
