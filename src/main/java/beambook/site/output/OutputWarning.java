package beambook.site.output;

/** Something that the user must know about the files that were written, and what to do about it. */
public record OutputWarning(String message, String hint) {}
