package beambook.site.work;

import beambook.read.text.Faults;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Does the work on one file so that a bug in it is noted as a fault of that file, and other files go on. It runs the
 * work once, on the caller's thread, and gives nothing only after noting an error. Several threads may call it at once.
 *
 * <pre>{@code
 * public <T> Optional<T> run(Path file, Faults faults, Supplier<T> work) {
 *     try {
 *         return Optional.of(work.get());
 *     } catch (RuntimeException bug) {
 *         faults.error(SourceText.startOf(file), "internal error: " + bug, "please report it");
 *         return Optional.empty();
 *     }
 * }
 * }</pre>
 */
public interface CrashGuard {
    <T> Optional<T> run(Path file, Faults faults, Supplier<T> work);
}
