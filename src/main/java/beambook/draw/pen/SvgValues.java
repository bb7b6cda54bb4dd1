package beambook.draw.pen;

import beambook.algebra.Digits;
import beambook.typeset.markup.SvgNotation;
import java.math.BigDecimal;

/** Numbers and attributes as SVG wants them, the same in every locale. */
public final class SvgValues {
    private SvgValues() {}

    /** A length, to a tenth of a pixel. */
    public static String px(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths != 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    /** A number for a script, to seven figures. */
    public static String number(double value) {
        BigDecimal rounded = Digits.round(value, 7);
        return Math.abs(rounded.scale()) < 10 ? Digits.plain(rounded) : rounded.toString();
    }

    /** An attribute with a space before it, whose value stays text. */
    public static String attribute(String name, String value) {
        return " " + name + "=\"" + SvgNotation.escaped(value) + "\"";
    }
}
