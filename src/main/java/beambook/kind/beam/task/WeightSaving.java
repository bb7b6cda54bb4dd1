package beambook.kind.beam.task;

import beambook.algebra.Dimension;
import beambook.problem.Query;

/** The share of its weight that a beam of equal strength saves, against one of the largest section throughout. */
public record WeightSaving() implements Query {
    public static final String WORDS = "weight saving";

    @Override
    public Dimension dimension() {
        return Dimension.NONE;
    }
}
