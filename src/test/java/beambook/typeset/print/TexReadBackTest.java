package beambook.typeset.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Bindings;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sheet checks trees and a student reads TeX. Random trees must have the same value both ways. */
class TexReadBackTest {
    private static final Letter X = Letter.coordinate("x");
    private static final Map<Character, Double> LETTERS = Map.of('a', 1.25, 'b', 2.75, 'q', 0.375, 'x', 4.5);
    private static final NumberStyle STYLE = new NumberStyle(true, 6);
    private static final int TREES = 2500;

    private static final Bindings VALUES = new Bindings() {
        @Override
        public Real resolve(Real value) {
            return value.substitute(Stream.of("a", "b", "q")
                    .collect(Collectors.toMap(
                            Letter::of, name -> Real.of(BigDecimal.valueOf(LETTERS.get(name.charAt(0)))))));
        }

        @Override
        public boolean isPast(Real position) {
            return true;
        }
    };

    private static Expr leaf(Random random) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> Expr.whole(2 + random.nextInt(8));
            case 2 -> Expr.of(Real.of(BigDecimal.valueOf(random.nextInt(999) - 300, 2)));
            case 3 -> Expr.of(Real.of(BigDecimal.valueOf(1 + random.nextInt(99), random.nextBoolean() ? -6 : 7)));
            case 4 -> random.nextBoolean() ? new Expr.Pi() : Expr.whole(-3);
            default -> Expr.symbol(Letter.of(List.of("a", "b", "q").get(random.nextInt(3))));
        };
    }

    private static Expr tree(Random random, int depth) {
        if (depth == 0) {
            return leaf(random);
        }
        Supplier<Expr> part = () -> tree(random, random.nextInt(depth));
        Supplier<Expr> small = () -> Expr.of(Real.of(1 + random.nextInt(19), 10));
        return switch (random.nextInt(20)) {
            case 0, 1 -> part.get().plus(part.get());
            case 2, 3 -> part.get().minus(part.get()).minus(part.get());
            case 4 -> new Expr.Negation(part.get());
            case 5, 6 -> new Expr.Product(List.of(part.get(), part.get()), true);
            case 7, 8 -> new Expr.Product(List.of(part.get(), part.get()), false);
            case 9, 10 -> part.get().over(part.get());
            case 11, 12 -> part.get().pow(2 + random.nextInt(2));
            case 13 ->
                new Expr.Power(
                        small.get(),
                        Expr.whole(1)
                                .plus(Expr.whole(2))
                                .over(
                                        random.nextBoolean()
                                                ? Expr.whole(2)
                                                : Expr.whole(2).times(Expr.whole(4))));
            case 14 ->
                random.nextBoolean()
                        ? new Expr.Root(new Expr.Magnitude(leaf(random), false), 2 + random.nextInt(2))
                        : new Expr.Extremum(true, List.of(part.get(), part.get()));
            case 15 ->
                new Expr.Bracket(
                        X,
                        random.nextBoolean()
                                ? leaf(random)
                                : leaf(random).minus(leaf(random).over(Expr.whole(2))),
                        1 + random.nextInt(3));
            case 16 ->
                new Expr.Integral(
                        Expr.symbol(X).times(leaf(random)).minus(random.nextBoolean() ? leaf(random) : Expr.ZERO),
                        X,
                        leaf(random),
                        tree(random, 1).over(tree(random, 1)));
            case 17 ->
                new Expr.Applied(
                        ElementaryFunctions.SIN,
                        List.of(
                                        small.get(),
                                        small.get().minus(small.get()),
                                        small.get().times(small.get()),
                                        small.get().pow(2))
                                .get(random.nextInt(4)));
            case 18 -> new Expr.Measure(part.get(), Unit.DEGREE, Unit.DEGREE.size());
            default -> new Expr.Measure(part.get(), Unit.METRE, Real.of(TexReader.METRE));
        };
    }

    /** Empty for a tree with no value, or one in which the coordinate stands in a limit. */
    private static OptionalDouble value(Expr tree) {
        if (ExprTrees.contains(
                tree,
                node -> node instanceof Expr.Integral integral
                        && Stream.of(integral.from(), integral.to())
                                .anyMatch(limit -> ExprTrees.mentions(limit, X::equals)))) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(tree.evaluate(VALUES)
                    .substitute(X, Real.of(BigDecimal.valueOf(LETTERS.get('x'))))
                    .toDouble());
        } catch (ArithmeticException undefined) {
            return OptionalDouble.empty();
        }
    }

    /** Doubles lose digits where large terms cancel, so the error allowed follows the largest part. */
    private static double tolerance(Expr tree, double value) {
        boolean wide = ExprTrees.contains(
                tree,
                node -> node instanceof Expr.Decimal decimal
                        && Math.abs(decimal.shown().scale()) > 4);
        return Math.abs(value) * (wide ? 1e-5 : 1e-9) + (value == 0 ? 1e-9 : 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsPrintedHasTheValueThatWasChecked(boolean russian) {
        Random random = new Random(russian ? 11 : 12);
        TexPrinter printer = new TexPrinter(russian, russian);
        int read = 0;
        for (int i = 0; i < TREES; i++) {
            Expr tree = ExprTidier.of(tree(random, 1 + i % 3), STYLE);
            OptionalDouble checked = value(tree);
            if (checked.isPresent()) {
                double value = checked.getAsDouble();
                String broken = printer.print(new StringBuilder(), tree, true)
                        .toString()
                        .replace(String.valueOf(TexPrinter.BREAK), "");
                for (String tex : List.of(printer.tex(tree), broken)) {
                    assertThat(TexReader.value(tex, LETTERS))
                            .as("%s printed as %s", PlainText.of(tree), tex)
                            .isCloseTo(value, within(tolerance(tree, value)));
                }
                read++;
            }
        }
        assertThat(read).isGreaterThan(TREES * 9 / 10);
    }
}
