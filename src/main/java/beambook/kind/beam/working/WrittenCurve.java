package beambook.kind.beam.working;

/** The deflection by one of the page's numbered equations, with its constants put in. */
public record WrittenCurve(int equation, DisplacementFormula formula, Form form) {
    /** How the equation is written. */
    public enum Form {
        /** In powers of the coordinate, for one segment. */
        POWERS,
        /** In powers of the distances from the places where the loads begin. */
        DISTANCES,
        /** The same in Macaulay's brackets, for the whole beam at once. */
        BRACKETS
    }
}
