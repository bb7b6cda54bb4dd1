package beambook.explain;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.of;
import static beambook.algebra.Expr.symbol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.problem.AnswerNotation;
import beambook.problem.Problem;
import beambook.problem.TestProblems;
import beambook.statement.Letters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The promise that no false equation reaches a student: each kind of wrong step stops the sheet. */
class SheetTest {
    private static final Real F = Letter.of("F").real();
    private static final Real A = Letter.of("a").real();
    private static final Letter REACTION = Letter.working("R_B");

    private static Sheet sheet(SolverResults truth, boolean decimal) {
        Letters letters = new Letters(Assumptions.given(Map.of(Letter.of("a"), Real.of(2))), Map.of(), Map.of());
        Problem problem = TestProblems.bare(letters);
        Sheet sheet = new Sheet(AnswerNotation.of(problem, letters, decimal), truth, Set.of());
        sheet.step("statics.title");
        return sheet;
    }

    private static Sheet sheet() {
        return sheet(SolverResults.of(Map.of(REACTION, F.times(Real.of(5, 2)))), false);
    }

    private static String shown(Sheet sheet) {
        return ((Block.Equation) sheet.finish().get(0).blocks().get(0)).chain().toString();
    }

    @Test
    void aRightStepIsWrittenAsFormulaSubstitutionAndResult() {
        Sheet sheet = sheet();
        Letter other = Letter.working("R_A");
        sheet.bind(other, F.over(2));
        sheet.define(REACTION, of(F.times(3)).minus(symbol(other)));
        assertThat(shown(sheet)).isEqualTo("R_B = 3*F - R_A = 3*F - F/2 = 5*F/2");
    }

    @Test
    void aSlipOfSignInOneLinkIsCaught() {
        Sheet sheet = sheet();
        sheet.show(Chain.of(
                of(F).times(of(A.times(2))).minus(of(F).times(of(A))),
                of(F.times(A).times(3))));
        assertThatThrownBy(sheet::finish).isInstanceOf(FalseEquation.class).hasMessageContaining("link 1");
    }

    @Test
    void aFalseEquationInASentenceOrATableIsCaught() {
        Sheet sheet = sheet();
        sheet.cell(Chain.of(of(F), of(F.times(2))));
        assertThatThrownBy(sheet::finish).isInstanceOf(FalseEquation.class);
    }

    @Test
    void anEquationIsJudgedByTheValueThatItsUnknownGetsLater() {
        Sheet sheet = sheet();
        sheet.show(Chain.of(
                symbol(REACTION).times(of(A.times(2))).minus(of(F.times(A).times(4))), Expr.ZERO));
        sheet.define(REACTION, of(F.times(Real.of(5, 2))));
        assertThatThrownBy(sheet::finish).isInstanceOf(FalseEquation.class);
    }

    @Test
    void soundArithmeticOnAWrongFormulaDisagreesWithTheSolver() {
        Sheet sheet = sheet();
        sheet.define(REACTION, of(F.times(3)).plus(of(F.over(2))));
        assertThatThrownBy(sheet::finish).isInstanceOf(FalseEquation.class).hasMessageContaining("the solver 5*F/2");
    }

    @Test
    void aFormulaThatIsRightOnlyForTheGivenNumbersIsCaught() {
        Sheet sheet = sheet();
        sheet.show(Chain.of(of(A.pow(2)), of(A.times(2))));
        assertThatThrownBy(sheet::finish).isInstanceOf(FalseEquation.class);
    }

    @Test
    void aLetterCannotMeanTwoThings() {
        Sheet sheet = sheet();
        sheet.bind(Letter.working("k"), Real.ONE);
        assertThatThrownBy(() -> sheet.bind(Letter.working("k"), Real.of(2))).isInstanceOf(FalseEquation.class);
    }

    /** The slip of the stepped-beam paper: a couple enters the elastic curve with the wrong sign, beyond its own point only. */
    @Test
    void aWrongSignOnOneBracketIsCaught() {
        Letter x = Letter.coordinate("x");
        Letter curve = Letter.working("θ");
        Piecewise slope = new Piecewise(
                List.of(Real.ZERO, A, A.times(2)), List.of(Polynomial.ZERO, Polynomial.of(F.times(A), F.negate())));
        Function<Integer, Sheet> written = sign -> {
            Sheet sheet = sheet(new SolverResults(Map.of(), Map.of(curve, slope), x), false);
            sheet.show(Chain.of(
                    call(curve, x), of(F).times(new Expr.Bracket(x, of(A), 1)).times(sign)));
            return sheet;
        };
        assertThat(written.apply(-1).finish()).hasSize(1);
        assertThatThrownBy(written.apply(1)::finish).isInstanceOf(FalseEquation.class);
    }

    /** 2.000498 rounds down, while 4.001/2 rounds up. */
    @Test
    void aValueKeepsItsDigitsThoughTheLastOneOfTheResultDiffers() {
        Sheet sheet = sheet(SolverResults.of(Map.of()), true);
        Letter near = Letter.working("p");
        sheet.bind(near, Real.of(4_000_996, 1_000_000));
        sheet.define(Letter.working("d"), symbol(near).over(Expr.whole(2)));
        assertThat(shown(sheet)).isEqualTo("d = p/2 = 4.001/2 = 2");
    }

    /** 100.3 − 100 would give 0.3 for a third. */
    @Test
    void aDifferenceOfNearNumbersGetsItsDigitsFromWhereTheyAreFound() {
        Sheet sheet = sheet(SolverResults.of(Map.of()), true);
        Letter near = Letter.working("p");
        sheet.define(near, Expr.whole(301).over(Expr.whole(3)));
        sheet.define(Letter.working("d"), symbol(near).minus(of(Real.of(100))));
        assertThat(sheet.finish().get(0).blocks())
                .map(Block::toString)
                .containsExactly("p = 301/3 = 100.333", "d = p - 100 = 100.333 - 100 = 0.3333");
    }

    @Test
    void aCheckIsEqualToZeroOnlyIfItsDigitsAre() {
        Sheet sheet = sheet(SolverResults.of(Map.of()), true);
        Expr third = of(Real.of(10, 3));
        assertThat(sheet.checked(Chain.of(third.plus(of(Real.of(20, 3))).minus(Expr.whole(10)), Expr.ZERO)))
                .hasToString("3.333 + 6.667 - 10 = 0");
        assertThat(sheet.checked(Chain.of(third.plus(third).plus(third).minus(Expr.whole(10)), Expr.ZERO)))
                .hasToString("3.333 + 3.333 + 3.333 - 10 ≈ 0");
    }
}
