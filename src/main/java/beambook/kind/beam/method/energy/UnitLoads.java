package beambook.kind.beam.method.energy;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.WantedDisplacement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds each displacement as the virtual work of a unit load on the primary system. */
public final class UnitLoads implements ResponseWriter {
    private final BeamWork work;
    private final Sheet sheet;
    private final StateMultiplier multiplier;
    private final ReleasedBeam system;
    private @Nullable LoadState real;
    private int probes;

    public UnitLoads(BeamWork work, ReleasedBeam system, StateMultiplier multiplier) {
        this.work = work;
        this.sheet = work.sheet();
        this.multiplier = multiplier;
        this.system = system;
    }

    /** Whether a method of this family does without a first step on the reactions, or on the degree. */
    public static boolean opensItself(BeamWork work) {
        return work.beam().indeterminacy() > 0 || work.beam().supports().size() == 1;
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        if (real != null) {
            return;
        }
        if (work.beam().restraints().stream()
                .anyMatch(restraint -> restraint.stiffness().isPresent())) {
            new BeamStatics(work).reactions();
        }
        real = LoadState.real(work, system);
        multiplier.describeReal(
                real,
                WantedDisplacement.of(work).stream()
                        .map(wanted -> LoadState.unit(work, system, probe(wanted), 0))
                        .toList());
    }

    private ProbeLoad probe(WantedDisplacement wanted) {
        BeamStation station = wanted.station();
        return ProbeLoad.at(
                work,
                wanted.response(),
                station.isRunning()
                        ? CurvePoint.of(work, BeamStation.running(coordinate(work.notation()), station.piece()))
                        : wanted.point());
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        return derive(ProbeLoad.at(work, response, CurvePoint.of(work, station)));
    }

    @Override
    public Optional<Real> deriveBetweenPoints(Response response, CurvePoint point) {
        return Optional.of(derive(ProbeLoad.at(work, response, point)));
    }

    private Real derive(ProbeLoad probe) {
        LoadState loaded = Objects.requireNonNull(real);
        int earlier = system.redundants().size() + probes++;
        boolean only = earlier == 0 && WantedDisplacement.of(work).size() == 1;
        LoadState unit = LoadState.unit(work, system, probe, only ? 0 : earlier + 1);
        if (probes == 1) {
            sheet.add(
                    "energy.principle",
                    loaded.name(),
                    unit.name(),
                    MohrIntegral.general(work, Expr.product(Expr.symbol(loaded.name()), Expr.symbol(unit.name())), 1));
            SupportWork.explain(work, "energy");
        }
        sheet.add(
                "energy.unit-" + probe.kind() + (system.redundants().isEmpty() ? "" : "-primary"),
                probe.place(),
                probe.direction());
        boolean running = probe.station().isRunning();
        if (running && probe.sense() < 0) {
            sheet.add("energy.opposite");
        }
        multiplier.describe(unit, List.of(loaded));
        StateOverlap overlap = StateOverlap.of(work, loaded, unit);
        if (overlap.stretches().isEmpty()) {
            sheet.say("energy.all-zero");
        } else {
            multiplier.present(loaded, unit, work);
        }
        if (overlap.halved()) {
            sheet.add("energy.halved");
        }
        Expr supports = SupportWork.springs(
                        work, held -> Expr.symbol(work.names().reaction(held)), unit::reaction)
                .plus(SupportWork.settlements(work, unit::reaction));
        List<Expr> links = SupportWork.added(multiplier.multiply(loaded, unit), supports);
        return running || probe.sense() > 0
                ? probe.conclude(
                        links.stream().map(link -> link.times(probe.sense())).toList())
                : probe.concludeAgainst(links, only ? "" : String.valueOf(earlier + 1));
    }

    @Override
    public Letter coordinate(Notation notation) {
        return ProbeLoad.coordinate(notation);
    }
}
