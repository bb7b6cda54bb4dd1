package beambook.problem;

import beambook.read.text.Faults;
import beambook.read.yaml.Yaml;

/**
 * A key of {@code book.yaml} that a kind brings, and that a problem may lay its own value over.
 *
 * @param key with its synonyms after it
 * @param initial the value where nothing sets it
 */
public record KindSetting<T>(String key, Class<T> type, T initial, Overlay<T> overlay) {
    /** Gives the inherited value with the written one laid over it, as in {@code Catalogue::with}. */
    public interface Overlay<T> {
        T over(T inherited, Yaml written, Faults faults);
    }
}
