package beambook.statement;

/**
 * The book's signs and letters.
 *
 * @param deflectionDown deflections are positive down, and so slopes clockwise
 * @param momentOnTensionSide the moment diagram is drawn on the stretched side
 * @param axesSigns internal forces follow the coordinate axes, so that dM/dx = -V
 * @param russianNotation z, Q, I_x and the decimal comma
 */
public record Conventions(
        boolean deflectionDown, boolean momentOnTensionSide, boolean axesSigns, boolean russianNotation) {
    public static final Conventions DEFAULT = new Conventions(false, false, false, false);
}
