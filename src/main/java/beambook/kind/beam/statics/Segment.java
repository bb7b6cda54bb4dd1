package beambook.kind.beam.statics;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.figure.CutPlace;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.ResultLetters;
import java.util.List;

/**
 * A length of the beam on which one formula gives the shear and one the bending moment, and how it is cut.
 *
 * @param number its place among the segments, from 1 at the left, or at the free end of a cantilever whose segments have their own coordinates
 * @param fromLeft whether the part to the left of the cut is kept
 * @param own whether it has a coordinate of its own, which runs into it from the end of the kept part
 */
public record Segment(ResultLetters names, BeamStretch stretch, int number, boolean fromLeft, boolean own) {
    private static final List<String> UNITS = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
    private static final int MOST_ROMAN = 39;

    public Letter coordinate() {
        Letter x = names.beamNotation().x();
        return own ? Letter.coordinate(x.name() + "_" + number) : x;
    }

    /** Where its coordinate is zero. */
    public Real origin() {
        return !own ? Real.ZERO : fromLeft ? stretch.from() : stretch.to();
    }

    /** 1 if its coordinate runs to the right, and -1 if to the left. */
    public int direction() {
        return own && !fromLeft ? -1 : 1;
    }

    /** The position of the cut on the axis, in its coordinate. */
    public Real position() {
        return origin().plus(coordinate().real().times(direction()));
    }

    /** Its coordinate at a position on the axis. */
    public Real local(Real position) {
        return position.minus(origin()).times(direction());
    }

    /** Its roman number if it has its own coordinate, and otherwise the names of its ends. */
    public String name() {
        if (!own) {
            return stretch.name(names.beam().axis());
        }
        return number > MOST_ROMAN ? String.valueOf(number) : "X".repeat(number / 10) + UNITS.get(number % 10);
    }

    /** The name of the shear or of the moment as a function of its coordinate. */
    public Letter function(Response response) {
        return own
                ? names.notation().letter(names.beamNotation().base(response) + "_" + name(), response.dimension())
                : names.along(response, stretch);
    }

    /** That function at some value of its coordinate. */
    public Expr call(Response response, Expr argument) {
        return new Expr.Call(function(response), coordinate(), argument);
    }

    Segment alongAxis() {
        return new Segment(names, stretch, number, fromLeft, false);
    }

    /** Its cut, for a drawing. */
    CutPlace place() {
        return new CutPlace(
                stretch.from(),
                stretch.to(),
                fromLeft ? Side.LEFT : Side.RIGHT,
                coordinate(),
                origin(),
                own ? name() : "");
    }
}
