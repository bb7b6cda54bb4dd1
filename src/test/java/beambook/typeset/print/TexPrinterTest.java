package beambook.typeset.print;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms are those of Gere's and Feodosyev's worked examples. */
class TexPrinterTest {
    private static String tex(Expr expr, boolean russian) {
        return new TexPrinter(russian, russian).tex(ExprTidier.of(expr, new NumberStyle(true, 4)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2000     | 2000                  | 2000
            11000    | 11\\,000              | 11\\,000
            281250   | 281\\,250             | 281\\,250
            916666.7 | 916.7 \\times 10^{3}  | 916{,}7 \\cdot 10^{3}
            200000   | 200\\,000             | 2 \\cdot 10^{5}
            11000000 | 11 \\times 10^{6}     | 11 \\cdot 10^{6}
            1000000  | 10^{6}                | 10^{6}
            0.00875  | 0.00875               | 0{,}00875
            0.00012  | 120 \\times 10^{-6}   | 120 \\cdot 10^{-6}
            0.000012 | 12 \\times 10^{-6}    | 12 \\cdot 10^{-6}
            """)
    void aNumberIsWrittenAsItsSchoolDoes(BigDecimal number, String english, String russian) {
        assertThat(tex(Expr.of(Real.of(number)), false)).isEqualTo(english);
        assertThat(tex(Expr.of(Real.of(number)), true)).isEqualTo(russian);
    }

    @Test
    void aDotStandsOnlyWhereFactorsWouldRunTogether() {
        Expr a = Expr.symbol(Letter.of("a"));
        Expr q = Expr.symbol(Letter.of("q"));
        Expr x = Expr.symbol(Letter.coordinate("x"));
        assertThat(tex(q.times(x.minus(a)), false)).isEqualTo("q (x - a)");
        assertThat(tex(q.times(a).times(a), false)).isEqualTo("q a (a)");
        assertThat(tex(q.times(Expr.length(Real.of(4))).times(Expr.length(Real.ONE)), true))
                .isEqualTo("q \\cdot 4 \\cdot 1");
        assertThat(tex(q.times(a.plus(x.over(Expr.whole(2)))).over(a), false)).isEqualTo("\\frac{q (a + x/2)}{a}");
    }

    @Test
    void englishBracketsQuantitiesAndRussianPutsDotsBetweenThem() {
        Expr moment = new Expr.Measure(Expr.whole(8), Unit.KILONEWTON, Real.ONE)
                .times(new Expr.Measure(Expr.whole(2), Unit.METRE, Real.ONE));
        assertThat(tex(moment, false)).isEqualTo("(8\\ \\text{kN}) (2\\ \\text{m})");
        assertThat(tex(moment, true)).isEqualTo("8\\ \\text{кН} \\cdot 2\\ \\text{м}");
    }

    @Test
    void englishBracketsTheNumbersOfAProduct() {
        Expr ten = Expr.of(Real.of(10));
        Expr load = Expr.of(Real.of(9, 5));
        assertThat(tex(load.times(ten).times(Expr.whole(5)), false)).isEqualTo("1.8 (10) (5)");
        assertThat(tex(load.times(ten.pow(2)), false)).isEqualTo("1.8 (10)^{2}");
        assertThat(tex(load.times(Expr.of(Real.of(24_000_000))).times(ten), false))
                .isEqualTo("1.8 (24 \\times 10^{6}) (10)");
    }

    @Test
    void russianWritesTheForceBeforeItsArm() {
        Expr moment = new Expr.Measure(Expr.of(Letter.of("F").real().times(Real.of(-7, 4))), Unit.METRE, Real.ONE);
        assertThat(tex(moment, true)).isEqualTo("-F \\cdot 1{,}75\\ \\text{м}");
        assertThat(tex(moment, false)).isEqualTo("-(1.75\\ \\text{m})\\,F");
    }
}
