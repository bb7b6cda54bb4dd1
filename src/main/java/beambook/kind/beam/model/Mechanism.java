package beambook.kind.beam.model;

import beambook.algebra.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A length of a beam that can move without bending. */
public record Mechanism(Real from, Real to) {
    /** The leftmost such length, if the beam has one. */
    public static Optional<Mechanism> of(Beam beam) {
        return of(beam, beam.restraints());
    }

    /** The same for the beam held by only some of its restraints. */
    public static Optional<Mechanism> of(Beam beam, List<Restraint> restraints) {
        BeamAxis axis = beam.axis();
        List<Real> ends = new ArrayList<>(List.of(Real.ZERO, beam.length()));
        ends.addAll(beam.hinges());
        List<Real> joints = axis.sorted(ends);
        boolean[] held = new boolean[axis.last() + 1];
        boolean[] clamped = new boolean[held.length];
        for (Restraint restraint : restraints) {
            (restraint.isCouple() ? clamped : held)[axis.index(restraint.at())] = true;
        }
        boolean[] still = new boolean[joints.size() - 1];
        // A part stands still on two held points, or on one and a held slope; its hinges then hold its neighbours.
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int part = 0; part < still.length; part++) {
                int from = axis.index(joints.get(part));
                int to = axis.index(joints.get(part + 1));
                if (!still[part] && count(held, from, to) >= (count(clamped, from, to) > 0 ? 1 : 2)) {
                    still[part] = true;
                    held[from] = true;
                    held[to] = true;
                    changed = true;
                }
            }
        }
        for (int first = 0; first < still.length; first++) {
            if (!still[first]) {
                int end = first;
                while (end < still.length && !still[end]) {
                    end++;
                }
                return Optional.of(new Mechanism(joints.get(first), joints.get(end)));
            }
        }
        return Optional.empty();
    }

    private static int count(boolean[] marked, int from, int to) {
        int count = 0;
        for (int point = from; point <= to; point++) {
            count += marked[point] ? 1 : 0;
        }
        return count;
    }
}
