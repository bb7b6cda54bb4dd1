package beambook.kind.beam.working;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A named section at which a displacement is wanted. It need not be a point of the axis: it may be the middle of the
 * beam, or a peak whose position is a letter still to be found.
 */
public record CurvePoint(BeamStation station, String name) {
    /** The names for the middle of a beam, best first. */
    static final String MIDDLE_NAMES = "CDEKNSTOG";

    /** A station at a point of the axis has that point's name, and a running one its piece's. */
    public static CurvePoint of(BeamWork work, BeamStation station) {
        return new CurvePoint(
                station,
                station.isRunning()
                        ? work.stretch(station).name(work.axis())
                        : work.axis().name(station.at()));
    }

    /** The first of some capital letters that names no point of the beam. */
    public static String freeName(BeamWork work, String letters) {
        Set<String> taken = work.axis().points().stream().map(BeamPoint::name).collect(Collectors.toSet());
        return letters.chars()
                .mapToObj(Character::toString)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElse(letters.charAt(0) + "0");
    }

    public BeamPoint label() {
        return new BeamPoint(station.at(), name);
    }

    /** The letter for a response here. */
    public Letter letter(BeamWork work, Response response) {
        return work.axis().contains(station.at())
                ? work.names().at(response, station)
                : work.beamNotation().at(response, name, Side.AT);
    }

    /** The distance from an earlier position, in which a letter for the place stays a letter. */
    public Expr distanceFrom(Real start) {
        Letter coordinate = station.coordinate();
        return coordinate == null
                ? Expr.length(station.at().minus(start))
                : Expr.symbol(coordinate).minus(Expr.length(start));
    }

    /** Announces that it goes into a numbered equation. */
    public void cite(BeamWork work, int equation) {
        if (station.isRunning()) {
            work.sheet().add("initial.there", equation, label());
        } else {
            work.sheet().add("initial.put", equation, work.notation().setting(work.x(), station.at()));
        }
    }
}
