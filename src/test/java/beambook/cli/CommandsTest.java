package beambook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.explain.FalseEquation;
import beambook.read.text.Faults;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    private static final String CANTILEVER = """
            ---
            title: Tip force
            symbols: [F, a]
            beam:
              length: a
              supports: [{type: fixed, at: 0}]
              loads: [{force: F, at: a}]
            find: [Deflection at a]
            ---
            """;

    @TempDir
    Path folder;

    @Test
    void helpAndVersionSucceedAndAWrongCallDoesNot() {
        assertThat(Run.beambook("--help").out()).contains("check", "solve");
        assertThat(Run.beambook("solve", "--help").out()).contains("--json");
        assertThat(Run.beambook("--version").out()).startsWith("beambook ");
        for (Run wrong :
                List.of(Run.beambook(), Run.beambook("solve"), Run.beambook("chek"), Run.beambook("check", "--jsn"))) {
            assertThat(wrong.status()).isEqualTo(2);
            assertThat(wrong.out()).isEmpty();
            assertThat(wrong.err()).startsWith("beambook: ");
        }
    }

    @Test
    void anErrorShowsItsPlaceItsLineACaretAndAHint() {
        Path file = Run.write(folder, "p.md", CANTILEVER.replace("loads", "laods"));
        assertThat(Run.beambook("solve", file)).isEqualTo(new Run(1, "", file + """
                        :7:3: `laods` is not a key of the beam
                              laods: [{force: F, at: a}]
                              ^
                          hint: did you mean `loads`?
                        """));
    }

    @Test
    void jsonHasOneLineForEachFileAndGoesOnPastAFaultyOne() {
        Path good = Run.write(folder, "good.md", CANTILEVER);
        Path bad = Run.write(folder, "bad.md", CANTILEVER.replace("at: a}", "at: 2a}"));
        Run run = Run.beambook("solve", "--json", bad, folder.resolve("missing.md"), good);
        List<String> lines = run.out().lines().toList();
        assertThat(run.status()).isEqualTo(1);
        assertThat(lines)
                .hasSize(3)
                .allMatch(line -> JsonParser.parseString(line).isJsonObject());
        assertThat(lines.get(0)).contains("bad.md\", \"errors\": [{\"line\": 7, \"column\": 26, \"message\": ");
        assertThat(lines.get(1)).contains("there is no such file");
        assertThat(lines.get(2))
                .contains("\"title\": \"Tip force\"")
                .endsWith(
                        "[{\"find\": \"Deflection at a\", \"exact\": \"-F*a^3/(3*EI)\", \"value\": null, \"unit\": \"m\"}]}");
    }

    @Test
    void jsonIsInNewtonsAndMetresWhateverTheProblemIsWorkedIn() {
        Path file = Run.write(
                folder, "p.md", CANTILEVER.replace("symbols: [F, a]", "given: {F: 3 kN, a: 200 cm, EI: 1000 kN·m²}"));
        assertThat(Run.beambook("solve", "--json", file).out())
                .contains("\"exact\": \"-F*a^3/(3*EI)\", \"value\": -0.008,");
    }

    @Test
    void listsTheMethodsThatWereWorkedThrough() {
        Path file = Run.write(folder, "p.md", CANTILEVER.replace("find:", "methods: [Moment Area, unit_load]\nfind:"));
        assertThat(Run.beambook("solve", "--json", file).out())
                .contains("\"methods\": [\"moment-area\", \"unit-load\"]");
    }

    @Test
    void reportsAnUnknownMethodTogetherWithAWrongExpectation() {
        Path file = Run.write(
                folder, "p.md", CANTILEVER.replace("find:", "methods: [guessing]\nexpect: {reaction at 0: 2F}\nfind:"));
        assertThat(Run.beambook("check", file).err()).contains("p.md:8:11: ", "p.md:9:25: ", "2 errors");
    }

    @Test
    void withNoFindsTheReactionsAreShown() {
        Path file = Run.write(
                folder,
                "p.md",
                CANTILEVER
                        .replace("symbols: [F, a]", "given: {F: 3 kN, a: 2 m}")
                        .replace("find: [Deflection at a]\n", ""));
        assertThat(Run.beambook("solve", file).out())
                .contains("reaction at A = F = 3 kN", "reaction moment at A = F*a = 6 kN·m");
    }

    @Test
    void checkCoversABookReportsItsSettingsOnceAndWritesNothing() throws IOException {
        Run.write(folder, "problems/a.md", CANTILEVER);
        Run.write(folder, "problems/more/b.md", CANTILEVER);
        assertThat(Run.beambook("check", folder).out()).contains("2 problems");
        Run.write(folder, "problems/book.yaml", "digits: 0\n");
        assertThat(Run.beambook("check", folder).err()).containsOnlyOnce("book.yaml:1:9: ");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(folder.resolve("problems"));
        }
    }

    @Test
    void checkOfAFolderWithNothingInItFails() {
        assertThat(Run.beambook("check", folder).status()).isEqualTo(1);
    }

    @Test
    void aFalseEquationIsAnInternalErrorOfItsFile() {
        Faults faults = new Faults();
        new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), task -> {})
                .guarded(Path.of("p.md"), faults, () -> {
                    throw new FalseEquation("1 is not 2");
                });
        assertThat(faults.list()).singleElement().satisfies(fault -> {
            assertThat(fault.location().file()).isEqualTo("p.md");
            assertThat(fault.message()).isEqualTo("internal error: 1 is not 2");
        });
    }
}
