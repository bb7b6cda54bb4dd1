package beambook.kind.beam.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Lists;
import beambook.algebra.Real;
import beambook.beam.BeamSolver;
import beambook.beam.Extreme;
import beambook.beam.SolvedBeam;
import beambook.kind.section.task.SectionTask;
import beambook.problem.Problem;
import beambook.problem.design.Demand;
import beambook.section.Order;
import beambook.section.Peak;
import beambook.section.Sense;
import beambook.section.SolvedSection;
import beambook.section.Stress;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stresses at a beam's dangerous sections: the largest sagging and the largest hogging moment, and the largest
 * shear, on each of its sections. Both moments count, since a smaller one can stretch the weaker side.
 */
public final class BeamDemands {
    private final Problem problem;
    private final @Nullable SolvedBeam beam;
    private final Assumptions known;

    /** The beam is null for a section on its own. */
    public BeamDemands(Problem problem, @Nullable SolvedBeam beam) {
        this.problem = problem;
        this.beam = beam;
        this.known = problem.known();
    }

    /** The utilisation of each check of a problem that has not been solved yet. */
    public static List<Real> ratios(Problem stated) {
        Problem problem = BimodularBeam.settle(stated).problem();
        BeamTask task = problem.beam();
        return new BeamDemands(problem, task == null ? null : BeamSolver.solve(task.beam())).ratios();
    }

    /** Whether the problem states anything that its stresses or its deflection may not exceed. */
    public static boolean areLimited(Problem problem) {
        BeamTask task = problem.beam();
        return (task != null && task.allowableDeflection() != null)
                || Stream.of(Stress.values()).anyMatch(kind -> isLimited(problem, kind));
    }

    public static boolean isLimited(Problem problem, Stress kind) {
        BeamTask task = problem.beam();
        if (task == null) {
            return Objects.requireNonNull(problem.section()).checked().contains(kind);
        }
        return Lists.any(
                task.sections(),
                cross -> Lists.any(
                        cross.section().materials(),
                        material -> material.allowable(kind).isPresent()));
    }

    public List<Demand> of(Stress kind) {
        List<Demand> demands = new ArrayList<>();
        if (beam == null) {
            SectionTask task = Objects.requireNonNull(problem.section());
            task.load(kind, known)
                    .ifPresent(load -> demands.addAll(under(
                            load, SolvedSection.shared(task.section(), known).peaks(kind, task.sense(known)))));
            return demands;
        }
        for (Reach reach : Reach.of(Objects.requireNonNull(problem.beam()), known)) {
            for (Sense sense : kind == Stress.SHEAR ? reach.shearSenses() : List.of(Sense.values())) {
                largest(beam, reach, kind, sense)
                        .ifPresent(load ->
                                demands.addAll(under(load, reach.solved().peaks(kind, sense))));
            }
        }
        return demands;
    }

    private static List<Demand> under(Real load, List<Peak> peaks) {
        return peaks.stream()
                .map(peak -> new Demand(
                        peak.size().times(load),
                        peak.material().allowable(peak.kind()).orElse(null)))
                .toList();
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
        return greatest(of(kind).stream().map(Demand::size).toList(), known);
    }

    public List<Real> ratios() {
        List<Demand> demands = new ArrayList<>();
        Stream.of(Stress.values()).filter(kind -> isLimited(problem, kind)).forEach(kind -> demands.addAll(of(kind)));
        Stated limit = problem.beam() == null ? null : problem.beam().allowableDeflection();
        if (beam != null && limit != null) {
            demands.add(
                    new Demand(size(Extreme.largest(beam.deflection(), known).value()), limit.value()));
        }
        return demands.stream().flatMap(demand -> demand.ratio().stream()).toList();
    }

    public Real utilisation() {
        return greatest(ratios(), known);
    }

    public static Real greatest(List<Real> sizes, Assumptions known) {
        return sizes.isEmpty() ? Real.ZERO : Order.greatest(sizes, size -> size, known);
    }
}
