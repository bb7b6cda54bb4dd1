package beambook.kind.beam.model;

/** Which side of a point is meant, where a value may jump. */
public enum Side {
    AT,
    LEFT,
    RIGHT
}
