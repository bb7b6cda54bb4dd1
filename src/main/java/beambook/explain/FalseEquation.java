package beambook.explain;

/** A step of a solution is wrong. This is a fault of beambook's, never the author's, and it stops the build. */
public final class FalseEquation extends IllegalStateException {
    public FalseEquation(String message) {
        super(message);
    }
}
