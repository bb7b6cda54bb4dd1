package beambook.typeset;

import org.jspecify.annotations.Nullable;

/** Numbers and text as SVG wants them, the same in every locale. */
public final class Svg {
    /** A formula's coordinates are whole numbers of these: each is a seventieth of a millimetre in ten-point type. */
    public static final int UNITS_PER_EM = 250;

    /** The usual lengths of a figure, as they have been written. */
    private static final @Nullable String[] TENTHS = new String[10_000];

    private Svg() {}

    /** Rounds to thousandths first, or the two edges of a fraction's bar, both near half a unit, could round apart. */
    static int units(double em) {
        return (int) Math.round(Math.round(em * 1000) * UNITS_PER_EM / 1000.0);
    }

    /** The start of a {@code <use>}, to which attributes may be added. */
    static String useStart(String id) {
        return "<use href=\"#".concat(id).concat("\"");
    }

    static String useEnding(int x, int y) {
        return position(new StringBuilder(), x, y).append("/>").toString();
    }

    /** Appends the attributes x and y, unless they are zero. */
    static StringBuilder position(StringBuilder out, int x, int y) {
        if (x != 0) {
            out.append(" x=\"").append(x).append('"');
        }
        return y == 0 ? out : out.append(" y=\"").append(y).append('"');
    }

    /** A number of tenths as a decimal. */
    public static String tenths(int tenths) {
        int index = tenths + TENTHS.length / 2;
        if (index < 0 || index >= TENTHS.length) {
            return decimal(tenths / 10.0, 1);
        }
        String written = TENTHS[index];
        if (written == null) {
            written = decimal(tenths / 10.0, 1);
            TENTHS[index] = written;
        }
        return written;
    }

    /** The value to at most {@code places} decimals, with no needless zero. */
    public static String decimal(double value, int places) {
        return decimal(new StringBuilder(), value, places).toString();
    }

    /** Appends {@link #decimal(double, int)}. */
    public static StringBuilder decimal(StringBuilder out, double value, int places) {
        int scale = 1;
        for (int i = 0; i < places; i++) {
            scale *= 10;
        }
        long scaled = Math.round(Math.abs(value) * scale);
        if (value < 0 && scaled != 0) {
            out.append('-');
        }
        // Dividing ints is several times quicker than dividing longs.
        long whole = scaled < Integer.MAX_VALUE ? (int) scaled / scale : scaled / scale;
        int rest = (int) (scaled - whole * scale);
        if (whole > Integer.MAX_VALUE) {
            out.append(whole);
        } else if (whole > 0 || rest == 0) {
            out.append((int) whole);
        }
        if (rest != 0) {
            out.append('.');
        }
        for (int digit = scale / 10; rest != 0; digit /= 10) {
            out.append((char) ('0' + rest / digit));
            rest %= digit;
        }
        return out;
    }

    /** Appends text so that it stays text in an element or in a double-quoted attribute. */
    public static StringBuilder escape(StringBuilder out, String text) {
        int from = 0;
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (c <= '>' && (c < ' ' || c == '&' || c == '<' || c == '>' || c == '"')) {
                out.append(text.substring(from, i)).append(escaped(c));
                from = i + 1;
            }
        }
        return out.append(text.substring(from));
    }

    private static String escaped(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\n' -> "&#10;";
            default -> " ";
        };
    }
}
