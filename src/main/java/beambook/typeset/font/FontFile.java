package beambook.typeset.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads glyph outlines from the bundled TrueType files. AWT would need FreeType and fontconfig for this, and a font
 * library takes longer to load than a page takes to typeset.
 */
public final class FontFile {
    /** A point of a quadratic contour, in em, with y upwards. */
    public record Point(double x, double y, boolean onCurve) {}

    private static final int ON_CURVE = 1;
    private static final int SHORT_X = 2;
    private static final int SHORT_Y = 4;
    private static final int REPEAT = 8;
    private static final int SAME_OR_POSITIVE_X = 16;
    private static final int SAME_OR_POSITIVE_Y = 32;
    private static final int WORD_OFFSETS = 1;
    private static final int MORE_COMPONENTS = 32;
    private static final int SCALED_COMPONENT = 8 | 64 | 128;

    private final ByteBuffer file;
    private final Map<String, Integer> tables = new HashMap<>();
    private final double unitsPerEm;

    FontFile(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        for (int i = 0; i < file.getChar(4); i++) {
            int entry = 12 + 16 * i;
            tables.put(new String(bytes, entry, 4, StandardCharsets.US_ASCII), file.getInt(entry + 8));
        }
        unitsPerEm = file.getChar(table("head") + 18);
    }

    /** The closed contours of a character; none if the font lacks it. */
    List<List<Point>> contours(char character) {
        int glyph = glyphIndex(character);
        return glyph == 0 ? List.of() : glyph(glyph, 0, 0);
    }

    private int table(String tag) {
        Integer offset = tables.get(tag);
        if (offset == null) {
            throw new IllegalStateException("The font has no table " + tag);
        }
        return offset;
    }

    private int glyphIndex(char character) {
        int cmap = table("cmap");
        for (int i = 0; i < file.getChar(cmap + 2); i++) {
            int map = cmap + file.getInt(cmap + 8 + 8 * i);
            if (file.getChar(map) == 4) {
                return segmentLookup(map, character);
            }
        }
        throw new IllegalStateException("The font has no character map of format 4");
    }

    private int segmentLookup(int map, char character) {
        int arrayBytes = file.getChar(map + 6);
        for (int end = map + 14; end < map + 14 + arrayBytes; end += 2) {
            int start = end + arrayBytes + 2;
            if (file.getChar(start) <= character && character <= file.getChar(end)) {
                int range = start + 2 * arrayBytes;
                int glyph = file.getChar(range) == 0
                        ? character
                        : file.getChar(range + file.getChar(range) + 2 * (character - file.getChar(start)));
                return glyph == 0 ? 0 : (glyph + file.getChar(start + arrayBytes)) & 0xFFFF;
            }
        }
        return 0;
    }

    private int location(int glyph) {
        boolean longOffsets = file.getChar(table("head") + 50) != 0;
        return longOffsets ? file.getInt(table("loca") + 4 * glyph) : 2 * file.getChar(table("loca") + 2 * glyph);
    }

    private List<List<Point>> glyph(int glyph, int dx, int dy) {
        if (location(glyph) == location(glyph + 1)) {
            return List.of();
        }
        int start = table("glyf") + location(glyph);
        int contours = file.getShort(start);
        ByteBuffer data = file.duplicate().position(start + 10);
        if (contours == 0) {
            return List.of();
        }
        // An outline's left edge belongs at the glyph's side bearing, wherever its own coordinates put it.
        int shift = leftSideBearing(glyph) - file.getShort(start + 2);
        return contours < 0 ? composite(data, dx, dy) : simple(data, contours, dx + shift, dy);
    }

    private int leftSideBearing(int glyph) {
        int withAdvance = file.getChar(table("hhea") + 34);
        return file.getShort(table("hmtx") + (glyph < withAdvance ? 4 * glyph + 2 : 2 * (withAdvance + glyph)));
    }

    private List<List<Point>> composite(ByteBuffer data, int dx, int dy) {
        List<List<Point>> contours = new ArrayList<>();
        int flags;
        do {
            flags = data.getChar();
            if ((flags & SCALED_COMPONENT) != 0) {
                throw new IllegalStateException("Scaled glyph components are not read");
            }
            int component = data.getChar();
            boolean words = (flags & WORD_OFFSETS) != 0;
            int x = words ? data.getShort() : data.get();
            int y = words ? data.getShort() : data.get();
            contours.addAll(glyph(component, dx + x, dy + y));
        } while ((flags & MORE_COMPONENTS) != 0);
        return contours;
    }

    private List<List<Point>> simple(ByteBuffer data, int count, int dx, int dy) {
        int[] ends = new int[count];
        for (int i = 0; i < count; i++) {
            ends[i] = data.getChar();
        }
        int instructions = data.getChar();
        data.position(data.position() + instructions);
        byte[] flags = new byte[ends[count - 1] + 1];
        for (int i = 0; i < flags.length; ) {
            byte flag = data.get();
            for (int n = (flag & REPEAT) == 0 ? 0 : Byte.toUnsignedInt(data.get()); n >= 0; n--) {
                flags[i++] = flag;
            }
        }
        double[] xs = coordinates(data, flags, dx, SHORT_X, SAME_OR_POSITIVE_X);
        double[] ys = coordinates(data, flags, dy, SHORT_Y, SAME_OR_POSITIVE_Y);
        List<List<Point>> contours = new ArrayList<>();
        int i = 0;
        for (int end : ends) {
            List<Point> contour = new ArrayList<>();
            for (; i <= end; i++) {
                contour.add(new Point(xs[i], ys[i], (flags[i] & ON_CURVE) != 0));
            }
            contours.add(contour);
        }
        return contours;
    }

    private double[] coordinates(ByteBuffer data, byte[] flags, int origin, int isShort, int sameOrPositive) {
        double[] values = new double[flags.length];
        int value = origin;
        for (int i = 0; i < flags.length; i++) {
            boolean marked = (flags[i] & sameOrPositive) != 0;
            if ((flags[i] & isShort) != 0) {
                value += (marked ? 1 : -1) * Byte.toUnsignedInt(data.get());
            } else if (!marked) {
                value += data.getShort();
            }
            values[i] = value / unitsPerEm;
        }
        return values;
    }
}
