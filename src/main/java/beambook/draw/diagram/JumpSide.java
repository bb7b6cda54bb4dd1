package beambook.draw.diagram;

/** Which value of a curve is meant at a position: the only one, or that just before or after a jump. */
public enum JumpSide {
    AT,
    BEFORE,
    AFTER
}
