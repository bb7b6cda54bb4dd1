package beambook.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.CheckedChain;
import beambook.explain.FalseEquation;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.read.Desk;
import beambook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The left reaction of the span is 12 * 4 / 6 = 8 kN, whatever letter a solution gives it. */
class AnswerCheckTest {
    private final SolvedProblem solved = SolvedProblem.of(Desk.problem(Desk.SPAN));

    /** The solution with one line in its answer, which is true on its own sheet: the solver has no R_a to hold it against. */
    private Solution answering(Find find, long number, Unit unit) {
        Notation notation = AnswerNotation.of(solved.problem());
        Sheet sheet = new Sheet(notation, SolverResults.of(Map.of(Letter.working("R_A"), Real.of(8))), Set.of());
        Letter misspelt = Letter.working("R_a");
        Real value = Real.of(number).times(notation.units().valueOf(unit));
        sheet.bind(misspelt, value);
        CheckedChain line = sheet.checked(Chain.of(Expr.symbol(misspelt), notation.in(value, unit)));
        Solution solution = new Solution(
                List.of(),
                List.of(),
                List.of(),
                sheet.finish(),
                List.of(),
                Text.EMPTY,
                List.of(),
                List.of(new Solution.Result(find, Text.EMPTY, line, Text.EMPTY)),
                List.of());
        return new SolvedProblem(
                        new Outcome() {
                            @Override
                            public Problem problem() {
                                return solved.problem();
                            }

                            @Override
                            public Answer answer(Find asked) {
                                return solved.answer(asked);
                            }

                            @Override
                            public Solution explain(List<Answer> answers) {
                                return solution;
                            }
                        },
                        solved.answers())
                .explain();
    }

    private Find find() {
        return solved.problem().finds().get(0);
    }

    @Test
    void theRightValuePassesInAnyUnit() {
        assertThat(answering(find(), 8, Unit.KILONEWTON).results()).hasSize(1);
        assertThat(answering(find(), 8000, Unit.NEWTON).results()).hasSize(1);
    }

    @Test
    void aWrongValueUnderAnotherLetterIsCaught() {
        assertThatThrownBy(() -> answering(find(), 4, Unit.KILONEWTON)).isInstanceOf(FalseEquation.class);
    }

    @Test
    void theRightNumberWithAWrongUnitIsCaught() {
        assertThatThrownBy(() -> answering(find(), 8, Unit.NEWTON)).isInstanceOf(FalseEquation.class);
        assertThatThrownBy(() -> answering(find(), 8, Unit.METRE)).isInstanceOf(FalseEquation.class);
    }

    @Test
    void aFindWithNoLineIsCaught() {
        Find other = new Find("utilisation", new Query.Utilisation(), find().location());
        assertThatThrownBy(() -> answering(other, 8, Unit.KILONEWTON))
                .hasMessageContaining("does not answer `reaction at A`");
    }
}
