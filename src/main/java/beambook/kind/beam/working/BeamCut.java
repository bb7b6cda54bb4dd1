package beambook.kind.beam.working;

import beambook.algebra.Expr;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.statement.Conventions;
import java.util.List;

/** The method of sections: the internal forces at a station, from the part of the beam with fewer loads. */
public record BeamCut(BeamStation station, List<Load> loads, boolean fromLeft) {
    /** The loads include the reactions. */
    public static BeamCut at(BeamAxis axis, List<Load> loads, BeamStation station) {
        List<Load> left = LoadTerms.leftOf(axis, loads, station);
        List<Load> right = LoadTerms.rightOf(axis, loads, station);
        return left.size() <= right.size() ? new BeamCut(station, left, true) : new BeamCut(station, right, false);
    }

    public static BeamCut from(boolean left, BeamAxis axis, List<Load> loads, BeamStation station) {
        return new BeamCut(
                station, left ? LoadTerms.leftOf(axis, loads, station) : LoadTerms.rightOf(axis, loads, station), left);
    }

    /** The shear or the bending moment, with the book's sign. */
    public Expr formula(Response response, Conventions conventions) {
        return response == Response.SHEAR
                ? LoadTerms.forces(loads, (fromLeft ? 1 : -1) * response.sign(conventions))
                : moment();
    }

    public Expr moment() {
        return LoadTerms.moments(loads, station.at(), fromLeft, fromLeft ? -1 : 1);
    }

    /** The key of the words for the part that was used. */
    public String part() {
        return fromLeft ? "sections.left-part" : "sections.right-part";
    }

    /** The same words as the object of "take". */
    public String kept() {
        return fromLeft ? "sections.kept-left" : "sections.kept-right";
    }
}
