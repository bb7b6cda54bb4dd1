package beambook.kind.beam.task;
import beambook.problem.Query;
import beambook.algebra.Dimension;

/** The share of its weight that a beam of equal strength saves, against one of the largest section throughout. */
public record WeightSaving() implements Query {
    public static final String WORDS = "weight saving";

    @Override
    public Dimension dimension() {
        return Dimension.NONE;
    }
}
