package beambook.site.work;

import beambook.read.text.Faults;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Does the work on one file so that a bug in it is noted as a fault of that file, and other files go on. */
public interface CrashGuard {
    <T> Optional<T> run(Path file, Faults faults, Supplier<T> work);
}
