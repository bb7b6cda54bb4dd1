package beambook.site.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class BusyFilesTest {
    private final List<Long> pauses = new ArrayList<>();

    @Test
    void aChangeIsTriedUntilTheReaderLetsGo() throws IOException {
        Iterator<IOException> refusals = List.<IOException>of(
                        new AccessDeniedException("a"), new FileSystemException("a", "b", "used by another process"))
                .iterator();
        List<String> made = new ArrayList<>();
        BusyFiles.insist(
                () -> {
                    if (refusals.hasNext()) {
                        throw refusals.next();
                    }
                    made.add("renamed");
                },
                pauses::add);
        assertThat(made).containsExactly("renamed");
        assertThat(pauses).hasSize(2);
    }

    @Test
    void aLastingRefusalIsReportedAfterTwoSeconds() {
        assertThatThrownBy(() -> BusyFiles.insist(
                        () -> {
                            throw new AccessDeniedException("a");
                        },
                        pauses::add))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(Duration.ofNanos(pauses.stream().mapToLong(Long::longValue).sum())
                        .toSeconds())
                .isEqualTo(2);
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        assertThatThrownBy(() -> BusyFiles.insist(
                        () -> {
                            throw new NoSuchFileException("a");
                        },
                        pauses::add))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(pauses).isEmpty();
    }
}
