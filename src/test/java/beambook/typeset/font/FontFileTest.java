package beambook.typeset.font;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.typeset.font.FontFile.Point;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "fonts/latin/jlm_cmr10",
                "fonts/base/jlm_cmmi10",
                "fonts/base/jlm_cmex10",
                "fonts/maths/jlm_cmsy10",
                "fonts/maths/jlm_msam10",
                "cyrillic/fonts/jlm_wnr10",
                "cyrillic/fonts/jlm_wnti10"
            })
    void readsTheSamePointsAsFontBox(String name) throws IOException {
        byte[] bytes;
        try (InputStream in = getClass().getResourceAsStream("/org/scilab/forge/jlatexmath/" + name + ".ttf")) {
            bytes = in.readAllBytes();
        }
        FontFile ours = new FontFile(bytes);
        int compared = 0;
        try (TrueTypeFont theirs = new TTFParser(true).parse(new RandomAccessReadBuffer(bytes))) {
            CmapLookup map = theirs.getUnicodeCmapLookup();
            for (char c = '!'; c < 0x500; c++) {
                List<Point> expected = map.getGlyphId(c) == 0 ? List.of() : points(theirs, map.getGlyphId(c));
                assertThat(ours.contours(c).stream().flatMap(List::stream).toList())
                        .isEqualTo(expected);
                compared += expected.isEmpty() ? 0 : 1;
            }
        }
        assertThat(compared).isGreaterThan(90);
    }

    private static List<Point> points(TrueTypeFont font, int glyph) throws IOException {
        GlyphDescription outline = font.getGlyph().getGlyph(glyph).getDescription();
        outline.resolve();
        double em = font.getUnitsPerEm();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < outline.getPointCount(); i++) {
            boolean onCurve = (outline.getFlags(i) & 1) != 0;
            points.add(new Point(outline.getXCoordinate(i) / em, outline.getYCoordinate(i) / em, onCurve));
        }
        return points;
    }

    @Test
    void aContourOfControlPointsPassesThroughTheMiddlesOfItsSides() {
        List<Point> square =
                List.of(new Point(0, 0, false), new Point(0, 1, false), new Point(1, 1, false), new Point(1, 0, false));
        assertThat(GlyphOutline.of(List.of(square))).isEqualTo("M125 0q-125 0-125-125t125-125 125 125-125 125z");
    }
}
