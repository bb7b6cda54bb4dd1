package beambook.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.site.BookTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest extends BookTest {
    @Test
    void aBooksFilesReplaceSingleFilesOfTheTheme() {
        Run.write(
                book.folder(),
                "templates/plain.ftlh",
                "\uFEFF<h1>${page.title.plain}</h1>${page.body}<i>${words.next}</i>");
        Run.write(book.folder(), "templates/assets/custom.css", "p { color: red }");
        Run.write(book.folder(), "templates/assets/logo/a.svg", "<svg/>");
        book.file("a.md", "---\ntitle: A <b>\n---\n*x*").built();
        assertThat(book.site().resolve("a.html")).hasContent("<h1>A &lt;b&gt;</h1><p><em>x</em></p>\n<i>Next</i>");
        assertThat(book.site().resolve("assets/custom.css")).hasContent("p { color: red }");
        assertThat(book.site().resolve("assets/logo/a.svg")).exists();
        assertThat(book.page("index.html").select(".contents a").text()).isEqualTo("A <b>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${page.titel}",
                "${words.nothing}",
                "<#if>",
                "${page.title?upper_case?foo}",
                "${'freemarker.template.utility.ObjectConstructor'?new()}",
                "${page.class.classLoader}",
                "${page?api}",
                "<#include '../problems/a.md'>"
            })
    void aTemplatesFaultIsReportedOnceWithItsLine(String fault) {
        Run.write(book.folder(), "templates/plain.ftlh", "<p>\n\n" + fault + "\n");
        assertThat(book.file("a.md", "").file("b.md", "").errors())
                .startsWith("templates/plain.ftlh:3:")
                .contains("1 error;");
    }

    @Test
    void aFaultInAnImportedTemplateNamesThatTemplate() {
        Run.write(book.folder(), "templates/text.ftlh", "\n<#macro>");
        assertThat(book.file("a.md", "").errors()).startsWith("templates/text.ftlh:2:");
    }
}
