package beambook.kind.beam.working;

import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.SupportDatum;
import java.util.List;

/** What the supports say about the beam's slopes and deflections. */
public final class SupportConditions {
    private SupportConditions() {}

    /** The slope or deflection that a restraint holds. */
    public static Letter held(BeamWork work, Restraint restraint) {
        return work.names().at(restraint.held(), restraint.at(), Side.AT);
    }

    /** What it allows, with the book's sign: its settlement, and the give of its spring. */
    public static Expr allowed(BeamWork work, Restraint restraint) {
        Expr reaction = symbol(work.names().reaction(restraint));
        Expr give = restraint.stiffness().isPresent()
                ? reaction.over(work.shown().written(SupportDatum.stiffnessOf(restraint), restraint.support()))
                : Expr.ZERO;
        Expr sunk =
                restraint.isCouple() ? Expr.ZERO : work.shown().written(SupportDatum.SETTLEMENT, restraint.support());
        return sunk.times(-work.sign()).plus(give.times(-work.sign()));
    }

    /** Tells the sheet what the supports allow, by which it judges equations in displacements that no step works out. */
    public static void stipulate(BeamWork work) {
        for (Restraint restraint : work.beam().restraints()) {
            Real allowed =
                    restraint.displacement(work.names().reaction(restraint).real());
            work.sheet().stipulate(held(work, restraint), signed(allowed.times(work.sign())));
        }
    }

    /** Whether it neither yields nor has moved. */
    public static boolean isStill(Restraint restraint) {
        return restraint.stiffness().isEmpty() && restraint.imposed().isZero();
    }

    /** The sentence that gives the reason for a condition. */
    public static void explain(BeamWork work, Restraint restraint) {
        work.sheet().say(reason(restraint), work.point(restraint.at()));
    }

    private static String reason(Restraint restraint) {
        if (restraint.isCouple()) {
            return restraint.stiffness().isPresent() ? "statics.held.rotational-spring" : "statics.held.slope";
        }
        if (restraint.stiffness().isPresent()) {
            return restraint.imposed().isZero() ? "statics.held.spring" : "statics.held.settled-spring";
        }
        return restraint.imposed().isZero() ? "statics.held.deflection" : "statics.held.settled";
    }

    /** Records what some restraints allow, so that later formulas can build on it. Only one that moves needs words. */
    public static void state(BeamWork work, List<Restraint> restraints) {
        for (Restraint restraint : restraints) {
            if (isStill(restraint)) {
                work.sheet().bind(held(work, restraint), Real.ZERO);
            } else {
                explain(work, restraint);
                work.sheet().define(held(work, restraint), allowed(work, restraint));
            }
        }
    }
}
