package beambook.draw.symbol;

/** The standard symbols of supports. */
public enum SupportShape {
    PIN,
    ROLLER,
    SPRING,
    FIXED,
    /** It holds the slope, and slides across the member. */
    GUIDED;

    /** Whether at the end of a member it is a wall across it. */
    public boolean isWall() {
        return this == FIXED || this == GUIDED;
    }
}
