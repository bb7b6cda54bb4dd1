package beambook.site.cache;

import beambook.site.output.FileSeal;
import beambook.site.output.SiteOutput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the last good build made, job by job, and what this one has made so far. It holds no page: the site does, and a
 * job counts as done only while its files stand there unchanged. Several threads may use it at once.
 */
public final class BuildCache {
    /**
     * One job.
     *
     * @param key the fingerprint of all that it was made from
     * @param notes what the rest of a build needs to know of it
     */
    @SuppressWarnings("ArrayRecordComponent") // Items are never compared, and their notes never leave this package.
    record Item(long key, List<FileSeal> files, byte[] notes) {}

    static final String FOLDER = ".beambook-cache";

    private final @Nullable CacheFile file;
    private final Map<String, Item> earlier;
    private final Map<String, Item> current = new ConcurrentHashMap<>();

    private BuildCache(@Nullable CacheFile file, Map<String, Item> earlier) {
        this.file = file;
        this.earlier = earlier;
    }

    /** For work that must be done afresh. */
    public static BuildCache none() {
        return new BuildCache(null, Map.of());
    }

    /** The cache of this name in a book's folder. It lies outside the site, whose bytes it must not affect. */
    public static BuildCache open(Path book, String name) {
        CacheFile file = file(book, name);
        return new BuildCache(file, file.read());
    }

    /** Reads the running jar, by which every cache is keyed, ahead of the first need. */
    public static long identifyTool() {
        return ProgramFingerprint.RUNNING;
    }

    public static void delete(Path book, String name) {
        file(book, name).delete();
    }

    private static CacheFile file(Path book, String name) {
        return new CacheFile(book.resolve(FOLDER), name, ProgramFingerprint.RUNNING);
    }

    /** What the last build noted of a job, whether or not that still holds. */
    public Optional<ByteUnpacker> notes(String job) {
        return Optional.ofNullable(earlier.get(job)).map(item -> new ByteUnpacker(item.notes()));
    }

    /** Takes over a job with its files, if its key is the same and they are as it left them. */
    public boolean keep(String job, long key, SiteOutput output) {
        Item item = earlier.get(job);
        Optional<List<FileSeal>> files =
                item == null || item.key() != key ? Optional.empty() : output.keep(item.files());
        if (item == null || files.isEmpty()) {
            return false;
        }
        current.put(job, new Item(key, files.get(), item.notes()));
        return true;
    }

    /** Remembers a job that has been done. */
    public void put(String job, long key, List<FileSeal> files, BytePacker notes) {
        if (file != null) {
            current.put(job, new Item(key, files, notes.packed()));
        }
    }

    /** Does a job that only writes files, unless it can be kept. */
    public void run(String job, long key, SiteOutput output, Consumer<SiteOutput> work) {
        if (!keep(job, key, output)) {
            RecordingOutput receipt = new RecordingOutput(output);
            work.accept(receipt);
            put(job, key, receipt.files(), new BytePacker());
        }
    }

    /** Stores this build's jobs, and no others. To be called once its files are in the site. */
    public void save() {
        if (file != null) {
            file.write(current);
        }
    }

    /** The cache for another build in this process: on top of this one if it reached the site, or else in its place. */
    public BuildCache next(boolean published) {
        return new BuildCache(file, published ? current : earlier);
    }
}
