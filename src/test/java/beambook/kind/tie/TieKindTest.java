package beambook.kind.tie;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Main;
import beambook.cli.Run;
import beambook.problem.Kind;
import beambook.site.TestBook;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A kind that nothing in the product has heard of gets all that the others have from one line of registration. The
 * command runs in a process of its own, so that the other tests do not see the kind.
 */
class TieKindTest {
    /** σ = 30 000/200 = 150 MPa, δ = 150·2000/200 000 = 1.5 mm, and 160·200 = 32 kN is allowed. */
    private static final String HANGER = """
            ---
            title: Hanger
            given: {P: 30 kN, L: 2 m, A: 200 mm^2, E: 200 GPa, f: 160 MPa}
            tie: {length: L, area: A, E: E, force: P, allowable: f}
            find: [stress, elongation, allowable P]
            expect: {stress: 150 MPa, elongation: 1.5 mm, allowable P: 32 kN}
            %s
            ---
            A hanger stretches by {{elongation}}.
            """;

    @TempDir
    Path book;

    private Run beambook(String... arguments) throws IOException, InterruptedException {
        Path registration = book.resolve(".registration");
        Run.write(registration, "META-INF/services/" + Kind.class.getName(), TieKind.class.getName());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + registration,
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Path errors = registration.resolve("errors");
        Process process = new ProcessBuilder(command)
                .directory(book.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(errors));
    }

    @Test
    void itIsSolvedDesignedAndHeldToItsExpectations() throws Exception {
        Run.write(book, "right.md", HANGER.formatted(""));
        Run.write(book, "wrong.md", HANGER.formatted("").replace("1.5 mm", "1.6 mm"));

        Run run = beambook("solve", "--json", "right.md", "wrong.md");

        JsonObject right = JsonParser.parseString(run.out().lines().findFirst().orElseThrow())
                .getAsJsonObject();
        assertThat(right.getAsJsonArray("answers"))
                .as(run.out())
                .extracting(answer -> answer.getAsJsonObject().get("value").getAsDouble())
                .containsExactly(150e6, 0.0015, 32e3);
        assertThat(run.out().lines().toList().get(1)).contains("\"line\": 6", "1.6");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void itHasAPageAThumbnailASelfCheckVariantsAPdfAndQuestions() throws Exception {
        Run.write(book, "problems/book.yaml", "title: Ties");
        Run.write(book, "problems/plain.md", HANGER.formatted(""));
        Run.write(book, "problems/dealt.md", HANGER.formatted("variants: {table: class.csv}"));
        Run.write(book, "problems/class.csv", "variant,P\n1,20 kN\n2,24 kN\n");

        Run build = beambook("build", "--pdf", "book.pdf");
        Run export = beambook("export", "moodle", "--out", "quiz.xml");

        assertThat(build.status()).as(build.err()).isZero();
        assertThat(export.status()).as(export.err()).isZero();
        var page = new TestBook(book).page("plain.html");
        assertThat(page.select("figure svg")).isNotEmpty();
        assertThat(page.select("#solution").text()).contains("Normal stress", "Elongation");
        assertThat(page.select("form input")).hasSizeGreaterThanOrEqualTo(3);
        assertThat(new TestBook(book).page("index.html").select(".thumbnail")).hasSize(2);
        try (PDDocument pdf = Loader.loadPDF(book.resolve("book.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Hanger", "Normal stress");
        }
        // 20 000/200 and 24 000/200.
        assertThat(Files.readString(book.resolve("quiz.xml"))).contains("=100:", "=120:");
    }

    /** P = 1.2·200 000·200/2000 = 24 kN. 30 000/160 = 187.5 mm², and in 200 mm² the stress is 150 MPa. */
    @Test
    void itTakesConditionsAndStockSizes() throws Exception {
        Run.write(book, "problems/book.yaml", "title: Ties");
        Run.write(book, "problems/inverse.md", """
                ---
                title: Inverse
                symbols: [P]
                tie: {length: 2 m, area: 200 mm^2, E: 200 GPa, force: P, allowable: 160 MPa}
                such-that: [elongation = 1.2 mm]
                find: [P, stress]
                expect: {P: 24 kN, stress: 120 MPa}
                ---
                The load is {{P}}.
                """);
        Run.write(book, "problems/stock.md", """
                ---
                title: Stock
                symbols: [A]
                tie: {length: 2 m, area: A, E: 200 GPa, force: 30 kN, allowable: 160 MPa}
                round-up: [150 mm^2, 200 mm^2, 250 mm^2]
                find: [required A]
                expect: {required A: 187.5 mm^2, adopted A: 200 mm^2}
                ---
                """);
        Run build = beambook("build");

        assertThat(build.status()).as(build.err()).isZero();
        TestBook built = new TestBook(book);
        assertThat(built.page("inverse.html").select("#solution").text())
                .containsSubsequence("Elongation", "The condition", "Hence");
        assertThat(built.page("stock.html").select("#solution").text())
                .containsSubsequence("use the smallest", "the condition is met");
    }
}
