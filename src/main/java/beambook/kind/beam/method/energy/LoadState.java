package beambook.kind.beam.method.energy;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A determinate beam under one set of loads, solved by statics. {@link StateSteps} writes what a page needs of it. */
public final class LoadState {
    private final BeamWork work;
    private final ReleasedBeam system;
    private final BeamAxis axis;
    private final StateLetters letters;
    private final boolean symmetric;
    private final Side hingeSide;

    /** Only the parts that carry something, so that a long beam's unit state costs no more than a short one's. */
    private final Map<SystemPart, List<Load>> loads = new LinkedHashMap<>();

    private final Map<SystemPart, PartBalance> balances = new HashMap<>();
    private final Map<Integer, Polynomial> moments = new HashMap<>();
    private final List<LabelledLoad> drawn;

    private LoadState(
            BeamWork work,
            ReleasedBeam system,
            @Nullable ProbeLoad probe,
            StateLetters letters,
            List<LabelledLoad> drawn) {
        this.work = work;
        this.system = system;
        this.axis = probe == null ? work.axis() : probe.axis();
        this.letters = letters;
        this.symmetric = system.isSymmetric() && (probe == null || probe.isCentral());
        this.hingeSide = probe == null ? Side.AT : probe.hingeSide();
        this.drawn = List.copyOf(drawn);
    }

    private LoadState carrying(Function<SystemPart, List<Load>> carried) {
        for (SystemPart part : system.parts()) {
            List<Load> own = carried.apply(part);
            if (!own.isEmpty()) {
                loads.put(part, own);
            }
        }
        return this;
    }

    /** The primary system under the given loads alone. */
    static LoadState loaded(BeamWork work, ReleasedBeam system) {
        List<Load> given = system.bending(work.beam());
        return new LoadState(
                        work,
                        system,
                        null,
                        StateLetters.loaded(work),
                        LabelledLoad.bySize(work.beam().loads()))
                .carrying(part -> part.carried(work.axis(), given));
    }

    /** The spans of a continuous beam, each as a simple beam, under loads that lie within them. */
    static LoadState ofSpans(BeamWork work, List<Load> loads) {
        return new LoadState(
                        work,
                        ReleasedBeam.hinged(work.beam()),
                        null,
                        StateLetters.loaded(work),
                        LabelledLoad.bySize(loads))
                .carrying(part -> part.carried(work.axis(), loads));
    }

    /** The primary system under a unit value of the redundant with this index. */
    static LoadState unit(BeamWork work, ReleasedBeam system, int index) {
        Redundant redundant = system.redundants().get(index);
        StateLetters letters = StateLetters.unit(
                work.notation(), index + 1, system.redundants().size() > 1, redundant.isForce());
        return new LoadState(work, system, null, letters, redundant.drawn(work.axis(), Expr.ONE))
                .carrying(part -> redundant.on(part, Real.ONE));
    }

    /** The system under a unit load where a displacement is wanted. Its number is 0 if it is the only one. */
    static LoadState unit(BeamWork work, ReleasedBeam system, ProbeLoad probe, int number) {
        Load one = probe.load(Real.of(probe.sense()));
        StateLetters letters = StateLetters.unit(work.notation(), number, number > 0, one instanceof Load.Force);
        return new LoadState(work, system, probe, letters, List.of(probe.drawn(one, Expr.ONE, system.beam())))
                .carrying(part ->
                        part.stretch().contains(work.axis(), probe.station().piece()) ? List.of(one) : List.of());
    }

    /** The real beam, whose redundants are on the sheet. */
    static LoadState real(BeamWork work, ReleasedBeam system) {
        List<Load> given = system.bending(work.beam());
        List<Real> values = system.redundants().stream()
                .map(each -> work.sheet()
                        .resolveShort(each.meanings(work.names()).get(0).real()))
                .toList();
        return new LoadState(work, system, null, StateLetters.plain(work.notation()), List.of()).carrying(part -> {
            List<Load> own = part.carried(work.axis(), given);
            IntStream.range(0, values.size())
                    .forEach(i -> own.addAll(system.redundants().get(i).on(part, values.get(i))));
            return own;
        });
    }

    /** A system of one part under loads that hold letters of the solution, one of them perhaps at a probe. */
    public static LoadState varied(
            BeamWork work, ReleasedBeam system, @Nullable ProbeLoad probe, List<Load> loads, List<LabelledLoad> drawn) {
        return new LoadState(work, system, probe, StateLetters.plain(work.notation()), drawn).carrying(part -> loads);
    }

    ReleasedBeam system() {
        return system;
    }

    /** The beam's axis, with a point more if a load of this state stands between two. */
    public BeamAxis axis() {
        return axis;
    }

    StateLetters letters() {
        return letters;
    }

    public Letter name() {
        return letters.moment();
    }

    List<LabelledLoad> drawn() {
        return drawn;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    /** The parts that carry something, from left to right. */
    Set<SystemPart> parts() {
        return Collections.unmodifiableSet(loads.keySet());
    }

    PartBalance balance(SystemPart part) {
        return balances.computeIfAbsent(
                part, key -> PartBalance.of(part, axis, loads.getOrDefault(part, List.of()), hingeSide));
    }

    Optional<SystemPart> part(int piece) {
        return loads.keySet().stream()
                .filter(part -> part.stretch().contains(axis, piece))
                .findFirst();
    }

    /** The bending moment in the beam's coordinate, on a piece of its own axis. */
    Polynomial moment(int piece) {
        return moments.computeIfAbsent(
                piece,
                key -> part(piece)
                        .map(part -> Polynomial.in(
                                work.x(),
                                BeamCut.at(axis, balance(part).freeBody(), BeamStation.running(work.x(), piece))
                                        .moment()
                                        .evaluate()))
                        .orElse(Polynomial.ZERO));
    }

    /** The same on a stretch of an axis that holds all this state's points. */
    public Polynomial moment(BeamAxis finer, BeamStretch stretch) {
        int point = finer.index(stretch.from());
        return moment(axis.index(finer.position(axis.contains(stretch.from()) ? point : point - 1)));
    }

    /** What a restraint of the real beam carries, as a term for each part that stands on it. */
    public Expr reaction(Restraint restraint) {
        List<Expr> shares = new ArrayList<>();
        for (SystemPart part : loads.keySet()) {
            if (part.kept().contains(restraint)) {
                shares.add(Expr.signed(
                        Objects.requireNonNull(balance(part).reactions().get(restraint))));
            }
        }
        return Expr.sum(shares);
    }
}
