package beambook.beam;

import beambook.algebra.Lists;
import beambook.algebra.Real;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A length of a beam that can move without bending. */
public record Mechanism(Real from, Real to) {
    /** The leftmost such length, if the beam has one. */
    public static Optional<Mechanism> of(Beam beam) {
        return of(beam, beam.restraints());
    }

    /** The same for the beam held by only some of its restraints. */
    public static Optional<Mechanism> of(Beam beam, List<Restraint> restraints) {
        Axis axis = beam.axis();
        List<Real> joints = axis.sorted(Stream.concat(Stream.of(Real.ZERO, beam.length()), beam.hinges().stream()));
        Set<Real> held = new HashSet<>();
        restraints.stream().filter(restraint -> !restraint.isCouple()).forEach(restraint -> held.add(restraint.at()));
        boolean[] still = new boolean[joints.size() - 1];
        // A part stands still on two held points, or on one and a held slope; its hinges then hold its neighbours.
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int part = 0; part < still.length; part++) {
                Real from = joints.get(part);
                Real to = joints.get(part + 1);
                Predicate<Real> within = at -> !axis.isBefore(at, from) && !axis.isBefore(to, at);
                boolean clamped = Lists.any(restraints, r -> r.isCouple() && within.test(r.at()));
                if (!still[part] && held.stream().filter(within).count() >= (clamped ? 1 : 2)) {
                    still[part] = true;
                    held.add(from);
                    held.add(to);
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
}
