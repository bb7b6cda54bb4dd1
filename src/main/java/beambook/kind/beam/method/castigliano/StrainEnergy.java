package beambook.kind.beam.method.castigliano;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.method.energy.LoadState;
import beambook.kind.beam.method.energy.MohrIntegral;
import beambook.kind.beam.method.energy.ProbeLoad;
import beambook.kind.beam.method.energy.StateFigures;
import beambook.kind.beam.method.energy.SupportWork;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PrimarySystem;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The derivative of the strain energy with respect to a force, taken under the integral sign. */
final class StrainEnergy implements ResponseWriter {
    private final BeamWork work;
    private final Sheet sheet;
    private final PrimarySystem primary;
    private boolean stated;
    private int probes;

    StrainEnergy(BeamWork work, PrimarySystem primary) {
        this.work = work;
        this.sheet = work.sheet();
        this.primary = primary;
    }

    private void state() {
        if (!stated) {
            stated = true;
            sheet.step("castigliano.title");
            Expr square = symbol(work.beamNotation().function(Response.MOMENT)).pow(2);
            sheet.say("castigliano.theorem", MohrIntegral.general(work, square, 2));
            SupportWork.explain(work, "castigliano");
        }
    }

    /** A support does not let the beam move along its redundant, so the derivative with respect to that is zero. */
    void leastWork(ReactionSteps reactions) {
        if (reactions.redundants().isEmpty()) {
            return;
        }
        LoadState real = LoadState.real(work);
        state();
        // All derivatives are taken before any redundant is eliminated, while they are still independent.
        Map<Integer, Expr> equations = new LinkedHashMap<>();
        for (Restraint restraint : reactions.redundants()) {
            Letter redundant = work.names().reaction(restraint);
            sheet.step("castigliano.least-title", redundant);
            sheet.say(
                    restraint.isCouple() ? "castigliano.least-couple" : "castigliano.least-force",
                    redundant,
                    work.point(restraint.at()));
            Expr total = derivative(real, redundant, Map.of(), "castigliano.least-total");
            Expr gathered = Expr.of(sheet.value(total));

            equations.put(sheet.number(Chain.of(total, gathered, Expr.ZERO)), gathered);
        }
        sheet.step("force.solve-title");
        equations.forEach((number, equation) -> {
            sheet.say("statics.from", number);
            reactions.elimination().recall(equation, Expr.ZERO);
        });
        reactions.finish();
    }

    /** Differentiates each stretch's moment, sets the force to its real value if one is given, and integrates. */
    private Expr derivative(LoadState state, Letter force, Map<Letter, Real> real, String conclusion) {
        BeamAxis axis = state.beam().axis();
        Function<Expr, Real> rate = expr -> sheet.value(expr).coefficient(force, 1);
        Function<Expr, Real> actual = expr -> sheet.value(expr).substitute(real);
        List<List<Text>> rows = new ArrayList<>();
        state.moments().forEach((stretch, function) -> {
            Expr moment = call(function, work.x());
            Chain slope = Chain.of(new Expr.Derivative(moment, force, 1), Expr.of(rate.apply(moment)));
            rows.add(List.of(sheet.cell(stretch.label(axis)), sheet.cell(slope), sheet.cell(actual.apply(moment))));
        });
        Text moment = real.isEmpty()
                ? sheet.text("answer.moment")
                : sheet.text(
                        "castigliano.column.real", work.notation().setting(force, real.getOrDefault(force, Real.ZERO)));
        sheet.table(List.of(sheet.text("sections.stretch"), sheet.text("castigliano.column.derivative"), moment), rows);
        sheet.say("castigliano.integrate");
        Map<BeamStretch, Expr> integrands = new LinkedHashMap<>();
        for (BeamStretch stretch : state.common(work, state)) {
            Expr function = call(state.moment(axis, stretch.piece(axis)), work.x());
            integrands.put(stretch, Expr.of(actual.apply(function)).times(Expr.of(rate.apply(function))));
        }
        Function<Restraint, Expr> rates = restraint -> Expr.of(rate.apply(state.reaction(restraint)));
        Expr bending = MohrIntegral.integrate(work, axis, integrands);
        MohrIntegral.conclude(work, bending, conclusion);
        return bending.plus(SupportWork.springs(
                        work.beam(), restraint -> Expr.of(actual.apply(state.reaction(restraint))), rates))
                .plus(SupportWork.settlements(work.beam(), rates));
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        state();
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        ProbeLoad probe = ProbeLoad.at(work, primary, response, station);
        String base = response == Response.SLOPE
                ? work.notation().free("m", "T")
                : work.notation().free("P", "Φ");
        Letter force = work.letter(base + "_" + ++probes);
        Load variable = probe.load(force.real());
        List<Load> loads = new ArrayList<>(work.beam().loads());
        Optional<Load> there = loads.stream()
                .filter(load ->
                        load.getClass() == variable.getClass() && load.from().equals(station.at()))
                .findFirst();
        there.ifPresent(loads::remove);
        Real value = there.map(load -> ((Load.Concentrated) load).value().times(work.sign()))
                .orElse(Real.ZERO);
        sheet.add(
                (there.isPresent() ? "castigliano.real-" : "castigliano.dummy-") + probe.kind(),
                force,
                probe.place(),
                work.directions().positive(response),
                work.notation().setting(force, value));
        if (probes == 1) {
            sheet.add("castigliano.subscript");
        }
        Map<Restraint, Expr> released = new HashMap<>();
        for (Restraint restraint : primary.released()) {
            Letter reaction = work.names().reaction(restraint);
            released.put(restraint, symbol(reaction));
            loads.add(restraint.load(reaction.real()));
        }
        if (!released.isEmpty()) {
            sheet.add("castigliano.redundants-stay");
        }
        List<Load> fixed = List.copyOf(loads);
        sheet.draw(() -> {
            StateFigures figures = new StateFigures(work, probe.beam().axis());
            List<LabelledLoad> drawn = new ArrayList<>(work.drawn(fixed));
            drawn.add(new LabelledLoad(probe.load(Real.ONE).map(figures::drawn, figures::drawn), symbol(force)));
            return work.sketcher()
                    .figure(
                            sheet.text("castigliano.caption", force),
                            List.of(work.sketcher()
                                    .beam(Text.EMPTY, probe.beam().map(figures::drawn), drawn, false)));
        });
        loads.add(variable);
        LoadState state = LoadState.solve(
                work, primary, probe.beam().withLoads(loads), "", String.valueOf(probes), probe.hingeSide(), released);
        sheet.say("castigliano.differentiate", force);
        Expr total = derivative(state, force, Map.of(force, value), "energy.total");
        return work.response(response, station, total);
    }

    @Override
    public Letter coordinate(Notation notation) {
        return ProbeLoad.coordinate(notation);
    }
}
