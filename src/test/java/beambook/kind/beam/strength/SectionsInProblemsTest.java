package beambook.kind.beam.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.read.Desk;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sections together with letters, beams, designs and calculations, against closed forms. */
class SectionsInProblemsTest {
    private static final String SHAFT = """
            symbols: [F, l, d, sigma, tau]
            section: {shape: circle, diameter: d}
            beam: {length: l, supports: [{type: fixed, at: 0}], loads: [{force: F, at: l}]}
            find: [required d]
            """;

    private static final String CANTILEVER =
            "beam: {length: 2 m, supports: [{type: fixed, at: 0}], loads: [{force: 5 kN, at: 2 m}]}\n";

    @TempDir
    Path folder;

    private Desk desk() {
        return new Desk(folder);
    }

    @Test
    void aRequiredDiameterInLettersIsACubeRoot() {
        assertThat(desk().exact(SHAFT + "material: {allowable: sigma}\n")).isEqualTo("(32*F*l/(pi*sigma))^(1/3)");
    }

    @Test
    void anAssumptionSaysWhichRootGoverns() {
        String both = SHAFT + "material: {allowable: sigma, allowable-shear: tau}\n";
        assertThat(desk().refusal(both)).contains("assume: [4*F*sigma^2 < 27*pi*l^2*tau^3]");
        desk().accepts(both + "assume: [4F sigma^2 < 27 pi l^2 tau^3]\n");
    }

    @Test
    void aCubeRootOfLettersIsNotPassedOffAsItsOwnLetter() {
        String shaft = SHAFT + "material: {allowable: sigma}\n";
        assertThat(desk().refusal(shaft + "expect: {required d: d}\n")).contains("stays a formula");
        assertThat(desk().refusal(shaft + "calculation: ['r = {{required d}}/2']\n"))
                .contains("stays a formula");
    }

    @Test
    void theStiffnessItselfMayBeRequired() {
        String limited = CANTILEVER.replace("length: 2 m", "length: 2 m, allowable-deflection: 10 mm");
        assertThat(desk().value(limited + "find: [required EI]\n"))
                .isCloseTo(5e3 * 8 / (3 * 0.01), withinPercentage(1e-9));
    }

    @Test
    void aFoilIsStillDrawn() {
        desk().accepts("section: {shape: rectangle, width: 1 m, height: 0.1 mm}\nmoment: 1 N m\nshear: 1 N\n");
    }

    @Test
    void lettersStandUnderOneSquareRoot() {
        assertThat(desk().exact("""
                symbols: [M, b, h, sigma]
                section: {shape: rectangle, width: b, height: h}
                material: {allowable: sigma}
                moment: M
                find: [required h]
                """)).isEqualTo("sqrt(6*M/(b*sigma))");
    }

    @Test
    void aRingInTwoLettersHasItsPlasticModulusAndShearStress() {
        desk().accepts("""
                symbols: [d, D, V]
                section: {shape: ring, diameter: D, inner-diameter: d}
                shear: V
                find: [Zx, max shear stress]
                expect:
                  Zx: (D^3 - d^3)/6
                  max shear stress: 16V (D^2 + D d + d^2)/(3 pi (D^4 - d^4))
                """);
    }

    @Test
    void aBeamThatHogsStillGivesTheDepthsOfItsSectionInSagging() {
        assertThat(desk().value(CANTILEVER + """
                section: {shape: triangle, width: 90 mm, height: 150 mm}
                material: {E: 70 GPa, allowable: 160 MPa}
                find: [compressed depth]
                """)).isCloseTo(0.15 * 2 / 3, withinPercentage(1e-9));
    }

    @Test
    void oneSizeOfABimodularBeamIsFound() {
        String tee = """
                symbols: [h]
                section: {shape: tee, height: h, width: 120 mm, flange: 30 mm, web: 20 mm}
                material: {E-tension: 80 GPa, E-compression: 120 GPa, allowable-tension: 40 MPa, allowable-compression: 200 MPa}
                find: [required h]
                """;
        double height = desk().value(tee + CANTILEVER);
        // Hogging, with the axis in the web at c below the top: 80 S⁺ = 120 S⁻, and σ = E⁺Mc/D.
        double overhang = 0.1 * 0.03;
        double a = 80 * 0.01 - 120 * 0.01;
        double b = 80 * overhang + 120 * 0.02 * height;
        double c = (-b + Math.sqrt(b * b + 4 * a * (80 * overhang * 0.015 + 120 * 0.01 * height * height))) / (2 * a);
        double stiffness = 80 * (0.12 * Math.pow(c, 3) - 0.1 * Math.pow(c - 0.03, 3)) / 3
                + 120 * 0.02 * Math.pow(height - c, 3) / 3;
        assertThat(80 * 10e3 * c / stiffness).isCloseTo(40e6, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"section: IPE 200 | ''", "'' | 'segments: [{to: 1, section: {profile: IPE 200}}], '"})
    void bareNumbersBesideAProfileAreNotTakenForNewtonsAndMetres(String outside, String inside) {
        assertThat(desk().check(outside + "\nbeam: {length: 1, " + inside
                                + "supports: [{type: fixed, at: 0}], loads: [{force: 6, at: 1}]}\n")
                        .err())
                .contains("`6` has no unit");
    }

    @Test
    void aFamilyAmongPartsIsToldToNameItsSize() {
        assertThat(desk().refusal("section: {parts: [{profile: IPE}, {profile: IPE 200, x: 1 m}]}\n"))
                .contains("`IPE` needs a size here");
    }

    @Test
    void aFindMayOpenAYamlValueWithoutQuotes() {
        desk().accepts(Desk.SPAN + """
                calculation:
                  - {{max moment}} is the largest moment.
                  - check: {{max moment}} < 20 kN m
                  - {formula: "R = 2 {{reaction at A}}", name: Twice}
                  - {formula: S = {{reaction at B}}/2}
                expect: {R: 16 kN, S: 2 kN}
                """);
    }

    @ParameterizedTest
    @CsvSource({"2·105 N, ·10^5", "2 × 10-3 MN, ·10^-3"})
    void aPowerOfTenThatLostItsSuperscriptIsNotMultipliedOut(String force, String hint) {
        assertThat(desk().refusal(Desk.SPAN.replace("12 kN", force))).contains("lost its superscript", hint);
    }

    @Test
    void aZeroAmongLettersKeepsItsUnit() {
        Path file = desk().write(SHAFT.replace("required d", "deflection at 0"));
        assertThat(Desk.answers(file).get(0).get("unit").getAsString()).isEqualTo("m");
    }
}
