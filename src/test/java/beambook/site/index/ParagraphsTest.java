package beambook.site.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ParagraphsTest {
    private static String formula(String tex) {
        return "<svg class=\"math\" role=\"img\" aria-label=\"words\" data-tex=\"" + tex
                + "\"><use href=\"#aA\"/></svg>";
    }

    @Test
    void givesFormulasAsPlainTextWithTheirPunctuation() {
        String html = "<p>Find <span class=\"tied\">(" + formula("\\sigma_1") + "),</span>\nand " + formula("M")
                + "</p>\n<p>Then stop.</p>\n";
        assertThat(Paragraphs.in(html)).contains(List.of("Find (σ_1), and M", "Then stop."));
    }

    @Test
    void readsWhatAParserReadsOrLeavesItToOne() {
        List<String> plain = List.of("beam", "балка", " ", "  ", "\n", "\t", ">", "\u2003", "</p>\n<p>");
        List<String> special = List.of(
                "&amp;",
                "&nbsp;",
                "\u00a0",
                "\u00ad",
                "\u200b",
                "<em>",
                "<br />",
                "</p>\n<h2>",
                "<svg class=\"math\">");
        Random random = new Random(3);
        int read = 0;
        for (int i = 0; i < 500; i++) {
            StringBuilder html = new StringBuilder("<p>");
            for (int piece = random.nextInt(8); piece > 0; piece--) {
                List<String> kind = random.nextInt(6) == 0 ? special : plain;
                html.append(kind.get(random.nextInt(kind.size())));
            }
            Optional<List<String>> found = Paragraphs.in(html.append("</p>\n").toString());
            if (found.isPresent()) {
                read++;
                assertThat(found.get())
                        .as(html.toString())
                        .isEqualTo(Jsoup.parseBodyFragment(html.toString()).body().children().stream()
                                .map(Element::text)
                                .toList());
            }
        }
        assertThat(read).isBetween(200, 400);
    }
}
