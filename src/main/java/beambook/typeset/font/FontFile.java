package beambook.typeset.font;

import beambook.typeset.font.GlyphOutline.Point;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyfDescript;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.scilab.forge.jlatexmath.FontInfo;

/** The outlines of one bundled TrueType file. FontBox reads them; AWT would need FreeType and fontconfig for it. */
final class FontFile {
    private final TrueTypeFont font;

    /** Takes the name of a resource in JLaTeXMath's jar. */
    FontFile(String resource) {
        try (InputStream in = Objects.requireNonNull(FontInfo.class.getResourceAsStream(resource), resource)) {
            // As embedded fonts, they may lack the tables that only name things.
            font = new TTFParser(true).parse(new RandomAccessReadBuffer(in.readAllBytes()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The closed contours of a character; none if the font lacks it. */
    List<List<Point>> contours(char character) {
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(character);
            GlyphData glyph = id == 0 ? null : font.getGlyph().getGlyph(id);
            return glyph == null ? List.of() : contours(glyph.getDescription(), font.getUnitsPerEm());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static List<List<Point>> contours(GlyphDescription glyph, double em) {
        glyph.resolve();
        List<List<Point>> contours = new ArrayList<>();
        int next = 0;
        for (int i = 0; i < glyph.getContourCount(); i++) {
            List<Point> contour = new ArrayList<>();
            for (; next <= glyph.getEndPtOfContours(i); next++) {
                boolean onCurve = (glyph.getFlags(next) & GlyfDescript.ON_CURVE) != 0;
                contour.add(new Point(glyph.getXCoordinate(next) / em, glyph.getYCoordinate(next) / em, onCurve));
            }
            contours.add(contour);
        }
        return contours;
    }
}
