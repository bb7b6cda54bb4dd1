package beambook.read.quantity;

import org.jspecify.annotations.Nullable;

/**
 * One piece of a quantity.
 *
 * @param offset where it starts in the text
 * @param spaced whether a space stands before it
 * @param value what a number, a letter or a unit stands for, or the exponent that a superscript is
 */
record QuantityToken(
        Kind kind, int offset, boolean spaced, @Nullable QuantitySyntax value) {
    enum Kind {
        NUMBER,
        LETTER,
        UNIT,
        ROOT,
        FUNCTION,
        COMMA,
        OPEN,
        CLOSE,
        PLUS,
        MINUS,
        TIMES,
        OVER,
        CARET,
        SUPERSCRIPT,
        END;

        boolean startsFactor() {
            return this == NUMBER || this == LETTER || this == UNIT || this == ROOT || this == FUNCTION || this == OPEN;
        }
    }
}
