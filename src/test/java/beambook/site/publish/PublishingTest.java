package beambook.site.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.cli.Run;
import beambook.site.BookTest;
import beambook.site.TestBook;
import beambook.site.output.KeptEdits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishingTest extends BookTest {
    private Map<String, String> zipped(Object... options) throws IOException {
        Path file = book.folder().resolve("out/book.zip");
        Run run = Run.beambook(Stream.concat(Stream.of("build", book.folder(), "--zip", file), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        Map<String, String> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }

    @Test
    void theZipHoldsThisBuildsFilesAndNoOthers() throws IOException {
        book.file("old.md", "Old")
                .file("data.csv", "1;2")
                .file("изгиб.md", "Text")
                .built();
        Files.delete(book.folder().resolve("problems/old.md"));
        Run.write(book.site(), "marks.txt", "private");
        Map<String, String> files = zipped();
        assertThat(files).containsEntry("data.csv", "1;2").containsKeys("index.html", "изгиб.html", "assets/book.css");
        assertThat(files.keySet())
                .doesNotContain("old.html", "marks.txt", "404.html", "sitemap.xml")
                .noneMatch(name -> name.startsWith("."));
        assertThat(book.folder().resolve("out").toFile().list()).containsExactly("book.zip");
    }

    @Test
    void aHiddenSolutionDoesNotOutliveTheTeachersBuild() throws IOException {
        book.problem("a.md", "solution: hidden", "A shelf.\n<!-- solution -->\nSubterfuge. [key](key.txt)")
                .file("key.txt", "Subterfuge");
        Path pdf = book.site().resolve("print/book.pdf");
        Map<String, String> teacher = zipped("--edition", "teacher", "--pdf", pdf);
        assertThat(teacher).containsKeys("print/book.pdf", "key.txt");
        assertThat(teacher.get("a.html")).contains("13.33", "Subterfuge");
        Map<String, String> student = zipped();
        assertThat(student).containsKey("a.html").doesNotContainKey("print/book.pdf");
        assertThat(student.values()).noneMatch(text -> text.matches("(?is).*(subterfug|13\\.33\\b).*"));
        assertThat(pdf).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "pdf, problems/paper.pdf",
        "pdf, link/paper.pdf",
        "pdf, alias.pdf",
        "pdf, templates/a.pdf",
        "pdf, README.md",
        "pdf, folder.pdf",
        "zip, problems/new/a.zip",
        "zip, site/a.zip",
        "zip, book.yaml"
    })
    void anOutputMayNotTakeThePlaceOfASource(String kind, String name) throws IOException {
        book.file("a.md", "Text").file("paper.pdf", "mine");
        Run.write(book.folder(), "README.md", "mine");
        Files.createDirectory(book.folder().resolve("folder.pdf"));
        Files.createSymbolicLink(book.folder().resolve("link"), Path.of("problems"));
        Files.createSymbolicLink(book.folder().resolve("alias.pdf"), Path.of("problems/paper.pdf"));
        Map<String, String> before = TestBook.snapshot(book.folder());
        Run run =
                Run.beambook("build", book.folder(), "--" + kind, book.folder().resolve(name));
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(TestBook.snapshot(book.folder())).isEqualTo(before);
    }

    @Test
    void thePdfMayNotReplaceAFileOfTheSite() {
        book.file("a.md", "Text").file("paper.pdf", "mine").built();
        assertThat(Run.beambook("build", book.folder(), "--pdf", book.site().resolve("paper.pdf"))
                        .status())
                .isEqualTo(1);
        assertThat(book.site().resolve("paper.pdf")).hasContent("mine");
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileAndNothingElse() {
        Path old = Run.write(book.folder(), "book.zip", "old");
        assertThatThrownBy(() -> new WholeFile(book.folder(), new KeptEdits(book.folder(), warning -> {}))
                        .write(old, out -> {
                            out.write(new byte[100_000]);
                            throw new IOException("No space left on device");
                        }))
                .hasMessageContaining("No space left");
        assertThat(old).hasContent("old");
        assertThat(book.folder().toFile().list()).containsExactly("book.zip");
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org, https://example.org, /",
        "https://example.org/course/book, https://example.org, /course/book/",
        "https://example.org:8443/book/index.html#top, https://example.org:8443, /book/",
        "https://пример.example/я%20b/, https://xn--e1afmkfd.example, /%D1%8F%20b/"
    })
    void theSitemapAndThe404PageFollowTheUrl(String url, String origin, String root) throws IOException {
        book.file("book.yaml", "language: ru\nurl: '" + url + "'")
                .file("c/a & b.md", "Text")
                .file("draft.md", "---\ndraft: true\n---")
                .built();
        assertThat(Jsoup.parse(Files.readString(book.site().resolve("sitemap.xml")), Parser.xmlParser())
                        .select("urlset > url > loc")
                        .eachText())
                .containsExactly(
                        origin + root + "index.html",
                        origin + root + "c/index.html",
                        origin + root + "c/a%20%26%20b.html");
        assertThat(book.page("404.html").expectFirst("h1").text()).isEqualTo("Страница не найдена");
        assertThat(book.page("404.html").select("[href]").eachAttr("href"))
                .contains(root + "assets/book.css", root + "index.html")
                .allSatisfy(href -> assertThat(book.site().resolve(href.substring(root.length())))
                        .exists());
    }

    @Test
    void theAuthorsOwn404PageAndSitemapWin() {
        book.file("book.yaml", "url: https://example.org/")
                .file("404.md", "Lost?")
                .file("sitemap.xml", "mine")
                .built();
        assertThat(book.page("404.html").text()).contains("Lost?");
        assertThat(book.site().resolve("sitemap.xml")).hasContent("mine");
    }

    @Test
    void unzipReadsCyrillicNames() throws IOException, InterruptedException {
        book.file("изгиб/балка й.md", "Text");
        zipped();
        ProcessBuilder unzip = new ProcessBuilder("unzip", "-q", "out/book.zip", "-d", "unpacked");
        unzip.directory(book.folder().toFile()).environment().put("LC_ALL", "C.UTF-8");
        assertThat(unzip.start().waitFor()).isZero();
        assertThat(book.folder().resolve("unpacked/изгиб/балка й.html"))
                .hasSameBinaryContentAs(book.site().resolve("изгиб/балка й.html"));
    }
}
