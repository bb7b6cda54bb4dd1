package beambook.typeset.glyph;

/** One of the things that a formula draws. */
public sealed interface DrawnMark {
    /** A glyph with its origin at a place, in em. */
    record Placed(Glyph glyph, double x, double y) implements DrawnMark {}

    /** A glyph at a size or an angle of its own. */
    record Transformed(Glyph glyph, String transform) implements DrawnMark {}

    /** SVG that needs no glyph. */
    record Markup(String svg) implements DrawnMark {}
}
