package beambook.site.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves files that somebody has edited, before one build replaces or deletes them. They go to a folder beside the
 * sources and never into a site, where a teacher's key would be published with the students' pages.
 */
public final class KeptEdits {
    /** Its name within a book. */
    public static final String FOLDER = "kept-edits";

    private final Path top;
    private final Consumer<OutputWarning> warnings;
    private @Nullable Path folder;

    public KeptEdits(Path book, Consumer<OutputWarning> warnings) {
        this.top = book.resolve(FOLDER);
        this.warnings = warnings;
    }

    /** Saves a file whose bytes are not those that were written, under an address within this build's folder. */
    public void keepEdited(Path file, String address) {
        Path copy = copy(file, address);
        warnings.accept(new OutputWarning(
                file + " was edited after beambook wrote it; the edited file is kept as " + copy,
                "go on working in that copy, which no build changes or publishes"));
    }

    /** Saves files, by address, of which there is no checksum. One message covers them, as they may be a whole site. */
    public void keepUnknown(Path place, Map<String, Path> files) {
        if (!files.isEmpty()) {
            files.forEach((address, file) -> copy(file, address));
            boolean one = files.size() == 1;
            warnings.accept(new OutputWarning(
                    "there is no record to tell whether "
                            + (one
                                    ? files.values().iterator().next() + " was"
                                    : files.size() + " files in " + place + " were")
                            + " edited, so " + (one ? "it is" : "they are") + " kept in " + folder,
                    "if you edited nothing, such as marks in an answer key, delete that folder"));
        }
    }

    private Path copy(Path file, String address) {
        try {
            if (folder == null || Files.exists(SiteAddresses.file(folder, address))) {
                folder = newFolder();
            }
            Path copy = SiteAddresses.file(folder, address);
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            return folder.resolve(folder.toAbsolutePath().normalize().relativize(copy.normalize()));
        } catch (IOException refused) {
            throw new OutputException(
                    file + " may hold edits, and cannot be kept in " + top + ": " + OutputException.reason(refused),
                    "move it elsewhere yourself, or check that the book's folder is writable and the disk has room");
        }
    }

    /** Each build that keeps anything takes a higher number, so no copy replaces another. */
    private Path newFolder() throws IOException {
        if (!Files.isDirectory(top)) {
            // A key with students' marks must not reach a public repository either.
            Files.writeString(Files.createDirectories(top).resolve(".gitignore"), "*\n");
        }
        try (Stream<Path> earlier = Files.list(top)) {
            int last = earlier.map(one -> String.valueOf(one.getFileName()))
                    .filter(name -> name.matches("[0-9]{1,9}"))
                    .mapToInt(Integer::parseInt)
                    .max()
                    .orElse(0);
            return Files.createDirectory(top.resolve(Integer.toString(last + 1)));
        }
    }
}
