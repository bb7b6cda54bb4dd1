package beambook.kind.beam.method.energy;

import beambook.algebra.Expr;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.SupportDatum;
import beambook.kind.beam.working.BeamWork;
import java.util.List;
import java.util.function.Function;

/** The work that one state's reactions do through the give and the settlement of the supports. */
public final class SupportWork {
    private SupportWork() {}

    /** The terms R·r/k of the springs. */
    public static Expr springs(BeamWork work, Function<Restraint, Expr> real, Function<Restraint, Expr> unit) {
        return Expr.sum(work.beam().restraints().stream()
                .filter(restraint -> restraint.stiffness().isPresent())
                .map(restraint -> real.apply(restraint)
                        .times(unit.apply(restraint))
                        .over(work.shown().written(SupportDatum.stiffnessOf(restraint), restraint.support())))
                .toList());
    }

    /** The terms r·c of the settlements, with r positive up and c down. */
    public static Expr settlements(BeamWork work, Function<Restraint, Expr> unit) {
        return Expr.sum(work.beam().restraints().stream()
                .filter(restraint -> !restraint.imposed().isZero())
                .map(restraint ->
                        unit.apply(restraint).times(work.shown().written(SupportDatum.SETTLEMENT, restraint.support())))
                .toList());
    }

    /** Each of some equal formulas with the supports' terms added. */
    public static List<Expr> added(List<Expr> bending, Expr supports) {
        return bending.stream().map(formula -> formula.plus(supports)).toList();
    }

    /** Says what the supports add to the integral, if they add anything, in the words of a bundle. */
    public static void explain(BeamWork work, String bundle) {
        if (work.beam().restraints().stream()
                .anyMatch(restraint -> restraint.stiffness().isPresent())) {
            work.sheet().add(bundle + ".springs");
        }
        if (work.beam().supports().stream()
                .anyMatch(support -> !support.settlement().isZero())) {
            work.sheet().add(bundle + ".settlements");
        }
    }
}
