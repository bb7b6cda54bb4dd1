package beambook.typeset.markup;

/** Numbers and text as SVG wants them, the same in every locale. */
public final class SvgNotation {
    /** A formula's coordinates are whole numbers of these: each is a seventieth of a millimetre in ten-point type. */
    public static final int UNITS_PER_EM = 250;

    private SvgNotation() {}

    /** Rounds to thousandths first, or the two edges of a fraction's bar, both near half a unit, could round apart. */
    public static int units(double em) {
        return (int) Math.round(Math.round(em * 1000) * UNITS_PER_EM / 1000.0);
    }

    /** The value to at most {@code places} decimals, with no needless zero. */
    public static String decimal(double value, int places) {
        return new MarkupWriter(16).decimal(value, places).toString();
    }

    /** Text as it stays text in an element or in a double-quoted attribute. */
    public static String escaped(String text) {
        StringBuilder out = null;
        int from = 0;
        for (int i = 0, length = text.length(); i < length; i++) {
            char c = text.charAt(i);
            if (c <= '>' && (c < ' ' || c == '&' || c == '<' || c == '>' || c == '"')) {
                out = (out == null ? new StringBuilder() : out)
                        .append(text, from, i)
                        .append(escaped(c));
                from = i + 1;
            }
        }
        return out == null ? text : out.append(text, from, text.length()).toString();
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
