package beambook.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.site.markdown.Html;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
    @Test
    void textIsTheSameWhereverItIsCut() throws IOException {
        String text = "a — балка 𝜎 z";
        for (int cut = 0; cut <= text.length(); cut++) {
            Utf8Writer writer = new Utf8Writer();
            writer.write(text, 0, cut);
            writer.write(text.substring(cut));
            assertThat(writer.bytes()).isEqualTo(text.getBytes(StandardCharsets.UTF_8));

            Utf8Writer ofCharacters = new Utf8Writer();
            ofCharacters.write(text.toCharArray(), 0, cut);
            ofCharacters.write(text.toCharArray(), cut, text.length() - cut);
            assertThat(ofCharacters.bytes()).isEqualTo(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void markupKeepsItsPlaceAmongTheText() {
        Utf8Writer writer = new Utf8Writer();
        writer.write(new Html("<p>"));
        writer.write("балка ");
        writer.write(new Html("<i>σ</i>"));
        writer.write(Html.EMPTY);
        writer.write(new Html("<br>"));
        writer.write("z");
        assertThat(writer.bytes()).asString(StandardCharsets.UTF_8).isEqualTo("<p>балка <i>σ</i><br>z");
    }
}
