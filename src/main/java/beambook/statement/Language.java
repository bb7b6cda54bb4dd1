package beambook.statement;

import java.util.Locale;

/** A language that solutions are written in. */
public enum Language {
    EN,
    RU;

    /** Its code, as in {@code book.yaml} and HTML. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
