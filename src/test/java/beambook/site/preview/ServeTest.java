package beambook.site.preview;

import static beambook.site.TestBook.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import beambook.browser.Browser;
import beambook.cli.Run;
import beambook.site.BookTest;
import beambook.site.Serving;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ServeTest extends BookTest {
    @Test
    void theReloadScriptIsServedButNeverWritten(@TempDir Path clean) throws IOException {
        try (Serving server = new Serving(book.file("глава 1/a.md", "One"))) {
            String chapter = "/%D0%B3%D0%BB%D0%B0%D0%B2%D0%B0%201";
            assertThat(server.get(chapter + "/a.html?x=1")).contains(" 200 ", "text/html", "One", "preview.js");
            assertThat(server.get(chapter)).contains(" 302 ", "Location: " + chapter + "/");
            assertThat(server.get("/assets/book.css")).contains("text/css").doesNotContain("preview.js");
            assertThat(server.ask("HEAD /", "localhost")).contains(" 200 ").doesNotContain("<html");
        }
        Run.beambook("build", book.folder(), "--out", clean);
        assertThat(snapshot(book.site())).isEqualTo(snapshot(clean));
    }

    @Test
    void nothingButTheSiteIsServed() throws IOException {
        book.file("a.md", "One").file("../private.txt", "private").built();
        Run.write(book.site(), ".git/config", "private");
        Files.createSymbolicLink(book.site().resolve("out"), book.folder());
        Files.createSymbolicLink(book.site().resolve("in"), book.site().resolve(".beambook"));
        try (Serving server = new Serving(book)) {
            assertThat(List.of(
                            "/../private.txt",
                            "/%2e%2e/private.txt",
                            "/assets/..%2f..%2fprivate.txt",
                            "/..%5cprivate.txt",
                            "/%2f" + book.folder().resolve("private.txt"),
                            "/out/private.txt",
                            "/in/files",
                            "/.beambook/files",
                            "/.git/config",
                            "/.preview/../profiles/en-10365.csv",
                            "/a.html%00"))
                    .allSatisfy(path -> assertThat(server.get(path)).contains(" 404 ", "No such page"));
            assertThat(List.of("example.org", "localhost.example.org:80", "127.0.0.1.example.org", ""))
                    .allSatisfy(host -> assertThat(server.ask("GET /a.html", host))
                            .contains(" 403 ")
                            .doesNotContain("One"));
            assertThat(server.ask("DELETE /a.html", "localhost")).contains(" 405 ");
        }
    }

    @Test
    void savingByRenameNewFoldersAndTablesAreFollowed() throws IOException {
        Path file = book.file("a.md", "One").folder().resolve("problems/a.md");
        try (Serving server = new Serving(book)) {
            Files.move(Run.write(book.folder(), "problems/.a.md.tmp", "Second"), file, StandardCopyOption.ATOMIC_MOVE);
            server.awaitPage("/a.html", "Second");
            Files.move(file, file.resolveSibling("a.md~"));
            book.file("a.md", "Third");
            server.awaitPage("/a.html", "Third");
            book.file("new/deep/b.md", "Fourth");
            server.awaitPage("/new/deep/b.html", "Fourth");
            book.file("new/deep/b.md", "Fifth");
            server.awaitPage("/new/deep/b.html", "Fifth");
            Files.move(file.resolveSibling("new"), file.resolveSibling("moved"));
            server.awaitPage("/new/deep/b.html", " 404 ");
            book.file("moved/deep/b.md", "Sixth");
            server.awaitPage("/moved/deep/b.html", "Sixth");
            book.file("../templates/plain.ftlh", "Seventh");
            server.awaitPage("/a.html", "Seventh");
            book.problem("c.md", "variants: {table: ../data/t.csv}", "");
            server.await(() -> server.printed().contains("there is no table"));
            book.file("../data/t.csv", "P, kN\n3\n");
            server.awaitPage("/c.variant-1.html", " 200 ");
        }
    }

    @Test
    void theEditionIsChosenAsForABuild() {
        book.problem("a.md", "solution: hidden", "");
        try (Serving server = new Serving(book, "--edition", "teacher")) {
            assertThat(server.get("/a.html")).contains("13.33");
            assertThat(server.printed()).contains("do not publish");
        }
        try (Serving server = new Serving(book)) {
            assertThat(server.get("/a.html")).contains(" 200 ").doesNotContain("13.33");
        }
    }

    @Test
    void aPortInUseIsAPlainError() {
        try (Serving server = new Serving(book.file("a.md", "One"))) {
            Run second = Run.beambook("serve", book.folder(), "--port", server.port());
            assertThat(second.status()).isEqualTo(1);
            assertThat(second.err())
                    .startsWith("beambook: cannot listen on port " + server.port())
                    .contains("--port");
        }
        assertThat(Run.beambook("serve", book.folder(), "--port", 70_000).status())
                .isEqualTo(2);
    }

    @Nested
    class InTheBrowser {
        private static final String METHODS = "methods: [initial-parameters, moment-area]";

        @RegisterExtension
        final Browser browser = new Browser();

        private String faults() {
            return String.valueOf(
                    browser.script("return document.querySelector('beambook-faults')?.shadowRoot.textContent ?? ''"));
        }

        private void awaitText(String words) {
            browser.await(
                    words,
                    () -> Boolean.TRUE.equals(browser.script(
                            "return history.scrollRestoration === 'auto' && document.readyState === 'complete'"
                                    + " && document.body.textContent.includes(arguments[0])",
                            words)));
        }

        private void leave(Serving server) {
            browser.driver().get("about:blank");
            assertThat(browser.requests())
                    .allMatch(url -> url.startsWith(server.url("")) || url.matches("(?s)(data|about):.*"));
        }

        @Test
        void aPageIsLoadedAgainJustAsItWasLeft() {
            try (Serving server = new Serving(book.problem("a.md", METHODS, "First."))) {
                browser.driver().get(server.url("a.html#step-1"));
                browser.find("#tab-moment-area").click();
                browser.script("scrollTo({ top: 1234, behavior: 'instant' })");
                for (String words : List.of("Second.", "Third.")) {
                    book.problem("a.md", METHODS, words);
                    awaitText(words);
                    assertThat(browser.script("return scrollY")).isEqualTo(1234L);
                    assertThat(browser.all("#solution[open] #tab-moment-area[aria-selected=true]"))
                            .hasSize(1);
                }
                browser.driver().get(server.url("a.html"));
                browser.find("#solution summary").click();
                book.problem("a.md", METHODS, "Fourth.");
                awaitText("Fourth.");
                assertThat(browser.all("#solution[open]")).hasSize(1);
                leave(server);
            }
        }

        @Test
        void aFaultIsShownAsTextWithItsPlaceUntilItIsMended() {
            try (Serving server = new Serving(book.file("a.md", "One"))) {
                browser.driver().get(server.url("a.html"));
                book.file("a.md", "One\n\n<img src=x> $\\nosuch$");
                browser.await("the fault", () -> faults().contains("a.md:3:"));
                assertThat(faults()).contains("nosuch", "<img src=x>");
                assertThat(browser.texts(".prose")).containsExactly("One");
                browser.driver().navigate().refresh();
                browser.await("the fault on a new page", () -> faults().contains("a.md:3:"));
                book.file("a.md", "One");
                browser.await("the fault to go", () -> faults().isEmpty());
                leave(server);
            }
        }
    }

    private static long threadsInTemplates() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack ->
                        Stream.of(stack).anyMatch(frame -> frame.getClassName().endsWith(".IteratorBlock")))
                .count();
    }

    @Test
    void aBuildThatNeverEndsIsDroppedAndItsWorkStops() throws IOException {
        book.file("a.md", "One")
                .file(
                        "../templates/plain.ftlh",
                        "<#list 1.. as turn><#if page.title.plain != 'Endless'><#break></#if></#list>${page.body}");
        try (Serving server = new Serving(book)) {
            assertThat(server.get("/a.html")).contains("One");
            book.file("1/endless.md", "").file("2/endless.md", "");
            server.await(() ->
                    threadsInTemplates() >= Math.min(2, Runtime.getRuntime().availableProcessors()));
            book.file("a.md", "Two").file("1/endless.md", "# Mended");
            Files.delete(book.folder().resolve("problems/2/endless.md"));
            server.awaitPage("/a.html", "Two");
            server.await(() -> threadsInTemplates() == 0);
            assertThat(server.printed()).doesNotContain("error");
        }
    }

    @Test
    void onlyAChangeOfASourceMakesABuildStale() throws IOException, InterruptedException {
        book.file("a.md", "One").file("../data/t.csv", "");
        for (String name : List.of("serve.log", "problems/p.png", "data/t.csv")) {
            try (FolderWatcher watcher = new FolderWatcher(book.folder())) {
                Run.write(book.folder(), name, "changed");
                assertThat(watcher.await()).as(name).isEqualTo(!name.endsWith(".log"));
            }
        }
    }
}
