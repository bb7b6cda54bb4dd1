package beambook.draw;

/**
 * The room for a level axis, in pixels.
 *
 * @param span the axis's length
 * @param margin the room for labels at each side of it
 */
public record AxisRoom(double span, double margin) {
    /** For a panel that does not lie along the axis. */
    public static final AxisRoom NONE = new AxisRoom(0, 0);

    public static final AxisRoom USUAL = new AxisRoom(440, 58);

    /** For a figure that stands beside its equations. */
    public static final AxisRoom SMALL = new AxisRoom(200, 44);

    private static final double LONGEST_SPAN = 8000;
    private static final double PER_STATION = 32;

    /** An axis with many stations is drawn longer, so that their labels have room. */
    public static AxisRoom forStations(int count) {
        return new AxisRoom(Math.max(USUAL.span, Math.min(LONGEST_SPAN, (count - 1) * PER_STATION)), USUAL.margin);
    }

    AxisRoom atLeast(AxisRoom other) {
        return new AxisRoom(Math.max(span, other.span), Math.max(margin, other.margin));
    }

    boolean isSmall() {
        return span > 0 && span <= SMALL.span;
    }
}
