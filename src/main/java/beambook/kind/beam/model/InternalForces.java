package beambook.kind.beam.model;

import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Shear and bending moment from the loads to the left of each section.
 *
 * @param shearBeyond what is left past the right end; zero in equilibrium
 * @param momentBeyond likewise
 */
public record InternalForces(Piecewise shear, Piecewise moment, Real shearBeyond, Real momentBeyond) {
    /** The loads include the reactions. */
    public static InternalForces of(BeamAxis axis, List<Load> loads) {
        int last = axis.last();
        List<Real> forces = new ArrayList<>(Collections.nCopies(last + 1, Real.ZERO));
        List<Real> couples = new ArrayList<>(forces);
        List<Polynomial> intensities = new ArrayList<>(Collections.nCopies(last, Polynomial.ZERO));
        for (Load load : loads) {
            int index = axis.index(load.from());
            if (load instanceof Load.Distributed distributed) {
                Polynomial intensity = distributed.intensity();
                for (int piece = index; piece < axis.index(load.to()); piece++) {
                    intensities.set(piece, intensities.get(piece).plus(intensity));
                }
            } else if (load instanceof Load.Concentrated concentrated) {
                List<Real> jumps = load instanceof Load.Force ? forces : couples;
                jumps.set(index, jumps.get(index).plus(concentrated.value()));
            }
        }
        List<Polynomial> shears = new ArrayList<>();
        List<Polynomial> moments = new ArrayList<>();
        Real shear = forces.get(0);
        Real moment = couples.get(0).negate();
        for (int piece = 0; piece < last; piece++) {
            shears.add(intensities.get(piece).integral(axis.position(piece), shear));
            moments.add(shears.get(piece).integral(axis.position(piece), moment));
            shear = shears.get(piece).at(axis.position(piece + 1)).plus(forces.get(piece + 1));
            moment = moments.get(piece).at(axis.position(piece + 1)).minus(couples.get(piece + 1));
        }
        return new InternalForces(
                new Piecewise(axis.positions(), shears), new Piecewise(axis.positions(), moments), shear, moment);
    }
}
