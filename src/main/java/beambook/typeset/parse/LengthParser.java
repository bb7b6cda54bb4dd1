package beambook.typeset.parse;

import beambook.typeset.token.TexException;
import beambook.typeset.token.TexToken;
import beambook.typeset.token.TokenStream;
import beambook.typeset.tree.FormulaLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TeX's lengths, in em of a ten-point font. */
final class LengthParser {
    private static final Pattern LENGTH = Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))([a-z]{2})");
    private static final Map<String, Double> UNITS = Map.of(
            "em", 1.0, "ex", 0.431, "mu", 1.0 / 18, "pt", 0.1, "bp", 0.100375, "px", 0.100375, "pc", 1.2, "mm",
            0.284528, "cm", 2.84528, "in", 7.227);

    private LengthParser() {}

    /** The length that comes next, in braces or, as after \kern, bare. */
    static double next(TexParser parser, TexToken command) throws TexException {
        parser.raw.accept("*");
        if (parser.tokens.peekPastSpaces().is("{")) {
            return of(command, parser.raw.argument(command));
        }
        List<TexToken> bare = new ArrayList<>();
        int letters = 0;
        while (letters < 2 && parser.tokens.peekPastSpaces().kind() == TexToken.Category.CHARACTER) {
            TexToken token = parser.raw.next();
            letters += Character.isLetter(token.text().charAt(0)) ? 1 : 0;
            bare.add(token);
        }
        parser.raw.skipSpaces();
        return of(command, bare);
    }

    static double of(TexToken command, List<TexToken> tokens) throws TexException {
        Matcher length =
                LENGTH.matcher(TokenStream.text(tokens).replace("{,}", ".").replace(" ", ""));
        Double unit = length.matches() ? UNITS.get(length.group(2)) : null;
        if (unit == null) {
            throw command.fault(
                    command.text() + " needs a length here",
                    "Write a number and a unit, such as 6pt, 0.5em or 2mm."
                            + (command.is("\\\\") ? " If the line starts with a bracket, put a space before it." : ""));
        }
        double em = Double.parseDouble(length.group(1)) * unit;
        if (Math.abs(em) > FormulaLimits.DIMENSION_EM) {
            throw command.fault(
                    "A length in a formula may be at most " + FormulaLimits.DIMENSION_EM + "em",
                    "Use a smaller length.");
        }
        return em;
    }
}
