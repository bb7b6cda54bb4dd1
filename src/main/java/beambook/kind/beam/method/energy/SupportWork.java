package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.signed;
import static beambook.algebra.Expr.sum;

import beambook.algebra.Expr;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.working.BeamWork;
import java.util.function.Function;

/** The work that one state's reactions do through the give and the settlement of the supports. */
public final class SupportWork {
    private SupportWork() {}

    /** The terms R·r/k of the springs. */
    public static Expr springs(Beam beam, Function<Restraint, Expr> real, Function<Restraint, Expr> unit) {
        return sum(beam.restraints().stream()
                .flatMap(restraint -> restraint
                        .stiffness()
                        .map(rate -> real.apply(restraint)
                                .times(unit.apply(restraint))
                                .over(Expr.of(rate)))
                        .stream())
                .toList());
    }

    /** The terms r·c of the settlements, with r positive up and c down. */
    public static Expr settlements(Beam beam, Function<Restraint, Expr> unit) {
        return sum(beam.restraints().stream()
                .map(restraint ->
                        unit.apply(restraint).times(signed(restraint.imposed().negate())))
                .toList());
    }

    static boolean settles(Beam beam) {
        return beam.supports().stream()
                .anyMatch(support -> !support.settlement().isZero());
    }

    /** Says what the supports add to the integral, if they add anything, in the words of a bundle. */
    public static void explain(BeamWork work, String bundle) {
        if (work.beam().restraints().stream()
                .anyMatch(restraint -> restraint.stiffness().isPresent())) {
            work.sheet().add(bundle + ".springs");
        }
        if (settles(work.beam())) {
            work.sheet().add(bundle + ".settlements");
        }
    }
}
