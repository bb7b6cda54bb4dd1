package beambook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void onlyALongBuildShowsProgressAndItLeavesNoTrace() {
        StringWriter screen = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressLine line = new ProgressLine(new PrintWriter(screen), clock::get)) {
            line.at(1, 30);
            assertThat(screen.toString()).isEmpty();
            clock.set(Duration.ofSeconds(2).toNanos());
            line.at(2, 30);
            line.at(3, 30);
        }
        String shown = "Making pages: 2 of 30";
        assertThat(screen.toString()).isEqualTo(shown + "\r" + " ".repeat(shown.length()) + "\r");
    }
}
