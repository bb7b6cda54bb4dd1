package beambook.site.output;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.site.BookTest;
import beambook.site.Serving;
import beambook.site.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptEditsTest extends BookTest {
    private static final String VARIANTS = "solution: hidden\nvariants: {count: 1, P: [10 kN]}";
    private static final String KEY = "дз/a.answers.csv";

    private Path kept(String name) {
        return book.folder().resolve("kept-edits").resolve(name);
    }

    private String warnings(Object... options) {
        Run run = Run.beambook(Stream.concat(Stream.of("build", book.folder()), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.err().replace(book.folder() + "/", "");
    }

    @Test
    void marksOutliveEveryBuildAndNoCopyReplacesAnother() {
        book.problem("дз/a.md", VARIANTS, "").builtForTeacher();
        for (int round = 1; round <= 2; round++) {
            Run.write(book.site(), KEY, "marks " + round);
            assertThat(warnings("--edition", "teacher"))
                    .contains("site/" + KEY + " was edited", "kept-edits/" + round + "/" + KEY);
            assertThat(book.site().resolve(KEY)).content().contains("13.33");
        }
        assertThat(warnings("--edition", "teacher")).isEmpty();
        assertThat(kept("1/" + KEY)).hasContent("marks 1");
        assertThat(kept("2/" + KEY)).hasContent("marks 2");
        assertThat(kept(".gitignore")).hasContent("*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"with checksums", "of the first format", "lost"})
    void aMarkedKeyLeavesTheStudentsSiteWhateverItsList(String list) throws IOException {
        book.problem("дз/a.md", VARIANTS, "").builtForTeacher();
        Path manifest = book.site().resolve(".beambook/files");
        if (list.equals("lost")) {
            Files.delete(manifest);
        } else if (list.contains("first")) {
            Files.writeString(
                    manifest,
                    Files.readString(manifest)
                            .replaceAll("(?m) .*", "")
                            .replaceFirst("#", "# Files written by beambook. It deletes no others."));
        }
        Run.write(book.site(), KEY, "marks");
        Path zip = book.folder().resolve("book.zip");
        assertThat(warnings("--zip", zip)).containsOnlyOnce("warning").contains("kept-edits/1");
        assertThat(kept("1/" + KEY)).hasContent("marks");
        assertThat(TestBook.snapshot(book.site()).keySet()).noneMatch(name -> name.contains("answers"));
        try (ZipFile packed = new ZipFile(zip.toFile())) {
            assertThat(packed.stream()).noneMatch(entry -> entry.getName().contains("answers"));
        }
        book.problem("дз/a.md", VARIANTS, "New words.");
        assertThat(warnings("--zip", zip)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.html", "gone.html", "notes.txt", "assets/book.css", "book.pdf"})
    void anyFileOfTheSiteIsKeptThoughItsSizeAndTimeAreTheSame(String address) throws IOException {
        book.file("a.md", "One").file("gone.md", "").file("notes.txt", "notes");
        warnings(address.endsWith("pdf") ? new Object[] {"--pdf", book.site().resolve(address)} : new Object[0]);
        Path file = book.site().resolve(address);
        FileTime time = Files.getLastModifiedTime(file);
        byte[] edited = Files.readAllBytes(file);
        edited[0]++;
        Files.setLastModifiedTime(Files.write(file, edited), time);
        Files.delete(book.folder().resolve("problems/gone.md"));
        book.file("a.md", "Two").file("notes.txt", "other notes");
        assertThat(warnings()).containsOnlyOnce("warning");
        assertThat(TestBook.snapshot(kept("1")))
                .containsExactly(Map.entry(address, HexFormat.of().formatHex(edited)));
    }

    @Test
    void aBuildThatCannotKeepAnEditChangesNothing() throws IOException {
        Run.write(book.file("a.md", "One").built().site(), "a.html", "mine");
        Run.write(book.folder(), "kept-edits", "a file in the folder's place");
        Map<String, String> before = TestBook.snapshot(book.site());
        assertThat(book.file("b.md", "").errors()).contains("site/a.html may hold edits");
        assertThat(TestBook.snapshot(book.site())).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"build BOOK --pdf book.pdf", "build BOOK --zip book.zip", "export moodle BOOK --out quiz.xml"})
    void aFileBesideTheSiteIsKeptOnlyIfItWasEdited(String command) {
        Object[] call = command.replace("BOOK", book.folder().toString()).split(" ");
        String name = call[call.length - 1].toString();
        call[call.length - 1] = book.folder().resolve(name).toString();
        book.problem("a.md", "", "One");
        Run.write(book.folder(), name, "older than any record");
        assertThat(Run.beambook(call).err()).contains("no record");
        assertThat(kept("1/" + name)).hasContent("older than any record");
        book.problem("a.md", "", "Two");
        assertThat(Run.beambook(call).err()).isEmpty();
        Run.write(book.folder(), name, "annotated");
        assertThat(Run.beambook(call).err()).contains("was edited");
        assertThat(kept("2/" + name)).hasContent("annotated");
    }

    @Test
    void thePreviewKeepsEditsToo() {
        try (Serving server = new Serving(book.problem("дз/a.md", VARIANTS, ""), "--edition", "teacher")) {
            Run.write(book.site(), KEY, "marks");
            book.file("b.md", "");
            server.await(() -> server.printed().contains("was edited"));
            assertThat(kept("1/" + KEY)).hasContent("marks");
        }
    }

    @Test
    void aTeachersOwnCopyOfAKeyIsPointedOutWhereStudentsWouldGetIt() {
        book.problem("a.md", VARIANTS, "[Last year's](old.answers.pdf)")
                .file("old.answers.pdf", "")
                .builtForTeacher();
        Run.write(book.site(), "a.answers.xlsx", "marks");
        Run.write(book.site(), "marked/a.answers (1).csv", "marks");
        book.file("a.answers.ods", "marks");
        assertThat(warnings("--edition", "teacher")).isEmpty();
        assertThat(warnings())
                .contains("site/a.answers.xlsx looks like", "site/marked/a.answers (1).csv looks like")
                .contains("a.answers.ods:1:1: warning: this file looks like an answer key")
                .doesNotContain("old.answers");
    }

    @Test
    void aTeachersFileWithinAnotherSiteIsPointedOut() {
        Path inside = book.file("a.md", "").built().site().resolve("all.zip");
        assertThat(warnings("--edition", "teacher", "--out", book.folder().resolve("teacher"), "--zip", inside))
                .containsOnlyOnce("warning")
                .contains("site/all.zip holds every answer");
        assertThat(warnings("--edition", "teacher", "--out", book.site().resolve("t")))
                .contains("site/t holds every answer");
        assertThat(Run.beambook("build", book.folder(), "--out", kept("")).status())
                .isEqualTo(2);
    }
}
