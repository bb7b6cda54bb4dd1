package beambook.read.text;

import beambook.statement.InputException;
import beambook.statement.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A decoded file, whose lines end in a line feed.
 *
 * @param name its path as messages give it
 */
public record SourceText(String name, String text) {
    /** Reads a file in whatever encoding it has; a guessed one is a warning. Throws if it cannot be read as text. */
    public static SourceText read(Path file, Faults faults) {
        Location start = startOf(file);
        if (!Files.isRegularFile(file)) {
            throw Files.exists(file)
                    ? new InputException(start, "this is not a file", "name a Markdown file")
                    : new InputException(start, "there is no such file", "check the spelling of the path");
        }
        try {
            byte[] bytes = bytes(file);
            FilesRead.note(file, bytes);
            if (bytes.length > InputLimits.FILE_BYTES) {
                throw new InputException(
                        start,
                        "the file is larger than the limit of " + (InputLimits.FILE_BYTES >> 20) + " MB",
                        "split it into several pages, and keep images in files of their own");
            }
            return TextDecoder.decode(file.toString(), bytes, faults);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    /** A file's bytes, up to one more than the limit. */
    public static byte[] bytes(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(InputLimits.FILE_BYTES + 1);
        }
    }

    public static Location startOf(Path file) {
        return new Location(file.toString(), 1, 1);
    }

    public static InputException unreadable(Path path, IOException failure) {
        String reason = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new InputException(
                startOf(path), "it cannot be read: " + reason, "check that it exists and that you may read it");
    }

    public Location start() {
        return new Location(name, 1, 1);
    }

    /** The place of a character. */
    public Location location(int offset) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int before = 0;
        for (int i = text.indexOf('\n'); i >= 0 && i < lineStart; i = text.indexOf('\n', i + 1)) {
            before++;
        }
        return new Location(name, before + 1, text.codePointCount(lineStart, offset) + 1);
    }
}
