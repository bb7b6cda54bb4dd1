package beambook.site.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFileTest {
    @Test
    void aRebuiltJarDoesNotTrustTheCacheOfTheOldOne(@TempDir Path folder) throws IOException {
        Path jar = Files.writeString(folder.resolve("beambook.jar"), "version 1, old code");
        new CacheFile(folder, "student", ProgramFingerprint.of(List.of(jar)))
                .write(Map.of("job", new BuildCache.Item(1, List.of(), new byte[0])));
        assertThat(new CacheFile(folder, "student", ProgramFingerprint.of(List.of(jar))).read())
                .containsOnlyKeys("job");
        Files.writeString(jar, "version 1, new code");
        assertThat(new CacheFile(folder, "student", ProgramFingerprint.of(List.of(jar))).read())
                .isEmpty();
    }
}
