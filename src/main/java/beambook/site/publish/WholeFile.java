package beambook.site.publish;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import beambook.site.cache.WrittenFiles;
import beambook.site.output.BusyFiles;
import beambook.site.output.FileSeal;
import beambook.site.output.KeptEdits;
import beambook.site.output.OutputException;
import beambook.site.output.SiteAddresses;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Writes a book's files that lie outside its site. Each is written beside its place and renamed there, so that nobody
 * ever finds half of it, and an edited file in that place is kept first.
 */
public final class WholeFile {
    /**
     * Writes all that the file is to hold. If it throws, the earlier file stays.
     *
     * <pre>{@code
     * Content pdf = out -> out.write(bytes);
     * }</pre>
     */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final WrittenFiles written;
    private final KeptEdits edits;

    public WholeFile(Path book, KeptEdits edits) {
        this.written = new WrittenFiles(book);
        this.edits = edits;
    }

    public void write(Path file, Content content) {
        Path part = file.toAbsolutePath()
                .resolveSibling(".beambook-" + ProcessHandle.current().pid() + ".part");
        try {
            Path folder = Objects.requireNonNull(part.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            part.toFile().deleteOnExit();
            try {
                Files.deleteIfExists(part);
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(part, StandardOpenOption.CREATE_NEW))) {
                    content.writeTo(out);
                }
                rename(part, file);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException refused) {
            throw new OutputException(
                    "cannot write " + file + ": " + OutputException.reason(refused),
                    "check that its folder is writable, the disk has room, and no other program holds the file open");
        }
    }

    /** Gives a finished file its name. */
    public void rename(Path part, Path file) throws IOException {
        long checksum = FileSeal.checksum(part);
        if (Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.mismatch(part, file) >= 0) {
            keepIfEdited(file);
        }
        BusyFiles.rename(part, file);
        written.note(file, checksum);
    }

    /** Removes a file that an earlier run wrote. */
    public void delete(Path file) throws IOException {
        if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            keepIfEdited(file);
        }
        BusyFiles.delete(file);
    }

    private void keepIfEdited(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        String name = SiteAddresses.of(folder, file);
        Optional<Long> checksum = written.checksum(file);
        if (checksum.isEmpty()) {
            edits.keepUnknown(folder, Map.of(name, file));
        } else if (checksum.get() != FileSeal.checksum(file)) {
            edits.keepEdited(file, name);
        }
    }
}
