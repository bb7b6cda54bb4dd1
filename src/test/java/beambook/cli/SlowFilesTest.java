package beambook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowFilesTest {
    @Test
    void onlyAFileThatOutlastsPatienceIsNamedAndOnlyOnce() {
        StringWriter err = new StringWriter();
        List<Runnable> due = new ArrayList<>();
        SlowFiles files = new SlowFiles(new PrintWriter(err), due::add);
        files.watch(Path.of("quick.md"), () -> "");
        for (int turn = 0; turn < 2; turn++) {
            String meanwhile = files.watch(Path.of("slow.md"), () -> {
                due.forEach(Runnable::run);
                return err.toString();
            });
            assertThat(meanwhile.lines()).containsExactly("Still working on slow.md");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "build BOOK",
                "check BOOK",
                "check BOOK/problems/a.md",
                "solve --json BOOK/problems/a.md",
                "export moodle BOOK --out BOOK/quiz.xml"
            })
    void everyCommandNamesItOnStandardError(String command, @TempDir Path book) {
        Path file = Run.write(book, "problems/a.md", "Text");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.run(command.replace("BOOK", book.toString()).split(" "), out, err, Runnable::run);
        assertThat(err.toString(StandardCharsets.UTF_8)).containsOnlyOnce("Still working on " + file);
        assertThat(out.toString(StandardCharsets.UTF_8)).doesNotContain("Still");
    }
}
