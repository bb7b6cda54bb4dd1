package beambook.kind.section.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.cli.Run;
import beambook.read.Desk;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltUpSectionTest {
    private static final double CM4 = 1e-8;
    private static final String PROPERTIES = "name,mass,Ix,Wx\nT 20,21,1840,184\nT 24,27.3,3460,289\n";

    @TempDir
    Path folder;

    private double value(String problem, String find) {
        return new Desk(folder).value(problem + "\nfind: [" + find + "]\n");
    }

    /** GOST 8510 has, for 125x80x8: Ix = 255.62, Iy = 82.95, |Ixy| = 84.1, x0 = 1.84 and y0 = 4.05. */
    @ParameterizedTest
    @CsvSource({
        "bottom-left, vertical, 255.62, -84.1, 1.84, 4.05", "bottom-right, vertical, 255.62, 84.1, 6.16, 4.05",
        "top-right, vertical, 255.62, -84.1, 6.16, 8.45", "top-left, vertical, 255.62, 84.1, 1.84, 8.45",
        "bottom-left, horizontal, 82.95, -84.1, 4.05, 1.84", "bottom-right, horizontal, 82.95, 84.1, 8.45, 1.84",
        "top-right, horizontal, 82.95, -84.1, 8.45, 6.16", "top-left, horizontal, 82.95, 84.1, 4.05, 6.16"
    })
    void anAngleFacesAsItIsTold(String heel, String leg, double ix, double ixy, double x, double y) {
        String angle = "section: {profile: уголок 125х80х8, heel: " + heel + ", long-leg: " + leg + "}";
        assertThat(value(angle, "Ix")).isCloseTo(ix * CM4, withinPercentage(1e-6));
        assertThat(value(angle, "Ixy")).isCloseTo(ixy * CM4, withinPercentage(1e-6));
        assertThat(value(angle, "centroid x")).isCloseTo(x / 100, withinPercentage(1e-6));
        assertThat(value(angle, "centroid y")).isCloseTo(y / 100, withinPercentage(1e-6));
    }

    /** Channel 20 has A = 23.4, Iy = 113, z0 = 2.07 and b = 7.6. */
    @ParameterizedTest
    @CsvSource({"left, right, 2.57", "right, left, 6.03"})
    void twoChannelsStandTheirGapApart(String first, String second, double arm) {
        String pair = "section: [{profile: швеллер 20, flanges: " + first + "}, {profile: швеллер 20, flanges: "
                + second + ", right-of: 1, gap: 1 cm}]";
        assertThat(value(pair, "Iy")).isCloseTo(2 * (113 + 23.4 * arm * arm) * CM4, withinPercentage(1e-6));
    }

    /** A square of 2 cm against one of 4 cm has a fifth of the area. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        above: 1 | 2 | 5
        below: 1, align: right | 3 | -1
        left-of: 1, align: top | -1 | 3
        right-of: 1, y: 0.5 cm | 5 | 1.5
        """)
    void aPartIsPutAgainstAnother(String place, double x, double y) {
        String pair = "section: [{shape: square, side: 4 cm}, {shape: square, side: 2 cm, " + place + "}]";
        assertThat(value(pair, "centroid x")).isCloseTo((8 + x) / 500, withinPercentage(1e-6));
        assertThat(value(pair, "centroid y")).isCloseTo((8 + y) / 500, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        above: 2 | is not an earlier part
        above: 1, y: 0 | state the same thing
        above: 1, align: top | must name an edge along the side
        x: 9 cm, gap: 1 cm | needs a part to be measured from
        above: 1, heel: top-left | only an angle has
        """)
    void aPlaceThatMeansNothingIsRefused(String place, String message) {
        assertThat(new Desk(folder)
                        .refusal(
                                "section: [{shape: square, side: 4 cm}, {shape: square, side: 2 cm, " + place + "}]\n"))
                .contains(message);
    }

    @Test
    void theVerticalAxisHasItsModuli() {
        String ring = "section: {shape: ring, radius: 0.05 m, inner-radius: 0.04 m}";
        assertThat(value(ring, "polar moment")).isCloseTo(Math.PI / 2 * (625 - 256) * CM4, withinPercentage(1e-6));
        assertThat(value(ring, "Zy")).isCloseTo(4.0 / 3 * (125 - 64) * 1e-6, withinPercentage(1e-6));
        // A triangle on its side: W = bh²/24 and Z = bh²(2 − √2)/6.
        String triangle = "section: {shape: triangle, width: 4 cm, height: 6 cm, rotate: 90}";
        assertThat(value(triangle, "Wy")).isCloseTo(6e-6, withinPercentage(1e-6));
        assertThat(value(triangle, "Zy")).isCloseTo(24e-6 * (2 - Math.sqrt(2)), withinPercentage(1e-6));
    }

    /** With sharp corners, two rectangles give −b²t²(b − t)²/4A = −106.58 cm⁴. */
    @Test
    void aCatalogueMayHoldAngles() {
        Run.write(folder, "own.csv", "name,shape,b,t\nEA 100x10,angle,100,10\n");
        assertThat(value("catalogue: own.csv\nsection: {profile: EA 100x10}", "Ixy"))
                .isCloseTo(-100.0 * 81 / 76 * CM4, withinPercentage(1e-6));
    }

    @Test
    void aCatalogueOfPropertiesServesADesign() {
        Run.write(folder, "own.csv", PROPERTIES);
        String problem = "catalogue: own.csv\nsection: {profile: T}\nmoment: 40 kN*m\nmaterial: {allowable: 160 MPa}\n";
        Run run = new Desk(folder).check(problem + "expect: {lightest profile: T 24, max tensile stress: 138.4 MPa}\n");
        assertThat(run.status()).as(run.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {profile: T 20} | max shear stress | this needs its outline
        {profile: T 20} | area | neither the figure
        {profile: T 20} | Iy | neither the figure
        {profile: T 20} | Zx | neither the figure
        {profile: T 20, rotate: 90} | Ix | must stand upright and alone
        """)
    void whatSuchACatalogueLacksIsNeverMadeUp(String section, String find, String message) {
        Run.write(folder, "own.csv", PROPERTIES);
        assertThat(new Desk(folder)
                        .refusal("catalogue: own.csv\nshear: 9 kN\nsection: " + section + "\nfind: [" + find + "]\n"))
                .contains(message);
    }
}
