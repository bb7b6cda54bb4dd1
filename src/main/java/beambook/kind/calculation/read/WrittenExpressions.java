package beambook.kind.calculation.read;

import beambook.algebra.Dimension;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.NumberStyle;
import beambook.algebra.Rational;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.algebra.WrittenForms;
import beambook.read.quantity.FunctionNames;
import beambook.read.quantity.LetterAlphabet;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.QuantitySyntax;
import beambook.read.text.SourcePhrase;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns a parsed formula into an expression that prints as the author wrote it. */
record WrittenExpressions(UnitSystem system, SourcePhrase phrase) {
    private static final int PLAIN_DIGITS = 6;

    static Expr of(Quantity formula, UnitSystem system) {
        return new WrittenExpressions(system, formula.phrase()).of(formula.syntax());
    }

    private Expr of(QuantitySyntax syntax) {
        if (syntax instanceof QuantitySyntax.Numeral numeral) {
            BigDecimal digits = numeral.digits().stripTrailingZeros();
            return digits.scale() <= 0 && digits.precision() - digits.scale() <= PLAIN_DIGITS
                    ? new Expr.Whole(digits.toBigIntegerExact())
                    : new Expr.Decimal(Real.of(digits), digits);
        }
        if (syntax instanceof QuantitySyntax.Name name) {
            return Expr.symbol(name.letter());
        }
        if (syntax instanceof QuantitySyntax.Pi) {
            return new Expr.Pi();
        }
        if (syntax instanceof QuantitySyntax.Negation negation) {
            return new Expr.Negation(of(negation.operand()));
        }
        if (syntax instanceof QuantitySyntax.Sum sum) {
            return Expr.sum(sum.terms().stream().map(this::of).toList());
        }
        if (syntax instanceof QuantitySyntax.Call call) {
            return call(call.name(), call.arguments().stream().map(this::of).toList());
        }
        if (syntax instanceof QuantitySyntax.Power power && !isUnit(power)) {
            return power(of(power.base()), power.exponent());
        }
        return product(syntax instanceof QuantitySyntax.Product product ? product.factors() : List.of(syntax));
    }

    private static Expr call(String name, List<Expr> arguments) {
        return switch (name) {
            case FunctionNames.POWER -> new Expr.Power(arguments.get(0), arguments.get(1));
            case FunctionNames.ABS -> new Expr.Magnitude(arguments.get(0), false);
            case FunctionNames.MIN, FunctionNames.MAX -> new Expr.Extremum(name.equals(FunctionNames.MAX), arguments);
            default ->
                ElementaryFunctions.valueOf(name.toUpperCase(Locale.ROOT)).of(arguments.get(0));
        };
    }

    private static Expr power(Expr base, Rational exponent) {
        if (exponent.numerator().equals(BigInteger.ONE)
                && exponent.denominator().intValueExact() <= 4) {
            return exponent.isWhole()
                    ? base
                    : new Expr.Root(base, exponent.denominator().intValueExact());
        }
        boolean decimal = exponent.denominator().intValueExact() % 5 == 0;
        return new Expr.Power(
                base, WrittenForms.of(Real.of(exponent), decimal ? NumberStyle.EXACT.inDecimals() : NumberStyle.EXACT));
    }

    private static boolean isUnit(QuantitySyntax syntax) {
        return syntax.flattened().stream().allMatch(factor -> factor.base() instanceof QuantitySyntax.OfUnit);
    }

    private static boolean isDivisor(QuantitySyntax factor) {
        return factor instanceof QuantitySyntax.Power power
                && power.exponent().equals(Rational.of(-1))
                && !isUnit(factor);
    }

    private Expr product(List<QuantitySyntax> factors) {
        List<Expr> above = new ArrayList<>();
        List<Expr> below = new ArrayList<>();
        for (int i = 0; i < factors.size(); ) {
            int amount = i;
            while (amount < factors.size() && factors.get(amount).isBare()) {
                amount++;
            }
            int end = amount;
            while (end < factors.size() && isUnit(factors.get(end))) {
                end++;
            }
            // In 2 * 3 m the unit is the last number's; in 2·10^5 MPa and 1/2 m it is that of them all.
            boolean apart = amount > i + 1 && factors.get(amount - 1) instanceof QuantitySyntax.Numeral;
            QuantitySyntax factor = factors.get(i);
            if (end > amount && !apart) {
                above.add(measure(factors.subList(i, amount), factors.subList(amount, end)));
                i = end;
            } else {
                (isDivisor(factor) ? below : above)
                        .add(of(isDivisor(factor) ? ((QuantitySyntax.Power) factor).base() : factor));
                i++;
            }
        }
        if (below.isEmpty()) {
            return joined(above);
        }
        // In 1/2 a b the fraction stands before the rest.
        return above.size() > 1 && Expr.isOne(above.get(0))
                ? Expr.product(new Expr.Quotient(Expr.ONE, joined(below)), joined(above.subList(1, above.size())))
                : new Expr.Quotient(joined(above), joined(below));
    }

    private Expr measure(List<QuantitySyntax> amount, List<QuantitySyntax> units) {
        Unit unit = new Quantity(phrase, QuantitySyntax.productOf(units))
                .unit()
                .orElseThrow(() -> phrase.fault(
                        "the units in " + phrase.quoted() + " do not make one unit",
                        "give each number its own unit, in whole powers"));
        if (amount.isEmpty()) {
            throw phrase.fault(
                    "`" + unit.symbol() + "` in " + phrase.quoted() + " is a unit with no number before it",
                    "if it is a letter, declare it under `given` or `symbols`; the unit of the result goes in square"
                            + " brackets, as in `sigma = F/A [MPa]`");
        }
        if (!system.named() && !unit.dimension().equals(Dimension.NONE)) {
            throw phrase.fault(
                    phrase.quoted() + " has a unit, but the problem is stated with none",
                    "give the other quantities their units too");
        }
        return new Expr.Measure(product(amount), unit, system.valueOf(unit));
    }

    /** Factors stand side by side unless a unit or a name of several letters would run into its neighbour. */
    private static Expr joined(List<Expr> factors) {
        if (factors.size() < 2) {
            return factors.isEmpty() ? Expr.ONE : factors.get(0);
        }
        boolean dotted = factors.stream()
                .anyMatch(factor -> factor instanceof Expr.Measure
                        || (factor instanceof Expr.Symbol symbol
                                && isWord(symbol.letter().name())));
        return new Expr.Product(List.copyOf(factors), dotted);
    }

    private static boolean isWord(String name) {
        return name.matches("[A-Za-z]{2,}.*") && !LetterAlphabet.isGreek(name);
    }
}
