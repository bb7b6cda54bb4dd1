package beambook.explain;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.problem.AnswerNotation;
import beambook.problem.TestProblems;
import beambook.statement.Letters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules must find the faults that they are there for. */
class PageRulesTest {
    private static final Letter FIRST = Letter.working("a_1");
    private static final Letter SECOND = Letter.working("a_2");

    private final Sheet sheet =
            new Sheet(AnswerNotation.of(TestProblems.bare(Letters.NONE)), SolverResults.of(Map.of()), Set.of(SECOND));

    @Test
    void findsATitleAndAFactThatComeTwice() {
        for (int i = 0; i < 2; i++) {
            sheet.step("statics.title");
            sheet.define(FIRST, Expr.whole(2).plus(Expr.whole(3)));
        }
        List<Step> steps = sheet.finish();
        assertThat(PageRules.repeatedTitles(steps)).containsExactly("Reactions");
        assertThat(PageRules.repeatedFacts(steps)).containsExactly("a_1 = 5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStepIsIdleUnlessTheAnswerUsesIt(boolean used) {
        sheet.step("statics.title");
        sheet.define(FIRST, Expr.whole(2).plus(Expr.whole(3)));
        sheet.step("sections.title");
        sheet.result(SECOND, Dimension.NONE, Expr.whole(4).plus(used ? Expr.symbol(FIRST) : Expr.whole(3)));
        assertThat(PageRules.idleSteps(sheet.finish(), List.of(), step -> false))
                .isEqualTo(used ? List.of() : List.of("Reactions"));
    }
}
