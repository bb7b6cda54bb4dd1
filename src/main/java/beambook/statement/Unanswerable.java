package beambook.statement;

/** The theory has no answer to a question, for a reason that the author can mend. It does not know its place in the file. */
public class Unanswerable extends RuntimeException {
    private final String hint;

    /** The reason ends the sentence "this cannot be found: …". */
    public Unanswerable(String reason, String hint) {
        super(reason);
        this.hint = hint;
    }

    public String hint() {
        return hint;
    }
}
