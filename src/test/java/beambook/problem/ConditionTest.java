package beambook.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.read.Desk;
import beambook.statement.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Inverse problems, against closed forms. */
class ConditionTest {
    private static final String SPAN =
            "beam: {length: 4 m, EI: 4000 kN·m^2, points: {C: %s}, supports: [{type: pin, at: 0}, {type: roller, at: 4 m}], loads: [%s]}\n";

    /** The answers as numbers, once the page has been written and checked. */
    private static List<Double> solved(String yaml) {
        SolvedProblem solved = SolvedProblem.of(Desk.problem(yaml));
        solved.explain();
        return solved.answers().stream()
                .map(answer -> solved.problem()
                        .known()
                        .sampled(answer.value().letters())
                        .withNumbers(answer.value())
                        .toDouble())
                .toList();
    }

    /** FL³/48EI + 5wL⁴/384EI = 5 mm. */
    @Test
    void aLoadFollowsFromItsDeflection() {
        assertThat(solved("symbols: [F]\nsuch-that: [deflection at C = -5 mm]\nfind: [F, reaction at A]\n"
                        + SPAN.formatted("2 m", "{force: F, at: C}, {distributed: 2 kN/m}")))
                .containsExactly(10.0, 9.0);
    }

    /** The classic a = (√2 − 1)L/2. */
    @Test
    void supportsArePlacedForEqualMoments() {
        SolvedProblem solved = SolvedProblem.of(Desk.problem("""
                symbols: [q, L, a]
                assume: [a < L/2]
                beam: {length: L, points: {A: a, B: L - a, C: L/2}, supports: [{type: pin, at: A}, {type: roller, at: B}], loads: [{distributed: q}]}
                such-that: ["|moment at C| = |moment at A|"]
                find: [a]
                """));
        solved.explain();

        assertThat(solved.answers().get(0).value())
                .isEqualTo(Real.of(2)
                        .sqrt()
                        .minus(Real.ONE)
                        .times(Letter.of("L").real())
                        .over(2));
    }

    /** The end of the cantilever is held as by a wall: wL/2 and wL²/12. */
    @Test
    void twoConditionsFixTwoLetters() {
        assertThat(solved("""
                symbols: [P, M]
                beam: {length: 2 m, EI: 1000 kN·m^2, supports: [{type: fixed, at: 0}], loads: [{distributed: 6 kN/m}, {force: P, at: 2 m, direction: up}, {couple: M, at: 2 m, direction: clockwise}]}
                such-that: [deflection at 2 m = 0, slope at 2 m = 0]
                find: [P, M]
                """)).containsExactly(6.0, 2.0);
    }

    /** The largest deflection under one force is Fb(L² − b²)^1.5/(9√3·EI·L), and the uniform load adds at most 5wL⁴/384EI. */
    @Test
    void aConditionWithNoFormulaIsMetByTrial() {
        double perForce = Math.pow(15, 1.5) / (9 * Math.sqrt(3) * 4000 * 4);
        double uniform = 5 * 2 * 256 / (384.0 * 4000);

        assertThat(solved("symbols: [F]\nsuch-that: [max deflection = -5 mm]\n"
                                + SPAN.formatted("1 m", "{force: F, at: C}, {distributed: 2 kN/m}"))
                        .get(0))
                .isBetween((0.005 - uniform) / perForce, 1.01 * (0.005 - uniform) / perForce);
    }

    /** 10a(4 − a)/4 is 7.5 at a = 1 and at a = 3, and never exceeds 10. */
    @Test
    void noSolutionAndSeveralAreErrors() {
        String beam = "symbols: [a]\n" + SPAN.formatted("a", "{force: 10 kN, at: C}");

        assertThatThrownBy(() -> solved(beam + "such-that: [moment at C = 7.5 kN·m]\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("several solutions: a = 1 m; a = 3 m");
        assertThatThrownBy(() -> solved(beam + "such-that: [moment at C = 11 kN·m]\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no solution");
        assertThat(solved(beam + "assume: [a < 2 m]\nsuch-that: [moment at C = 7.5 kN·m]\n"))
                .containsExactly(1.0);
    }
}
