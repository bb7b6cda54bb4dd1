package beambook.kind.beam.method.energy;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.AskedValueSteps;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.text.Text;
import java.util.List;

/**
 * A force or a couple placed where a deflection or a slope is wanted.
 *
 * @param axis the beam's, with a point more if the section lies between two
 */
public record ProbeLoad(BeamWork work, Response response, BeamStation station, BeamAxis axis) {
    public static ProbeLoad at(BeamWork work, Response response, CurvePoint point) {
        BeamStation station = point.station();
        if (work.axis().contains(station.at())) {
            return new ProbeLoad(work, response, station, work.axis());
        }
        String name = station.isRunning() ? CurvePoint.freeName(work, "SUWZ") : point.name();
        return new ProbeLoad(
                work, response, station, work.axis().with(station.piece(), new BeamPoint(station.at(), name)));
    }

    /** The letter for a running section; the beam's own coordinate is taken by the integral. */
    public static Letter coordinate(Notation notation) {
        return Letter.coordinate(notation.free("s", "t", "ξ"));
    }

    /**
     * 1 if a lecturer would point it the way that the book counts as positive, and otherwise -1. A force points down,
     * and a couple turns the way that downward loads would turn the section.
     */
    public int sense() {
        if (response != Response.SLOPE) {
            return -work.sign();
        }
        List<Real> supports = work.beam().supports().stream().map(Support::at).toList();
        int passed = (int)
                supports.stream().filter(at -> station.isPast(work.axis(), at)).count();
        boolean clockwise = passed == supports.size();
        if (passed > 0 && !clockwise) {
            Real at = station.isRunning() ? work.axis().position(station.piece()) : station.at();
            clockwise = work.peaks()
                            .sampled(at.times(2).minus(supports.get(passed - 1)).minus(supports.get(passed)))
                            .signum()
                    <= 0;
        }
        return clockwise ? -work.sign() : work.sign();
    }

    /** That way, in words. */
    public Text direction() {
        return work.directions().of(response, Real.of(sense()));
    }

    /** A positive size acts the way that the book counts as positive. */
    public Load load(Real size) {
        Real signed = size.times(work.sign());
        return response == Response.SLOPE
                ? new Load.Couple(station.at(), signed)
                : new Load.Force(station.at(), signed);
    }

    /** A load at its place with a label, on the right side of any hinge that a system has there. */
    public LabelledLoad drawn(Load load, Expr label, Beam system) {
        boolean sided = load instanceof Load.Couple && system.hinges().contains(station.at());
        return new LabelledLoad(load, label, sided ? hingeSide() : Side.AT);
    }

    boolean isCentral() {
        return response == Response.DEFLECTION && station.at().times(2).equals(axis.length());
    }

    Side hingeSide() {
        return work.axis().contains(station.at()) ? station.side(work.axis()) : Side.AT;
    }

    /** Where it stands, in words. */
    public Text place() {
        Sheet sheet = work.sheet();
        BeamPoint point = axis.points().get(axis.index(station.at()));
        if (station.isRunning()) {
            return sheet.text("energy.at-running", point, station.at(), work.point(Real.ZERO));
        }
        boolean sided = response == Response.SLOPE && work.beam().hinges().contains(station.at());
        return sheet.text(
                !sided ? "energy.at" : hingeSide() == Side.LEFT ? "energy.left-of" : "energy.right-of", point);
    }

    public String kind() {
        return response == Response.SLOPE ? "couple" : "force";
    }

    /** Writes the displacement's last line. At a running section it is a function of the coordinate. */
    public Real conclude(List<Expr> formulas) {
        Expr[] links = formulas.toArray(Expr[]::new);
        return station.isRunning() ? work.response(response, station, links) : work.response(letter(), response, links);
    }

    private Letter letter() {
        return work.axis().contains(station.at())
                ? work.names().at(response, station)
                : new CurvePoint(station, axis.name(station.at())).letter(work, response);
    }

    /** Finds the displacement along a unit load that acts against the positive direction, and reads its sign. */
    Real concludeAgainst(List<Expr> formulas, String index) {
        Sheet sheet = work.sheet();
        String base = letter().name().startsWith("Δ") ? "δ_" : "Δ_";
        Letter along = work.notation()
                .letter(base + (index.isEmpty() ? axis.name(station.at()) : index), response.dimension());
        Real value = sheet.result(
                along,
                response.dimension(),
                work.beamNotation().unit(response),
                any -> Text.EMPTY,
                formulas.toArray(Expr[]::new));
        Sign sign = work.notation().known().sign(value);
        if (sign == Sign.POSITIVE || sign == Sign.NEGATIVE) {
            sheet.say((sign == Sign.POSITIVE ? "energy.along-" : "energy.against-") + kind());
        }
        if (sign != Sign.ZERO) {
            sheet.add("energy.counted-" + kind(), work.directions().positive(response));
        }
        AskedValueSteps.restate(work, response, letter(), Expr.symbol(along).negate());
        return value.negate();
    }
}
