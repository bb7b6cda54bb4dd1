package beambook.typeset;

import org.jspecify.annotations.Nullable;

/**
 * One term of a formula, with the sign before it, cast from the mould of its shape.
 *
 * @param digits for the mould's blanks; empty if the mould is to be taken as it is
 */
record Slug(String tex, boolean display, Mould mould, String digits) {
    static Slug of(String tex, boolean display) {
        char[] shape = tex.toCharArray();
        String digits = takeDigits(shape);
        Mould shared = Mould.of(digits.isEmpty() ? tex : new String(shape), display);
        // A script may hold the very digit that stands for a blank.
        return shared.blanks() == digits.length()
                ? new Slug(tex, display, shared, digits)
                : new Slug(tex, display, Mould.of(tex, display), "");
    }

    /** Puts blanks in place of digits. Those of scripts and indices stay, being spoken as words or out of order. */
    private static String takeDigits(char[] tex) {
        char[] digits = new char[tex.length];
        int count = 0;
        int scriptDepth = 0;
        for (int i = 0; i < tex.length; i++) {
            char c = tex[i];
            if (c == '{' && (scriptDepth > 0 || isScript(tex, i))) {
                scriptDepth++;
            } else if (c == '}' && scriptDepth > 0) {
                scriptDepth--;
            } else if (c >= '0' && c <= '9' && scriptDepth == 0 && !isScript(tex, i) && !isIndexOfRoot(tex, i)) {
                digits[count++] = c;
                tex[i] = Mould.BLANK;
            }
        }
        return count == 0 ? "" : new String(digits, 0, count);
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
        return other instanceof Slug that && display == that.display && tex.equals(that.tex);
    }

    @Override
    public int hashCode() {
        return tex.hashCode();
    }
}
