package beambook.site.writer;

/** Hears how far a build has come, from any of its threads. */
public interface BuildProgress {
    BuildProgress SILENT = (done, pages) -> {};

    void at(int done, int pages);
}
