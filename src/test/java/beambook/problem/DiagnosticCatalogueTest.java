package beambook.problem;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.read.Desk;
import beambook.statement.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a problem is in Russian, so is whatever is said about it. */
class DiagnosticCatalogueTest {
    @Test
    void everySentenceOfTheSourceHasItsRussian() throws IOException {
        Set<String> listed = DiagnosticCatalogue.entries().stream()
                .map(entry -> String.join("{}", entry.words()))
                .collect(Collectors.toSet());
        List<String> missing = new ArrayList<>();
        SourceSentences.byFile()
                .forEach((file, sentences) -> sentences.stream()
                        .filter(sentence -> !listed.contains(sentence))
                        .forEach(sentence -> missing.add(file + ": " + sentence)));
        assertThat(missing)
                .as("add these to diagnostics_ru.txt, as DiagnosticCatalogue describes")
                .isEmpty();
    }

    @Test
    void everyPatternGivesRussianAndKeepsTheAuthorsWords() {
        for (DiagnosticCatalogue.Entry entry : DiagnosticCatalogue.entries()) {
            if (entry.russian().equals("=")) {
                continue;
            }
            StringBuilder english = new StringBuilder(entry.words().get(0));
            List<String> fillings = new ArrayList<>();
            for (String words : entry.words().subList(1, entry.words().size())) {
                boolean quoted = english.chars().filter(c -> c == '`').count() % 2 == 1;
                String own = "a load is not a force " + fillings.size();
                fillings.add(own);
                english.append(quoted ? own : "`" + own + "`").append(words);
            }
            String russian = DiagnosticCatalogue.in(Language.RU, english.toString());
            fillings.forEach(own -> assertThat(russian).as(english.toString()).contains(own));
            assertThat(russian.replaceAll("`[^`]*`", ""))
                    .as(english.toString())
                    .doesNotContainPattern("\\b(the|is|it|of|and|not)\\b");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: pin, at: 0, | type: pin, | для опоры нужно указать `at`
            type: pin | type: the pin is not | `the pin is not` — не тип опоры
            length: 6 m | 'length: 6 m~hinge-at: 2 m' | `hinge-at` — не ключ балки
            12 kN | 12 kN/m | `12 kN/m` — это погонная нагрузка, а здесь требуется сила
            reaction at A | поперечная сила в сечении 2 m | поперечная сила в точке 2 m имеет скачок
            name: A} | name: A | эта скобка не закрыта
            """)
    void aRussianProblemIsRefusedInRussian(String sound, String faulty, String message, @TempDir Path folder) {
        Path file = new Desk(folder).write("language: ru\n" + Desk.SPAN.replace(sound, faulty.replace("~", "\n  ")));
        Run run = Run.beambook("solve", "--json", file);
        assertThat(run.err()).contains(message, "  совет: ").doesNotContain("hint");
        assertThat(run.out()).contains(message, "\"message\": ", "\"hint\": ");
    }

    @Test
    void aProblemHasItsBooksLanguageUnlessItNamesItsOwn(@TempDir Path folder) {
        Run.write(folder, "book.yaml", "language: ru\n");
        String reversed = Desk.SPAN.replace("12 kN", "-12 kN, direction: up");
        assertThat(new Desk(folder).check(reversed).err()).contains("предупреждение: минус меняет");
        assertThat(new Desk(folder).check("language: en\n" + reversed).err()).contains("warning: the minus sign");
    }
}
