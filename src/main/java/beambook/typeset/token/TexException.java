package beambook.typeset.token;

/** A fault in an author's TeX. */
public final class TexException extends Exception {
    private final int offset;
    private final String hint;

    public TexException(int offset, String message, String hint) {
        super(message);
        this.offset = offset;
        this.hint = hint;
    }

    /** Where the fault is in the given string, from 0. A fault inside a macro is placed at the macro's use. */
    public int offset() {
        return offset;
    }

    /** What to do about it; never empty. */
    public String hint() {
        return hint;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
