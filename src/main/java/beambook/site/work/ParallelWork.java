package beambook.site.work;

import beambook.algebra.Cancellation;
import beambook.read.text.Faults;
import beambook.statement.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Works on many files at once, on every core. */
public final class ParallelWork {
    private record Finished<R>(Optional<R> result, List<Diagnostic> faults) {}

    private ParallelWork() {}

    /** Results and faults come in the order of the items, whichever was finished first. */
    public static <T, R> List<R> map(List<T> items, Faults faults, BiFunction<T, Faults, Optional<R>> work) {
        AtomicReferenceArray<Finished<R>> done = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        Cancellation cancellation = Cancellation.current();
        // Each core takes one item at a time. A parallel stream deals out a few large shares, and one ends late.
        IntStream.range(0, Math.min(items.size(), Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                        T item = items.get(i);
                        done.set(i, cancellation.run(() -> {
                            Cancellation.checkpoint();
                            Faults own = new Faults();
                            return new Finished<>(work.apply(item, own), own.list());
                        }));
                    }
                });
        List<Finished<R>> outcomes =
                IntStream.range(0, items.size()).mapToObj(done::get).toList();
        outcomes.forEach(outcome -> faults.addAll(outcome.faults()));
        return outcomes.stream().flatMap(outcome -> outcome.result().stream()).toList();
    }
}
