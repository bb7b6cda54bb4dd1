package beambook.read;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.document.BookFiles;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.statement.Diagnostic;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is typed, reading and solving give a result or errors that point into the file. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "0", "1", "2", "10", "2,5", "1,200", ".", ",", "e", "E", "I", "EI", "F", "a", "l", "q", "m", "kN", "кН",
            "cm4", "Pa", "+", "-", "−", "*", "/", "^", "²", "⁻¹", "(", ")", "sqrt", "√", "pi", "°", "_", "½", " ", " ",
            " ", "+-", "%", "<", "=", "A", "x", "\\", "😀", "'");
    private static final List<String> WORDS = List.of(
            "reaction",
            "moment",
            "shear",
            "slope",
            "deflection",
            "at",
            "left of",
            "right",
            "of",
            "max",
            "position of",
            "A",
            "C",
            "a",
            "l/2",
            "0",
            "2 m",
            "point",
            "");
    private static final String YAML_SIGNS = " \n\t-:,{}[]#&*!|>'\"%@`?\\0123456789.aEIlm\u0085\u2028\uFFFE";
    private static final String TEMPLATE = """
            symbols: [F, q, a, l]
            given: {k: GIVEN}
            assume: ['ASSUMED']
            beam:
              length: l
              supports: [{type: fixed, at: 0, name: A}]
              loads: [{force: 'FORCE', at: a}]
            find: ['FIND']
            expect: {reaction at A: 'EXPECTED'}
            """;
    private static final Map<String, String> SOUND =
            Map.of("GIVEN", "2", "ASSUMED", "a < l", "FORCE", "F", "FIND", "reaction at A", "EXPECTED", "F");
    private static final String RICH = Desk.page("""
            title: "Every key"
            tags: [a, b]
            language: en
            units: {length: m, force: kN}
            conventions: {deflection: down}
            given: {q: 1,5 kN/m, a: 2 m}
            beam:
              length: 4a
              E: 2·10^5 MPa
              I: &i 572 cm⁴
              segments:
                - {to: a, I: 2I}
                - {to: 4a, I: *i}
              supports:
                - {type: fixed, at: 0, name: A}
                - type: spring
                  at: C
                  stiffness: 300
                - {type: roller, at: 3a, settlement: 1 mm}
              hinges: [a]
              loads:
                - {distributed: [0, q], from: A, to: 3}
                - {moment: qa^2/2, at: 2a, direction: cw}
              points: {C: 4a}
            find: [reaction at A, slope left of a]
            expect:
              moment at a: 0 +- 1e-9
            """);

    /** Returns whether the page was solved. */
    private static boolean survives(String page) {
        List<Diagnostic> faults = new ArrayList<>();
        boolean solved = false;
        try {
            Document document = DocumentReader.read(new SourceText("p.md", page), BookSettings.DEFAULT);
            faults.addAll(document.diagnostics());
            solved = document.solve().isPresent();
            assertThat(solved || document.hasErrors() || !page.contains("\nbeam:\n  length"))
                    .as("lost in silence")
                    .isTrue();
        } catch (InputException fault) {
            assertThat(fault.diagnostics()).as(page).isNotEmpty();
            faults.addAll(fault.diagnostics());
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError(page, failure);
        }
        String[] lines = page.split("\n", -1);
        for (Diagnostic fault : faults) {
            Location at = fault.location();
            assertThat(at.line()).as("%s%s", page, fault).isBetween(1, lines.length);
            assertThat(at.column()).as("%s%s", page, fault).isBetween(1, lines[at.line() - 1].length() + 1);
            assertThat(fault.hint()).as("%s%s", page, fault).isNotBlank();
        }
        return solved;
    }

    private static String filled(String slot, String value) {
        String yaml = TEMPLATE;
        for (String key : SOUND.keySet()) {
            yaml = key.equals(slot) ? yaml : yaml.replace(key, SOUND.get(key));
        }
        return Desk.page(yaml.replace(slot, slot.equals("GIVEN") ? "'" + value + "'" : value));
    }

    private static String random(Random random, List<String> pieces, int most, String separator) {
        return random.ints(1 + random.nextInt(most), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining(separator))
                .replace("'", "''");
    }

    private static int rounds(int usual) {
        return usual * Integer.getInteger("beambook.fuzz", 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GIVEN", "ASSUMED", "FORCE", "EXPECTED"})
    void randomQuantities(String slot) {
        assertThat(survives(filled(slot, SOUND.get(slot)))).isTrue();
        Random random = new Random(slot.hashCode());
        for (int i = 0; i < rounds(400); i++) {
            survives(filled(
                    slot,
                    random(random, PIECES, 6, "") + (slot.equals("ASSUMED") ? (i % 2 == 0 ? " < l" : " = l") : "")));
        }
    }

    @Test
    void randomFinds() {
        Random random = new Random(2);
        for (int i = 0; i < rounds(300); i++) {
            survives(filled("FIND", random(random, WORDS, 4, " ")));
            survives(filled("FIND", "deflection at " + random(random, PIECES, 4, "")));
        }
    }

    @Test
    void aFileCutShortAnywhere() {
        assertThat(survives(RICH)).isTrue();
        for (int end = 0; end < RICH.length(); end++) {
            survives(RICH.substring(0, end));
            survives(RICH.substring(0, end) + "\n---\n");
        }
    }

    @Test
    void everyExampleCutShortAndMutated() throws IOException {
        List<String> pages = new ArrayList<>(List.of(RICH, RICH, RICH, Desk.page(Desk.SPAN)));
        for (Path file : BookFiles.of(Path.of("problems"), new Faults()).pages()) {
            pages.add(Files.readString(file));
        }
        Random random = new Random(3);
        for (int i = 0; i < rounds(1200); i++) {
            StringBuilder page = new StringBuilder(pages.get(i % pages.size()));
            int yamlEnd = Math.max(page.indexOf("\n---", 3), 5);
            int at = 4 + random.nextInt(yamlEnd - 4);
            switch (random.nextInt(4)) {
                case 0 -> page.delete(at, Math.min(yamlEnd, at + 1 + random.nextInt(6)));
                case 1 -> page.insert(at, YAML_SIGNS.charAt(random.nextInt(YAML_SIGNS.length())));
                case 2 -> page.replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())));
                default -> page.delete(at, yamlEnd);
            }
            survives(page.toString());
        }
    }
}
