package beambook.cli;

import beambook.site.writer.BuildProgress;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Counts the pages of a long build on one line of a terminal, and wipes it at the end. */
final class ProgressLine implements BuildProgress, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final Duration PERIOD = Duration.ofMillis(100);

    private final PrintWriter out;
    private final LongSupplier nanoseconds;
    private long due;
    private int width;

    ProgressLine(PrintWriter out, LongSupplier nanoseconds) {
        this.out = out;
        this.nanoseconds = nanoseconds;
        this.due = nanoseconds.getAsLong() + PATIENCE.toNanos();
    }

    /** Shows nothing if the output goes to a file or a pipe. */
    static ProgressLine onTerminal(PrintWriter out) {
        return new ProgressLine(isTerminal() ? out : new PrintWriter(Writer.nullWriter()), System::nanoTime);
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        if (System.console() == null) {
            return false;
        }
        try {
            // Java 22 to 24 have a console even where there is no terminal.
            return Boolean.TRUE.equals(
                    java.io.Console.class.getMethod("isTerminal").invoke(System.console()));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public synchronized void at(int done, int pages) {
        long now = nanoseconds.getAsLong();
        if (now - due >= 0) {
            due = now + PERIOD.toNanos();
            String line = "Making pages: " + done + " of " + pages;
            width = Math.max(width, line.length());
            // The cursor goes back, so that a message about a slow file takes the line's place.
            out.append(line).append('\r').flush();
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            out.append(" ".repeat(width)).append('\r').flush();
        }
    }
}
