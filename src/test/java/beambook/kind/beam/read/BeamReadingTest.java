package beambook.kind.beam.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.problem.Find;
import beambook.problem.InsertedName;
import beambook.read.Desk;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeamReadingTest {
    private static final String TWO_FORCES = """
            symbols: [F, a, b, l]
            beam:
              length: l
              supports: [{type: pin, at: 0}, {type: roller, at: l}]
              loads: [{force: F, at: a}, {force: F, at: l - b}]
            find: [reaction at 0]
            """;
    private static final String STEPPED = """
            beam:
              length: 2 m
              STIFFNESS
              segments: [{to: 1 m, STEP}, {to: 2 m}]
              supports: [{type: fixed, at: 0}]
              loads: [{moment: 4 kN·m, at: 2 m, direction: ccw}]
            find: [slope at 2 m]
            """;

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static Beam beam(String yaml) {
        return Desk.problem(yaml).task(BeamTask.class).beam();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            force: -12 kN, at: 2 m | -8000
            force: 12 kN, at: 2 m, direction: up | -8000
            force: 12 kN, at: A | 12000
            moment: 12 kN·m, at: 2 m, direction: clockwise | -2000
            couple: 12 kN·m, at: B, direction: anticlockwise | 2000
            distributed: 2 kN/m | 6000
            distributed: 2 kN/m, from: 3 m | 1500
            distributed: [0, 3 kN/m], from: A, to: B | 3000
            distributed: [3 kN/m, 0], direction: up | -6000
            """)
    void loadsActAsTheyAreEntered(String load, double leftReaction) {
        assertThat(desk.value(Desk.SPAN.replace("force: 12 kN, at: 2 m", load))).isEqualTo(leftReaction);
    }

    @Test
    void warnsOfADirectionThatAMinusSignReverses() {
        assertThat(desk.check(Desk.SPAN.replace("12 kN", "-12 kN, direction: down"))
                        .err())
                .contains("warning", "acts up");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at: 2 m} | at: 7 m} | lies outside the beam, which runs from 0 to `6 m`
            at: 2 m} | at: -1 m} | lies outside the beam
            at: 2 m} | at: C} | the points are `A` and `B`
            ', at: 2 m' | '' | a force needs `at`
            force: 12 kN | moment: 12 kNm | a couple needs `direction`
            force: 12 kN | force: 12 kN, moment: 1 kNm | exactly one of
            force: 12 kN, at: 2 m | distributed: 2 kN/m, from: 4 m, to: 1 m | `to` must lie to the right of `from`
            force: 12 kN, at: 2 m | distributed: 2 kN/m, at: 4 m | has no `at`
            length: 6 m | length: -6 m | the length must be positive
            roller, at: 6 m, name: B | roller, at: 0 | already a support at `0`
            roller, at: 6 m | spring, at: 6 m | a spring needs `stiffness`
            roller, at: 6 m | spring, stiffness: 0, at: 6 m | a stiffness must be positive
            roller, at: 6 m | roller, stiffness: 1 kN/m, at: 6 m | only a spring
            roller, at: 6 m | guided, settlement: 1 mm, at: 6 m | cannot settle
            roller | hinge | may mean a support or a joint
            name: B | name: A | already taken
            name: B | name: 2 | cannot name a point
            '- {type: roller, at: 6 m, name: B}' | '' | mechanism: the whole of it
            reaction at A | reaction at 2 m | there is no support at `2 m`
            reaction at A | reaction moment at A | has no reaction moment
            reaction at A | shear at 2 m | write `shear left of 2 m`
            """)
    void refusesABeamThatMakesNoSense(String clean, String written, String words) {
        assertThat(desk.refusal(Desk.SPAN.replace(clean, written))).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hinges: [6 m] | cannot stand at an end
            hinges: [3 m, 300 cm] | already a hinge
            hinges: [3 m, 4 m] | mechanism: the part from D (at `3 m`) to B (at `6 m`) can move
            EI: 0 | EI must be positive
            segments: [{to: 4 m}] | not at the end of the beam
            segments: [{to: 4 m}, {to: 2 m}, {to: 6 m}] | must end to the right of `4 m`
            points: {C: D, D: C} | depends on itself
            """)
    void refusesWrongHingesStepsAndPoints(String line, String words) {
        assertThat(desk.refusal(Desk.SPAN.replace("pin", "fixed").replace("  loads:", "  " + line + "\n  loads:")))
                .contains(words);
    }

    @Test
    void nothingThatMustChooseASideStandsOnAHinge() {
        String hinged = Desk.SPAN.replace("pin", "fixed").replace("  loads:", "  hinges: [2 m]\n  loads:");
        assertThat(desk.value(hinged)).isEqualTo(12000);
        assertThat(desk.refusal(hinged.replace("force: 12 kN", "moment: 1 kNm, direction: cw")))
                .contains("cannot act on a hinge");
        assertThat(desk.refusal(hinged.replace("roller, at: 6 m", "fixed, at: 2 m")))
                .contains("holds the slope at a hinge");
    }

    @Test
    void namesTheOtherPointsFromLeftToRightWithLettersThatAreFree() {
        String yaml = "symbols: [D]\n"
                + Desk.SPAN
                        .replace("12 kN", "D")
                        .replace("[reaction at A]", "[moment at 1 m, slope at 5 m, moment at G]");
        assertThat(beam(yaml).axis().points().stream().map(BeamPoint::name)).containsExactly("A", "C", "G", "H", "B");
        assertThat(Desk.problem(yaml).finds().get(2).query())
                .isEqualTo(new BeamQuery.ValueAt(Response.MOMENT, Real.of(2), Side.AT));
    }

    @Test
    void namesStayDistinctPastTheAlphabet() {
        String loads = IntStream.range(1, 60)
                .mapToObj(i -> "{force: 1 kN, at: " + i + " dm}")
                .collect(Collectors.joining("\n    - "));
        assertThat(beam(Desk.SPAN.replace("{force: 12 kN, at: 2 m}", loads)).axis().points().stream()
                        .map(BeamPoint::name))
                .hasSize(61)
                .doesNotHaveDuplicates()
                .contains("A1");
    }

    @Test
    void positionsThatAreEqualUnderTheGivenValuesAreOnePoint() {
        Beam beam = beam("given: {l: 6 m, a: 200 cm}\n"
                + Desk.SPAN.replace("length: 6 m", "length: l").replace("reaction at A", "moment at a"));
        assertThat(beam.axis().positions())
                .containsExactly(Real.ZERO, Real.of(2), Letter.of("l").real());
        assertThat(beam.supports().get(1).at()).isEqualTo(beam.length());
    }

    static Stream<String> openProblems() {
        String mixed = "symbols: [a]\n" + Desk.SPAN.replace("at: 2 m}", "at: 2 m}\n    - {force: 1 kN, at: a}");
        String twoLoads = """
                symbols: [F, q]
                beam:
                  length: 3 m
                  supports: [{type: fixed, at: 0}]
                  loads: [{force: F, at: 3 m}, {force: q * 1 m, at: 1 m, direction: up}]
                find: [max shear]
                """;
        return Stream.of(
                TWO_FORCES,
                TWO_FORCES.replace("l - b", "b"),
                TWO_FORCES.replace("l - b", "l/2"),
                mixed,
                mixed.replace(" kN", "").replace(" m", ""),
                twoLoads,
                twoLoads.replace(" m", "").replace("{force: q * 1, at: 1,", "{distributed: q, to: 2,"));
    }

    @ParameterizedTest
    @MethodSource("openProblems")
    void theSuggestedAssumptionSettlesWhatIsOpen(String yaml) {
        Matcher hint = Pattern.compile("`(assume: \\[.*?\\])`").matcher(desk.refusal(yaml));
        assertThat(hint.find()).isTrue();
        desk.accepts(hint.group(1) + "\n" + yaml);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[a + b < l]", "[a < l/2, b <= l/2]", "[0 < a < l - b < l]", "l - b > a", "[a = l/3, l/4 = b]"})
    void takesChainsAndEqualities(String assumptions) {
        desk.accepts("assume: " + assumptions + "\n" + TWO_FORCES + "expect: {moment at a: F a (l - a + b)/l}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [a + b < l, l < b] | `l < b` cannot hold
            [a + b < l, a < F] | mixes a length with a force
            [a] | not an inequality
            [2a = 3b] | must be a single letter
            """)
    void refusesAssumptionsThatMakeNoSense(String assumptions, String words) {
        assertThat(desk.refusal("assume: " + assumptions + "\n" + TWO_FORCES)).contains(words);
    }

    /** Under an end couple the slope is the sum of M l / EI: 4/2000 + 4/1000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | EI: 1000 kN·m² | EI: 2000 kN·m²
            '' | EI: 1000 kN·m² | EI: 2EI
            '' | EI: 1000 kN·m² | I: 2I
            '' | EI: 1000 kN·m² | E: 200 GPa, I: 1000 cm4
            '' | E: 200 GPa; I: 500 cm4 | I: 2I
            '' | E: 200 GPa; I: 500 cm4 | E: 400 GPa
            '' | E: 200 GPa; I: 500 cm4 | EI: 2EI
            'given: {EI: 1000 kN·m²}' | '' | EI: 2EI
            'given: {EI: 1000 kN·m²}' | '' | I: 2I
            'given: {E: 200 GPa, I: 500 cm4}' | '' | EI: 2EI
            'given: {I: 500 cm4}' | E: 200 GPa | I: 2I
            'given: {I: 500 cm4}' | EI: 1000 kN·m² | EI: 2000 kN·m²
            """)
    void aSegmentInheritsAndMayScaleTheBeamsStiffness(String given, String stiffness, String step) {
        assertThat(desk.value(given + "\n"
                        + STEPPED.replace("STIFFNESS", stiffness.replace("; ", "\n  "))
                                .replace("STEP", step)))
                .isEqualTo(0.006);
    }

    @Test
    void aSecondMomentAloneCannotChangeAProduct() {
        assertThat(desk.refusal(STEPPED.replace("STIFFNESS", "EI: 1000 kN·m²").replace("STEP", "I: 500 cm4")))
                .contains("only the product `EI` is known");
    }

    @Test
    void resolvesInsertedValuesOffTheAxisAndGivenLetters() {
        Document document =
                DocumentReader.read(desk.write("given: {P: 500 N}\nsymbols: [c]\n" + Desk.SPAN), BookSettings.DEFAULT);
        Location at = new Location("p.md", 20, 5);
        Find find = ((InsertedName.OfFind) document.inserted(" moment at 450 cm ", at)).find();
        assertThat(document.solve().orElseThrow().answer(find).value()).isEqualTo(Real.of(4 * 1500));
        assertThat(document.inserted("Р", at))
                .isEqualTo(new InsertedName.OfLetter(
                        Letter.of("P"), new Stated(Real.of(500), Unit.NEWTON), Dimension.FORCE));
        assertThatThrownBy(() -> document.inserted("c", at)).hasMessageContaining("no value to insert");
        assertThatThrownBy(() -> document.inserted("moment at 9 m", at))
                .hasMessageStartingWith("p.md:20:15: `9 m` lies outside");
    }
}
