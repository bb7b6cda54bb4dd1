package beambook.site.preview;

import java.util.List;

/**
 * A fault as the browser shows it.
 *
 * @param place its file, line and column
 * @param excerpt that line, and a caret under it
 */
public record FaultNotice(boolean error, String place, String message, List<String> excerpt, String hint) {}
