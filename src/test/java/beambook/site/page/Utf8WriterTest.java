package beambook.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
    @Test
    void aCharacterThatIsSplitBetweenPiecesStaysWhole() {
        char[] text = "a𝜎b".toCharArray();
        Utf8Writer writer = new Utf8Writer(8);

        writer.write(text, 0, 2);
        writer.write(text, 2, 2);

        assertThat(writer.bytes()).isEqualTo("a𝜎b".getBytes(StandardCharsets.UTF_8));
    }
}
