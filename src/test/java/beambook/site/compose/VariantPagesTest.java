package beambook.site.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.site.BookTest;
import beambook.site.TestBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The tip moves by PL³/3EI: 4 mm for 3 kN and 2 m, and 3.375 mm for 6 kN and 1.5 m. */
class VariantPagesTest extends BookTest {
    private static final String TABLE = "No.;Student;P, kN;L\n4;Student A;3;2 m\n7;Student B;6;150 cm\n";
    private static final String BODY = "A force of {{P}}.\n\n<!-- solution -->\n\nIt moves {{deflection at B}}.";

    private TestBook homework(String moreKeys, String table) {
        return book.problem("a.md", moreKeys + "\nvariants: {table: group.csv}", BODY)
                .file("group.csv", table);
    }

    private static List<String> rows(Document page) {
        return page.select(".variant-table tbody tr").stream()
                .map(Element::text)
                .toList();
    }

    private List<String> csv() throws IOException {
        return Files.readAllLines(book.site().resolve("a.answers.csv"));
    }

    @Test
    void studentsGetATableInOneUnitAndAPageForEachVariant() {
        Document problem = homework("", TABLE).built().page("a.html");
        assertThat(rows(problem)).containsExactly("4 3 2", "7 6 1.5");
        assertThat(problem.select(".variant-table a").eachAttr("href"))
                .containsExactly("a.variant-4.html", "a.variant-7.html");
        Document variant = book.page("a.variant-7.html");
        assertThat(variant.expectFirst("h1").text()).endsWith("Variant 7");
        assertThat(TestBook.tex(variant.expectFirst(".prose"))).containsExactly("6\\ \\text{kN}");
        assertThat(variant.select("svg.figure")).hasSize(1);
        assertThat(variant.select(".variant-bar a").eachAttr("href"))
                .containsExactly("a.html#variants", "a.variant-4.html");
    }

    @Test
    void eachVariantIsDrawnWithItsOwnValues() {
        String beam = TestBook.CANTILEVER.replace("length: L", "length: 4 m");
        book.file("a.md", "---\nvariants: {table: group.csv}\n" + beam + "---\n")
                .file("group.csv", TABLE)
                .built();
        assertThat(book.page("a.variant-4.html").expectFirst("svg.figure .load").outerHtml())
                .isNotEqualTo(book.page("a.variant-7.html")
                        .expectFirst("svg.figure .load")
                        .outerHtml());
    }

    @Test
    void studentsGetNoSolutionOfAVariantNoKeyAndNoNames() {
        homework("", TABLE).built();
        Document variant = book.page("a.variant-7.html");
        assertThat(variant.select(".step, #answer")).isEmpty();
        assertThat(variant.select("form.self-check")).hasSize(1);
        assertThat(variant.html() + book.page("a.html").html()).doesNotContain("3.375", "Student B");
        assertThat(book.site()).isDirectoryNotContaining("glob:**.{csv,answers.html}");
        assertThat(homework("solution: hidden", TABLE)
                        .built()
                        .page("a.variant-7.html")
                        .select("form.self-check"))
                .isEmpty();
    }

    @Test
    void theTeacherGetsEachSolutionAndTheKey() throws IOException {
        homework("solution: hidden", TABLE).builtForTeacher();
        Document variant = book.page("a.variant-7.html");
        assertThat(variant.select(".step")).isNotEmpty();
        assertThat(TestBook.tex(variant.expectFirst(".remarks"))).containsExactly("-0.3375\\ \\text{cm}");
        assertThat(rows(book.page("a.answers.html"))).containsExactly("4 Student A 3 2 −4", "7 Student B 6 1.5 −3.375");
        assertThat(csv())
                .containsExactly(
                        "\uFEFFVariant,Student,\"P, kN\",\"L, m\",\"Deflection at B, mm\"",
                        "4,Student A,3,2,-4",
                        "7,Student B,6,1.5,-3.375");
    }

    @Test
    void aRussianKeyHasSemicolonsAndDecimalCommas() throws IOException {
        homework("language: ru", TABLE).builtForTeacher();
        assertThat(csv()).contains("7;Student B;6;1,5;-3,375");
        assertThat(rows(book.page("a.answers.html"))).contains("7 Student B 6 1,5 −3,375");
    }

    @Test
    void namesStayTextOnThePageAndInASpreadsheet() throws IOException {
        homework("", "Student;P, kN\n=1+1;3\n+A;6\n-B;9\n@C;12\n\"D;=E1\";15\n<b>F</b>;18\n")
                .builtForTeacher();
        assertThat(csv().subList(1, 7))
                .containsExactly(
                        "1,'=1+1,3,-4",
                        "2,'+A,6,-8",
                        "3,'-B,9,-12",
                        "4,'@C,12,-16",
                        "5,D;'=E1,15,-20",
                        "6,<b>F</b>,18,-24");
        assertThat(rows(book.page("a.answers.html"))).contains("6 <b>F</b> 18 −24");
    }

    @Test
    void anAnswerInLettersIsTextInTheKey() throws IOException {
        String beam = TestBook.CANTILEVER.replace("  EI: 2000 kN*m^2\n", "");
        book.file("a.md", "---\nvariants: {count: 1, P: [3 kN]}\n" + beam + "---\n")
                .builtForTeacher();
        assertThat(csv().get(1)).startsWith("1,3,'-").contains("(8 kN·m^3)/EI");
    }

    @Test
    void aTableThatTheTextOffersIsPublished() {
        homework("", TABLE).file("b.md", "[The table](group.csv)").built();
        assertThat(book.site().resolve("group.csv")).exists();
    }

    @Test
    void theTeachersGuideGivesTheKeyThatItNames() throws IOException {
        Pattern.compile("(?s)`problems/([^`]+\\.md)`:\\s+```markdown\\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/teaching.md")))
                .results()
                .forEach(file -> book.file(file.group(1), file.group(2)));
        List<String> key =
                Files.readAllLines(book.builtForTeacher().site().resolve("02-homework/cantilever.answers.csv"));
        assertThat(key).hasSize(26);
        for (String row : key.subList(1, key.size())) {
            double[] cell =
                    Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray();
            assertThat(cell[3]).isCloseTo(-1000 * cell[1] * Math.pow(cell[2], 3) / (3 * 2000), within(1e-4));
        }
    }

    @Test
    void aFileInThePlaceOfAVariantIsAnError() {
        assertThat(homework("", TABLE).file("a.variant-4.md", "Mine").errors()).contains("a.variant-4.html", "rename");
    }
}
