package beambook.statement;

import java.util.Map;

/**
 * The book's signs and letters.
 *
 * @param deflectionDown deflections are positive down, and so slopes clockwise
 * @param momentOnTensionSide the moment diagram is drawn on the stretched side
 * @param axesSigns internal forces follow the coordinate axes, so that dM/dx = -V
 * @param russianNotation z, Q, I_x and the decimal comma
 * @param symbols the letters that the author has chosen in place of the school's
 */
public record Conventions(
        boolean deflectionDown,
        boolean momentOnTensionSide,
        boolean axesSigns,
        boolean russianNotation,
        Map<SchoolSymbol, String> symbols) {
    public static final Conventions DEFAULT = new Conventions(false, false, false, false);

    public Conventions {
        symbols = Map.copyOf(symbols);
    }

    /** With the school's own letters. */
    public Conventions(
            boolean deflectionDown, boolean momentOnTensionSide, boolean axesSigns, boolean russianNotation) {
        this(deflectionDown, momentOnTensionSide, axesSigns, russianNotation, Map.of());
    }
}
