package beambook.site.preview;

import beambook.statement.Language;
import java.util.List;

/**
 * A fault as the browser shows it.
 *
 * @param place its file, line and column
 * @param excerpt that line, and a caret under it
 */
public record FaultNotice(
        boolean error, String place, String message, List<String> excerpt, String hint, String language) {
    /** One that is about no file, and so is in English. */
    public FaultNotice(boolean error, String message, String hint) {
        this(error, "", message, List.of(), hint, Language.EN.code());
    }
}
