package beambook.typeset.print;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out a line of TeX as a student reads it, knowing nothing of the tree that it was printed from. White space means
 * nothing, factors side by side bind tighter than a slash, and what cannot be read in one way only is refused.
 */
final class TexReader {
    /** A metre counts as a number, so that it matters what a unit or its power applies to. */
    static final int METRE = 3;

    private static final Pattern NUMBER = Pattern.compile("\\d+((\\.|\\{,})\\d+)?");
    private static final Pattern CLOSER = Pattern.compile("$|[-+)\\]}/,;]|\\\\(right|rangle|biggr|bigr|cdot|times)|dx");
    private static final int STRIPS = 2;

    private final String tex;
    private final Map<Character, Double> letters;
    private int at;

    private TexReader(String tex, Map<Character, Double> letters) {
        this.tex = tex;
        this.letters = new HashMap<>(letters);
    }

    static double value(String tex, Map<Character, Double> letters) {
        TexReader reader = new TexReader(tex.replaceAll("\\\\[, ]| ", ""), letters);
        double value = reader.sum();
        reader.refuseIf(reader.at < reader.tex.length(), "something is left over");
        return value;
    }

    private void refuseIf(boolean fault, String what) {
        if (fault) {
            throw new AssertionError(what + " at " + at + " of " + tex);
        }
    }

    private boolean sees(String text) {
        return tex.startsWith(text, at);
    }

    private boolean takes(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    private double upTo(String closer) {
        double value = sum();
        refuseIf(!takes(closer), "no " + closer);
        return value;
    }

    private double group() {
        refuseIf(!takes("{"), "no group");
        return upTo("}");
    }

    private double sum() {
        double total = takes("-") ? -term() : term();
        while (sees("+") || sees("-")) {
            total += (tex.charAt(at++) == '-' ? -1 : 1) * term();
        }
        return total;
    }

    private double term() {
        double value = run();
        while (true) {
            if (takes("\\cdot") || takes("\\times")) {
                value *= run();
            } else if (takes("/")) {
                value /= run();
                refuseIf(sees("\\cdot") || sees("/"), "an unclear divisor");
            } else {
                return value;
            }
        }
    }

    /** Factors side by side. */
    private double run() {
        double value = power();
        while (!CLOSER.matcher(tex).region(at, tex.length()).lookingAt()) {
            refuseIf(Character.isDigit(tex.charAt(at)), "a number with no sign before it");
            refuseIf(sees("\\frac") && Character.isDigit(tex.charAt(at - 1)), "a mixed number");
            value *= power();
        }
        return value;
    }

    private double power() {
        boolean fraction = sees("\\frac");
        double base = primary();
        if (takes("^{\\circ}")) {
            base = Math.toRadians(base);
        } else if (takes("^")) {
            refuseIf(fraction, "a power of a bare fraction");
            base = Math.pow(base, group());
        }
        refuseIf(sees("^"), "two superscripts");
        return base;
    }

    private double primary() {
        Matcher number = NUMBER.matcher(tex).region(at, tex.length());
        if (number.lookingAt()) {
            at = number.end();
            return Double.parseDouble(number.group().replace("{,}", "."));
        }
        for (String pair : List.of("( )", "[ ]", "\\left( \\right)", "\\left[ \\right]", "\\biggl( \\biggr)")) {
            if (takes(pair.split(" ", -1)[0])) {
                return upTo(pair.split(" ", -1)[1]);
            }
        }
        if (takes("\\biggl[")) {
            return upTo("\\biggr]");
        }
        if (takes("\\frac")) {
            return group() / group();
        }
        if (takes("\\sqrt")) {
            double degree = takes("[") ? upTo("]") : 2;
            return Math.pow(group(), 1 / degree);
        }
        if (takes("\\left|")) {
            return Math.abs(upTo("\\right|"));
        }
        if (takes("\\langle")) {
            return upTo("\\rangle");
        }
        if (takes("\\left\\langle")) {
            return upTo("\\right\\rangle");
        }
        return function();
    }

    private double function() {
        if (takes("\\operatorname{sin}")) {
            double power = takes("^") ? group() : 1;
            return Math.pow(
                    Math.sin(sees("(") || sees("[") || sees("\\left(") || sees("\\left[") ? power() : argument()),
                    power);
        }
        if (takes("\\max\\left(")) {
            double first = sum();
            refuseIf(!takes(",") && !takes(";"), "no second operand");
            return Math.max(first, upTo("\\right)"));
        }
        if (takes("\\int_")) {
            return integral();
        }
        if (takes("\\text{m}") || takes("\\text{м}")) {
            return METRE;
        }
        if (takes("\\pi")) {
            return Math.PI;
        }
        refuseIf(at == tex.length() || !letters.containsKey(tex.charAt(at)), "no operand");
        return letters.get(tex.charAt(at++));
    }

    /** A bare argument runs on to the next sign or function, as in sin 2a cos b. */
    private double argument() {
        double value = power();
        while (!CLOSER.matcher(tex).region(at, tex.length()).lookingAt() && !sees("\\operatorname")) {
            value *= power();
        }
        return value;
    }

    /** By Simpson's rule, which is exact for the cubics that it is given. */
    private double integral() {
        double from = group();
        refuseIf(!takes("^"), "no upper limit");
        double to = group();
        double outer = letters.get('x');
        int start = at;
        double total = 0;
        for (int i = 0; i <= STRIPS; i++) {
            at = start;
            letters.put('x', from + (to - from) * i / STRIPS);
            total += (i == 1 ? 4 : 1) * term();
        }
        refuseIf(!takes("dx"), "no differential");
        letters.put('x', outer);
        return total * (to - from) / 6;
    }
}
