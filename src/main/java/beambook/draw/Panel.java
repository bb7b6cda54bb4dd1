package beambook.draw;

/** One row of a figure. Positions in it are fractions of the beam's length, and its labels are printable. */
public interface Panel {
    /** What it shows, in plain sentences. */
    String description();
}
