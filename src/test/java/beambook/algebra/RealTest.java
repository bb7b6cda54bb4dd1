package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RealTest {
    private static final Real F = Letter.of("F").real();
    private static final Real L = Letter.of("l").real();
    private static final Real B = Letter.of("b").real();
    private static final Real EI = Letter.E.real().times(Letter.I.real());

    @Test
    void smallFractionsOverflowIntoBigOnesAndComeBack() {
        Rational large = Rational.of(Integer.MAX_VALUE, 3);
        Rational cube = large.times(large).times(large);
        assertThat(cube.numerator())
                .isEqualTo(BigInteger.valueOf(Integer.MAX_VALUE).pow(3));
        assertThat(cube.over(large).over(large)).isEqualTo(large);
    }

    @Test
    void commonFactorsCancel() {
        assertThat(L.pow(2).minus(B.pow(2)).over(L.minus(B))).isEqualTo(L.plus(B));
        assertThat(L.over(L.plus(B)).plus(B.over(L.plus(B)))).isEqualTo(Real.ONE);
    }

    @Test
    void squaresLeaveTheRadicalAndRadicalsTheDenominator() {
        assertThat(Real.of(12).sqrt()).isEqualTo(Real.of(3).sqrt().times(2));
        assertThat(Real.of(6).sqrt().times(Real.of(10).sqrt()))
                .isEqualTo(Real.of(15).sqrt().times(2));
        assertThat(Real.ONE.over(Real.of(2).sqrt().plus(Real.ONE)))
                .isEqualTo(Real.of(2).sqrt().minus(Real.ONE));
        assertThat(L.pow(2).over(4).sqrt()).isEqualTo(L.over(2));
    }

    @Test
    void theRootOfASquareOfUnknownSignIsNotGuessed() {
        Real size = L.minus(B).pow(2).sqrt();
        assertThat(size.substitute(Map.of(Letter.of("l"), Real.ONE, Letter.of("b"), Real.of(3))))
                .isEqualTo(Real.of(2));
    }

    @Test
    void cubeRootsAreExactOnlyForCubes() {
        assertThat(L.pow(3).times(Real.of(8, 27)).pow(Rational.of(1, 3))).isEqualTo(L.times(Real.of(2, 3)));
        Real root = Real.of(2).pow(Rational.of(1, 3));
        assertThat(root.isApproximate()).isTrue();
        assertThat(root.pow(3).minus(Real.of(2)).isZero()).isTrue();
        assertThat(root.agrees(Real.of(new BigDecimal("1.2599210498948732")))).isFalse();
    }

    @Test
    void valuesAreWrittenAsATextbookWould() {
        Real squares = L.pow(2).minus(B.pow(2));
        assertThat(F.times(L.pow(3)).over(EI.times(-2))).hasToString("-F*l^3/(2*EI)");
        assertThat(F.times(B).times(squares).over(L.times(EI).times(-6))).hasToString("-F*b*(l^2 - b^2)/(6*l*EI)");
        assertThat(L.over(2).minus(B)).hasToString("l/2 - b");
        assertThat(F.times(L.minus(B).pow(2)).times(L.times(2).plus(B))).hasToString("F*(l - b)^2*(b + 2*l)");
        assertThat(squares.pow(Rational.of(3, 2)).times(F)).hasToString("F*(l^2 - b^2)^(3/2)");
    }

    @Test
    void everyWrittenFormHasTheValueItWasMadeFrom() {
        Random random = new Random(7);
        List<Real> atoms = List.of(
                F,
                L,
                B,
                EI,
                Real.PI,
                Real.of(3).sqrt(),
                L.pow(2).plus(B.pow(2)).sqrt(),
                Letter.coordinate("x").real());
        for (int trial = 0; trial < 200; trial++) {
            Real value = Real.ONE;
            for (int step = 0; step < 4; step++) {
                Real next = atoms.get(random.nextInt(atoms.size()))
                        .times(Real.of(random.nextInt(9) - 4L, 1 + random.nextInt(4)));
                value = random.nextBoolean() || next.isZero() ? value.plus(next) : value.times(next);
            }
            value = trial % 3 == 0 ? value.over(L.minus(B.times(2))) : value;
            for (boolean decimal : new boolean[] {false, true}) {
                assertThat(WrittenForms.of(value, new NumberStyle(decimal, 4))
                                .evaluate()
                                .agrees(value))
                        .as("%s", value)
                        .isTrue();
            }
        }
    }

    @Test
    void roundingIsHalfUpOfTheExactValue() {
        Random random = new Random(11);
        for (int trial = 0; trial < 20_000; trial++) {
            int digits = 1 + random.nextInt(10);
            BigDecimal value = BigDecimal.valueOf(
                    random.nextInt(3) == 0 ? 99_990 + random.nextInt(20) : random.nextInt(2_000_001) - 1_000_000,
                    digits < 7 ? 7 - digits + random.nextInt(9) : random.nextInt(12));
            assertThat(Digits.round(Real.of(value), digits))
                    .isEqualByComparingTo(value.round(new MathContext(digits, RoundingMode.HALF_UP)));
        }
    }

    @Test
    void aRoundingErrorIsSlightWithinTwoUnitsOrALikeShare() {
        assertThat(RoundingError.isSlight(Real.of(1236, 1000), Real.of(1234, 1000), 4))
                .isTrue();
        assertThat(RoundingError.isSlight(Real.of(1237, 1000), Real.of(1234, 1000), 4))
                .isFalse();
        assertThat(RoundingError.isSlight(Real.of(5007), Real.of(5000), 4)).isTrue();
        assertThat(RoundingError.isSlight(Real.of(5008), Real.of(5000), 4)).isFalse();
        Real exact = F.times(1000).minus(L.times(2000));
        assertThat(RoundingError.isSlight(exact.plus(F), exact, 4)).isTrue();
        assertThat(RoundingError.isSlight(exact.plus(L.times(4)), exact, 4)).isFalse();
    }

    @Test
    void tidyingLeavesNoZeroOneOrDoubleSign() {
        Expr untidy = Expr.of(Real.ONE)
                .times(Expr.of(F))
                .plus(Expr.of(Real.ZERO).times(Expr.of(L)))
                .plus(Expr.of(B.times(-2)).times(Expr.of(L)));
        assertThat(PlainText.of(ExprTidier.of(untidy, NumberStyle.EXACT))).isEqualTo("F - 2*b*l");
    }
}
