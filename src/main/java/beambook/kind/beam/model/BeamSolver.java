package beambook.kind.beam.model;

import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Solves any beam exactly. The unknowns are the reactions, the deflection and slope at the left end, and the kink at
 * each hinge. A {@link BeamSweep} finds them from the conditions of equilibrium, hinges and supports, and the beam is then integrated.
 */
public final class BeamSolver {
    private final Beam beam;
    private final BeamAxis axis;
    private final List<Restraint> restraints;
    private final List<Real> flexibilities;

    private BeamSolver(Beam beam) {
        this.beam = beam;
        this.axis = beam.axis();
        this.restraints = beam.restraints();
        this.flexibilities = new ArrayList<>();
        for (int piece = 0; piece < axis.last(); piece++) {
            flexibilities.add(Real.ONE.over(beam.stiffness(piece)));
        }
    }

    /** The beam must not be a {@link Mechanism}, unless it has no supports and its loads balance. */
    public static SolvedBeam solve(Beam beam) {
        return new BeamSolver(beam).solve();
    }

    private SolvedBeam solve() {
        int count = restraints.size() + 2 + beam.hinges().size();
        List<Real> none = Collections.nCopies(count, Real.ZERO);
        Trial loaded = integrate(none);
        if (restraints.isEmpty()) {
            return loaded.state();
        }
        return integrate(new BeamSweep(loaded.state()).unknowns(loaded.forces()))
                .state();
    }

    private record Trial(SolvedBeam state, InternalForces forces) {}

    private Trial integrate(List<Real> unknowns) {
        List<Load> loads = new ArrayList<>(beam.loads());
        int reactions = restraints.size();
        for (int i = 0; i < reactions; i++) {
            if (!unknowns.get(i).isZero()) {
                loads.add(restraints.get(i).load(unknowns.get(i)));
            }
        }
        InternalForces forces = InternalForces.of(axis, loads);
        List<Polynomial> slopes = new ArrayList<>();
        List<Polynomial> deflections = new ArrayList<>();
        Real deflection = unknowns.get(reactions);
        Real slope = unknowns.get(reactions + 1);
        for (int piece = 0; piece < axis.last(); piece++) {
            Real start = axis.position(piece);
            int hinge = beam.hinges().indexOf(start);
            Real kink = hinge < 0 ? Real.ZERO : unknowns.get(reactions + 2 + hinge);
            slopes.add(
                    forces.moment().piece(piece).times(flexibilities.get(piece)).integral(start, slope.plus(kink)));
            deflections.add(slopes.get(piece).integral(start, deflection));
            slope = slopes.get(piece).at(axis.position(piece + 1));
            deflection = deflections.get(piece).at(axis.position(piece + 1));
        }
        SolvedBeam state = new SolvedBeam(
                beam,
                List.copyOf(unknowns.subList(0, reactions)),
                forces.shear(),
                forces.moment(),
                new Piecewise(axis.positions(), slopes),
                new Piecewise(axis.positions(), deflections));
        return new Trial(state, forces);
    }
}
