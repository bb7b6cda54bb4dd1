package beambook.typeset.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.typeset.font.GlyphOutline.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class FontFileTest {
    private final FontFile roman = new FontFile("/org/scilab/forge/jlatexmath/fonts/latin/jlm_cmr10.ttf");

    /** Computer Modern's capitals are 0.683 em high. */
    @Test
    void aLetterHasItsContoursAndItsHeight() {
        assertThat(roman.contours('B')).hasSize(3);
        assertThat(roman.contours('H').stream()
                        .flatMap(List::stream)
                        .mapToDouble(Point::y)
                        .max()
                        .orElseThrow())
                .isCloseTo(0.683, within(0.002));
    }

    @Test
    void aCharacterThatTheFontLacksHasNoContours() {
        assertThat(roman.contours('梁')).isEmpty();
    }

    @Test
    void aContourOfControlPointsPassesThroughTheMiddlesOfItsSides() {
        List<Point> square =
                List.of(new Point(0, 0, false), new Point(0, 1, false), new Point(1, 1, false), new Point(1, 0, false));
        assertThat(GlyphOutline.of(List.of(square))).isEqualTo("M125 0q-125 0-125-125t125-125 125 125-125 125z");
    }
}
