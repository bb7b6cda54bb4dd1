package beambook.site.markdown;

import static beambook.site.TestBook.tex;
import static org.assertj.core.api.Assertions.assertThat;

import beambook.site.BookTest;
import java.util.List;
import java.util.Random;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest extends BookTest {
    @Test
    void underscoresAndStarsInFormulasAreNotEmphasis() {
        Element prose = book.prose("Take $a_1 * b_2$ and $c_3 * d_4$, *then* \\(x_1\\) and \\[y_2 * z\\]");
        assertThat(tex(prose)).containsExactly("a_1 * b_2", "c_3 * d_4", "x_1", "y_2 * z");
        assertThat(prose.select("em").eachText()).containsExactly("then");
        assertThat(prose.select(".equation")).hasSize(1);
    }

    @Test
    void barsInFormulasDoNotSplitTableCells() {
        Element prose = book.prose("""
                | $|M|$ | Price, $ | Cost, $ |
                |---|---|---|
                | $\\left|x\\right| + \\|y\\|$ | $5 | a \\| b |
                |`$`|5$|10$|
                """);
        assertThat(tex(prose)).containsExactly("|M|", "\\left|x\\right| + \\|y\\|");
        assertThat(prose.select("th, td").eachText())
                .containsExactly("Price, $", "Cost, $", "$5", "a | b", "$", "5$", "10$");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from $20 to $30",
                "$20-$30 a metre",
                "20$ or 30$",
                "US$5/US$6",
                "a $ sign and a $ sign",
                "just $5"
            })
    void pricesAreNotFormulas(String text) {
        assertThat(book.prose(text).text()).isEqualTo(text);
    }

    @Test
    void formulasAreFoundBesidePricesAndWithSpacesInside() {
        Element prose = book.prose("It costs $20 and $x$ more; $ y^2 $ and $2 + 2$ and $\\pm$5 and \\$z\\$.");
        assertThat(tex(prose)).containsExactly("x", "y^2", "2 + 2", "\\pm");
        assertThat(prose.text()).contains("$20", "$z$");
    }

    @Test
    void dollarsAndBracesInCodeStay() {
        Element prose = book.prose("`$a|b$` and `{{x}}` and `$$`\n\n```\n$$\n$c|d$\n```\n\n    $e$\n");
        assertThat(tex(prose)).isEmpty();
        assertThat(prose.select("code").eachText()).containsExactly("$a|b$", "{{x}}", "$$", "$$\n$c|d$", "$e$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void displayFormulasWorkInListsAndQuotesWhateverTheirLinesBeginWith(String newline) {
        Element prose = book.prose("""
                1. First
                   $$
                   a
                   + b
                   =
                   c
                   $$
                2. Second

                > So
                > \\[
                > [d]
                > - e
                > \\]

                Lastly,
                we have $$ f
                * g $$ and so on.
                """.replace("\n", newline));
        assertThat(tex(prose.expectFirst("ol > li"))).containsExactly("a\n+ b\n=\nc");
        assertThat(tex(prose.expectFirst("blockquote"))).containsExactly("[d]\n- e");
        assertThat(prose.select("li")).hasSize(2);
        assertThat(tex(prose.children().last())).containsExactly("f\n* g");
        assertThat(prose.children().last().text()).isEqualTo("Lastly, we have and so on.");
    }

    @Test
    void aFormulaMayOpenAfterWordsAndCloseOnALineOfItsOwn() {
        Element prose = book.prose("Hence $$\nx\n$$\n\n## Next\n\n- item");
        assertThat(tex(prose)).containsExactly("x");
        assertThat(prose.children()).map(Element::tagName).containsExactly("p", "h2", "ul");
    }

    @Test
    void anUnclosedCommentIsAnError() {
        assertThat(book.file("a.md", "Text\n\n<!-- note\n\nMore").errors()).contains("a.md:3:1: <!-- is never closed");
    }

    @Test
    void anEnvironmentNeedsNoDollars() {
        assertThat(book.prose("\\begin{align*}\na &= b \\\\\n- c &= d\n\\end{align*}")
                        .select(".equation svg.math"))
                .hasSize(1);
    }

    @Test
    void punctuationStaysWithItsFormula() {
        assertThat(book.prose("The force ($F$), along the $x$-axis.").select(".tied"))
                .map(Element::ownText)
                .map(text -> text.replace(" ", ""))
                .containsExactly("(),", "-axis.");
    }

    @Test
    void theBooksMacrosWork() {
        book.file("book.yaml", "macros:\n  kN: '\\,\\mathrm{kN}'\n");
        assertThat(book.prose("$5\\kN$").select("svg.math use")).hasSize(3);
    }

    @Test
    void everyBadFormulaIsReportedAtItsLineAndColumn() {
        book.file("book.yaml", "title: On $\\nope$\n");
        book.file("a.md", """
                ---
                title: The $\\wrong$ title
                ---
                One $x + \\foo$ here.

                > $$
                > a +
                >   b \\baar
                > $$

                | a | b |
                |---|---|
                | $|x|$ | $\\baz$ |

                Then $$ x
                """);
        assertThat(book.errors())
                .contains("book.yaml:1:12: ", "a.md:2:13: ", "a.md:4:10: ", "a.md:8:7: ", "a.md:13:12: ")
                .contains("a.md:15:6: $$ is never closed", "6 errors");
    }

    @Test
    void valuesAreInsertedInProseAndInFormulas() {
        book.problem(
                "a.md",
                "",
                "It is {{deflection at B}} under {{ P }}: $P = \\value{P}$, $\\value{L}^2$, $1 - \\value{deflection at B}$.");
        List<String> tex = tex(book.built().page("a.html").expectFirst(".prose"));
        assertThat(tex.get(0)).startsWith("-13.33").contains("mm");
        assertThat(tex.get(1)).startsWith("10").contains("kN");
        assertThat(tex.get(2)).isEqualTo("P = {" + tex.get(1) + "}");
        assertThat(tex.get(3)).startsWith("{\\left(2").endsWith("\\right)}^2");
        assertThat(tex.get(4)).startsWith("1 - {\\left(-13.33");
    }

    @Test
    void badValuesAreReportedAtTheirPlaces() {
        book.problem("a.md", "", "{{nonsense}}\n$x = \\value{rubbish}$\n$\\value{P} + \\foo$")
                .file("b.md", "So {{P}}.");
        assertThat(book.errors()).contains("a.md:12:3: ", "a.md:13:13: ", "a.md:14:14: ", "b.md:1:6: ", "4 errors");
    }

    @Test
    void rawHtmlIsShownAsTextApartFromHarmlessTags() {
        Element prose = book.prose("""
                <script>alert(1)</script>

                m<sup>2</sup><br>H<sub>2</sub> <b onclick="x()">b</b> <i>open <img src=x onerror=y>

                <!-- a note

                - to myself -->
                """);
        assertThat(prose.select("p *")).map(Element::tagName).containsExactly("sup", "br", "sub");
        assertThat(prose.text()).contains("<script>alert(1)</script>", "<b onclick=\"x()\">b</b> <i>open <img src=x");
        assertThat(prose.html()).doesNotContain("myself");
    }

    @Test
    void rawHtmlPassesWhenTheBookAllowsIt() {
        book.file("book.yaml", "raw-html: true\n");
        assertThat(tex(book.prose("<div class=\"box\">\n\n$x$\n\n</div>").expectFirst("div.box")))
                .containsExactly("x");
    }

    @Test
    void frontMatterStaysTextEverywhere() {
        String text = "</title><script>\"&${1+1}";
        book.file("book.yaml", "title: '" + text + "'\n");
        book.file(
                "a.md",
                "---\ntitle: 'T'\nsource: 'T'\ntags: ['T']\ndescription: 'T'\n---\n$\\text{<script>\"}$ ![\"><script> $x$](p.png)"
                        .replace("T", text));
        Document page = book.file("p.png", "").built().page("a.html");
        assertThat(page.title()).isEqualTo(text + " — " + text);
        assertThat(page.select("h1, .running-head li, .source, .tags").eachText())
                .hasSize(4)
                .allMatch(shown -> shown.endsWith(text));
        assertThat(page.select("meta[name=description]").attr("content")).isEqualTo(text);
        assertThat(page.select("img").attr("alt")).isEqualTo("\"><script> $x$");
        assertThat(page.select("script:not([src])")).isEmpty();
        assertThat(book.page("index.html").select("script:not([src])")).isEmpty();
    }

    @Test
    void remarksAndTheirFootnotesStayInsideTheFold() {
        book.problem(
                "a.md",
                "",
                "See [this][r].[^1]\n<!-- solution -->\nSecret.[^2]\n\n[^1]: Open note.\n[^2]: Secret note.\n\n[r]: a.md");
        Document page = book.built().page("a.html");
        assertThat(page.expectFirst("main > .prose").text())
                .contains("See this.", "Open note")
                .doesNotContain("Secret");
        assertThat(page.expectFirst("details .remarks").text())
                .contains("Secret.", "Secret note")
                .doesNotContain("Open");
    }

    @Test
    void aSolutionMarkInsideAQuoteIsAnError() {
        assertThat(book.problem("a.md", "", "> <!-- solution -->\n> Secret.").errors())
                .contains("a.md:12:3: the solution mark");
    }

    @Test
    void mutatedMarkdownGivesAPageOrAPositionedError() {
        String[] pieces =
                ("$ $$ \\( \\) \\[ \\] {{ }} { } \\ ` ``` | |---| > - 1. # * _ [ ] (a.md) ![ [^1] [^1]: ^[ <!-- --> <b> </b> x 2 \\value{"
                                + " \\begin{align} \\end{align} \\text{ = <!--solution-->")
                        .split(" ");
        Random random = new Random(5);
        for (int page = 0; page < 600; page++) {
            StringBuilder text = new StringBuilder("x\n\n");
            for (int i = random.nextInt(25); i >= 0; i--) {
                text.append(pieces[random.nextInt(pieces.length)])
                        .append(List.of("", "", " ", "\n", "\n\n", "\n\t").get(random.nextInt(6)));
            }
            book.file(page + ".md", text.toString());
        }
        assertThat(book.errors().lines().filter(line -> line.startsWith("problems/")))
                .isNotEmpty()
                .allMatch(line -> line.matches("problems/\\d+\\.md:([3-9]|\\d\\d):[1-9]\\d*: .+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "- ", "*a ", "[", "\\( ", "$1 ", "<b>"})
    void endlessOpenersDoNotOverflowTheStack(String opener) {
        assertThat(book.prose("x\n\n" + opener.repeat(5000) + "end").text()).endsWith("end");
    }
}
