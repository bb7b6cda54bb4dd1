package beambook.site.writer;

/**
 * Hears how far a build has come. Calls come from any of its threads, so counts may arrive out of order, and the build
 * waits for each call to return.
 *
 * <pre>{@code
 * BuildProgress furthest = (done, pages) -> made.accumulateAndGet(done, Math::max);
 * }</pre>
 */
public interface BuildProgress {
    BuildProgress SILENT = (done, pages) -> {};

    void at(int done, int pages);
}
