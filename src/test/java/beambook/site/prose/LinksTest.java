package beambook.site.prose;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.site.BookTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest extends BookTest {
    @Test
    void linksToSourcesBecomeRelativeLinksToPages() {
        book.file("1 one/b c.md", "## Two words").file("1 one/data.csv", "x").file("2/img/p#1.png", "picture");
        book.file("2/a.md", """
                [a](<../1 one/b c.md#two-words>) [b](../1%20one/b%20c.html) [c](../1%20one/) [d](/1%20one/data.csv)
                [e](..) [f](#here) [g](https://example.org/a.md) ![h](img\\p%231.png)

                ## Here
                """);
        Element prose = book.built().page("2/a.html").expectFirst(".prose");
        assertThat(prose.select("a").eachAttr("href"))
                .containsExactly(
                        "../1%20one/b%20c.html#two-words",
                        "../1%20one/b%20c.html",
                        "../1%20one/index.html",
                        "../1%20one/data.csv",
                        "../index.html",
                        "#here",
                        "https://example.org/a.md");
        assertThat(prose.select("img").attr("src")).isEqualTo("img/p%231.png");
        assertThat(book.site().resolve("2/img/p#1.png")).hasContent("picture");
    }

    @Test
    void buildAndCheckReportEveryLinkThatLeadsNowhere() {
        Run.write(book.folder(), "secret.png", "");
        book.file("Photo.JPG", "").file("draft.md", "---\ndraft: true\n---\n").file("b.md", "## Results");
        book.file("a.md", """
                [a](gone.md)
                So ![b](photo.jpg)
                ![c](../secret.png)
                ![d](https://example.org/p.png)
                [e](draft.md)
                [f](b.md#result)
                ![g](b.md)
                [h](C:\\notes.pdf)
                """);
        String[] messages = {
            "a.md:1:1: broken link: the book has no file gone.md",
            "a.md:2:4: missing image",
            "did you mean Photo.JPG?",
            "a.md:3:1: missing image: ../secret.png is outside the book",
            "a.md:4:1: an image must be a file of the book",
            "a.md:5:1: broken link: draft.md is a draft",
            "a.md:6:1: broken link: b.html has no anchor #result",
            "a.md:7:1: missing image",
            "a.md:8:1: broken link: C:/notes.pdf is outside the book"
        };
        assertThat(Run.beambook("check", book.folder()).err()).contains(messages);
        assertThat(book.site()).doesNotExist();
        assertThat(book.errors()).contains(messages);
    }

    @Test
    void aFaultyProblemDoesNotMakeLinksToItsSolutionLookBroken() {
        book.problem("a.md", "methods: [nonsense]", "").file("b.md", "[a](a.md#answer) [b](table-cases.html)");
        assertThat(book.errors()).contains("1 error;").doesNotContain("broken link");
    }

    @Test
    void aLoneFileIsCheckedAgainstItsBook() {
        book.file("b.md", "").file("1/a.md", "[fine](../b.md) [broken](c.md) $\\foo$");
        Run run = Run.beambook("check", book.folder().resolve("problems/1/a.md"));
        assertThat(run.err()).contains("a.md:1:17: broken link", "a.md:1:33: ", "2 errors");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[x](javascript:alert(1))",
                "[x](JaVa&#9;Script:alert(1))",
                "[x](data:text/html,hi)",
                "[x][r]\n\n[r]: vbscript:go"
            })
    void scriptLinksAreDroppedWithAWarning(String markdown) {
        Element prose = book.prose(markdown);
        assertThat(prose.html()).isEqualTo("<p>x</p>");
        assertThat(book.build().err()).contains("a.md:1:1: warning: ");
    }

    @Test
    void symbolicLinksOutOfTheBookAreRefused(@TempDir Path outside) throws IOException {
        book.file("a.md", "Text");
        Files.createSymbolicLink(book.folder().resolve("problems/p.png"), Run.write(outside, "p.png", "private"));
        Files.createSymbolicLink(book.folder().resolve("templates"), outside);
        assertThat(book.errors())
                .contains("p.png:1:1: this link leads outside", "templates:1:1: this link leads outside");
    }
}
