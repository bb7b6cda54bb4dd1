package beambook.kind.beam.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.explain.Block;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.Desk;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Beams with sections, their stresses and their design, through the real command and against closed forms. */
class StrengthTest {
    private static final String TIMBER = "section: {shape: rectangle, width: 100 mm, height: 200 mm}\n";
    private static final double TIMBER_W = 0.1 * 0.2 * 0.2 / 6;
    private static final double TIMBER_EI = 10e9 * 0.1 * 0.2 * 0.2 * 0.2 / 12;

    /** Flange 120 × 30 at the bottom, web 20 × 170. */
    private static final String TEE =
            "section: {shape: tee, height: 200 mm, width: 120 mm, flange: 30 mm, web: 20 mm, flange-at: bottom}\n";

    private static final double TEE_BELOW = (3600 * 15 + 3400 * 115) / 7000.0 / 1e3;
    private static final double TEE_I =
            (120 * 27_000 / 12.0 + 20 * Math.pow(170, 3) / 12 + 3600 * 3400 / 7000.0 * 100 * 100) / 1e12;

    @TempDir
    Path folder;

    private Desk desk() {
        return new Desk(folder);
    }

    private static String span(String extra, String loads) {
        return "beam: {length: 4 m, " + extra + "supports: [{type: pin, at: 0}, {type: roller, at: 4 m}], loads: ["
                + loads + "]}\n";
    }

    private void assertValue(String yaml, double expected) {
        assertThat(desk().value(yaml)).isCloseTo(expected, within(Math.abs(expected) * 1e-9));
    }

    @Test
    void aSectionAndAMaterialGiveTheStiffness() {
        assertValue(
                TIMBER + "material: {E: 10 GPa}\n" + span("", "{force: 6 kN, at: 2 m}") + "find: [deflection at 2 m]\n",
                -6e3 * 64 / (48 * TIMBER_EI));
    }

    @Test
    void aSegmentInheritsWhatItDoesNotState() {
        String beam = TIMBER + """
                material: {E: 10 GPa}
                beam:
                  length: 3 m
                  segments: [{to: 1 m}, {to: 2 m, material: {E: 20 GPa}}, {to: 3 m, section: {shape: rectangle, width: 50 mm, height: 200 mm}}]
                  supports: [{type: fixed, at: 0}]
                  loads: [{moment: 1 kN·m, at: 3 m, direction: counterclockwise}]
                find: [slope at 3 m]
                """;
        assertValue(beam, 1e3 * (1 + 0.5 + 2) / TIMBER_EI);
    }

    @Test
    void theSmallerMomentGovernsWhereItStretchesTheThinSide() {
        // Sagging 9 kN·m under the force and hogging 6 kN·m over the support.
        String beam = TEE
                + "beam: {length: 5 m, supports: [{type: pin, at: 0}, {type: roller, at: 4 m}], loads: [{force: 12 kN, at: 2 m}, {force: 6 kN, at: 5 m}]}\n";
        assertValue(beam + "find: [max tensile stress]\n", 6e3 * (0.2 - TEE_BELOW) / TEE_I);
        assertValue(beam + "find: [max compressive stress]\n", 9e3 * (0.2 - TEE_BELOW) / TEE_I);
    }

    @Test
    void aThinSegmentCanBeMoreDangerousThanTheWall() {
        String beam = """
                beam:
                  length: 2 m
                  segments: [{to: 1 m, section: {shape: circle, diameter: 80 mm}}, {section: {shape: circle, diameter: 50 mm}}]
                  supports: [{type: fixed, at: 0}]
                  loads: [{force: 1 kN, at: 2 m}]
                """;
        assertValue(beam + "find: [max tensile stress]\n", 32e3 / (Math.PI * Math.pow(0.05, 3)));
        assertValue(beam + "find: [max shear stress]\n", 4 / 3.0 * 1e3 / (Math.PI * 0.025 * 0.025));
    }

    @ParameterizedTest
    @CsvSource({"10, 16, 1", "0.2, 16, 2", "10, 5, 3"})
    void theStrictestCheckSetsTheAllowableLoad(double shear, int millimetres, int governing) {
        double[] limits = {10e6 * TIMBER_W, shear * 1e6 * 0.02 * 4 / 3, millimetres * 1e-3 * 48 * TIMBER_EI / 64};
        assertValue(
                "symbols: [F]\n" + TIMBER + "material: {E: 10 GPa, allowable: 10 MPa, allowable-shear: " + shear
                        + " MPa}\n" + span("allowable-deflection: " + millimetres + " mm, ", "{force: F, at: 2 m}")
                        + "find: [allowable F]\n",
                limits[governing - 1]);
    }

    @Test
    void aFixedLoadTakesItsShareOfTheStrength() {
        String start = "symbols: [F]\n" + TIMBER + "material: {allowable: 10 MPa}\n";
        assertValue(
                start + span("", "{force: F, at: 2 m}, {distributed: 2 kN/m}") + "find: [allowable F]\n",
                10e6 * TIMBER_W - 4e3);
        // Off centre the peak moves with F: R_B²/2q, with R_B = 2q + F/4.
        assertValue(
                start + span("", "{force: F, at: 1 m}, {distributed: 2 kN/m}") + "find: [allowable F]\n",
                4 * (Math.sqrt(2 * 2e3 * 10e6 * TIMBER_W) - 4e3));
    }

    @Test
    void aLimitFoundByTrialJustMeetsTheAllowedDeflection() {
        String start = TIMBER + "material: {E: 10 GPa}\n";
        String loads = "{force: F, at: 1 m}, {distributed: 2 kN/m}";
        double force = desk().value("symbols: [F]\n" + start + span("allowable-deflection: 16 mm, ", loads)
                + "find: [allowable F]\n");
        double deepest = IntStream.range(0, 30_000)
                        .mapToDouble(i -> 1 + i * 1e-4)
                        .map(x -> force * (4 - x) * (8 * x - x * x - 1) / 24
                                + 2e3 * x * (64 - 8 * x * x + x * x * x) / 24)
                        .max()
                        .orElseThrow()
                / TIMBER_EI;
        assertThat(deepest).isCloseTo(0.016, within(1e-9));
    }

    @Test
    void anAllowableLoadStaysInLetters() {
        assertThat(desk().exact("""
                symbols: [F, l, b, h, s]
                section: {shape: rectangle, width: b, height: h}
                material: {allowable: s}
                beam: {length: l, supports: [{type: fixed, at: 0}], loads: [{force: F, at: l}]}
                find: [allowable F]
                """)).isEqualTo("b*h^2*s/(6*l)");
    }

    @Test
    void aRequiredSizeComesFromStrengthOrStiffness() {
        String start =
                "symbols: [d]\nsection: {shape: circle, diameter: d}\nmaterial: {E: 200 GPa, allowable: 160 MPa}\n";
        String end = "find: [required d]\n";
        assertValue(start + span("", "{force: 10 kN, at: 2 m}") + end, Math.cbrt(32 * 10e3 / (Math.PI * 160e6)));
        assertValue(
                start + span("allowable-deflection: 10 mm, ", "{force: 10 kN, at: 2 m}") + end,
                Math.pow(10e3 * 64 * 64 / (48 * 200e9 * Math.PI * 0.01), 0.25));
        assertValue(start + "moment: -3 kN·m\n" + end, Math.cbrt(32 * 3e3 / (Math.PI * 160e6)));
    }

    @Test
    void aTubeOfGivenWallIsSizedToItsAllowableStress() {
        double d = desk().value(
                        "symbols: [d]\nsection: {shape: ring, diameter: d, inner-diameter: d - 10 mm}\nmaterial: {allowable: 160 MPa}\nmoment: 7.5 kN·m\nfind: [required d]\n");
        assertThat(7.5e3 * 32 * d / (Math.PI * (Math.pow(d, 4) - Math.pow(d - 0.01, 4))))
                .isCloseTo(160e6, within(1.0));
    }

    /** 30 kN·m needs 187.5 cm³, which IPE 200 has (194); 10 mm needs 2381 cm⁴, which takes IPE 220 (2772). */
    @ParameterizedTest
    @CsvSource({"100, IPE 200", "10, IPE 220"})
    void theLightestProfilePassesEveryCheck(int millimetres, String profile) {
        String problem = "section: {profile: IPE}\nmaterial: {E: 210 GPa, allowable: 160 MPa}\n"
                + span("allowable-deflection: " + millimetres + " mm, ", "{distributed: 15 kN/m}")
                + "find: [lightest profile]\n";
        assertThat(desk().exact(problem)).isEqualTo(profile);
        assertThat(desk().refusal(problem + "expect: {lightest profile: IPE 300}\n"))
                .contains("is " + profile + ", but IPE 300 is expected");
    }

    /** The prop's reaction makes ∫ M(u)·u/D du vanish, with u from the prop; M = Ru − qu²/2 sags up to u = 2R/q. */
    @Test
    void aBimodularProppedCantileverClosesItsGap() {
        String section = TEE + "material: {E-tension: 30 GPa, E-compression: 120 GPa}\n";
        double sagging = desk().value(section + "moment: 1 kN·m\nfind: [bending stiffness]\n");
        double hogging = desk().value(section + "moment: -1 kN·m\nfind: [bending stiffness]\n");
        double reaction = desk().value(section + """
                beam: {length: 4 m, supports: [{type: fixed, at: 0}, {type: roller, at: 4 m}], loads: [{distributed: 10 kN/m}]}
                methods: all
                find: [reaction at 4 m, max deflection]
                """);
        DoubleUnaryOperator primitive = u -> reaction * u * u * u / 3 - 10e3 * Math.pow(u, 4) / 8;
        double turn = primitive.applyAsDouble(2 * reaction / 10e3);
        assertThat(turn / sagging).isCloseTo((turn - primitive.applyAsDouble(4)) / hogging, within(1e-13));
        assertThat(reaction).isGreaterThan(15.2e3);
    }

    @Test
    void aBimodularCantileverBendsByTheStiffnessOfItsSense() {
        String section = TEE + "material: {E-tension: 80 GPa, E-compression: 120 GPa}\n";
        double hogging = desk().value(section + "moment: -1 kN·m\nfind: [bending stiffness]\n");
        assertValue(
                section
                        + "beam: {length: 2 m, supports: [{type: fixed, at: 0}], loads: [{force: 3 kN, at: 2 m}]}\nfind: [deflection at 2 m]\n",
                -3e3 * 8 / (3 * hogging));
    }

    /** Under a tip force the depth of equal strength is a parabola, which keeps 2/3 of the weight. */
    @Test
    void theBeamOfEqualStrengthSavesAThird() {
        Solution solution = SolvedProblem.of(Desk.problem("""
                beam:
                  length: 2 m
                  segments:
                    - {to: 1 m, section: {shape: rectangle, width: 50 mm, height: 100 mm}}
                    - {section: {shape: rectangle, width: 50 mm, height: 80 mm}}
                  supports: [{type: fixed, at: 0}]
                  loads: [{force: 1 kN, at: 2 m}]
                find: [weight saving]
                """)).explain();
        assertThat(solution.results().get(0).chain().last().evaluate().toDouble())
                .isCloseTo(1 / 3.0, within(1e-6));
        assertThat(solution.closing().stream().flatMap(step -> step.blocks().stream()))
                .anyMatch(block -> block instanceof Block.Paragraph words
                        && words.text().plain().equals("So the steps save 10%."));
    }

    /** Under a uniform load the depth is half an ellipse, and a round cantilever's area follows x to the power 2/3. */
    @Test
    void aUniformBeamHasAnOutlineOfEqualStrengthToo() {
        String find = "find: [weight saving]\n";
        assertThat(desk().value(TIMBER + span("", "{distributed: 2 kN/m}") + find))
                .isCloseTo(1 - Math.PI / 4, within(1e-6));
        assertThat(desk().value("section: {shape: circle, diameter: 40 mm}\n" + span("", "{force: 1 kN, at: 1 m}")
                        + find))
                .isCloseTo(0.4, within(1e-6));
        assertThat(desk().refusal("section: IPE 200\n" + span("", "{distributed: 2 kN/m}") + find))
                .contains("no simple outline");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "symbols: [F]|max tensile stress|needs the beam's section",
                "symbols: [F]\\nsection: IPE 200|allowable F|needs something to be checked against",
                "symbols: [F]\\nsection: IPE 200\\nmaterial: {allowable: 160 MPa}|required F|has no such limit",
                "symbols: [F]\\nsection: IPE 200\\nmaterial: {allowable: 160 MPa}|allowable G|is not a letter",
                "given: {F: 9000 kN}\\nsection: IPE\\nmaterial: {allowable: 160 MPa}|lightest profile|no IPE profile passes",
                "given: {F: 9 kN}\\nmaterial: {E-tension: 1 GPa, E-compression: 2 GPa}|slope at 0|needs a section",
                "given: {F: 9 kN}\\nsection: {shape: polygon, points: [[0, 0], [9 cm, 0], [0, 9 cm]]}|max tensile stress|bend sideways"
            })
    void whatCannotBeDesignedIsRefusedWithTheReason(String start, String find, String reason) {
        assertThat(desk().refusal(start.replace("\\n", "\n") + "\n" + span("", "{force: F, at: 2 m}") + "find: [" + find
                        + "]\n"))
                .contains(reason);
    }
}
