package beambook.site.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Renames and deletes with patience: Windows refuses both while a browser or a virus scanner is reading the file. */
public final class BusyFiles {
    /** Each pause is twice the last, and they add up to two seconds. */
    private static final int PAUSES = 11;

    /** A change on disk that may be tried again. */
    interface Change {
        void make() throws IOException;
    }

    private BusyFiles() {}

    /** Puts one file in the place of another, in one step. */
    public static void rename(Path from, Path to) throws IOException {
        insist(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), LockSupport::parkNanos);
    }

    public static void delete(Path file) throws IOException {
        insist(() -> Files.deleteIfExists(file), LockSupport::parkNanos);
    }

    static void insist(Change change, LongConsumer pauseNanos) throws IOException {
        for (int pauses = 0; ; pauses++) {
            try {
                change.make();
                return;
            } catch (FileSystemException refusal) {
                // Java gives a sharing violation no class of its own.
                boolean busy =
                        refusal instanceof AccessDeniedException || refusal.getClass() == FileSystemException.class;
                if (!busy || pauses == PAUSES) {
                    throw refusal;
                }
                pauseNanos.accept(TimeUnit.MILLISECONDS.toNanos(1L << pauses));
            }
        }
    }
}
