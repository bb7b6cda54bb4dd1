package beambook.kind.beam.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.document.BookSettingsReader;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.RandomBeams;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamStretch;
import beambook.problem.MethodChoice;
import beambook.problem.Query;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.text.Faults;
import beambook.site.course.AskedValue;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The equation of the elastic curve, its curvature, the conjugate beam and curved loads, against closed forms. */
class ElasticCurveTest {
    private static final String CANTILEVER = """
            symbols: [w, L]
            beam:
              length: L
              points: {A: 0, B: L}
              supports: [{type: fixed, at: A}]
            """;
    private static final String OVERHANG = """
            symbols: [P, a]
            beam:
              length: 3a
              points: {A: 0, B: 2a, C: 3a}
              supports: [{type: pin, at: A}, {type: roller, at: B}]
              loads: [{force: P, at: C}]
            """;
    private static final Real W = Letter.of("w").real();
    private static final Real P = Letter.of("P").real();
    private static final Real L = Letter.of("L").real();
    private static final Real A = Letter.of("a").real();
    private static final Real X = Letter.coordinate("x").real();
    private static final Real EI = Letter.E.real().times(Letter.I.real());

    @TempDir
    Path folder;

    private Document read(String problem) throws IOException {
        Path file = folder.resolve("beam.md");
        Files.writeString(file, "---\ntitle: Beam\n" + problem + "---\nSolve it.\n");
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()));
    }

    private SolvedProblem solved(String problem) throws IOException {
        return read(problem).solve().orElseThrow();
    }

    /** The lines of the answer, as the page has them. */
    private List<Real> answers(String problem) throws IOException {
        return solved(problem).explain().results().stream()
                .map(result -> result.chain().last().evaluate())
                .toList();
    }

    @Test
    void aUniformlyLoadedCantileverHasTheCurveOfTheTables() throws IOException {
        Real bracket = L.pow(2).times(6).minus(L.times(X).times(4)).plus(X.pow(2));
        assertThat(
                        answers(
                                CANTILEVER
                                        + "  loads: [{distributed: w}]\nfind: [elastic curve, radius of curvature at A]\nmethods: all\n"))
                .containsExactly(
                        W.times(X.pow(2)).times(bracket).over(EI.times(-24)),
                        EI.times(2).over(W.times(L.pow(2))));
    }

    /** In the span y = Pax(l² − x²)/6lEI, and the tip sinks by Pa²(l + a)/3EI, with l = 2a. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "double-integration",
                "moment-area",
                "conjugate-beam",
                "superposition",
                "virtual-work",
                "castigliano"
            })
    void anOverhangHasAFormulaForEachSegment(String method) throws IOException {
        List<Real> curve = answers(OVERHANG + "find: [elastic curve]\nmethods: [" + method + "]\n");
        assertThat(curve).hasSize(2);
        assertThat(curve.get(0))
                .isEqualTo(P.times(X).times(A.pow(2).times(4).minus(X.pow(2))).over(EI.times(12)));
        assertThat(curve.get(1).substitute(Letter.coordinate("x"), A.times(3)))
                .isEqualTo(P.times(A.pow(3)).over(EI).negate());
    }

    @Test
    void macaulayAnswersInOneLineThatIsNotMarked() throws IOException {
        SolvedProblem problem = solved(OVERHANG + "find: [elastic curve]\nmethods: [macaulay]\n");
        Solution solution = problem.explain();
        assertThat(problem.answers())
                .extracting(answer -> answer.find().text())
                .containsExactly("elastic curve on AB", "elastic curve on BC");
        assertThat(solution.results())
                .singleElement()
                .matches(result -> result.chain().contains(Expr.Bracket.class::isInstance));
        assertThat(AskedValue.of(problem, solution)).noneMatch(AskedValue::required);
    }

    @Test
    void whatHasNoValueIsRefused() throws IOException {
        assertThat(read(OVERHANG + "expect: {elastic curve: 0}\n").diagnostics())
                .anyMatch(fault -> fault.message().contains("is an equation"));
        assertThatThrownBy(() -> solved(OVERHANG + "find: [radius of curvature at A]\n"))
                .hasMessageContaining("infinite");
    }

    /** The hinge sinks as the tip of a cantilever under P/2; the load adds half of that to P(2a)³/48EI. */
    @Test
    void theConjugateBeamTakesAHinge() throws IOException {
        Real unit = P.times(A.pow(3)).over(EI);
        assertThat(answers("""
                symbols: [P, a]
                beam:
                  length: 3a
                  points: {A: 0, C: a, D: 2a, B: 3a}
                  hinges: [C]
                  supports: [{type: fixed, at: A}, {type: roller, at: B}]
                  loads: [{force: P, at: D}]
                find: [deflection at C, deflection at D]
                methods: [conjugate-beam]
                """)).containsExactly(unit.over(-6), unit.over(-4));
    }

    /** A force dP at x lowers the tip by x²(3L − x)dP/6EI, which for dP = wx²dx/L² adds up to 13wL⁴/180EI. */
    @ParameterizedTest
    @ValueSource(strings = {"initial-parameters", "direct-integration", "moment-area"})
    void aParabolicLoadIsIntegrated(String method) throws IOException {
        assertThat(answers(CANTILEVER + "  loads: [{distributed: w x^2/L^2}]\nfind: [deflection at B]\nmethods: ["
                        + method + "]\n"))
                .containsExactly(W.times(L.pow(4)).times(-13).over(EI.times(180)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"superposition", "conjugate-beam"})
    void aMethodOfStandardFiguresRefusesIt(String method) {
        assertThatThrownBy(() -> answers(CANTILEVER
                        + "  loads: [{distributed: w x^2/L^2}]\nfind: [deflection at B]\nmethods: [" + method + "]\n"))
                .hasMessageContaining("curved");
    }

    /** The sheet and the answer's check throw unless every method's formulas are the solver's. */
    @ParameterizedTest
    @MethodSource("seeds")
    void everyMethodGivesTheCurveOfARandomBeam(long seed) {
        Beam beam = seed % 2 == 0 ? RandomBeams.inNumbers(seed) : RandomBeams.inLetters(seed);
        Settings settings = new Settings(
                seed % 3 == 0 ? Language.RU : Language.EN,
                4,
                new Conventions(seed % 5 < 2, false, seed % 7 < 2, seed % 3 == 0));
        List<Query> curve = BeamStretch.ofBending(beam).stream()
                .<Query>map(stretch -> new BeamQuery.CurveOn(stretch.from(), stretch.to()))
                .toList();
        for (MethodChoice methods : List.of(MethodChoice.DEFAULT, MethodChoice.ALL)) {
            assertThat(RandomProblems.solved(beam, settings, Map.of(), methods, curve)
                            .explain()
                            .results())
                    .isNotEmpty()
                    .allMatch(result -> result.chain().first() instanceof Expr.Call);
        }
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("beams", 6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void theConjugateBeamReachesAnUnnamedMidspan(String language) throws IOException {
        String span = CANTILEVER.replace("{type: fixed, at: A}", "{type: pin, at: A}, {type: roller, at: B}");
        assertThat(answers(span
                        + "  loads: [{distributed: w}]\nfind: [max deflection]\nmethods: [conjugate-beam]\nlanguage: "
                        + language + "\n"))
                .containsExactly(W.times(L.pow(4)).times(-5).over(EI.times(384)));
    }
}
