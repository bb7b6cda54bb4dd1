package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoTest {
    @Test
    void aRecentKeyIsNotWorkedOutAgain() {
        List<String> asked = new ArrayList<>();
        Memo<String, Integer> lengths = new Memo<>(2, key -> {
            asked.add(key);
            return key.length();
        });
        assertThat(Stream.of("Aa", "BB", "Aa", "BB").map(lengths::get)).containsOnly(2);
        assertThat(asked).containsExactly("Aa", "BB");
    }

    @Test
    void threadsThatFightForFewSlotsEachGetTheirOwnValues() {
        Memo<Integer, Integer> squares = new Memo<>(4, number -> number * number);
        assertThat(IntStream.range(0, 100_000).parallel().map(i -> i % 9).filter(n -> squares.get(n) != n * n))
                .isEmpty();
    }
}
