package beambook.typeset;

import beambook.algebra.Memo;
import org.jspecify.annotations.Nullable;

/** One term of a formula, with the sign before it, cast from the {@link Mould} of its shape. */
final class Slug {
    private static final int REMEMBERED = 1 << 11;
    private static final Memo<String, Slug> INLINE = new Memo<>(REMEMBERED, tex -> new Slug(tex, false));
    private static final Memo<String, Slug> DISPLAY = new Memo<>(REMEMBERED, tex -> new Slug(tex, true));

    private final String tex;
    private final boolean display;
    private final Mould mould;
    private final String digits;

    private Slug(String tex, boolean display) {
        this.tex = tex;
        this.display = display;
        char[] shape = tex.toCharArray();
        String taken = takeDigits(shape);
        Mould shared = Mould.of(new String(shape), display);
        // A script may hold the very digit that stands for a blank.
        boolean fits = shared.blanks() == taken.length();
        this.mould = fits ? shared : Mould.of(tex, display);
        this.digits = fits ? taken : "";
    }

    static Slug of(String tex, boolean display) {
        return (display ? DISPLAY : INLINE).get(tex);
    }

    /** Puts blanks in place of digits. Those of scripts and indices stay, since they are spoken as words and drawn out of order. */
    private static String takeDigits(char[] tex) {
        char[] digits = new char[tex.length];
        int count = 0;
        int scriptDepth = 0;
        for (int i = 0; i < tex.length; i++) {
            char c = tex[i];
            char before = i == 0 ? ' ' : tex[i - 1];
            boolean afterMark = before == '^' || before == '_';
            if (c == '{' && (scriptDepth > 0 || afterMark)) {
                scriptDepth++;
            } else if (c == '}' && scriptDepth > 0) {
                scriptDepth--;
            } else if (c >= '0' && c <= '9' && scriptDepth == 0 && !afterMark && !isIndexOfRoot(tex, i)) {
                digits[count++] = c;
                tex[i] = Mould.BLANK;
            }
        }
        return new String(digits, 0, count);
    }

    private static boolean isIndexOfRoot(char[] tex, int digit) {
        int start = digit;
        while (start > 0 && Character.isDigit(tex[start])) {
            start--;
        }
        return start > 0 && tex[start] == '[' && tex[start - 1] == 't';
    }

    /** Its size, and the marks that are in no word. */
    Formula.Drawing rest() {
        return mould.rest();
    }

    Word.Filled[] words() {
        return mould.words(digits);
    }

    boolean isEmpty() {
        return mould.isEmpty();
    }

    String speech(Speaker speaker) {
        return mould.speech(speaker, digits);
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
