package beambook.typeset.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupWriterTest {
    private static String withoutLeadingZero(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString().replaceFirst("^(-?)0\\.", "$1.");
    }

    @Test
    void writesWholeNumbersAndTenthsAsTheLibraryDoes() {
        Random random = new Random(1);
        IntStream edges = IntStream.of(0, 1, -1, 9, -9, 10, -10, 100, Integer.MAX_VALUE, Integer.MIN_VALUE);
        IntStream.concat(edges, random.ints(2000).map(number -> number >> random.nextInt(32)))
                .forEach(number -> {
                    assertThat(new MarkupWriter(0).add(number)).hasToString(Integer.toString(number));
                    assertThat(new MarkupWriter(0).tenths(number))
                            .hasToString(withoutLeadingZero(BigDecimal.valueOf(number, 1)));
                });
    }

    @Test
    void roundsDecimalsOfAnySizeHalfAwayFromZero() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            // Sixty-fourths are exact in a double, so their ties are true ties.
            double value = (random.nextLong() >> (24 + random.nextInt(40))) / 64.0;
            int places = random.nextInt(6);
            assertThat(SvgNotation.decimal(value, places))
                    .isEqualTo(withoutLeadingZero(new BigDecimal(value).setScale(places, RoundingMode.HALF_UP)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "20 °C", "кН·м", "𝑥²", "a long plain sentence", "a long sentence at 20 °C"})
    void keepsEveryCharacterHoweverItIsAdded(String words) {
        MarkupWriter part = new MarkupWriter(0).add('(').add(words);
        assertThat(new MarkupWriter(0).add(part).add(')')).hasToString("(" + words + ")");
        assertThat(new MarkupWriter(0).text("<" + words + "&\"")).hasToString("&lt;" + words + "&amp;&quot;");
    }
}
