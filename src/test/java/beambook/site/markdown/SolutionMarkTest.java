package beambook.site.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.site.BookTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionMarkTest extends BookTest {
    private static final String HIDDEN = "---\nsolution: hidden\n---\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!— solution —>",
                "<!– solution –>",
                "<!-- solution –>",
                "<!— solution →",
                "← solution →",
                "<!−− решение −−>",
                "<!- solution ->",
                "<-- solution -->",
                "<!-- solution --",
                "!-- solution -->",
                "<! -- solution -- >",
                "<1-- solution -->",
                "<!--- solution --->",
                "<!-- solution --!>",
                "<!solution>",
                "<!-- Solution: -->",
                "<!--\u00a0solution\u200b -->",
                "<!-- soluton -->",
                "<!-- soltuion -->",
                "<!-- sollution -->",
                "<!-- sоlutiоn -->",
                "<!-- ришение -->",
                "<!-- solutions -->",
                "<!-- РЕШЕНИЯ -->",
                "<!--\nsolutions\n-->",
                "    <!-- solution -->",
                "\t<!— solutions —>",
                "\\<!\\-- solution \\--\\>",
                "&lt;!-- solution --&gt;",
                "1. Item\n\n   <!-- solution -->",
                "<!-- a --><!— solution —>"
            })
    void anObviousNearMissIsTheMark(String mark) {
        List<String> gaps = List.of("\n\n", "\n");
        for (int i = 0; i < gaps.size(); i++) {
            book.file(i + ".md", HIDDEN + String.join(gaps.get(i), "Asked.", mark, "Secret. <!-- note -->"));
        }
        assertThat(book.build().err()).isEmpty();
        for (String page : List.of("0.html", "1.html")) {
            assertThat(book.page(page).select(".prose").text()).isIn("Asked.", "Asked. Item");
        }
        assertThat(book.builtForTeacher().page("0.html").text()).contains("Secret.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- answer -->",
                "<!— Ответы —>",
                "<!-- begin solution -->",
                "<!-- solution 2 -->",
                "<!-- solushon -->",
                "<!-- soln -->",
                "<!-- solution starts here and is not for students -->",
                "<solution>",
                "--- Solution ---",
                "[//]: # (solution)",
                "%% решение %%",
                "// solution",
                "<!-- a note that was never closed <!-- solution -->"
            })
    void anyOtherIsAnErrorWhereTextIsWithheldAndElseAWarning(String miss) {
        String text = "Asked.\n\n" + miss + "\n\nSecret.";
        assertThat(book.file("a.md", text).build().err())
                .containsOnlyOnce("warning: this is not read as the solution mark");
        assertThat(book.file("a.md", HIDDEN + text).errors())
                .containsPattern("a.md:6:\\d+: this is not read as the solution mark")
                .contains("1 error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"```\ncode", "<!-- note", "<div>"})
    void aMarkThatSomethingHasSwallowedIsAnError(String opening) {
        book.file("book.yaml", "raw-html: true\nsolution: answer-only")
                .file("a.md", opening + "\n<!-- solution -->\nSecret.");
        assertThat(book.errors()).contains("not read as the solution mark");
        assertThat(Run.beambook("build", book.folder(), "--edition", "teacher").status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- Answer: 13 mm -->",
                "<!-- low resolution -->",
                "<!-- сечение -->",
                "<!-- compare with the solution in the old edition -->",
                "`<!— solution —>`",
                "```\n    <!-- solutions -->\n```",
                "## Solution",
                "- Solution:",
                "> Answer",
                "— Решение — это ответ."
            })
    void notesCodeAndWordsAreLeftAlone(String words) {
        book.file("a.md", HIDDEN + words + "\n\nAsked.\n\n<!-- solution -->\n\n<!-- answer -->\n\nSecret.");
        assertThat(book.build().err()).isEmpty();
        assertThat(book.page("a.html").text()).contains("Asked.").doesNotContain("Secret");
    }

    @Test
    void linesKeepTheirNumbersAfterAMendedMark() {
        assertThat(book.file("a.md", "<!--\nsolutions\n-->\n\n$\\nosuch$").errors())
                .contains("a.md:5:");
    }
}
