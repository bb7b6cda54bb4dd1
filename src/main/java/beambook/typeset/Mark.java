package beambook.typeset;

/** One of the things that a formula draws. */
sealed interface Mark {
    /** A glyph with its origin at a place, in em. */
    record Placed(Glyph glyph, double x, double y) implements Mark {}

    /** A glyph at a size or an angle of its own. */
    record Transformed(Glyph glyph, String transform) implements Mark {}

    /** SVG that needs no glyph. */
    record Markup(String svg) implements Mark {}
}
