package beambook.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The commonest uses of a stream, for the places where its cost shows: most lists here have a handful of items. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> change) {
        int size = items.size();
        if (size < 2) {
            return size == 0 ? List.of() : List.of(change.apply(items.get(0)));
        }
        List<R> changed = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            changed.add(change.apply(items.get(i)));
        }
        return List.copyOf(changed);
    }

    public static <T> List<T> filter(List<T> items, Predicate<? super T> wanted) {
        List<T> kept = new ArrayList<>();
        for (int i = 0, size = items.size(); i < size; i++) {
            T item = items.get(i);
            if (wanted.test(item)) {
                kept.add(item);
            }
        }
        return List.copyOf(kept);
    }

    public static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    public static <T> Optional<T> first(List<T> items, Predicate<? super T> wanted) {
        for (int i = 0, size = items.size(); i < size; i++) {
            T item = items.get(i);
            if (wanted.test(item)) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    public static <T> boolean any(List<T> items, Predicate<? super T> wanted) {
        return first(items, wanted).isPresent();
    }

    public static <T> boolean all(List<T> items, Predicate<? super T> wanted) {
        for (int i = 0, size = items.size(); i < size; i++) {
            if (!wanted.test(items.get(i))) {
                return false;
            }
        }
        return true;
    }
}
