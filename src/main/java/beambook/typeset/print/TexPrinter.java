package beambook.typeset.print;

import beambook.algebra.Chain;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Operands;
import beambook.algebra.PlainText;
import beambook.algebra.Unit;
import beambook.algebra.UnitPlacement;
import java.math.BigDecimal;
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
    public static final char BREAK = '\u0001';

    /** For a problem about a beam. */
    public TexPrinter(boolean russianNotation, boolean russianUnits) {
        this(russianNotation, russianUnits, russianNotation);
    }

    /** A bracketed sum with more terms than this gets brackets of a fixed size, so that it can break. */
    private static final int UNBROKEN_TERMS = 2;

    public String tex(Expr expr) {
        return expr instanceof Expr.Symbol symbol
                ? letter(symbol.letter())
                : print(new StringBuilder(48), expr, false).toString();
    }

    public String tex(Chain chain) {
        if (chain.links().isEmpty()) {
            return tex(chain.first());
        }
        StringBuilder tex = print(new StringBuilder(128), chain.first(), false);
        for (Chain.Link link : chain.links()) {
            print(tex.append(relation(link.relation())), link.expr(), false);
        }
        return tex.toString();
    }

    public static String relation(Chain.Relation relation) {
        return switch (relation) {
            case EQUALS, WITH_NUMBERS -> " = ";
            case ROUNDED -> " \\approx ";
            case LESS -> " < ";
            case AT_MOST -> " \\le ";
            case GREATER -> " > ";
            case AT_LEAST -> " \\ge ";
        };
    }

    /** Appends an expression. */
    public StringBuilder print(StringBuilder tex, Expr expr, boolean breakable) {
        if (expr instanceof Expr.Decimal decimal) {
            return numbers().decimal(tex, decimal);
        }
        if (expr instanceof Expr.Symbol symbol) {
            return tex.append(letter(symbol.letter()));
        }
        if (expr instanceof Expr.Whole whole) {
            return numbers().digits(tex, new BigDecimal(whole.value()));
        }
        if (expr instanceof Expr.Sum sum) {
            return sum(tex, sum.terms(), breakable);
        }
        if (expr instanceof Expr.Negation negation) {
            return factor(tex.append('-'), negation.operand(), breakable);
        }
        if (expr instanceof Expr.Product product) {
            return product(tex, product, breakable);
        }
        if (expr instanceof Expr.Quotient quotient) {
            print(tex.append("\\frac{"), quotient.numerator(), false);
            return print(tex.append("}{"), quotient.denominator(), false).append('}');
        }
        if (expr instanceof Expr.Power power) {
            return power(tex, power);
        }
        return expr instanceof Expr.Measure measure
                ? measure(tex, measure, breakable)
                : tex.append(rarer(expr, breakable));
    }

    private StringBuilder sum(StringBuilder tex, Operands terms, boolean breakable) {
        print(tex, terms.get(0), breakable);
        for (int i = 1; i < terms.size(); i++) {
            if (breakable) {
                tex.append(BREAK);
            }
            if (terms.get(i) instanceof Expr.Negation negation) {
                factor(tex.append(" - "), negation.operand(), breakable);
            } else if (isNegativeAmount(terms.get(i))) {
                brackets(tex.append(" + "), terms.get(i), breakable);
            } else {
                print(tex.append(" + "), terms.get(i), breakable);
            }
        }
        return tex;
    }

    private StringBuilder power(StringBuilder tex, Expr.Power power) {
        if (power.base() instanceof Expr.Applied applied && power.exponent() instanceof Expr.Whole) {
            return tex.append(applied(applied, "^{" + tex(power.exponent()) + "}"));
        }
        (isAtom(power.base()) ? print(tex, power.base(), false) : brackets(tex, power.base(), false)).append("^{");
        return tex.append(slashed(power.exponent())).append('}');
    }

    private StringBuilder measure(StringBuilder tex, Expr.Measure measure, boolean breakable) {
        Unit unit = measure.unit();
        // The sign of degrees is a superscript, so it cannot follow a power.
        boolean raised = unit.symbol().equals("°") && ExprTrees.contains(measure.amount(), this::hasSuperscript);
        return (measure.amount() instanceof Expr.Sum || raised || isApplied(lastFactor(measure.amount()))
                        ? brackets(tex, measure.amount(), breakable)
                        : print(tex, measure.amount(), breakable))
                .append(TexNames.afterNumber(russianUnits ? unit.russian() : unit.symbol()));
    }

    private String rarer(Expr expr, boolean breakable) {
        if (expr instanceof Expr.Root root) {
            return "\\sqrt" + (root.degree() == 2 ? "" : "[" + root.degree() + "]") + "{" + tex(root.radicand()) + "}";
        }
        if (expr instanceof Expr.Between between) {
            String size = isTall(between.primitive()) ? "\\bigg" : "\\big";
            return size + "l[" + print(new StringBuilder(), between.primitive(), breakable) + size + "r]_{"
                    + slashed(between.from()) + "}^{" + slashed(between.to()) + "}";
        }
        if (expr instanceof Expr.Integral integral) {
            return "\\int_{" + slashed(integral.from()) + "}^{" + slashed(integral.to()) + "} "
                    + factor(integral.integrand(), breakable) + "\\,d" + letter(integral.variable());
        }
        return expr instanceof Expr.Derivative derivative ? derivative(derivative) : leaf(expr);
    }

    private String leaf(Expr expr) {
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
        if (expr instanceof Expr.Onward onward) {
            return factor(onward.term(), false)
                    + (onward.mark().isEmpty() ? "" : "\\,\\bigg|_{\\mathrm{" + onward.mark() + "}}");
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
        boolean bare = (isAtom(size) || size instanceof Expr.Quotient) && applied.function() != ElementaryFunctions.EXP;
        return "\\operatorname{"
                + (russianNotation
                        ? applied.function().russian()
                        : applied.function().symbol()) + "}" + power
                + (bare ? " " + tex(argument) : brackets(argument, false));
    }

    /** A fraction in a limit or an exponent is written with a slash, which stays legible at that size. */
    private String slashed(Expr expr) {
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

    private StringBuilder product(StringBuilder tex, Expr.Product product, boolean breakable) {
        Operands factors = product.factors();
        for (int i = 0; i < factors.size(); i++) {
            if (i > 0) {
                tex.append(sign(product, i));
            }
            if (isEnclosed(factors, i)) {
                brackets(tex, factors.get(i), false);
            } else {
                factor(tex, factors.get(i), breakable);
            }
        }
        return tex;
    }

    /**
     * English books bracket each quantity of a product with its unit: (2 kN/m)(4 m). Russian ones use dots, so there it is
     * done only where the next factor would seem a part of the unit.
     */
    private boolean isEnclosed(Operands factors, int index) {
        return factors.get(index) instanceof Expr.Measure measure
                && (!russianNotation
                        || (index + 1 < factors.size()
                                && (measure.unit().symbol().contains("/")
                                        || UnitPlacement.runsInto(measure, factors.get(index + 1)))));
    }

    /** What stands before a factor that is not the first. */
    private String sign(Expr.Product product, int index) {
        Expr previous = product.factors().get(index - 1);
        Expr factor = product.factors().get(index);
        boolean closed = isEnclosed(product.factors(), index - 1);
        boolean opens = isEnclosed(product.factors(), index);
        boolean bracketed =
                factor instanceof Expr.Sum && (previous instanceof Expr.Quotient || previous instanceof Expr.Sum);
        boolean dotted = product.dotted() && (russianNotation || !(closed || opens));
        boolean dot = dotted
                ? !bracketed && !(factor instanceof Expr.Integral)
                : (!opens && startsWithNumber(factor)) || (!closed && runsOn(lastFactor(previous), factor));
        return dot ? " \\cdot " : (closed && !opens) || needsGap(previous, factor) ? "\\," : " ";
    }

    /** Whether a factor set right after another would be read as a part of it. */
    private boolean runsOn(Expr previous, Expr factor) {
        return isScientific(previous)
                || previous instanceof Expr.Measure
                || (isApplied(previous) && !isApplied(factor));
    }

    private static Expr lastFactor(Expr expr) {
        if (expr instanceof Expr.Negation negation) {
            return lastFactor(negation.operand());
        }
        return expr instanceof Expr.Product product
                ? lastFactor(product.factors().get(product.factors().size() - 1))
                : expr;
    }

    private static boolean isNegativeAmount(Expr expr) {
        return expr instanceof Expr.Measure measure
                && (measure.amount() instanceof Expr.Negation || isNegativeAmount(measure.amount()));
    }

    private boolean startsWithNumber(Expr factor) {
        String tex = factor instanceof Expr.Symbol ? tex(factor) : factor(factor, false);
        return Character.isDigit(tex.charAt(0)) || tex.startsWith("\\frac");
    }

    private static boolean needsGap(Expr previous, Expr factor) {
        return PlainText.isStiffness(previous)
                || (previous instanceof Expr.Symbol symbol
                        && symbol.letter().name().startsWith("EI"))
                || (previous instanceof Expr.Call && factor instanceof Expr.Call);
    }

    private String factor(Expr expr, boolean breakable) {
        return factor(new StringBuilder(), expr, breakable).toString();
    }

    private StringBuilder factor(StringBuilder tex, Expr expr, boolean breakable) {
        boolean loose = expr instanceof Expr.Sum || expr instanceof Expr.Negation || isNegativeAmount(expr);
        return loose ? brackets(tex, expr, breakable) : print(tex, expr, breakable);
    }

    private String brackets(Expr inside, boolean breakable) {
        return brackets(new StringBuilder(), inside, breakable).toString();
    }

    private StringBuilder brackets(StringBuilder tex, Expr inside, boolean breakable) {
        Contents held = new Contents();
        held.count(inside);
        boolean outer = inside instanceof Expr.Sum && held.sums > 1;
        boolean broken = breakable
                && inside instanceof Expr.Sum sum
                && (outer || sum.terms().size() > UNBROKEN_TERMS || held.nodes > 30);
        tex.append(!held.tall ? "" : broken ? "\\biggl" : "\\left").append(outer ? '[' : '(');
        return print(tex, inside, broken)
                .append(!held.tall ? "" : broken ? "\\biggr" : "\\right")
                .append(outer ? ']' : ')');
    }

    /** What stands between two brackets. */
    private static final class Contents {
        private int nodes;
        private int sums;
        private boolean tall;

        void count(Expr node) {
            nodes++;
            sums += node instanceof Expr.Sum ? 1 : 0;
            tall |= isTallItself(node);
            Operands operands = ExprTrees.operands(node);
            for (int i = 0; i < operands.size(); i++) {
                count(operands.get(i));
            }
        }
    }

    private boolean hasSuperscript(Expr node) {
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
        return ExprTrees.contains(expr, TexPrinter::isTallItself);
    }

    private static boolean isTallItself(Expr node) {
        return node instanceof Expr.Quotient || node instanceof Expr.Integral;
    }

    private boolean isAtom(Expr expr) {
        return expr instanceof Expr.Whole
                || expr instanceof Expr.Pi
                || expr instanceof Expr.Call
                || (expr instanceof Expr.Decimal && !isScientific(expr))
                || (expr instanceof Expr.Symbol symbol
                        && !symbol.letter().name().contains("^")
                        && !symbol.letter().name().startsWith("EI"));
    }

    private boolean isScientific(Expr expr) {
        return expr instanceof Expr.Decimal decimal && numbers().power(decimal) != 0;
    }

    private TexNumbers numbers() {
        return new TexNumbers(russianNotation);
    }

    private String letter(Letter letter) {
        if (letter.role() == Letter.Role.LABEL) {
            String name = russianUnits
                    ? letter.name().replaceFirst("^(GOST \\d+) ", "$1 № ").replaceFirst("^GOST ", "ГОСТ ")
                    : letter.name();
            return "\\text{" + name.replaceAll("[^\\p{L}\\p{N}.,№/()-]", " ") + "}";
        }
        boolean indexed = axisOfI && (letter.equals(Letter.I) || letter.name().equals("EI"));
        return TexNames.letter(indexed ? letter.name() + "_x" : letter.name());
    }

    /** A unit alone, as in the title of a diagram. */
    public String unit(Unit unit) {
        return TexNames.unit(russianUnits ? unit.russian() : unit.symbol());
    }
}
