package beambook.kind.beam.method.energy;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.figure.LabelledLoad;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.ResultLetters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An unknown of the force method.
 *
 * @param places where it acts; on a symmetric beam one unknown stands for a support moment and its mirror image
 * @param restraint the restraint whose reaction it is; null for the bending moment at a hinge that is put in
 */
record Redundant(List<Real> places, @Nullable Restraint restraint) {
    boolean isForce() {
        return restraint != null && !restraint.isCouple();
    }

    /** What it is on the real beam. */
    List<Letter> meanings(ResultLetters names) {
        return restraint != null
                ? List.of(names.reaction(restraint))
                : places.stream()
                        .map(at -> names.at(Response.MOMENT, at, Side.LEFT))
                        .toList();
    }

    /** What it puts on a part. A support moment is a sagging couple on each end that meets there, the left one first. */
    List<Load> on(SystemPart part, Real size) {
        if (restraint != null) {
            return List.of(restraint.load(size));
        }
        List<Load> couples = new ArrayList<>();
        for (Real at : places) {
            if (at.equals(part.stretch().from())) {
                couples.add(new Load.Couple(at, size.negate()));
            } else if (at.equals(part.stretch().to())) {
                couples.add(new Load.Couple(at, size));
            } else if (part.hinges().contains(at)) {
                couples.add(new Load.Couple(at, size));
                couples.add(new Load.Couple(at, size.negate()));
            }
        }
        return couples;
    }

    List<LabelledLoad> drawn(BeamAxis axis, Expr label) {
        if (restraint != null) {
            return List.of(new LabelledLoad(restraint.load(Real.ONE), label));
        }
        List<LabelledLoad> couples = new ArrayList<>();
        for (Real at : places) {
            boolean inner = !axis.isEnd(at);
            if (!at.isZero()) {
                couples.add(new LabelledLoad(new Load.Couple(at, Real.ONE), label, inner ? Side.LEFT : Side.AT));
            }
            if (inner || at.isZero()) {
                couples.add(new LabelledLoad(new Load.Couple(at, Real.of(-1)), label, inner ? Side.RIGHT : Side.AT));
            }
        }
        return couples;
    }
}
