package beambook.kind.section.task;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.kind.section.model.StressType;
import beambook.problem.Query;
import beambook.problem.design.Demand;
import beambook.statement.Unanswerable;
import java.util.List;
import java.util.function.Function;

/** The yield stress over the largest normal stress. */
public record SafetyFactor() implements Query {
    public static final String WORDS = "safety factor";

    @Override
    public Dimension dimension() {
        return Dimension.NONE;
    }

    /** Throws an {@link Unanswerable} unless the sections are of one material, which has a yield stress */
    public static Real yieldStress(SectionedTask task) {
        return task.soleMaterial()
                .map(material -> material.constants().yieldStress())
                .orElseThrow(() -> new Unanswerable(
                        "it needs one material, with a yield stress", "state it as in `material: {yield: 250 MPa}`"));
    }

    /** From the largest stress of each kind. */
    public static Real of(SectionedTask task, Function<StressType, Real> largest, Assumptions known) {
        Real stress = Demand.greatest(
                List.of(largest.apply(StressType.TENSILE), largest.apply(StressType.COMPRESSIVE)), known);
        if (stress.isZero()) {
            throw new Unanswerable("nothing is stressed", "add a load");
        }
        return yieldStress(task).over(stress);
    }
}
