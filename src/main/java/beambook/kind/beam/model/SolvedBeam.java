package beambook.kind.beam.model;

import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A beam with its reactions, in the order of its restraints, and its four responses between the points of its axis. */
public record SolvedBeam(
        Beam beam, List<Real> reactions, Piecewise shear, Piecewise moment, Piecewise slope, Piecewise deflection) {
    /** The beam before its loads have acted, which is all that a drawing of its statement needs. */
    public static SolvedBeam atRest(Beam beam) {
        BeamAxis axis = beam.axis();
        Piecewise none = new Piecewise(axis.positions(), Collections.nCopies(axis.last(), Polynomial.ZERO));
        return new SolvedBeam(beam, Collections.nCopies(beam.restraints().size(), Real.ZERO), none, none, none, none);
    }

    public Real reaction(Restraint restraint) {
        return reactions.get(beam.restraints().indexOf(restraint));
    }

    public Piecewise curve(Response response) {
        return switch (response) {
            case SHEAR -> shear;
            case MOMENT -> moment;
            case SLOPE -> slope;
            case DEFLECTION -> deflection;
        };
    }

    /** The value at a point of the axis. At an end both sides mean the inner one. */
    public Real at(Response response, Real position, Side side) {
        int point = beam.axis().index(position);
        return side == Side.LEFT
                ? curve(response).leftOf(point)
                : curve(response).rightOf(point);
    }

    /** How much the value rises across a point. */
    public Real jump(Response response, Real position) {
        return at(response, position, Side.RIGHT).minus(at(response, position, Side.LEFT));
    }

    /** The loads and the reactions. */
    public List<Load> freeBody() {
        List<Load> loads = new ArrayList<>(beam.loads());
        List<Restraint> restraints = beam.restraints();
        for (int i = 0; i < restraints.size(); i++) {
            loads.add(restraints.get(i).load(reactions.get(i)));
        }
        return loads;
    }

    /** Changes every value, as putting numbers in for letters does. */
    public SolvedBeam map(UnaryOperator<Real> change) {
        return new SolvedBeam(
                beam.map(change),
                reactions.stream().map(change).toList(),
                shear.map(change),
                moment.map(change),
                slope.map(change),
                deflection.map(change));
    }
}
