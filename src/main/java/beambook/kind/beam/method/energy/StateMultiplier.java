package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.sum;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A way of finding the integral of the product of two states' moments over the stiffness. */
public interface StateMultiplier {
    /**
     * Writes the working and returns the integral, ready to add up.
     *
     * @param unit a state whose diagram is made of straight lines
     * @param dimension the dimension of that diagram's ordinates
     */
    Expr multiply(BeamWork work, LoadState loaded, LoadState unit, Dimension dimension);

    /** The key of the sentence that introduces it. */
    String explanation();

    /** Whether it draws the two diagrams itself. */
    boolean draws();

    /** Adds terms, each divided by the stiffness of its stretch, with equal stiffnesses taken together. */
    static Expr overStiffness(BeamWork work, BeamAxis axis, List<Map.Entry<BeamStretch, Expr>> terms) {
        Beam beam = work.beam().withAxis(axis);
        Map<Real, List<Expr>> groups = new LinkedHashMap<>();
        terms.forEach(
                term -> groups.computeIfAbsent(beam.stiffness(term.getKey().piece(axis)), key -> new ArrayList<>())
                        .add(term.getValue()));
        List<Expr> quotients = new ArrayList<>();
        groups.forEach((stiffness, group) -> quotients.add(sum(group).over(Expr.of(stiffness))));
        return sum(quotients);
    }
}
