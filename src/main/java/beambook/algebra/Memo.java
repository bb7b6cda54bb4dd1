package beambook.algebra;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a pure function gave lately, for any number of threads. Keys share a fixed number of slots, so it needs
 * no lock and no bookkeeping, and a key that has lost its slot only costs time.
 */
public final class Memo<K, V> {
    /** Its final fields make an entry safe to read without a lock. */
    private record Entry<K, V>(int hash, K key, V value, long effort) {
        /** It is paid for at each use, so that the {@link AlgebraEffort} of a problem does not depend on those before it. */
        V recalled() {
            AlgebraEffort.spend(effort);
            return value;
        }
    }

    private final @Nullable Entry<K, V>[] slots;
    private final Function<K, V> function;

    /** The number of slots is a power of two. */
    @SuppressWarnings("unchecked") // Java makes no array of a generic type.
    public Memo(int slots, Function<K, V> function) {
        this.slots = (Entry<K, V>[]) new Entry<?, ?>[slots];
        this.function = function;
    }

    public V get(K key) {
        int hash = key.hashCode();
        int first = ((hash * 0x9E3779B9) >>> 12) & (slots.length - 1);
        // Each key has two slots, or two frequent keys that met would keep turning each other out.
        int second = first ^ 1;
        Entry<K, V> newer = slots[first];
        if (newer != null && newer.hash == hash && newer.key.equals(key)) {
            return newer.recalled();
        }
        Entry<K, V> older = slots[second];
        if (older != null && older.hash == hash && older.key.equals(key)) {
            return older.recalled();
        }
        long before = AlgebraEffort.spent();
        V value = function.apply(key);
        if (newer != null) {
            slots[second] = newer;
        }
        slots[first] = new Entry<>(hash, key, value, AlgebraEffort.spent() - before);
        return value;
    }
}
