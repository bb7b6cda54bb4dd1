package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beambook.typeset.print.TexPrinter;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    @Test
    void keepsTheAnglesOfATextbookExact() {
        assertThat(ElementaryFunctions.COS.of(Real.PI.over(6)))
                .isEqualTo(Real.of(3).sqrt().over(2));
        assertThat(ElementaryFunctions.ARCTAN.of(Real.of(-1))).isEqualTo(Real.PI.over(-4));
        assertThat(ElementaryFunctions.ARCCOS.of(Real.of(-1, 2)))
                .isEqualTo(Real.PI.times(2).over(3));
        assertThat(ElementaryFunctions.LG.of(Real.of(1, 1000))).isEqualTo(Real.of(-3));
    }

    @Test
    void agreesWithTheDoubleFunctionsAllRoundTheCircle() {
        for (int degrees = -400; degrees <= 400; degrees += 5) {
            Real angle = Real.PI.times(degrees).over(180);
            assertThat(ElementaryFunctions.SIN.of(angle).toDouble())
                    .isCloseTo(Math.sin(Math.toRadians(degrees)), within(1e-14));
            assertThat(ElementaryFunctions.COS.of(angle).toDouble())
                    .isCloseTo(Math.cos(Math.toRadians(degrees)), within(1e-14));
        }
    }

    @Test
    void satisfiesMachinsFormulaToTheDigitsThatChecksAskFor() {
        Real quarter = ElementaryFunctions.ARCTAN
                .of(Real.of(1, 5))
                .times(4)
                .minus(ElementaryFunctions.ARCTAN.of(Real.of(1, 239)));
        assertThat(quarter.agrees(Real.PI.over(4))).isTrue();
    }

    @Test
    void refusesAnArgumentOutsideTheDomain() {
        assertThatThrownBy(() -> ElementaryFunctions.TAN.of(Real.PI.over(2))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> ElementaryFunctions.LN.of(Real.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> ElementaryFunctions.ARCSIN.of(Real.of(2))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> ElementaryFunctions.SIN.of(Letter.of("a").real()))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void isNamedAsTheNotationNamesIt() {
        Expr square = ElementaryFunctions.TAN.of(Expr.symbol(Letter.of("a"))).pow(2);
        assertThat(new TexPrinter(false, false).tex(square)).isEqualTo("\\operatorname{tan}^{2} a");
        assertThat(new TexPrinter(true, true).tex(square)).isEqualTo("\\operatorname{tg}^{2} a");
    }

    @Test
    void arcsinIsExactToFortyDigitsUpToItsEnds() {
        for (String sine : List.of("0.6", "-0.28", "0.999999999999999999999", "1e-30")) {
            BigDecimal x = new BigDecimal(sine);
            assertThat(BigDecimalMath.sin(
                            ElementaryFunctions.ARCSIN.of(Real.of(x)).toDecimal(), new MathContext(60)))
                    .isCloseTo(x, within(x.abs().scaleByPowerOfTen(-40)));
        }
        assertThat(ElementaryFunctions.ARCSIN.of(Real.of(3, 5)).agrees(ElementaryFunctions.ARCTAN.of(Real.of(3, 4))))
                .isTrue();
    }
}
