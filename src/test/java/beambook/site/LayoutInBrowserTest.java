package beambook.site;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.browser.Browser;
import beambook.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Rectangle;

/** The teacher's edition of the example book, with some pages that are wider than any of its own. */
class LayoutInBrowserTest {
    private static final String SCROLLING = """
            return [...document.querySelectorAll("html, .table, .answer .formula, .results .formula")]
              .filter((box) => box.scrollWidth > box.clientWidth + 1)
              .map((box) => `${box.className} in ${box.closest("[data-page]")?.dataset.page}: ${box.scrollWidth} > ${box.clientWidth}`);
            """;

    private static TestBook book;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        book = new TestBook(folder);
        Path example = Path.of("problems");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Run.write(folder, file.toString(), Files.readAllBytes(file));
            }
        }
        book.file("wide.md", """
                ---
                symbols: [a, b, c, P, q]
                methods: [direct-integration, moment-area, vereshchagin]
                beam:
                  length: a + b + c
                  EI: EI
                  supports: [{type: pin, at: 0, name: A}, {type: roller, at: a + b, name: B}]
                  loads: [{force: P, at: a}, {force: P, at: a + b + c}, {distributed: q, from: a, to: a + b + c}]
                  points: {C: a, D: a + b + c}
                find: [deflection at D]
                ---
                """);
        book.file("cut.md", """
                ---
                beam:
                  length: 5 m
                  supports: [{type: pin, at: 0, name: A}, {type: roller, at: 4 m, name: B}]
                  loads: [{distributed: 10 kN/m, from: 0, to: 4 m}, {force: 8 kN, at: 5 m}]
                ---
                """);
        book.file("propped.md", """
                ---
                symbols: [w, L]
                beam:
                  length: L
                  supports: [{type: fixed, at: 0}, {type: roller, at: L}]
                  loads: [{distributed: w, from: 0, to: L/2}]
                ---
                """);
        book.file("long.md", """
                ---
                language: ru
                beam:
                  length: 14 м
                  supports: [{type: pin, at: 0}, {type: roller, at: 4 м}, {type: roller, at: 10 м}, {type: roller, at: 14 м}]
                  loads: [{force: 4000 кН, at: 2 м}, {distributed: 1200 кН/м, from: 4 м, to: 10 м}]
                ---
                """);
        String forces = IntStream.rangeClosed(1, 18).mapToObj(i -> "P" + i).collect(Collectors.joining(" + "));
        book.file("wordy.md", """
                ---
                symbols: [w, a, %s]
                assume: [%s < w a]
                beam:
                  length: 9a
                  supports: [{type: pin, at: 0}, {type: roller, at: 9a}]
                  loads: [{distributed: w}, {force: %<s, at: 8a}]
                ---
                """.formatted(forces.replace(" +", ","), forces));
        book.builtForTeacher();
    }

    /** The tables and results of all pages are gathered on one, since opening each would take a minute. */
    @Test
    void noTableOrResultScrollsOnATablet() throws IOException {
        Document gathered = book.page("cut.html");
        Element main = gathered.expectFirst("main").empty();
        try (Stream<Path> files = Files.walk(book.site())) {
            for (Path file : files.filter(file -> file.toString().endsWith(".html"))
                    .sorted()
                    .toList()) {
                String address = book.site().relativize(file).toString();
                Elements boxes = book.page(address).select(".beside, :is(.table, .answer, .results):not(.beside *)");
                // A formula or a figure keeps its size without its marks.
                boxes.select("svg").empty();
                main.appendElement("div").attr("data-page", address).appendChildren(boxes);
            }
        }
        browser.width(760).open(Files.writeString(book.site().resolve("gathered.html"), gathered.outerHtml()));

        assertThat(browser.all(".table")).hasSizeGreaterThan(50);
        assertThat(browser.all(".results")).hasSizeGreaterThan(40);
        assertThat((List<?>) browser.script(SCROLLING)).isEmpty();
    }

    @Test
    void aTableThatScrollsIsNoticed() {
        browser.width(760).open(book.site().resolve("table-cases.html"));
        browser.script("document.querySelector('main').innerHTML = '<div class=table><table><td>" + "W".repeat(80)
                + "</table></div>'");

        assertThat((List<?>) browser.script(SCROLLING)).hasSize(1);
    }

    @Test
    void aCutStandsBesideItsEquationsAndAboveThemOnAPhone() {
        browser.width(760).open(book.site().resolve("cut.html"), "#solution");
        Rectangle figure = browser.find(".beside svg.figure").getRect();
        Rectangle equation = browser.find(".beside .equation").getRect();

        assertThat(equation.x).isGreaterThan(figure.x + figure.width);
        assertThat(equation.y).isBetween(figure.y, figure.y + figure.height);

        browser.width(360);
        figure = browser.find(".beside svg.figure").getRect();

        assertThat(browser.find(".beside .equation").getRect().y).isGreaterThan(figure.y + figure.height);
    }

    @Test
    void anEquationInASentenceBreaksWithinItsColumn() {
        browser.width(760).open(book.site().resolve("wordy.html"), "#solution");
        assertThat(browser.all(".step p .math[data-tex^=' + ']")).isNotEmpty();
        assertThat((List<?>) browser.script("""
                return [...document.querySelectorAll(".step p .math")]
                  .filter((math) => math.getBoundingClientRect().right > math.closest("p").getBoundingClientRect().right + 1)
                  .map((math) => math.dataset.tex);
                """)).isEmpty();
    }

    @Test
    void aNoteStandsBesideItsResult() {
        for (String page : List.of("long.html", "propped.html")) {
            browser.width(760).open(book.site().resolve(page), "#solution");
            assertThat(browser.all(".step > .equation .note")).isNotEmpty();
            assertThat((List<?>) browser.script("""
                    return [...document.querySelectorAll(".step > .equation .note")]
                      .filter((note) => note.getBoundingClientRect().left < note.previousElementSibling.getBoundingClientRect().right)
                      .map((note) => note.textContent);
                    """)).isEmpty();
        }
    }
}
