package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Order;
import beambook.algebra.Real;
import beambook.beam.Extreme;
import beambook.beam.SolvedBeam;
import beambook.kind.section.task.SectionTask;
import beambook.problem.Problem;
import beambook.problem.design.Demand;
import beambook.section.Sense;
import beambook.section.Stress;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The stresses at a beam's dangerous sections: the largest sagging and the largest hogging moment, and the largest
 * shear, on each of its sections. Both moments count, since a smaller one can stretch the weaker side.
 */
public final class BeamDemands {
    private final BeamTask task;
    private final SolvedBeam beam;
    private final Assumptions known;

    public BeamDemands(Problem problem, SolvedBeam beam) {
        this.task = problem.task(BeamTask.class);
        this.beam = beam;
        this.known = problem.known();
    }

    public List<Demand> of(Stress kind) {
        List<Demand> demands = new ArrayList<>();

        for (Reach reach : Reach.of(task, known)) {
            for (Sense sense : kind == Stress.SHEAR ? reach.shearSenses() : List.of(Sense.values())) {
                largest(beam, reach, kind, sense)
                        .ifPresent(load -> demands.addAll(
                                SectionTask.demands(load, reach.solved().peaks(kind, sense))));
            }
        }
        return demands;
    }

    /** The size of the largest force of the kind that causes a stress; empty if the reach has none. */
    private Optional<Real> largest(SolvedBeam solved, Reach reach, Stress kind, Sense sense) {
        Set<Integer> pieces = kind == Stress.SHEAR
                ? reach.shearPieces(sense, piece -> BimodularBeam.sense(solved.moment(), piece, known))
                : reach.pieces();
        List<Extreme> candidates =
                Extreme.candidates(kind == Stress.SHEAR ? solved.shear() : solved.moment(), known).stream()
                        .filter(candidate -> pieces.contains(candidate.piece()))
                        .filter(candidate -> kind == Stress.SHEAR
                                || Order.compare(candidate.value(), Real.ZERO, known) == sense.sign())
                        .toList();
        return candidates.isEmpty()
                ? Optional.empty()
                : Optional.of(size(Extreme.largest(candidates, known).value()));
    }

    private Real size(Real value) {
        return value.times(Order.compare(value, Real.ZERO, known));
    }

    public Real largest(Stress kind) {
        return Demand.greatest(of(kind).stream().map(Demand::size).toList(), known);
    }

    public List<Real> ratios() {
        List<Demand> demands = new ArrayList<>();
        Stream.of(Stress.values()).filter(task::limits).forEach(kind -> demands.addAll(of(kind)));
        Stated limit = task.allowableDeflection();
        if (limit != null) {
            demands.add(
                    new Demand(size(Extreme.largest(beam.deflection(), known).value()), limit.value()));
        }
        return demands.stream().flatMap(demand -> demand.ratio().stream()).toList();
    }

    public Real utilisation() {
        return Demand.greatest(ratios(), known);
    }
}
