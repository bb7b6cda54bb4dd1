package beambook.kind.beam.method.energy;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PrimarySystem;
import beambook.text.Text;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A force or a couple placed where a deflection or a slope is wanted, acting the way that the book counts as positive.
 *
 * @param beam the primary system, with a point more if the section is a running one
 */
public record ProbeLoad(BeamWork work, Response response, BeamStation station, Beam beam) {
    public static ProbeLoad at(BeamWork work, PrimarySystem primary, Response response, BeamStation station) {
        Beam beam = primary.beam(work.beam());
        if (station.isRunning()) {
            Set<String> used =
                    work.axis().points().stream().map(BeamPoint::name).collect(Collectors.toSet());
            String name = Stream.iterate("S", taken -> taken + "′")
                    .filter(candidate -> !used.contains(candidate))
                    .findFirst()
                    .orElseThrow();
            beam = beam.withAxis(beam.axis().with(station.piece(), new BeamPoint(station.at(), name)));
        }
        return new ProbeLoad(work, response, station, beam);
    }

    /** The letter for a running section; the beam's own coordinate is taken by the integral. */
    public static Letter coordinate(Notation notation) {
        return Letter.coordinate(notation.free("s", "t", "ξ"));
    }

    public Load load(Real size) {
        Real signed = size.times(work.sign());
        return response == Response.SLOPE
                ? new Load.Couple(station.at(), signed)
                : new Load.Force(station.at(), signed);
    }

    public Side hingeSide() {
        return station.isRunning() ? Side.AT : station.side(work.axis());
    }

    /** Where it stands, in words. */
    public Text place() {
        Sheet sheet = work.sheet();
        BeamPoint point = beam.axis().points().get(beam.axis().index(station.at()));
        if (station.isRunning()) {
            return sheet.text("energy.at-running", point, station.at(), work.point(Real.ZERO));
        }
        boolean sided = work.names().canJump(response, station.at());
        return sheet.text(
                !sided ? "energy.at" : hingeSide() == Side.LEFT ? "energy.left-of" : "energy.right-of", point);
    }

    public String kind() {
        return response == Response.SLOPE ? "couple" : "force";
    }
}
