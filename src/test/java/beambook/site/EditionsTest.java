package beambook.site;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditionsTest extends BookTest {
    private static final String REMARKS = """
            Find the deflection.[^open]

            <!-- solution -->

            ## Confidential heading

            Confidential: it is {{deflection at B}}.[^closed] ![Confidential scan](scan.png)

            [^open]: A public note on $\\xi$.
            [^closed]: Confidential note.
            """;

    /** The names and contents of all files in the site, its hidden ones too. */
    private String everything() throws IOException {
        return TestBook.snapshot(book.site()).entrySet().stream()
                .map(file -> file.getKey() + " "
                        + new String(HexFormat.of().parseHex(file.getValue()), StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n"));
    }

    private void assertAbsent(String... secrets) throws IOException {
        String site = everything();
        assertThat(secrets).noneMatch(site::contains);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moment: 6 kN m",
                "beam: {length: 1 m, supports: [{type: fixed, at: 0}], loads: [{force: -6 kN, at: 1 m}]}"
            })
    void aSizeThatIsFoundByTrialIsALetterInTheStatement(String load) {
        book.file("a.md", "---\n" + load + """

                symbols: [h]
                section: {shape: tee, height: h, width: 120 mm, flange: 30 mm, web: 20 mm}
                material: {E-tension: 80 GPa, E-compression: 120 GPa, allowable: 40 MPa}
                find: [required h]
                solution: hidden
                ---
                """);
        assertThat(book.built().page("a.html").select("[data-tex]").eachAttr("data-tex"))
                .contains("h", "120", "30")
                .noneMatch(tex -> tex.matches(".*(\\d\\.\\d|\\?).*"));
    }

    @Test
    void theStatementNamesTheFamilyToChooseFromButNoProfile() {
        book.file("a.md", """
                ---
                language: ru
                section: {profile: GOST 8239}
                material: {allowable: 160 MPa}
                moment: 28 kN m
                solution: hidden
                ---
                """);
        var page = book.built().page("a.html");

        assertThat(page.text()).contains("двутавр по ГОСТ 8239").doesNotContain("№");
        assertThat(TestBook.tex(page)).noneMatch(tex -> tex.contains("8239"));
    }

    @Test
    void aHiddenSolutionIsInNoFileButTheTeacherHasIt() throws IOException {
        book.problem("a.md", "solution: hidden", REMARKS)
                .file("scan.png", "pixels")
                .built();
        assertAbsent("13.33", "onfidential", "scan.png", "data-marking");
        Document page = book.page("a.html");
        assertThat(page.select("svg.figure")).hasSize(1);
        assertThat(page.text()).contains("A public note", "for you to solve");
        assertThat(page.select("use").eachAttr("href")).allMatch(id -> page.getElementById(id.substring(1)) != null);

        book.builtForTeacher();
        assertThat(everything()).contains("13.33", "Confidential note", "scan.png pixels");
        assertThat(book.page("a.html").select("details#solution[open] .step")).isNotEmpty();
    }

    @Test
    void nothingInTheStudentsSiteDependsOnWhatIsHidden(@TempDir Path elsewhere) throws IOException {
        book.problem(
                "a.md", "solution: hidden\nmethods: [castigliano]", "Find it.\n\n<!-- solution -->\n\n$\\Omega$ one");
        TestBook other = new TestBook(elsewhere)
                .problem("a.md", "solution: hidden\nmethods: all", "Find it.\n\n<!-- solution -->\n\n# Two ![](b.png)")
                .file("b.png", "pixels");
        Map<String, String> site = TestBook.snapshot(book.built().site());
        assertThat(TestBook.snapshot(other.built().site())).isEqualTo(site);
    }

    @Test
    void anInsertedFindInAHiddenStatementOrHintIsAQuestionMark() throws IOException {
        book.problem(
                "a.md",
                "solution: hidden\nhints: ['It is {{deflection at B}}.']",
                "With {{P}}, show that $y = \\value{deflection at B}$.");
        Run run = book.build();
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("a.md:13:", "a.md:3:", "warning: the solution is hidden");
        assertAbsent("13.33");
        assertThat(TestBook.tex(book.page("a.html").expectFirst(".prose")))
                .containsExactly("10\\ \\text{kN}", "y = {?}");
        assertThat(TestBook.tex(book.page("a.html").expectFirst(".hint"))).containsExactly("?");
    }

    @Test
    void answerOnlyKeepsTheAnswerAndItsCheckButNoWorking() throws IOException {
        book.problem("a.md", "solution: answer-only", REMARKS)
                .file("scan.png", "pixels")
                .built();
        Document page = book.page("a.html");
        assertThat(TestBook.tex(page.expectFirst("details:not([open]) #answer")).toString())
                .contains("-13.33");
        assertThat(page.select(".step")).isEmpty();
        assertThat(page.select("form.self-check")).hasSize(1);
        assertAbsent("onfidential", "scan.png");
    }

    @Test
    void theAnswerOfABeamWithNoFindsIsItsReactions() {
        String beam = TestBook.CANTILEVER.replace("find: [deflection at B]\n", "solution: answer-only\n");
        Document page = book.file("a.md", "---\n" + beam + "---\n").built().page("a.html");
        assertThat(page.select("#answer dd svg").eachAttr("data-tex"))
                .satisfiesExactly(
                        force -> assertThat(force).contains("10"),
                        couple -> assertThat(couple).contains("20"));
    }

    @Test
    void theNearestSettingHolds() {
        book.file("book.yaml", "solution: shown")
                .file("home/index.md", "---\nsolution: hidden\n---\n")
                .problem("a.md", "", "")
                .problem("home/b.md", "", "")
                .problem("home/c.md", "solution: folded", "")
                .file("home/d.md", "Explain why.\n\n<!-- solution -->\n\nBecause.")
                .built();
        assertThat(book.page("a.html").select("details#solution[open]")).hasSize(1);
        assertThat(book.page("home/b.html").select(".step, #answer")).isEmpty();
        assertThat(book.page("home/c.html").select("details#solution:not([open]) .step"))
                .isNotEmpty();
        assertThat(book.page("home/d.html").text()).contains("Explain why").doesNotContain("Because");
    }

    @Test
    void hintsAreFoldedOneByOne() {
        book.problem("a.md", "solution: hidden\nhints: [Use *statics*., Then find $M(x)$.]", "")
                .built();
        Document page = book.page("a.html");
        assertThat(page.select("details.hint:not([open]) summary").eachText()).containsExactly("Hint 1", "Hint 2");
        assertThat(page.select(".hint em").text()).isEqualTo("statics");
    }

    @Test
    void withheldTextIsStillCheckedAndItsAnchorsStayValid() {
        book.problem("a.md", "solution: hidden", "<!-- solution -->\n\n## Why")
                .file("b.md", "[a](a.md#step-1) [b](a.md#answer) [c](a.md#why)")
                .built();
        assertThat(book.problem("a.md", "solution: hidden", "<!-- solution -->\n\n## Why\n\n$\\nosuch$")
                        .errors())
                .contains("nosuch");
    }

    @Test
    void aFileThatVisibleTextAlsoUsesIsCopied() {
        book.problem("a.md", "solution: hidden", REMARKS)
                .file("scan.png", "pixels")
                .file("b.md", "![](scan.png)")
                .built();
        assertThat(book.site().resolve("scan.png")).exists();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStudentsBuildLeavesNothingOfATeachers(boolean listLost) throws IOException {
        book.problem("a.md", "solution: hidden\nvariants: {count: 1, P: [10 kN]}", REMARKS)
                .file("scan.png", "pixels")
                .builtForTeacher();
        Files.writeString(book.site().resolve("mine.html"), "kept");
        if (listLost) {
            Files.delete(book.site().resolve(".beambook/files"));
        }
        Files.move(book.folder().resolve("problems/a.md"), book.folder().resolve("problems/b.md"));
        book.built();
        assertAbsent("13.33", "onfidential", "scan.png", "answers.csv");
        assertThat(book.site().resolve("mine.html")).hasContent("kept");
    }

    @Test
    void theArchiveAndThePdfWithholdItToo() throws IOException {
        Path zip = book.folder().resolve("book.zip");
        Path pdf = book.folder().resolve("book.pdf");
        book.problem(
                        "a.md",
                        "solution: hidden\nvariants: {count: 1, P: [10 kN]}",
                        "Asked.\n\n<!-- solution -->\n\nConfidential.")
                .builtForTeacher();
        assertThat(Run.beambook("build", book.folder(), "--zip", zip, "--pdf", pdf)
                        .status())
                .isZero();
        try (PDDocument print = Loader.loadPDF(pdf.toFile());
                ZipFile archive = new ZipFile(zip.toFile())) {
            assertThat(new PDFTextStripper().getText(print)).contains("Asked").doesNotContain("Confidential", "Answer");
            assertThat(archive.stream()).anyMatch(entry -> entry.getName().endsWith("a.variant-1.html"));
            for (var entry : archive.stream().toList()) {
                String content = new String(archive.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                assertThat(content.contains("13.33") || content.contains("Confidential"))
                        .as(entry.getName())
                        .isFalse();
            }
        }
    }

    @Test
    void aCalculationWithholdsItsSentencesAndItsVerdict() throws IOException {
        book.file("a.md", """
                ---
                solution: hidden
                given: {k: 0.4 mm, t: 0.31}
                calculation:
                  - Confidential reasoning comes first.
                  - beta = k * t
                  - {check: beta > 0.1 mm, pass: The steel is ductile., fail: The steel is brittle.}
                ---
                """).built();
        assertAbsent("0.124", "onfidential", "ductile");
    }

    /** M = 20 kN·m needs W = 125 cm³ at 160 MPa: an IPE 180 (146 cm³), or a circle of (32·125/π)^⅓ = 10.84 cm. */
    @Test
    void theStatementOfADesignDoesNotShowWhatWasChosen() throws IOException {
        String beam = """
                ---
                solution: hidden
                material: {E: 200 GPa, allowable: 160 MPa}
                beam: {length: 2 m, supports: [{type: fixed, at: 0}], loads: [{force: 10 kN, at: 2 m}]}
                """;
        book.file("a.md", beam + "section: {profile: IPE}\nfind: [lightest profile]\n---\n")
                .file("b.md", beam + "symbols: [d]\nsection: {shape: circle, diameter: d}\nfind: [required d]\n---\n")
                .built();
        assertThat(readable("a.html")).doesNotContain("180", "146", "1317");
        assertThat(readable("b.html")).doesNotContain("108", "10.8");
        book.builtForTeacher();
        assertThat(readable("a.html")).contains("180");
        assertThat(readable("b.html")).containsAnyOf("108.4", "10.84", "0.1084");
    }

    private String readable(String address) {
        Document page = book.page(address);
        return page.text()
                + page.select("[data-tex]").eachAttr("data-tex")
                + page.select("[aria-label]").eachAttr("aria-label");
    }

    @Test
    void anUnknownEditionIsAWrongCall() {
        assertThat(Run.beambook("build", book.folder(), "--edition", "parent").status())
                .isEqualTo(2);
    }
}
