package beambook.typeset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One term of a formula, with the sign before it, cast from the mould of its shape.
 *
 * @param digits for the mould's blanks; empty if the mould is to be taken as it is
 */
@SuppressWarnings("ArrayRecordComponent") // The digits are never changed, and are compared by value.
record Slug(Mould mould, byte[] digits) {
    private static final byte[] NO_DIGITS = {};

    /** The term that is a stretch of a line. */
    static Slug of(char[] line, int from, int to, boolean display) {
        char[] shape = Arrays.copyOfRange(line, from, to);
        byte[] digits = takeDigits(shape);
        Mould shared = Mould.of(new Shape(shape, display));
        // A script may hold the very digit that stands for a blank.
        return shared.blanks() == digits.length
                ? new Slug(shared, digits)
                : new Slug(Mould.of(new Shape(Arrays.copyOfRange(line, from, to), display)), NO_DIGITS);
    }

    /** Puts blanks in place of digits. Those of scripts and indices stay, being spoken as words or out of order. */
    private static byte[] takeDigits(char[] tex) {
        byte[] digits = new byte[tex.length];
        int count = 0;
        int scriptDepth = 0;
        for (int i = 0; i < tex.length; i++) {
            char c = tex[i];
            if (c == '{' && (scriptDepth > 0 || isScript(tex, i))) {
                scriptDepth++;
            } else if (c == '}' && scriptDepth > 0) {
                scriptDepth--;
            } else if (c >= '0' && c <= '9' && scriptDepth == 0 && !isScript(tex, i) && !isIndexOfRoot(tex, i)) {
                digits[count++] = (byte) c;
                tex[i] = Mould.BLANK;
            }
        }
        return count == 0 ? NO_DIGITS : Arrays.copyOf(digits, count);
    }

    private static boolean isScript(char[] tex, int start) {
        return start > 0 && (tex[start - 1] == '^' || tex[start - 1] == '_');
    }

    private static boolean isIndexOfRoot(char[] tex, int digit) {
        int start = digit;
        while (start > 0 && tex[start] >= '0' && tex[start] <= '9') {
            start--;
        }
        return start > 0 && tex[start] == '[' && tex[start - 1] == 't';
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slug that
                && Arrays.equals(digits, that.digits)
                && mould.shape().equals(that.mould.shape());
    }

    @Override
    public int hashCode() {
        return 31 * mould.shape().hashCode() + Arrays.hashCode(digits);
    }
}
