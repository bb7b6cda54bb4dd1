package beambook.site.cache;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checksums of the files that were written outside a book's site, such as its PDF. They hold for every tool. */
public final class WrittenFiles {
    private final CacheFile file;

    public WrittenFiles(Path book) {
        this.file = new CacheFile(book.resolve(BuildCache.FOLDER), "written", 0);
    }

    /** What was last written to a place, if that is known. */
    public Optional<Long> checksum(Path place) {
        return Optional.ofNullable(file.read().get(name(place))).map(BuildCache.Item::key);
    }

    public void note(Path place, long checksum) {
        Map<String, BuildCache.Item> all = new HashMap<>(file.read());
        all.put(name(place), new BuildCache.Item(checksum, List.of(), new byte[0]));
        file.write(all);
    }

    private static String name(Path place) {
        return place.toAbsolutePath().normalize().toUri().toString();
    }
}
