package beambook.cli;

import beambook.algebra.Cancellation;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Names each file that keeps the user waiting, while it does. */
final class SlowFiles {
    /** Runs a task when the user has waited long enough to wonder. */
    static final Executor PATIENCE = CompletableFuture.delayedExecutor(4, TimeUnit.SECONDS, Runnable::run);

    private final PrintWriter err;
    private final Executor later;
    private final Set<Path> named = ConcurrentHashMap.newKeySet();

    SlowFiles(PrintWriter err, Executor later) {
        this.err = err;
        this.later = later;
    }

    <T> T watch(Path file, Supplier<T> work) {
        AtomicBoolean running = new AtomicBoolean(true);
        Cancellation cancellation = Cancellation.current();
        later.execute(() -> {
            // Work on the whole book, such as its PDF, goes under the name of its folder.
            if (running.get() && !cancellation.isRequested() && !Files.isDirectory(file) && named.add(file)) {
                err.println("Still working on " + SourceExcerpts.printable(file.toString()));
            }
        });
        try {
            return work.get();
        } finally {
            running.set(false);
        }
    }
}
