package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.EquilibriumEquations;
import beambook.kind.beam.working.PencilElimination;
import beambook.kind.beam.working.PrimarySystem;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The force method: the redundants are those forces on the primary system that close its gaps. */
public final class CanonicalEquations {
    private final BeamWork work;
    private final Sheet sheet;
    private final StateMultiplier multiplier;
    private final PrimarySystem primary;
    private final List<Restraint> released;
    private final List<LoadState> units = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();

    public CanonicalEquations(BeamWork work, StateMultiplier multiplier) {
        this.work = work;
        this.sheet = work.sheet();
        this.multiplier = multiplier;
        this.primary = PrimarySystem.of(work.beam());
        this.released = primary.released();
    }

    private Letter redundant(int i) {
        return work.letter("X_" + (i + 1));
    }

    private Letter flexibility(int i, int j) {
        return work.letter("δ_" + (Math.min(i, j) + 1) + (released.size() > 9 ? "," : "") + (Math.max(i, j) + 1));
    }

    private Letter gap(int i) {
        return work.letter("Δ_" + (i + 1) + "F");
    }

    private Expr equation(int i) {
        return sum(IntStream.range(0, released.size())
                        .mapToObj(j -> product(symbol(flexibility(i, j)), symbol(redundant(j))))
                        .toList())
                .plus(symbol(gap(i)));
    }

    private Dimension dimension(int i) {
        return released.get(i).held().dimension();
    }

    /** Finds all the reactions, unless they are known. */
    public void solve() {
        if (work.knowsReactions()) {
            return;
        }
        Beam beam = primary.beam(work.beam());
        int count = released.size();
        choose(beam);
        sheet.step("force.load-title");
        sheet.say("force.load", Letter.working("F"));
        LoadState loaded = LoadState.solve(work, primary, beam, "", "F", Side.AT, Map.of());
        draw(loaded, null, Dimension.MOMENT, "force.load-caption");
        for (int i = 0; i < count; i++) {
            Restraint restraint = released.get(i);
            sheet.step("force.unit-title", redundant(i));
            Letter one = work.letter("X" + UnitLoads.BAR + "_" + (i + 1));
            sheet.bind(one, Real.ONE);
            sheet.say(
                    restraint.isCouple() ? "force.unit-couple" : "force.unit-force",
                    redundant(i),
                    Chain.of(symbol(one), Expr.ONE));
            if (i == 0) {
                sheet.add("energy.bar");
            }
            units.add(LoadState.solve(
                    work,
                    primary,
                    beam.withLoads(List.of(restraint.load(one.real()))),
                    UnitLoads.BAR,
                    String.valueOf(i + 1),
                    Side.AT,
                    Map.of(restraint, Expr.ONE)));
            draw(units.get(i), Expr.ONE, dimension(i), "force.unit-caption");
        }
        coefficients(loaded);
        sheet.step("force.solve-title");
        PencilElimination elimination = new PencilElimination(sheet);
        for (int i = 0; i < count; i++) {
            Letter letter = redundant(i);
            Dimension dimension = new BeamQuery.Reaction(released.get(i)).dimension();
            elimination.unknown(letter, formula -> sheet.result(letter, dimension, formula));
        }
        for (int i = 0; i < count; i++) {
            sheet.say("statics.from", numbers.get(i));
            elimination.recall(equation(i), Expr.ZERO);
        }
        elimination.finish();
        sheet.say("force.reactions");
        for (Restraint restraint : work.beam().restraints()) {
            Stream<Expr> shares = IntStream.range(0, count)
                    .mapToObj(i -> units.get(i).reaction(restraint).times(symbol(redundant(i))));
            work.reaction(restraint, loaded.reaction(restraint).plus(sum(shares.toList())));
        }
        new EquilibriumEquations(work, work.beam(), work.freeBody(), Side.AT).check();
    }

    private void choose(Beam beam) {
        sheet.step("force.primary-title");
        List<Chain> meanings = IntStream.range(0, released.size())
                .mapToObj(
                        i -> Chain.of(symbol(redundant(i)), symbol(work.names().reaction(released.get(i)))))
                .toList();
        sheet.say(released.size() == 1 ? "force.primary-one" : "force.primary-many", meanings);
        if (released.stream().anyMatch(restraint -> restraint.stiffness().isPresent())) {
            sheet.add("force.spring-released");
        }
        if (SupportWork.settles(work.beam())) {
            sheet.add("force.settlement");
        }
        sheet.draw(() -> {
            List<LabelledLoad> loads = new ArrayList<>(work.drawn(beam.loads()));
            IntStream.range(0, released.size())
                    .forEach(i -> loads.add(new LabelledLoad(released.get(i).load(Real.ONE), symbol(redundant(i)))));
            return work.sketcher()
                    .figure(
                            sheet.text("force.primary-caption"),
                            List.of(work.sketcher().beam(Text.EMPTY, work.drawable(beam), loads, true)));
        });
        sheet.say(
                released.size() == 1 ? "force.canonical-one" : "force.canonical-many",
                flexibility(0, released.size() - 1),
                redundant(0),
                redundant(released.size() - 1),
                gap(0));
        IntStream.range(0, released.size()).forEach(i -> numbers.add(sheet.number(Chain.of(equation(i), Expr.ZERO))));
    }

    private void draw(LoadState state, @Nullable Expr label, Dimension dimension, String caption) {
        StateFigures figures = new StateFigures(work, work.axis());
        sheet.draw(() -> work.sketcher()
                .figure(
                        sheet.text(caption),
                        List.of(figures.beam(state, Text.EMPTY, label), figures.diagram(state, dimension, List.of()))));
    }

    private void coefficients(LoadState loaded) {
        sheet.step("force.coefficients-title");
        sheet.say("force.coefficients");
        sheet.add(multiplier.explanation());
        SupportWork.explain(work, "energy");
        for (int i = 0; i < released.size(); i++) {
            for (int j = i; j < released.size(); j++) {
                coefficient(flexibility(i, j), units.get(j), i, Expr.ZERO);
            }
            coefficient(gap(i), loaded, i, SupportWork.settlements(work.beam(), units.get(i)::reaction));
        }
    }

    private void coefficient(Letter letter, LoadState state, int unit, Expr settlements) {
        LoadState other = units.get(unit);
        sheet.say(state.equals(other) ? "force.square" : "force.product", letter, state.name(), other.name());
        Expr supports = SupportWork.springs(work.beam(), state::reaction, other::reaction)
                .plus(settlements);
        sheet.define(
                letter, multiplier.multiply(work, state, other, dimension(unit)).plus(supports));
    }

    /** With the real bending moment, the first released restraint must show no gap. */
    public void checkDeformation() {
        LoadState real = LoadState.real(work);
        LoadState unit = units.get(0);
        sheet.step("force.check-title");
        sheet.say("force.check", redundant(0), work.beamNotation().function(Response.MOMENT), unit.name());
        Expr supports = SupportWork.springs(work.beam(), real::reaction, unit::reaction)
                .plus(SupportWork.settlements(work.beam(), unit::reaction));
        Expr total = multiplier.multiply(work, real, unit, dimension(0)).plus(supports);
        Letter letter = work.letter("Δ_1");
        sheet.bind(letter, Real.ZERO);
        sheet.show(Chain.of(symbol(letter), total, sheet.substituted(total), Expr.ZERO));
    }
}
