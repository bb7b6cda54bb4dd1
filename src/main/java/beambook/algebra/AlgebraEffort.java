package beambook.algebra;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Counts a thread's work on long polynomials, in terms handled, so that work in letters can be given up when it swells.
 * The count depends only on the values, never on the clock or on what is cached, so every machine stops at one place.
 */
public final class AlgebraEffort {
    /** Work on fewer terms than this is not counted: the size of the page bounds it. */
    private static final int TRIFLE = 12;

    private static final ThreadLocal<AlgebraEffort> CURRENT = ThreadLocal.withInitial(AlgebraEffort::new);

    private long spent;
    private long limit = Long.MAX_VALUE;

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private AlgebraEffort() {}

    /** The result of some work; empty if it needs more than the budget. It also counts against any enclosing budget. */
    public static <T> Optional<T> within(long budget, Supplier<T> work) {
        AlgebraEffort effort = CURRENT.get();
        long outer = effort.limit;
        effort.limit = Math.min(outer, effort.spent + budget);
        try {
            return Optional.of(work.get());
        } catch (Exhausted exhausted) {
            if (effort.limit == outer) {
                throw exhausted;
            }
            // The step that overran was not taken, and may have been of any size.
            effort.spent = effort.limit;
            return Optional.empty();
        } finally {
            effort.limit = outer;
        }
    }

    /** For work whose result is shared, which would otherwise be charged to whoever came first. */
    public static <T> T uncounted(Supplier<T> work) {
        AlgebraEffort effort = CURRENT.get();
        long spent = effort.spent;
        long limit = effort.limit;
        effort.limit = Long.MAX_VALUE;
        try {
            return work.get();
        } finally {
            effort.spent = spent;
            effort.limit = limit;
        }
    }

    /** All that this thread has spent; only differences mean anything. */
    public static long spent() {
        return CURRENT.get().spent;
    }

    /** Pays for a step before it is taken. */
    static void spend(long terms) {
        if (terms >= TRIFLE) {
            AlgebraEffort effort = CURRENT.get();
            effort.spent += terms;
            if (effort.spent > effort.limit) {
                throw new Exhausted();
            }
        }
    }
}
