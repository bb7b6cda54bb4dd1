package beambook.statement;

import java.util.List;
import java.util.stream.Collectors;

/** Faults in the author's input that stop the work on one file. */
public final class InputException extends RuntimeException {
    private final List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream()
                .map(fault -> fault.location() + ": " + fault.message())
                .collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Location location, String message, String hint) {
        this(List.of(Diagnostic.error(location, message, hint)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
