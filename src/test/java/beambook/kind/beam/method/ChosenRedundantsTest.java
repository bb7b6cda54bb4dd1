package beambook.kind.beam.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.document.BookSettingsReader;
import beambook.document.DocumentReader;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Mechanism;
import beambook.kind.beam.model.RandomBeams;
import beambook.kind.beam.model.Release;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.MethodChoice;
import beambook.problem.Query;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.read.text.Faults;
import beambook.statement.Conventions;
import beambook.statement.InputException;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The author's choice of a primary system, and polynomial loads, against the closed forms of the handbooks. */
class ChosenRedundantsTest {
    private static final String PROPPED = "[{type: fixed, at: A}, {type: roller, at: B}]";
    private static final String WALLS = "[{type: fixed, at: A}, {type: fixed, at: B}]";
    private static final String TWO_SPANS = "[{type: pin, at: A}, {type: roller, at: C}, {type: roller, at: B}]";
    private static final Real LOAD = Letter.of("w").real().times(Letter.of("L").real());

    @TempDir
    Path folder;

    private Path file(String supports, String load, String rest) throws IOException {
        return Files.writeString(folder.resolve("beam.md"), """
                ---
                symbols: [w, L]
                beam:
                  length: L
                  points: {A: 0, D: L/4, C: L/2, B: L}
                  supports: %s
                  loads: [{distributed: %s}]
                %s
                ---
                """.formatted(supports, load, rest));
    }

    private Solution solve(String supports, String load, String rest) throws IOException {
        Path file = file(supports, load, rest);
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                .solve()
                .orElseThrow()
                .explain();
    }

    private static String supports(String name) {
        return name.equals("propped") ? PROPPED : name.equals("walls") ? WALLS : TWO_SPANS;
    }

    /** The right reaction over wL. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            propped | reaction at B                  | R_B  | 3 | 8
            propped | reaction at A                  | R_A  | 3 | 8
            propped | reaction moment at A           | M_RA | 3 | 8
            propped | moment at A                    | M_A  | 3 | 8
            propped | moment at C                    | M_C  | 3 | 8
            walls   | reaction at B, moment at C     | R_B  | 1 | 2
            walls   | moment at A, reaction at B     | M_A  | 1 | 2
            walls   | moment at D, moment at C       | M_D  | 1 | 2
            spans   | reaction at A                  | R_A  | 3 | 16
            spans   | moment at C                    | M_C  | 3 | 16
            spans   | moment at D                    | M_D  | 3 | 16
            """)
    void everyPrimarySystemGivesTheSameReaction(String beam, String chosen, String first, int above, int below)
            throws IOException {
        for (String rest : List.of("language: en", "language: ru", "methods: [force-method]", "methods: all")) {
            Solution solution = solve(
                    supports(beam),
                    "w",
                    rest + "\nredundants: [" + chosen + "]\nfind: [reaction at B, deflection at D, diagrams]");
            assertThat(solution.results().get(0).chain().last().evaluate())
                    .isEqualTo(LOAD.times(Real.of(above, below)));
            if (solution.methodNames().contains("force-method")) {
                assertThat(RandomProblems.chains(solution))
                        .anyMatch(chain -> chain.toString().startsWith(first + " = X_1"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            walls   | reaction at B                 | indeterminacy is 2, but `redundants` lists 1
            propped | reaction at B, moment at A    | indeterminacy is 1, but `redundants` lists 2
            walls   | reaction at A, reaction at B  | leave a mechanism: the part from A to B
            propped | moment at B                   | is known from statics
            propped | deflection at C               | cannot be a redundant
            propped | reaction at C                 | there is no support at
            walls   | moment at A, reaction moment at A | repeats an earlier redundant
            """)
    void aChoiceThatLeavesNoDeterminateBeamIsRefusedAtItsLine(String beam, String chosen, String message)
            throws IOException {
        Path file = file(supports(beam), "w", "redundants: [" + chosen + "]");
        assertThat(DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()))
                        .diagnostics())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.message()).contains(message);
                    assertThat(fault.location().line()).isEqualTo(8);
                });
    }

    /** A force at x gives the prop x²(3L − x)/2L³ of itself, which integrates to 13wL/60 for this load. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "language: en",
                "language: ru",
                "methods: [force-method]",
                "methods: [three-moment]",
                "methods: [unit-load]",
                "methods: [castigliano]"
            })
    void aParabolicLoadOnAProppedCantilever(String rest) throws IOException {
        Solution solution = solve(PROPPED, "w*x^2/L^2", rest + "\nfind: [reaction at B, deflection at C, diagrams]");
        assertThat(solution.results().get(0).chain().last().evaluate()).isEqualTo(LOAD.times(Real.of(13, 60)));
    }

    /** The end moment is the mean ordinate of the simple span's diagram: wL²/15 under a parabola of height w. */
    @Test
    void aSymmetricParabolicLoadBetweenWalls() throws IOException {
        Solution solution = solve(WALLS, "4*w*x*(L - x)/L^2", "find: [moment at A, deflection at C]");
        assertThat(solution.results().get(0).chain().last().evaluate())
                .isEqualTo(LOAD.times(Letter.of("L").real()).over(-15));
    }

    @Test
    void diagramsOfAParabolicLoadAreNotMultiplied() {
        assertThatThrownBy(() -> solve(PROPPED, "w*x^2/L^2", "methods: [vereshchagin]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not made of simple figures");
    }

    /** The sheet holds every line against the solver, on beams with hinges, springs, steps and settlements too. */
    @Test
    void anyAdmissibleChoiceOnARandomBeamIsWorkedAsChosen() {
        int worked = 0;
        for (long seed = 1; seed <= Long.getLong("beams", 60); seed++) {
            Beam beam = RandomBeams.inNumbers(seed);
            if (beam.indeterminacy() < 1 || beam.indeterminacy() > 3) {
                continue;
            }
            Beam chosen = someChoice(beam, new Random(seed * 7919));
            boolean russian = seed % 2 == 0;
            Settings settings =
                    new Settings(russian ? Language.RU : Language.EN, 4, new Conventions(false, false, false, russian));
            Query moved = new BeamQuery.ValueAt(Response.DEFLECTION, beam.axis().position(1), Side.AT);
            Solution solution = RandomProblems.solved(
                            chosen,
                            settings,
                            Map.of(),
                            seed % 3 == 0 ? MethodChoice.ALL : MethodChoice.DEFAULT,
                            seed % 4 == 0 ? List.of() : List.of(new BeamQuery.Largest(Response.MOMENT), moved))
                    .explain();
            assertThat(solution.methodNames()).as("seed " + seed).containsAnyOf("force-method", "superposition");
            worked++;
        }
        assertThat(worked).isGreaterThan(10);
    }

    private static Beam someChoice(Beam beam, Random random) {
        List<Release> candidates = new ArrayList<>();
        beam.restraints().forEach(held -> candidates.add(new Release(held.at(), held.held())));
        beam.axis().positions().stream()
                .filter(at ->
                        !beam.axis().isEnd(at) && !beam.hinges().contains(at) && !beam.canJump(Response.MOMENT, at))
                .forEach(at -> candidates.add(new Release(at, Response.MOMENT)));
        while (true) {
            Collections.shuffle(candidates, random);
            Beam chosen = beam.withReleases(candidates.subList(0, beam.indeterminacy()));
            if (Mechanism.of(chosen.withInsertedHinges(), chosen.unreleased()).isEmpty()) {
                return chosen;
            }
        }
    }
}
