package beambook.algebra;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Stops work whose result nobody wants any more. The work goes in {@link #run}, and passes a {@link #checkpoint} in
 * each loop that can be long; any thread may {@link #request} its end.
 */
public final class Cancellation {
    private static final ThreadLocal<Cancellation> CURRENT = ThreadLocal.withInitial(Cancellation::new);

    /** Most processes never cancel anything, and for them a checkpoint is one read. */
    private static volatile boolean everRequested;

    private volatile boolean requested;

    /** That of this thread's work, under which to run whatever it hands to other threads. */
    public static Cancellation current() {
        return CURRENT.get();
    }

    /** Throws a {@link CancellationException} if this thread's work is to end. */
    public static void checkpoint() {
        if (everRequested && CURRENT.get().requested && !isInitialisingClass()) {
            throw new CancellationException();
        }
    }

    /** A class whose constants were cut short could never be used again. */
    private static boolean isInitialisingClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }

    public <T> T run(Supplier<T> work) {
        Cancellation outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public void request() {
        everRequested = true;
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }
}
