package beambook.site.preview;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import beambook.document.BookFiles;
import beambook.site.output.FileSeal;
import beambook.site.output.KeptEdits;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Waits for an edit anywhere in a book's folder, since a table may lie beside {@code problems}. It listens to the
 * system, and also looks for itself: macOS tells Java late, and a network drive never.
 */
public final class FolderWatcher implements AutoCloseable {
    private static final long LOOK_MILLIS = 500;

    /** An editor saves in several steps; the last of them is followed by this much silence. */
    private static final long SILENCE_MILLIS = 10;

    /** Some editors move the old file away before they write the new one. */
    private static final long ABSENCE_MILLIS = 100;

    /** A stream of changes, such as a long copy, delays a build no more than this. */
    private static final long LONGEST_MILLIS = 1000;

    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|md)");

    private final Path book;
    private final WatchService service;
    private final Set<Path> vanished = new HashSet<>();
    private boolean edited;
    private Stamps stamps;

    /** Sums of the names, sizes and times of all files, and of those that a build may well read. */
    private record Stamps(long all, long sources) {}

    public FolderWatcher(Path book) throws IOException {
        this.book = book.toRealPath();
        this.service = book.getFileSystem().newWatchService();
        this.stamps = look();
    }

    /**
     * Returns when something has changed since the last call returned, and the editor has finished with it.
     *
     * @return whether it was a source: a file in {@code problems} or {@code templates}, or a table
     */
    public boolean await() throws InterruptedException {
        while (!edited) {
            if (!hear(service.poll(LOOK_MILLIS, MILLISECONDS))) {
                edited = !look().equals(stamps);
            }
        }
        long limit = System.nanoTime() + MILLISECONDS.toNanos(LONGEST_MILLIS);
        while (limit - System.nanoTime() > 0
                && hear(service.poll(vanished.isEmpty() ? SILENCE_MILLIS : ABSENCE_MILLIS, MILLISECONDS))) {
            // The editor is still at work.
        }
        edited = false;
        vanished.clear();
        Stamps before = stamps;
        stamps = look();
        return stamps.sources() != before.sources();
    }

    private boolean hear(@Nullable WatchKey key) {
        if (key == null) {
            return false;
        }
        for (WatchEvent<?> event : key.pollEvents()) {
            if (!(event.context() instanceof Path name)) {
                edited = true;
            } else if (!BookFiles.isLitter(name)) {
                edited = true;
                if (!event.kind().equals(ENTRY_DELETE)) {
                    vanished.remove(name);
                } else if (BookFiles.isMarkdown(name)) {
                    vanished.add(name);
                }
            }
        }
        key.reset();
        return true;
    }

    /** Listens to every folder, new ones too, and sums up the names, sizes and times of the files. */
    private Stamps look() {
        Survey survey = new Survey();
        for (Path top : List.of(book, book.resolve("problems"), book.resolve("templates"))) {
            try {
                if (top.equals(book) || Files.isSymbolicLink(top)) {
                    survey.linked = !top.equals(book);
                    Files.walkFileTree(top.toRealPath(), survey);
                }
            } catch (IOException unreadable) {
                // The build reports a folder that cannot be read.
            }
        }
        return new Stamps(survey.all, survey.sources);
    }

    private final class Survey extends SimpleFileVisitor<Path> {
        private final Path problems = book.resolve("problems");
        private final Path templates = book.resolve("templates");

        /** Whether the folder being walked is what one of those two is a link to. */
        private boolean linked;

        private long all;
        private long sources;

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean site = Files.exists(folder.resolve(".beambook"));
            if (!folder.equals(book)
                    && (site
                            || BookFiles.isLitter(folder)
                            || folder.endsWith("node_modules")
                            || folder.equals(book.resolve(KeptEdits.FOLDER)))) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            try {
                folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
            } catch (IOException tooMany) {
                // Its changes are found by looking.
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!BookFiles.isLitter(file)) {
                long stamp = FileSeal.stamp(attributes) * (2L * file.hashCode() + 1);
                all += stamp;
                if (linked
                        || file.startsWith(problems)
                        || file.startsWith(templates)
                        || TABLE.matcher(file.toString()).matches()) {
                    sources += stamp;
                }
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
        }
    }

    @Override
    public void close() throws IOException {
        service.close();
    }
}
