package beambook.explain.working;

import beambook.algebra.Expr;
import beambook.beam.Axis;
import beambook.beam.Load;
import beambook.beam.Response;
import beambook.statement.Conventions;
import java.util.List;

/** The method of sections: the internal forces at a station, from the part of the beam with fewer loads. */
public record Cut(Station station, List<Load> loads, boolean fromLeft) {
    /** The loads include the reactions. */
    public static Cut at(Axis axis, List<Load> loads, Station station) {
        List<Load> left = Statics.leftOf(axis, loads, station);
        List<Load> right = Statics.rightOf(axis, loads, station);
        return left.size() <= right.size() ? new Cut(station, left, true) : new Cut(station, right, false);
    }

    public static Cut from(boolean left, Axis axis, List<Load> loads, Station station) {
        return new Cut(
                station, left ? Statics.leftOf(axis, loads, station) : Statics.rightOf(axis, loads, station), left);
    }

    /** The shear or the bending moment, with the book's sign. */
    public Expr formula(Response response, Conventions conventions) {
        return response == Response.SHEAR
                ? Statics.forces(loads, (fromLeft ? 1 : -1) * response.sign(conventions))
                : moment();
    }

    public Expr moment() {
        return Statics.moments(loads, station.at(), fromLeft, fromLeft ? -1 : 1);
    }

    /** The key of the words for the part that was used. */
    public String part() {
        return fromLeft ? "sections.left-part" : "sections.right-part";
    }
}
