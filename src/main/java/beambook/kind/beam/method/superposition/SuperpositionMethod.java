package beambook.kind.beam.method.superposition;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamMethod;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PrimarySystem;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits a uniform beam into table cases on one cantilever or one simple span; any other support becomes a load. */
public final class SuperpositionMethod implements BeamMethod {
    @Override
    public String name() {
        return "superposition";
    }

    @Override
    public Optional<String> obstacle(Beam beam) {
        if (!beam.steps().isEmpty()) {
            return Optional.of("its table cases are for beams of one stiffness, and this one is stepped");
        }
        return beam.hinges().isEmpty() ? Optional.empty() : Optional.of("its table cases have no hinges");
    }

    @Override
    public ResponseWriter begin(BeamWork work) {
        Beam beam = work.beam();
        Sheet sheet = work.sheet();
        PrimarySystem primary = PrimarySystem.of(beam);
        ReactionSteps reactions = ReactionSteps.begin(work, primary);
        Optional<Real> wall = primary.kept().stream()
                .filter(Restraint::isCouple)
                .map(Restraint::at)
                .findFirst();
        List<Restraint> base = primary.kept().stream()
                .filter(restraint -> wall.map(restraint.at()::equals).orElse(true))
                .toList();
        List<Restraint> others = beam.restraints().stream()
                .filter(restraint -> !base.contains(restraint))
                .toList();
        List<Load> loads = new ArrayList<>(beam.loads());
        others.forEach(restraint ->
                loads.add(restraint.load(work.names().reaction(restraint).real())));
        Real first = base.get(0).at();
        Real last = base.get(base.size() - 1).at();
        List<TableElement> elements = new ArrayList<>(TableElement.overhangs(beam, first, last));
        TableElement span = TableElement.span(new BeamStretch(first, last));
        sheet.step("table.title");
        if (wall.isPresent()) {
            sheet.say("table.cantilever", work.point(first));
        } else {
            sheet.say(
                    elements.isEmpty() ? "table.span" : "table.span-overhangs",
                    span.stretch().label(beam.axis()));
            elements.add(0, span);
        }
        if (!others.isEmpty()) {
            sheet.add(
                    "table.as-loads",
                    others.stream().map(work.names()::reaction).toList());
        }
        SupportConditions.state(work, base);
        CaseAssembly assembly = new CaseAssembly(work, elements);
        List<LoadCase> cases = new ArrayList<>();
        for (TableElement element : elements) {
            cases.addAll(assembly.load(element, element.carried(beam.axis(), loads)));
            if (!element.cantilever()) {
                cases.addAll(assembly.load(element, endCouples(work, element.stretch(), loads)));
            }
        }
        assembly.present(cases);
        close(work, assembly, reactions, others, first);
        return assembly;
    }

    /** What stands on or beyond a support bends the span through the bending moment just inside that support. */
    private static List<Load> endCouples(BeamWork work, BeamStretch span, List<Load> loads) {
        List<Load> couples = new ArrayList<>();
        for (boolean left : new boolean[] {true, false}) {
            Real end = left ? span.from() : span.to();
            BeamCut cut = BeamCut.from(
                    left, work.axis(), loads, BeamStation.at(work.axis(), end, left ? Side.RIGHT : Side.LEFT));
            if (!cut.moment().evaluate().isZero()) {
                work.sheet().say("table.end-moment", work.point(end));
                Real moment = work.sheet().define(work.names().at(Response.MOMENT, cut.station()), cut.moment());
                couples.add(new Load.Couple(end, moment.times(left ? -1 : 1)));
            }
        }
        return couples;
    }

    /** The supports that were taken as loads must still hold the beam where they are. */
    private static void close(
            BeamWork work, CaseAssembly assembly, ReactionSteps reactions, List<Restraint> others, Real base) {
        Letter level = work.names().at(Response.DEFLECTION, base, Side.AT);
        List<Letter> free = work.sheet().has(level) ? List.of() : List.of(level);
        free.forEach(reactions.elimination()::unknown);
        List<Letter> unknowns = reactions.after(free);
        work.sheet().step("table.conditions-title");
        for (Restraint restraint : others) {
            if (!unknowns.stream().allMatch(work.sheet()::has)) {
                SupportConditions.explain(work, restraint);
                Expr formula = assembly.formula(restraint.held(), BeamStation.at(work.axis(), restraint.at(), Side.AT));
                Expr allowed = SupportConditions.allowed(work, restraint);
                reactions
                        .elimination()
                        .impose(symbol(SupportConditions.held(work, restraint)), formula, allowed, unknowns);
            }
        }
        reactions.finish();
    }
}
