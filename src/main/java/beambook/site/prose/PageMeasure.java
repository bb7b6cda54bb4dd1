package beambook.site.prose;

import java.util.OptionalDouble;

/** The width of the text, in em, for which the product's formulas are broken into lines. */
public enum PageMeasure {
    /** As {@code --measure} in {@code assets/book.css}. */
    SCREEN(39),
    /** As the margins and the type of {@code pdf/book.css} leave it. */
    PAPER(47);

    private static final double INDENT_AND_NUMBER = 6;

    /** The size of a figure that stands beside its equations, as a share of the text's; the style sheets agree. */
    private static final double SIDE_SCALE = 0.85;

    private static final double SIDE_GAP = 2.5;
    private static final double NARROWEST_LINE = 17;

    private final double width;

    PageMeasure(double width) {
        this.width = width;
    }

    public double width() {
        return width;
    }

    /** The room for a displayed equation. */
    public double line() {
        return width - INDENT_AND_NUMBER;
    }

    /** The room for an equation beside a figure of this width; empty if too little is left. */
    public OptionalDouble lineBeside(double figure) {
        double left = width - SIDE_SCALE * figure - SIDE_GAP;
        return left < NARROWEST_LINE ? OptionalDouble.empty() : OptionalDouble.of(Math.min(left, line()));
    }
}
