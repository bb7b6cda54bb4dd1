package beambook.problem;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Work in letters is given up by its count, so these end at the same place on every machine. */
class CostlyLettersTest {
    private static final List<String> SPANS = List.of("a", "b", "c", "d", "e", "f", "g", "h", "k");

    @TempDir
    Path folder;

    private Run check(String letters, String expectation) {
        String supports = IntStream.rangeClosed(1, SPANS.size())
                .mapToObj(count -> "{type: roller, at: " + String.join(" + ", SPANS.subList(0, count)) + "}")
                .collect(Collectors.joining(", "));
        return Run.beambook("check", Run.write(folder, "spans.md", """
                ---
                %s
                beam:
                  length: %s
                  supports: [{type: pin, at: 0}, %s]
                  loads: [{distributed: q}]
                find: [reaction at 0]
                %s
                ---
                Find it.
                """.formatted(
                        letters, String.join(" + ", SPANS), supports, expectation)));
    }

    @Test
    void tooManyLettersAreRefusedByName() {
        Run run = check("symbols: [q, " + String.join(", ", SPANS) + "]", "");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("spans.md:3:", "grow too large", "`a`, `b`, `c`", "under `given`");
    }

    /** The end reaction of many equal spans tends to (3 + √3)/12 of ql. */
    @Test
    void followingTheHintGivesTheAnswer() {
        String values = SPANS.stream().map(span -> span + ": 2 m").collect(Collectors.joining(", "));

        Run run = check("given: {q: 5 kN/m, " + values + "}", "expect: {reaction at 0: 3.943 kN}");

        assertThat(run.status()).as(run.err()).isZero();
    }
}
