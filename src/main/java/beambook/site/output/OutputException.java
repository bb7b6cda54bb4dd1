package beambook.site.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** The site cannot be written. The message says where and why, and the hint what to do. */
public final class OutputException extends RuntimeException {
    private final String hint;

    public OutputException(String message, String hint) {
        super(message);
        this.hint = hint;
    }

    /** Why the system refused, in words for the user. */
    public static String reason(IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        if (cause instanceof AccessDeniedException denied) {
            reason = "no permission to change " + denied.getFile();
        } else if (cause instanceof FileAlreadyExistsException taken) {
            reason = taken.getFile() + " is not a folder";
        } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
            reason = refusal.getReason();
        }
        return reason;
    }

    static OutputException of(Path site, IOException cause) {
        OutputException fault = new OutputException(
                "cannot write the site to " + site + ": " + reason(cause),
                "check that the folder is writable, the disk has room and no other program holds a file open,"
                        + " or choose another folder with --out");
        fault.initCause(cause);
        return fault;
    }

    public String hint() {
        return hint;
    }
}
