package beambook.kind.beam.method.directintegration;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Integrates twice on each stretch, then finds the constants from the joints and the supports. */
final class DoubleIntegration implements ResponseWriter {
    private final BeamWork work;
    private final Sheet sheet;
    private final ReactionSteps reactions;
    private final List<BeamStretch> stretches;
    /** The constants, later stretches first, so that each joint gives those of the stretch after it. */
    private final List<Letter> constants = new ArrayList<>();

    private final Map<Letter, Real> general = new HashMap<>();
    private final Set<Letter> finished = new HashSet<>();

    DoubleIntegration(BeamWork work, ReactionSteps reactions) {
        this.work = work;
        this.sheet = work.sheet();
        this.reactions = reactions;
        this.stretches = BeamStretch.ofBending(work.beam());
    }

    void integrate() {
        Letter x = work.x();
        sheet.step("direct.title");
        sheet.say(work.sign() > 0 ? "direct.intro-up" : "direct.intro-down");
        for (int i = 0; i < stretches.size(); i++) {
            BeamStretch stretch = stretches.get(i);
            int piece = stretch.piece(work.axis());
            Letter first = work.letter(work.notation().free("C", "K") + "_" + (i + 1));
            Letter second = work.letter(work.notation().free("D", "J") + "_" + (i + 1));
            constants.addAll(0, List.of(second, first));
            reactions.elimination().unknown(first);
            reactions.elimination().unknown(second);
            Expr bending = call(work.names().along(Response.MOMENT, piece), x)
                    .over(work.stiffness(piece))
                    .times(work.sign());
            Polynomial curvature = Polynomial.in(x, sheet.value(bending));
            Polynomial slope = curvature.integral(Real.ZERO, Real.ZERO);
            Real deflection = slope.integral(Real.ZERO, Real.ZERO).at(x);
            Letter slopeName = work.names().along(Response.SLOPE, stretch);
            Letter deflectionName = work.names().along(Response.DEFLECTION, stretch);
            Expr slopeFormula = Expr.of(slope.at(x)).plus(symbol(first));
            Expr deflectionFormula =
                    Expr.of(deflection).plus(product(symbol(first), symbol(x))).plus(symbol(second));
            general.put(slopeName, slopeFormula.evaluate());
            general.put(deflectionName, deflectionFormula.evaluate());
            sheet.bind(slopeName, slopeFormula.evaluate());
            sheet.bind(deflectionName, deflectionFormula.evaluate());
            sheet.say("direct.on", stretch.label(work.axis()), work.range(stretch, x));
            sheet.show(Chain.of(new Expr.Derivative(call(deflectionName, x), x, 2), bending, Expr.of(curvature.at(x))));
            sheet.show(Chain.of(call(slopeName, x), slopeFormula));
            sheet.show(Chain.of(call(deflectionName, x), deflectionFormula));
        }
    }

    /** The general solution on a stretch at a position, with its constants still in it. */
    private Expr at(Response response, BeamStretch stretch, Real position) {
        return Expr.of(Objects.requireNonNull(general.get(work.names().along(response, stretch)))
                .substitute(work.x(), position));
    }

    private Expr name(Response response, BeamStretch stretch, Real position) {
        return new Expr.Call(work.names().along(response, stretch), work.x(), Expr.of(position));
    }

    void join() {
        sheet.step("direct.joints-title");
        for (int i = 1; i < stretches.size(); i++) {
            BeamStretch left = stretches.get(i - 1);
            BeamStretch right = stretches.get(i);
            Real joint = right.from();
            boolean hinge = work.beam().hinges().contains(joint);
            for (Response response :
                    hinge ? List.of(Response.DEFLECTION) : List.of(Response.SLOPE, Response.DEFLECTION)) {
                Chain same = Chain.of(name(response, right, joint), name(response, left, joint));
                sheet.say(
                        hinge ? "direct.hinge" : response == Response.SLOPE ? "direct.no-kink" : "direct.no-gap",
                        work.point(joint),
                        same);
                Expr formula = at(response, right, joint);
                reactions.elimination().impose(formula, formula, at(response, left, joint), constants);
            }
        }
    }

    void support() {
        sheet.step(reactions.redundants().isEmpty() ? "direct.supports-title" : "direct.redundants-title");
        for (Restraint restraint : SupportConditions.inOrder(work)) {
            BeamStretch stretch = stretch(BeamStation.at(work.axis(), restraint.at(), Side.AT));
            Expr formula = at(restraint.held(), stretch, restraint.at());
            Expr allowed = SupportConditions.allowed(work, restraint);
            List<Letter> unknowns = reactions.after(constants);
            if (!reactions.elimination().open(formula.minus(allowed), unknowns).isEmpty()) {
                SupportConditions.explain(work, restraint);
                reactions
                        .elimination()
                        .impose(name(restraint.held(), stretch, restraint.at()), formula, allowed, unknowns);
            }
        }
        reactions.finish();
    }

    private BeamStretch stretch(BeamStation station) {
        return stretches.stream()
                .filter(stretch -> stretch.contains(work.axis(), station.piece()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        BeamStretch stretch = stretch(station);
        Letter function = work.names().along(response, stretch);
        Real value = sheet.resolve(function.real());
        if (finished.add(function)) {
            sheet.add(response == Response.SLOPE ? "direct.slope" : "direct.deflection", stretch.label(work.axis()));
            sheet.show(Chain.of(call(function, work.x()), Expr.of(value)));
        }
        if (!station.isRunning()) {
            sheet.add("sections.read", work.notation().setting(work.x(), station.at()));
        }
        return station.isRunning() ? value : work.response(response, station, name(response, stretch, station.at()));
    }

    @Override
    public boolean givesSlopeDirectly() {
        return true;
    }
}
