package beambook.site.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where the files of a site go. An address is a path from the top of the site, with slashes. Several threads may write
 * at once, and the caller does not touch the bytes again. A file need not reach its place before the build ends.
 *
 * <p>An output that keeps nothing between builds needs only the first two methods:
 *
 * <pre>{@code
 * public void write(String address, byte[] content) {
 *     concurrentFiles.put(address, content);
 * }
 * }</pre>
 */
public interface SiteOutput {
    /** For a check, which makes every page and keeps none. */
    SiteOutput NOWHERE = new SiteOutput() {
        @Override
        public void write(String address, byte[] content) {}

        @Override
        public void copy(String address, Path source) {}

        @Override
        public Optional<List<FileSeal>> keep(List<FileSeal> files) {
            return Optional.of(files);
        }
    };

    void write(String address, byte[] content);

    void copy(String address, Path source);

    /** Takes files of an earlier build into this one, all or none, if they are as it left them. Renews their seals. */
    default Optional<List<FileSeal>> keep(List<FileSeal> files) {
        return Optional.empty();
    }

    /** The stamp that a file of this build will have in the site. */
    default long stamp(String address) {
        return FileSeal.UNKNOWN;
    }
}
