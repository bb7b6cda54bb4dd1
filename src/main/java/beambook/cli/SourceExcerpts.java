package beambook.cli;

import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Shows the line that a message is about, with a caret under the place. */
final class SourceExcerpts {
    private static final int WIDTH = 120;

    private String file = "";
    private List<String> lines = List.of();

    /** Text with nothing in it that would steer a terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** The line and its caret; nothing if the file has no such line to show. */
    List<String> at(Location location) {
        if (!location.file().equals(file)) {
            file = location.file();
            lines = linesOf(file);
        }
        if (location.line() < 1
                || location.line() > lines.size()
                || lines.get(location.line() - 1).isBlank()) {
            return List.of();
        }
        int[] line = lines.get(location.line() - 1).codePoints().toArray();
        int column = Math.max(0, Math.min(location.column() - 1, line.length));
        int from = column < WIDTH ? 0 : column - WIDTH / 2;
        int to = Math.min(line.length, from + WIDTH);
        String lead = from > 0 ? "…" : "";
        return List.of(
                lead + printable(new String(line, from, to - from)) + (to < line.length ? "…" : ""),
                " ".repeat(lead.length() + column - from) + "^");
    }

    private static List<String> linesOf(String file) {
        try {
            Path path = Path.of(file);
            // A link may have been refused for leading outside the book.
            return Files.isSymbolicLink(path)
                    ? List.of()
                    : SourceText.read(path, new Faults()).text().lines().toList();
        } catch (InputException | InvalidPathException unreadable) {
            return List.of();
        }
    }
}
