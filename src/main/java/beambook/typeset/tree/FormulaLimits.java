package beambook.typeset.tree;

/** Bounds on an author's formula, far above real use, that keep time, memory and the stack small. */
public final class FormulaLimits {
    public static final int LENGTH = 10_000;
    public static final int DEPTH = 50;
    public static final int EXPANDED_TOKENS = 20_000;
    public static final int DIMENSION_EM = 100;
    public static final int STRETCHED_EM = 200;
    public static final int GLYPHS = 20_000;

    private FormulaLimits() {}

    /** Leaves the library's layout when the formula turns out too large. */
    public static final class TooLarge extends RuntimeException {
        public static final String MESSAGE = "The formula is too large to draw";

        public TooLarge() {
            super(MESSAGE);
        }
    }
}
