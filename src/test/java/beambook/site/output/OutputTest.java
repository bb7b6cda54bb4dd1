package beambook.site.output;

import static beambook.site.TestBook.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.cli.Run;
import beambook.site.BookTest;
import beambook.site.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest extends BookTest {
    private Map<String, String> cleanBuild(Path elsewhere) throws IOException {
        assertThat(Run.beambook("build", book.folder(), "--out", elsewhere).status())
                .isZero();
        return snapshot(elsewhere);
    }

    @Test
    void aFailedBuildLeavesTheLastGoodSite() throws IOException {
        Map<String, String> good =
                snapshot(book.file("a.md", "One").file("b.md", "Two").built().site());
        Files.delete(book.folder().resolve("problems/b.md"));
        book.file("a.md", "Changed").file("c.md", "$\\foo$").errors();
        assertThat(snapshot(book.site())).isEqualTo(good);
    }

    @Test
    void onlyWhatBeambookWroteIsDeleted() throws IOException {
        book.file("old/a.md", "")
                .file("old/p.png", "")
                .file("mixed/b.md", "")
                .file("c.md", "")
                .built();
        List<String> foreign = List.of("CNAME", ".git/HEAD", ".gitignore", "mixed/notes.html");
        foreign.forEach(name -> Run.write(book.site(), name, "mine"));
        Files.move(book.folder().resolve("problems/old"), book.folder().resolve("problems/new"));
        Files.delete(book.folder().resolve("problems/mixed/b.md"));
        book.built();
        assertThat(book.site().resolve("old")).doesNotExist();
        assertThat(book.site().resolve("mixed/b.html")).doesNotExist();
        assertThat(book.site().resolve("new/a.html")).exists();
        assertThat(foreign)
                .allSatisfy(name -> assertThat(book.site().resolve(name)).hasContent("mine"));
    }

    @Test
    void aFileMayBecomeAFolderAndBack(@TempDir Path elsewhere) throws IOException {
        book.file("a.md", "").file("x", "file").built();
        Files.delete(book.folder().resolve("problems/x"));
        book.file("x/y/b.md", "").built();
        Files.move(book.folder().resolve("problems/x"), book.folder().resolve("problems/z"));
        assertThat(snapshot(book.file("x", "file").built().site())).isEqualTo(cleanBuild(elsewhere));
    }

    @Test
    void somebodyElsesFileIsNeverOverwritten() {
        Path home = Run.write(book.site(), "index.html", "my home page");
        assertThat(book.file("a.md", "").errors()).contains("site/index.html is in the way");
        assertThat(home).hasContent("my home page");
        assertThat(book.site().resolve("a.html")).doesNotExist();
    }

    @Test
    void somebodyElsesFileIsFoundInAFolderOrInItsPlace() throws IOException {
        Path page = Run.write(book.site(), "x/a.html", "my page");
        assertThat(book.file("x/a.md", "").errors()).contains("site/x/a.html is in the way");
        assertThat(page).hasContent("my page");
        Files.delete(page);
        Path file = Run.write(book.site(), "y", "my file");
        assertThat(book.file("y/z/b.md", "").errors()).contains("site/y is in the way");
        assertThat(file).hasContent("my file");
    }

    @Test
    void nothingOutsideTheSiteIsTouched(@TempDir Path outside) throws IOException {
        Path source = book.file("a.md", "").built().folder().resolve("problems/a.md");
        Path other = Run.write(outside, "b.html", "mine");
        Files.createSymbolicLink(book.site().resolve("link"), outside);
        Files.writeString(
                book.site().resolve(".beambook/files"),
                "../problems/a.md\nlink/b.html\n" + other + "\n",
                StandardOpenOption.APPEND);
        book.built();
        assertThat(source).exists();
        assertThat(book.file("link/c.md", "").errors()).contains("is in the way");
        assertThat(snapshot(outside)).containsOnlyKeys("b.html");
    }

    @Test
    void theBuildAfterAKilledOneIsRight(@TempDir Path elsewhere) throws IOException {
        book.file("a.md", "One").file("b.md", "Two").built();
        // As a build leaves things when it is killed among its renames.
        Run.write(book.site(), ".beambook/waiting/1", "half a pa");
        Run.write(book.site(), ".beambook/files.new", "half a li");
        Files.writeString(
                book.site().resolve(".beambook/files"), "moved.html\nnever-moved.html\n", StandardOpenOption.APPEND);
        Run.write(book.site(), "moved.html", "a page of the killed build");
        Run.write(book.site(), "a.html", "another");
        Files.delete(book.site().resolve("b.html"));
        assertThat(snapshot(book.built().site())).isEqualTo(cleanBuild(elsewhere));
    }

    @Test
    void aSiteThatLostItsListIsStillUpdated(@TempDir Path elsewhere) throws IOException {
        Run.write(book.file("a.md", "One").built().site(), ".beambook/files", "\0damaged");
        assertThat(snapshot(book.file("a.md", "Two").built().site())).isEqualTo(cleanBuild(elsewhere));
    }

    @Test
    void anUnchangedFileIsNotRewritten() throws IOException {
        Path page = book.file("a.md", "One").file("b.md", "Two").built().site().resolve("a.html");
        Files.setLastModifiedTime(page, FileTime.fromMillis(0));
        // The page, and the words and the text that search keeps of it.
        assertThat(book.file("b.md", "Three").build().out()).contains("3 files written");
        assertThat(Files.getLastModifiedTime(page).toMillis()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "problems", "problems/out", "templates", "nowhere/../problems", "alias/out"})
    void anOutputFolderAmongTheSourcesIsRefused(String out) throws IOException {
        Files.createSymbolicLink(book.file("a.md", "").folder().resolve("alias"), Path.of("problems"));
        Run run = Run.beambook("build", book.folder(), "--out", book.folder().resolve(out));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("could overwrite the sources");
        assertThat(snapshot(book.folder())).containsOnlyKeys("problems/a.md");
    }

    @Test
    void twoBuildsAtOnceDoNotMix(@TempDir Path second, @TempDir Path clean) throws IOException {
        TestBook other = new TestBook(second);
        for (int i = 0; i < 20; i++) {
            book.file("a" + i + ".md", "One").file("both.md", "One");
            other.file("b" + i + ".md", "Two").file("both.md", "Two");
        }
        CompletableFuture<Run> rival =
                CompletableFuture.supplyAsync(() -> Run.beambook("build", second, "--out", book.site()));
        book.built();
        assertThat(rival.join().status()).isZero();
        assertThat(snapshot(book.site()))
                .isIn(List.of(cleanBuild(clean), snapshot(other.built().site())));
    }

    @Test
    void aFolderThatCannotBeMadeIsAPlainError() {
        Run.write(book.folder(), "site", "a file");
        assertThat(book.file("a.md", "").errors())
                .startsWith("beambook: cannot write the site to site: site is not a folder");
    }

    @Test
    void aWriteThatFailsLeavesTheSiteAsItWas() throws IOException {
        Map<String, String> good = snapshot(book.file("a.md", "One").built().site());
        try (SiteFolder site = SiteFolder.open(book.site(), () -> {})) {
            site.write("a.html", new byte[1]);
            Files.createDirectory(book.site().resolve(".beambook/waiting/2"));
            site.write("index.html", new byte[1]);
            assertThatThrownBy(() -> site.commit(new KeptEdits(book.folder(), warning -> {})))
                    .isInstanceOf(OutputException.class)
                    .hasMessageStartingWith("cannot write the site");
        }
        assertThat(snapshot(book.site())).isEqualTo(good);
    }

    @Test
    void aClosedFolderTakesNoMoreFiles() throws IOException {
        SiteFolder dropped = SiteFolder.open(book.site(), () -> {});
        dropped.close();
        try (SiteFolder next = SiteFolder.open(book.site(), () -> {})) {
            next.write("a.txt", new byte[] {'a'});
            dropped.write("b.txt", new byte[] {'b'});
            dropped.close();
            next.commit(new KeptEdits(book.folder(), warning -> {}));
        }
        assertThat(book.site().resolve("a.txt")).hasContent("a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "aux.md",
                "NUL",
                "com1.tar.gz",
                "Con .md",
                "a:b.md",
                "why?.png",
                "prn/a.md",
                "etc./a.md",
                "a /b.md"
            })
    void aNameThatWindowsCannotHoldIsPointedOut(String name) {
        Run run = book.file("auxiliary.md", "")
                .file("com10.md", "")
                .file(name, "")
                .build();
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .containsOnlyOnce("warning:")
                .contains(name.replaceFirst("/.*", "") + ":1:1: warning: Windows cannot hold this name");
    }

    @ParameterizedTest
    @CsvSource({"Beams, beams", "x/Изгиб, x/изгиб", "Assets, other", "\u0439, \u0438\u0306"})
    void foldersThatOtherSystemsWouldMergeAreRefused(String one, String other) {
        book.file(one + "/a.md", "").file(one + "/deep/c.md", "").file(other + "/b.md", "");
        assertThat(book.errors()).containsOnlyOnce("would be one folder on Windows and macOS");
    }
}
