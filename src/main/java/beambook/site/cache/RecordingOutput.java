package beambook.site.cache;

import beambook.site.output.FileSeal;
import beambook.site.output.SiteOutput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Passes a job's files on, and notes which they were. */
public final class RecordingOutput implements SiteOutput {
    private final SiteOutput output;
    private final Map<String, Long> checksums = new ConcurrentHashMap<>();

    public RecordingOutput(SiteOutput output) {
        this.output = output;
    }

    @Override
    public void write(String address, byte[] content) {
        output.write(address, content);
        checksums.put(address, FileSeal.checksum(content, 0));
    }

    @Override
    public void copy(String address, Path source) {
        output.copy(address, source);
        checksums.put(address, FileSeal.UNKNOWN);
    }

    public List<FileSeal> files() {
        return checksums.entrySet().stream()
                .map(file -> new FileSeal(file.getKey(), file.getValue(), output.stamp(file.getKey())))
                .toList();
    }
}
