package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Real;
import beambook.kind.beam.model.ResponseExtreme;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionTask;
import beambook.problem.Problem;
import beambook.problem.design.Demand;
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

    public List<Demand> of(StressType kind) {
        List<Demand> demands = new ArrayList<>();

        for (SectionReach reach : SectionReach.of(task, known)) {
            for (BendingSense sense : kind == StressType.SHEAR ? reach.shearSenses() : List.of(BendingSense.values())) {
                largest(beam, reach, kind, sense)
                        .ifPresent(load -> demands.addAll(
                                SectionTask.demands(load, reach.solved().peaks(kind, sense))));
            }
        }
        return demands;
    }

    /** The size of the largest force of the kind that causes a stress; empty if the reach has none. */
    private Optional<Real> largest(SolvedBeam solved, SectionReach reach, StressType kind, BendingSense sense) {
        Set<Integer> pieces = kind == StressType.SHEAR
                ? reach.shearPieces(sense, piece -> BimodularBeam.sense(solved.moment(), piece, known))
                : reach.pieces();
        List<ResponseExtreme> candidates =
                ResponseExtreme.candidates(kind == StressType.SHEAR ? solved.shear() : solved.moment(), known).stream()
                        .filter(candidate -> pieces.contains(candidate.piece()))
                        .filter(candidate -> kind == StressType.SHEAR
                                || DecidedOrder.compare(candidate.value(), Real.ZERO, known) == sense.sign())
                        .toList();
        return candidates.isEmpty()
                ? Optional.empty()
                : Optional.of(size(ResponseExtreme.largest(candidates, known).value()));
    }

    private Real size(Real value) {
        return value.times(DecidedOrder.compare(value, Real.ZERO, known));
    }

    public Real largest(StressType kind) {
        return Demand.greatest(of(kind).stream().map(Demand::size).toList(), known);
    }

    public List<Real> ratios() {
        List<Demand> demands = new ArrayList<>();
        Stream.of(StressType.values()).filter(task::limits).forEach(kind -> demands.addAll(of(kind)));
        Stated limit = task.allowableDeflection();
        if (limit != null) {
            demands.add(new Demand(
                    size(ResponseExtreme.largest(beam.deflection(), known).value()), limit.value()));
        }
        return demands.stream().flatMap(demand -> demand.ratio().stream()).toList();
    }

    public Real utilisation() {
        return Demand.greatest(ratios(), known);
    }
}
