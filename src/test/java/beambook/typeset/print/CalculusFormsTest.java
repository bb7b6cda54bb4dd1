package beambook.typeset.print;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Chain;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The forms that {@link TexReadBackTest} cannot read back, each against the TeX that a textbook would set. */
class CalculusFormsTest {
    private static final Letter X = Letter.coordinate("x");
    private static final Letter MOMENT = Letter.working("M");
    private static final Expr A = Expr.symbol(Letter.of("a"));
    private static final Expr B = Expr.symbol(Letter.of("b"));
    private static final TexPrinter ENGLISH = new TexPrinter(false, false);
    private static final TexPrinter RUSSIAN = new TexPrinter(true, true);

    @Test
    void limitsStandInTheirOrder() {
        assertThat(ENGLISH.tex(new Expr.Between(Expr.symbol(X).minus(A), X, A, B.over(Expr.whole(2)))))
                .isEqualTo("\\bigl[x - a\\bigr]_{a}^{b/2}");
    }

    @Test
    void aDerivativeShowsItsOrderAndItsVariable() {
        Expr moment = Expr.call(MOMENT, X);

        assertThat(ENGLISH.tex(new Expr.Derivative(moment, X, 1))).isEqualTo("\\frac{d M}{dx}");
        assertThat(ENGLISH.tex(new Expr.Derivative(moment, X, 2))).isEqualTo("\\frac{d^{2} M}{dx^{2}}");
        assertThat(ENGLISH.tex(new Expr.Derivative(A.plus(B), X, 1))).isEqualTo("\\frac{d(a + b)}{dx}");
        assertThat(ENGLISH.tex(new Expr.Derivative(A.plus(B), Letter.of("b"), 1)))
                .isEqualTo("\\frac{\\partial (a + b)}{\\partial b}");
    }

    @Test
    void aFunctionKeepsItsArgumentAndItsPower() {
        assertThat(ENGLISH.tex(new Expr.Call(MOMENT, X, A.plus(B)))).isEqualTo("M(a + b)");
        assertThat(ENGLISH.tex(new Expr.Applied(ElementaryFunctions.SIN, A).pow(2)))
                .isEqualTo("\\operatorname{sin}^{2} a");
        assertThat(ENGLISH.tex(new Expr.Applied(ElementaryFunctions.TAN, A.plus(B))))
                .isEqualTo("\\operatorname{tan}(a + b)");
        assertThat(RUSSIAN.tex(new Expr.Applied(ElementaryFunctions.TAN, A))).isEqualTo("\\operatorname{tg} a");
    }

    /** Beside a decimal comma, max(1, 5) would read as one number. */
    @Test
    void aRussianListIsPartedBySemicolons() {
        Expr greatest = new Expr.Extremum(true, List.of(Expr.whole(1), Expr.whole(5)));

        assertThat(RUSSIAN.tex(greatest)).isEqualTo("\\max\\left(1;\\ 5\\right)");
        assertThat(ENGLISH.tex(greatest)).isEqualTo("\\max\\left(1,\\ 5\\right)");
    }

    @Test
    void aTermEndsAtTheBarOfItsStretch() {
        assertThat(RUSSIAN.tex(new Expr.Onward(A.plus(B), Real.ZERO, "II")))
                .isEqualTo("(a + b)\\,\\bigg|_{\\mathrm{II}}");
        assertThat(RUSSIAN.tex(new Expr.Onward(A, Real.ZERO, ""))).isEqualTo("a");
    }

    @Test
    void aChainShowsEveryLinkWithItsOwnSign() {
        Chain chain = Chain.of(A, B)
                .then(Chain.Relation.ROUNDED, Expr.whole(1))
                .then(Chain.Relation.LESS, Expr.whole(2))
                .then(Chain.Relation.AT_MOST, Expr.whole(3))
                .then(Chain.Relation.GREATER, Expr.whole(2))
                .then(Chain.Relation.AT_LEAST, Expr.whole(1));

        assertThat(ENGLISH.tex(chain)).isEqualTo("a = b \\approx 1 < 2 \\le 3 > 2 \\ge 1");
    }
}
