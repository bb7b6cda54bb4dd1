package beambook.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.problem.AnswerNotation;
import beambook.problem.Problem;
import beambook.problem.Solution;
import beambook.read.Desk;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each of these faults once reached a page. */
class SheetFaultTest {
    private static final Letter F = Letter.of("F");
    private static final Letter G = Letter.of("G");
    private static final Letter REACTION = Letter.working("R_B");
    private static final Letter DEFLECTION = Letter.working("y_B");

    private final Problem problem = Desk.problem(Desk.SPAN);
    private final Notation notation = AnswerNotation.of(problem);
    private final Sheet sheet =
            new Sheet(notation, SolverResults.of(Map.of(REACTION, Real.of(4), DEFLECTION, Real.ZERO)), Set.of());

    private void isRefused(Runnable writing, String because) {
        sheet.step("answer.step", "A step");
        assertThatThrownBy(() -> {
                    writing.run();
                    sheet.finish();
                })
                .isInstanceOf(FalseEquation.class)
                .hasMessageContaining(because);
    }

    @Test
    void noOtherPackageCanMakeAnEquationOrALineOfTheAnswer() {
        assertThat(Stream.of(Block.Equation.class, CheckedChain.class)
                        .flatMap(type -> Stream.of(type.getConstructors())))
                .isEmpty();
        assertThat(Stream.of(Sheet.class.getMethods()).flatMap(method -> Stream.of(method.getParameterTypes())))
                .doesNotContain(Block.class, Step.class);
        assertThat(Stream.of(Solution.Result.class.getConstructors())
                        .flatMap(made -> Stream.of(made.getParameterTypes())))
                .doesNotContain(Chain.class);
    }

    @Test
    void aSentenceWithNoSheetTakesNoEquation() {
        Chain chain = Chain.of(Expr.ONE, Expr.whole(2));
        assertThatThrownBy(() -> notation.text("answer.step", chain)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> notation.condition(Expr.ONE, Chain.Relation.EQUALS, Expr.whole(2)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLineOfTheAnswerIsCheckedAtOnceSinceNoFinishMayFollow() {
        Chain chain = Chain.of(Expr.ONE, Expr.whole(2));
        assertThatThrownBy(() -> sheet.checked(chain)).isInstanceOf(FalseEquation.class);
        assertThatThrownBy(() -> sheet.verbatim(chain)).isInstanceOf(FalseEquation.class);
    }

    @Test
    void aLetterThatWasNeverDerivedDoesNotTakeTheSolversValue() {
        isRefused(
                () -> sheet.show(Chain.of(Expr.symbol(REACTION).times(Expr.whole(2)), Expr.whole(8))),
                "[R_B] was never derived");
    }

    @Test
    void aConditionOfTheStatementJudgesEquationsButIsNotFound() {
        sheet.step("answer.step", "A step");
        sheet.stipulate(DEFLECTION, Expr.ZERO);
        sheet.show(Chain.of(Expr.symbol(DEFLECTION), Expr.ZERO));
        assertThat(sheet.knows(DEFLECTION)).isFalse();
        assertThat(sheet.finish()).hasSize(1);
    }

    @Test
    void aMisreadConditionDisagreesWithTheSolver() {
        isRefused(() -> sheet.stipulate(DEFLECTION, Expr.ONE), "the statement is read as");
    }

    @Test
    void metresAreNotKilonewtons() {
        isRefused(
                () -> sheet.show(Chain.of(
                        notation.withUnit(Real.of(5), Dimension.LENGTH),
                        notation.withUnit(Real.of(5), Dimension.FORCE))),
                "sets m beside N");
    }

    @Test
    void fiveMillimetresAreNotFiveMetres() {
        Expr miscounted = new Expr.Measure(Expr.whole(5), Unit.MILLIMETRE, Real.ONE);
        isRefused(
                () -> sheet.show(Chain.of(notation.withUnit(Real.of(5), Dimension.LENGTH), miscounted)),
                "not what it is counted as");
    }

    @Test
    void aNumberShowsTheDigitsOfItsValue() {
        Expr misprint = new Expr.Decimal(Real.of(5, 2), new BigDecimal("2.6"));
        isRefused(() -> sheet.verbatim(Chain.of(Expr.fraction(5, 2), misprint)), "not what it is counted as");
    }

    @Test
    void anEquationThatNoSampleCanTestDoesNotPass() {
        Letter size = Letter.working("d");
        sheet.step("answer.step", "A step");
        sheet.abbreviate(
                size, new Expr.Applied(ElementaryFunctions.LN, Expr.symbol(F).negate()));
        isRefused(() -> sheet.show(Chain.of(Expr.symbol(size), Expr.symbol(G))), "no sample");
    }

    @Test
    void aForceIsNotAddedToAMoment() {
        Expr force = Expr.of(Real.of(8), Dimension.FORCE);
        isRefused(
                () -> sheet.define(
                        Letter.working("M"),
                        force.times(Expr.length(Real.of(2))).minus(force)),
                "sets N·m beside N");
    }

    @Test
    void aFormulaHasTheDimensionOfItsLetter() {
        sheet.bind(REACTION.measuring(Dimension.FORCE), Real.of(4));
        isRefused(
                () -> sheet.result(Letter.working("M"), Dimension.MOMENT, Expr.symbol(REACTION)), "sets N·m beside N");
    }

    @Test
    void theSizeOfAPositiveLetterIsNotItsNegation() {
        isRefused(
                () -> sheet.show(Chain.of(
                        new Expr.Magnitude(Expr.symbol(F), true), Expr.symbol(F).negate())),
                "between bars");
    }

    @Test
    void aSignThatDependsOnTheLettersCannotBeClaimed() {
        Expr difference = Expr.symbol(F).minus(Expr.symbol(G));
        isRefused(() -> sheet.show(Chain.of(new Expr.Magnitude(difference, false), difference)), "between bars");
    }

    @Test
    void aCubeRootOfLettersIsCheckedToo() {
        Letter size = Letter.working("d");
        sheet.step("answer.step", "A step");
        sheet.abbreviate(size, new Expr.Root(Expr.symbol(F).over(Expr.symbol(G)), 3));
        sheet.show(Chain.of(Expr.symbol(F).over(Expr.symbol(size).pow(3)), Expr.symbol(G)));
        assertThat(sheet.finish()).hasSize(1);
        isRefused(
                () -> sheet.show(Chain.of(Expr.symbol(F).over(Expr.symbol(size).pow(2)), Expr.symbol(G))), "link 1");
    }

    @Test
    void aLetterThatTheSolverKnowsCannotBeMadeAnAbbreviation() {
        isRefused(() -> sheet.abbreviate(REACTION, Expr.symbol(F)), "not free");
    }
}
