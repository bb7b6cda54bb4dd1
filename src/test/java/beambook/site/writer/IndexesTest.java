package beambook.site.writer;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.browser.Browser;
import beambook.site.BookTest;
import beambook.site.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IndexesTest extends BookTest {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aTagLeadsToEveryPageThatHasIt() {
        book.problem("a.md", "title: One\ntags: [Shear force, C++, con]", "");
        book.problem("b.md", "title: Two\ntags: [shear  FORCE, 'C#', ../<b>]", "")
                .built();
        assertThat(book.page("a.html").select("a[rel=tag]"))
                .map(tag -> book.page(tag.attr("href")).select(".contents a").text())
                .containsExactly("1 One 2 Two", "1 One", "1 One");
        assertThat(book.page("indexes/topics.html").select(".subjects a").eachText())
                .containsExactlyInAnyOrder("Shear force 2", "C++ 1", "C# 1", "con 1", "../<b> 1");
    }

    @Test
    void theIndexByMethodListsOnlySolutionsThatAreShown() {
        book.problem("a.md", "title: One\nmethod: [moment-area, unit-load]", "");
        book.problem("b.md", "title: Two\nmethod: moment-area", "");
        book.problem("c.md", "title: Three\nmethod: castigliano\nsolution: hidden", "")
                .built();
        assertThat(book.page("indexes/methods.html").select(".subjects .count").eachText())
                .containsExactly("2", "1");
        assertThat(book.page("indexes/methods/moment-area.html")
                        .select(".contents a")
                        .text())
                .isEqualTo("1 One 2 Two");
    }

    @Test
    void aThumbnailHoldsTheWholeFigureAndNoLabel() throws IOException {
        book.problem("a.md", "", "")
                .file("b.md", "---\nsection: {shape: circle, diameter: 40 mm}\n---\n")
                .built();
        List<String> pictures = book.page("index.html").select("img.thumbnail").eachAttr("src");
        assertThat(pictures).hasSize(2);
        for (String picture : pictures) {
            Path file = book.site().resolve(picture);
            assertThat(Files.readString(file)).doesNotContain("<use").hasSizeLessThan(2000);
            Object filled = browser.open(file).script("""
                    const drawn = document.documentElement.getBBox(), view = document.documentElement.viewBox.baseVal;
                    return Math.max(drawn.width / view.width, drawn.height / view.height);
                    """);
            assertThat(((Number) filled).doubleValue()).isBetween(0.9, 1.0);
        }
    }

    @Test
    void theAuthorsFilesKeepTheirAddresses() {
        book.file("search.md", "Mine")
                .file("indexes/topics.md", "---\ntags: [a]\n---\nMine too")
                .built();
        assertThat(book.page("search.html").select(".prose").text()).isEqualTo("Mine");
        assertThat(book.page("indexes/topics.html").select(".prose").text()).isEqualTo("Mine too");
        assertThat(book.page("index.html").select(".ways a").eachAttr("href"))
                .containsExactly("index.html", "search-2.html", "indexes-2/topics.html");
    }

    private TestBook withPages(int count) {
        for (int i = 1; i <= count; i++) {
            book.file("long/" + i + ".md", "---\ntitle: Page " + i + "\ntags: [all]\n---\nCommon text");
        }
        return book.built();
    }

    @Test
    void aPageStaysTheSameAsTheBookGrowsAndAnEditRewritesFewFiles() throws IOException {
        Path page = withPages(3).site().resolve("long/2.html");
        String inSmallBook = Files.readString(page);
        withPages(230);
        assertThat(page).hasContent(inSmallBook);
        // The page, its file of texts, and the shelf of the new word.
        book.file("long/7.md", "---\ntitle: Page 7\ntags: [all]\n---\nCommon text, amended");
        assertThat(book.build().out()).containsPattern("\\b3 files written");
    }

    @Test
    void longListsComeInParts() {
        Document chapter = withPages(230).page("long/index.html");
        assertThat(book.page("index.html").select(".contents a").text()).isEqualTo("1 Long");
        assertThat(chapter.select(".contents li")).hasSize(200);
        assertThat(book.page("long/" + chapter.select(".more a").attr("href")).select(".contents li"))
                .hasSize(30);
        assertThat(book.page("indexes/topics/all.html").select("[rel=next]").attr("href"))
                .isEqualTo("all.2.html");

        browser.open(book.site().resolve("long/150.html"));
        browser.await("the sidebar", () -> browser.all(".tree .tree a").size() == 100);
        browser.find(".further").click();
        browser.await("earlier pages", () -> browser.all(".tree .tree a").size() == 200);

        browser.requests();
        browser.open(book.site().resolve("search.html"), "?q=common");
        browser.await("results", () -> browser.all(".hits a").size() == 20);
        assertThat(browser.find(".found").getText()).endsWith("230");
        assertThat(browser.requests())
                .filteredOn(url -> url.contains("/search/"))
                .hasSize(4);
        browser.find(".more-hits").click();
        browser.await("more results", () -> browser.texts(".hits a").contains("Page 40"));
    }
}
