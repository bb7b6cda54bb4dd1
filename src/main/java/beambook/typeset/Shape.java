package beambook.typeset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The TeX of a term with blanks for its digits, by which its {@link Mould} is found. */
final class Shape {
    private final char[] tex;
    private final boolean display;
    private final int hash;

    /** Takes the array over. */
    Shape(char[] tex, boolean display) {
        this.tex = tex;
        this.display = display;
        this.hash = Arrays.hashCode(tex) + (display ? 1 : 0);
    }

    String tex() {
        return new String(tex);
    }

    boolean display() {
        return display;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Shape that && display == that.display && Arrays.equals(tex, that.tex));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
