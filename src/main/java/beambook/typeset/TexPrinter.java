package beambook.typeset;

import beambook.algebra.Chain;
import beambook.algebra.Digits;
import beambook.algebra.Elementary;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.PlainText;
import beambook.algebra.Trees;
import beambook.algebra.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Prints expressions as TeX. They must be in their printable form; brackets come from the tree's shape.
 *
 * @param russianNotation the decimal comma
 * @param axisOfI whether the letter I is a beam's second moment and is written I_x
 * @param russianUnits Cyrillic unit symbols
 */
public record TexPrinter(boolean russianNotation, boolean russianUnits, boolean axisOfI) {
    /** Marks where a line may break; {@link #tex} removes it. */
    static final String BREAK = "\u0001";

    /** For a problem about a beam. */
    public TexPrinter(boolean russianNotation, boolean russianUnits) {
        this(russianNotation, russianUnits, russianNotation);
    }

    /** A bracketed sum with more terms than this gets brackets of a fixed size, so that it can break. */
    private static final int UNBROKEN_TERMS = 2;

    public String tex(Expr expr) {
        return print(expr, false);
    }

    public String tex(Chain chain) {
        if (chain.links().isEmpty()) {
            return tex(chain.first());
        }
        StringBuilder tex = new StringBuilder(128).append(tex(chain.first()));
        for (Chain.Link link : chain.links()) {
            tex.append(relation(link.relation())).append(tex(link.expr()));
        }
        return tex.toString();
    }

    static String relation(Chain.Relation relation) {
        return switch (relation) {
            case EQUALS, WITH_NUMBERS -> " = ";
            case ROUNDED -> " \\approx ";
            case LESS -> " < ";
            case AT_MOST -> " \\le ";
            case GREATER -> " > ";
            case AT_LEAST -> " \\ge ";
        };
    }

    String print(Expr expr, boolean breakable) {
        if (expr instanceof Expr.Decimal || expr instanceof Expr.Symbol) {
            return leaf(expr);
        }
        if (expr instanceof Expr.Sum sum) {
            StringBuilder tex = new StringBuilder(128).append(print(sum.terms().get(0), breakable));
            for (int i = 1; i < sum.terms().size(); i++) {
                Expr term = sum.terms().get(i);
                tex.append(breakable ? BREAK : "")
                        .append(
                                term instanceof Expr.Negation negation
                                        ? " - " + factor(negation.operand(), breakable)
                                        : " + " + print(term, breakable));
            }
            return tex.toString();
        }
        if (expr instanceof Expr.Negation negation) {
            return "-" + factor(negation.operand(), breakable);
        }
        if (expr instanceof Expr.Product product) {
            return product(product, breakable);
        }
        if (expr instanceof Expr.Quotient quotient) {
            return "\\frac{" + tex(quotient.numerator()) + "}{" + tex(quotient.denominator()) + "}";
        }
        if (expr instanceof Expr.Power power
                && power.base() instanceof Expr.Applied applied
                && power.exponent() instanceof Expr.Whole) {
            return applied(applied, "^{" + tex(power.exponent()) + "}");
        }
        if (expr instanceof Expr.Power power) {
            String exponent = power.exponent() instanceof Expr.Quotient fraction
                    ? factor(fraction.numerator(), false) + "/" + factor(fraction.denominator(), false)
                    : tex(power.exponent());
            return (isAtom(power.base()) ? tex(power.base()) : brackets(power.base(), false)) + "^{" + exponent + "}";
        }
        if (expr instanceof Expr.Root root) {
            return "\\sqrt" + (root.degree() == 2 ? "" : "[" + root.degree() + "]") + "{" + tex(root.radicand()) + "}";
        }
        if (expr instanceof Expr.Measure measure) {
            // The sign of degrees is a superscript, so it cannot follow a power.
            boolean raised =
                    measure.unit().symbol().equals("°") && Trees.contains(measure.amount(), TexPrinter::hasSuperscript);
            String amount = measure.amount() instanceof Expr.Sum || raised
                    ? brackets(measure.amount(), breakable)
                    : print(measure.amount(), breakable);
            return amount
                    + TexNames.afterNumber(
                            russianUnits
                                    ? measure.unit().russian()
                                    : measure.unit().symbol());
        }
        if (expr instanceof Expr.Between between) {
            String size = isTall(between.primitive()) ? "\\bigg" : "\\big";
            return size + "l[" + print(between.primitive(), breakable) + size + "r]_{" + limit(between.from()) + "}^{"
                    + limit(between.to()) + "}";
        }
        if (expr instanceof Expr.Integral integral) {
            return "\\int_{" + limit(integral.from()) + "}^{" + limit(integral.to()) + "} "
                    + factor(integral.integrand(), breakable) + "\\,d" + letter(integral.variable());
        }
        return expr instanceof Expr.Derivative derivative ? derivative(derivative) : leaf(expr);
    }

    private String leaf(Expr expr) {
        if (expr instanceof Expr.Whole whole) {
            return Digits.plain(whole.value());
        }
        if (expr instanceof Expr.Decimal decimal) {
            return decimal(decimal.shown());
        }
        if (expr instanceof Expr.Symbol symbol) {
            return letter(symbol.letter());
        }
        if (expr instanceof Expr.Call call) {
            return letter(call.function()) + brackets(call.argument(), false);
        }
        if (expr instanceof Expr.Applied applied) {
            return applied(applied, "");
        }
        if (expr instanceof Expr.Extremum extremum) {
            return extremum.operands().stream()
                    .map(this::tex)
                    .collect(Collectors.joining(
                            russianNotation ? ";\\ " : ",\\ ",
                            extremum.greatest() ? "\\max\\left(" : "\\min\\left(",
                            "\\right)"));
        }
        if (expr instanceof Expr.Magnitude magnitude) {
            return "\\left|" + tex(magnitude.operand()) + "\\right|";
        }
        if (expr instanceof Expr.Bracket bracket) {
            String inside = letter(bracket.coordinate()) + " - " + factor(bracket.start(), false);
            return (isTall(bracket.start())
                            ? "\\left\\langle " + inside + "\\right\\rangle"
                            : "\\langle " + inside + "\\rangle")
                    + (bracket.power() == 1 ? " " : "^{" + bracket.power() + "}");
        }
        if (expr instanceof Expr.Pi) {
            return "\\pi ";
        }
        throw new IllegalArgumentException("not in printable form: " + expr);
    }

    /** A whole power goes on the function's name, as in sin²α. */
    private String applied(Expr.Applied applied, String power) {
        Expr argument = applied.argument();
        Expr size = argument instanceof Expr.Measure measure ? measure.amount() : argument;
        boolean bare = (isAtom(size) || size instanceof Expr.Quotient) && applied.function() != Elementary.EXP;
        return "\\operatorname{"
                + (russianNotation
                        ? applied.function().russian()
                        : applied.function().symbol()) + "}" + power
                + (bare ? " " + tex(argument) : brackets(argument, false));
    }

    /** A simple fraction in a limit is written with a slash, which stays legible at that size. */
    private String limit(Expr expr) {
        return expr instanceof Expr.Quotient fraction
                ? factor(fraction.numerator(), false) + "/"
                        + (isAtom(fraction.denominator())
                                ? tex(fraction.denominator())
                                : brackets(fraction.denominator(), false))
                : tex(expr);
    }

    private String derivative(Expr.Derivative derivative) {
        if (derivative.variable().role() != Letter.Role.COORDINATE) {
            return "\\frac{\\partial " + factor(derivative.operand(), false) + "}{\\partial "
                    + letter(derivative.variable()) + "}";
        }
        String order = derivative.order() == 1 ? "" : "^{" + derivative.order() + "}";
        Expr operand = derivative.operand();
        return "\\frac{d" + order
                + (operand instanceof Expr.Call call ? " " + letter(call.function()) : brackets(operand, false)) + "}{d"
                + letter(derivative.variable()) + order + "}";
    }

    private String product(Expr.Product product, boolean breakable) {
        StringBuilder tex = new StringBuilder(64);
        Expr previous = null;
        for (Expr factor : product.factors()) {
            String next = factor(factor, breakable);
            if (previous != null) {
                boolean bracketed = factor instanceof Expr.Sum
                        && (previous instanceof Expr.Quotient || previous instanceof Expr.Sum);
                boolean integral = factor instanceof Expr.Integral;
                boolean numeric = Character.isDigit(next.charAt(0)) || next.startsWith("\\frac");
                boolean dot = product.dotted()
                        ? !bracketed && !integral
                        : numeric || isScientific(previous) || (isApplied(previous) && !isApplied(factor));
                boolean gap = PlainText.isStiffness(previous)
                        || (previous instanceof Expr.Symbol s
                                && s.letter().name().startsWith("EI"))
                        || (previous instanceof Expr.Call && factor instanceof Expr.Call);
                tex.append(dot ? " \\cdot " : gap ? "\\," : " ");
            }
            tex.append(next);
            previous = factor;
        }
        return tex.toString();
    }

    private String factor(Expr expr, boolean breakable) {
        boolean loose = expr instanceof Expr.Sum
                || expr instanceof Expr.Negation
                || (expr instanceof Expr.Measure measure && measure.amount() instanceof Expr.Negation);
        return loose ? brackets(expr, breakable) : print(expr, breakable);
    }

    private String brackets(Expr inside, boolean breakable) {

        List<Expr> nodes = Trees.nodes(inside);
        boolean tall = false;
        int sums = 0;
        for (Expr node : nodes) {
            tall |= isTallItself(node);
            sums += node instanceof Expr.Sum ? 1 : 0;
        }
        boolean outer = inside instanceof Expr.Sum && sums > 1;
        String open = outer ? "[" : "(";
        String close = outer ? "]" : ")";
        if (breakable
                && inside instanceof Expr.Sum sum
                && (outer || sum.terms().size() > UNBROKEN_TERMS || nodes.size() > 30)) {
            return (tall ? "\\biggl" : "") + open + print(inside, true) + (tall ? "\\biggr" : "") + close;
        }
        return tall ? "\\left" + open + tex(inside) + "\\right" + close : open + tex(inside) + close;
    }

    private static boolean hasSuperscript(Expr node) {
        return node instanceof Expr.Power
                || node instanceof Expr.Bracket
                || node instanceof Expr.Between
                || node instanceof Expr.Measure
                || isScientific(node)
                || (node instanceof Expr.Symbol symbol
                        && TexNames.letter(symbol.letter().name()).contains("^"));
    }

    private static boolean isApplied(Expr expr) {
        return (expr instanceof Expr.Power power ? power.base() : expr) instanceof Expr.Applied;
    }

    private static boolean isTall(Expr expr) {
        return Trees.contains(expr, TexPrinter::isTallItself);
    }

    private static boolean isTallItself(Expr node) {
        return node instanceof Expr.Quotient || node instanceof Expr.Integral;
    }

    private static boolean isAtom(Expr expr) {
        return expr instanceof Expr.Whole
                || expr instanceof Expr.Pi
                || expr instanceof Expr.Call
                || (expr instanceof Expr.Decimal && !isScientific(expr))
                || (expr instanceof Expr.Symbol symbol
                        && !symbol.letter().name().contains("^")
                        && !symbol.letter().name().startsWith("EI"));
    }

    private static boolean isScientific(Expr expr) {
        return expr instanceof Expr.Decimal decimal && isScientific(decimal.shown());
    }

    private static boolean isScientific(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent < -4 || (exponent > 5 && number.scale() < 0);
    }

    private String decimal(BigDecimal number) {
        if (!isScientific(number)) {
            return russianNotation ? Digits.plain(number).replace(".", "{,}") : Digits.plain(number);
        }
        int exponent = number.precision() - number.scale() - 1;
        BigDecimal leading = number.movePointLeft(exponent).stripTrailingZeros();
        String times = russianNotation ? " \\cdot " : " \\times ";
        return (leading.compareTo(BigDecimal.ONE) == 0 ? "" : decimal(leading) + times) + "10^{" + exponent + "}";
    }

    private String letter(Letter letter) {
        if (letter.role() == Letter.Role.LABEL) {
            String name = russianUnits
                    ? letter.name().replaceFirst("^(GOST \\d+) ", "$1 № ").replaceFirst("^GOST ", "ГОСТ ")
                    : letter.name();
            return "\\text{" + name.replaceAll("[^\\p{L}\\p{N}.,№/()-]", " ") + "}";
        }
        boolean stiffness = letter.equals(Letter.I) || letter.name().equals("EI");
        return TexNames.letter(axisOfI && stiffness ? letter.name() + "_x" : letter.name());
    }

    /** A unit alone, as in the title of a diagram. */
    public String unit(Unit unit) {
        return TexNames.unit(russianUnits ? unit.russian() : unit.symbol());
    }
}
