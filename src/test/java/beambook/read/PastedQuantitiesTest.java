package beambook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a word processor or a PDF makes of a quantity is read rightly, or its two readings are offered. */
class PastedQuantitiesTest {
    private static final double INCH = 0.0254;

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    /** A calculation whose one result is the value. */
    private static String stated(String value) {
        return "calculation:\n  - y = " + value + "\n";
    }

    private void reads(String written, double inSi) {
        desk.accepts(stated(written));
        assertThat(desk.value(stated(written))).as(written).isCloseTo(inSi, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            10 ft-6 in | 126
            10ft–6in. | 126
            10 ft 6 in | 126
            10 ft. 6 in. | 126
            10'-6" | 126
            10'6" | 126
            10’ 6” | 126
            10′-6″ | 126
            10'-6'' | 126
            10'-6 | 126
            10' | 120
            6" | 6
            0'-4" | 4
            -10 ft 6 in | -126
            -10'-6" | -126
            20 ft - 10'-6" | 114
            2 * 10'-6" | 252
            10'-6 1/2" | 126.5
            10 ft-6-1/2 in | 126.5
            10'-6½" | 126.5
            10'-3/4" | 120.75
            10'-15/16" | 120.9375
            1 1/2 in | 1.5
            1-1/2 in | 1.5
            -1 1/2 in | -1.5
            1½ in. | 1.5
            1¹⁄₂ in | 1.5
            2-3/4 ft | 33
            15/16 in | 0.9375
            10 ft-18 in | 102
            10 ft - 18 in | 102
            10.5 ft-6 in | 120
            10 ft + 6 in | 126
            """)
    void readsFeetInchesAndFractions(String written, double inches) {
        reads(written, inches * INCH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2 m 50 cm | 2.5
            -2 м 5 см | -2.05
            2 m-50 cm | 1.5
            12'000 N | 12000
            12\u2009000 N | 12000
            3 𝑘𝑁 | 3000
            2\uF0B410^3 N | 2000
            \uF02D3 \uF06Dm | -3e-6
            1 in.4 / (1 in.^3) | 0.0254
            sin(30⁰) | 0.5
            29°59'60" / (1°) | 30
            30° 15' / (1°) | 30.25
            300 °K | 300
            2*105 | 210
            2(10 + 3) | 26
            8 (1-1/4) | 6
            9^½ | 3
            4^-½ | 0.5
            2.15^2 | 4.6225
            """)
    void readsWhatHasOneReading(String written, double inSi) {
        reads(written, inSi);
    }

    @Test
    void aBeamInFeetAndInchesIsWorkedInFeet() {
        String beam = "beam:\n  length: 10 ft-6 in\n  supports: [{type: fixed, at: 0}]\n"
                + "  loads: [{distributed: 1 N/m, to: 10'-6\"}]\nfind: [reaction at 0]\n";
        assertThat(desk.value(beam)).isCloseTo(126 * INCH, within(1e-12));
        assertThat(Desk.problem(beam).units().length().symbol()).isEqualTo("ft");
    }

    /** Each reading that is offered is taken with no further word, and has the value that it promises. */
    private void offers(String messages, String pasted, double ifPasted, String literal, double ifLiteral) {
        assertThat(messages).contains("`" + pasted + "`", "`" + literal + "`");
        reads(pasted, ifPasted);
        reads(literal, ifLiteral);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            200(103) MPa | 200(10^3) MPa | 2e11 | 200 * (103) MPa | 2.06e10
            10(10-6) | 10(10^-6) | 1e-5 | 10 * (10-6) | 40
            12 (10−6) | 12(10^−6) | 12e-6 | 12 * (10−6) | 48
            12(10)-6 | 12(10^-6) | 12e-6 | 12 * 10-6 | 114
            2.10^5 | 2·10^5 | 2e5 | 2.1^5 | 40.84101
            2.10⁵ | 2·10⁵ | 2e5 | 2.1⁵ | 40.84101
            2,10^5 | 2·10^5 | 2e5 | 2.1^5 | 40.84101
            (200)(103) | (200)(10^3) | 2e5 | (200) * (103) | 20600
            2×1013 | 2·10^13 | 2e13 | 2 * 1013 | 2026
            10'-18" | (10' + 18") | 3.5052 | 10' - (18") | 2.5908
            10.5'-6" | (10.5' + 6") | 3.3528 | 10.5' - (6") | 3.048
            2·105 | 2·10^5 | 2e5 | 2 * 105 | 210
            2x105 | 2·10^5 | 2e5 | 2 * 105 | 210
            2,1 х 1011 Па | 2,1·10^11 Па | 2.1e11 | 2,1 * 1011 Па | 2123.1
            2×10 -3 | 2·10^ -3 | 0.002 | 2 * 10 -3 | 17
            200 103 MPa | 200·10^3 MPa | 2e11 | 200103 MPa | 2.00103e11
            10-6 m | 10^-6 m | 1e-6 | (10-6) m | 4
            2–3 kN | 3 kN | 3000 | (2 - 3) kN | -1000
            2-1/2 kN | 2 1/2 kN | 2500 | (2 - 1/2) kN | 1500
            11⁄2 m | 1 1/2 m | 1.5 | (11/2) m | 5.5
            10' - 6" | 10'-6" | 3.2004 | 10' - (6") | 2.8956
            2*10 ft-6 in | 2*(10 ft 6 in) | 6.4008 | 2*10 ft - (6 in) | 5.9436
            10 ft-6 | 10 ft 6 in | 3.2004 | 10 ft - 6 ft | 1.2192
            """)
    void refusesWithBothReadings(String written, String pasted, double ifPasted, String literal, double ifLiteral) {
        offers(desk.refusal(stated(written)), pasted, ifPasted, literal, ifLiteral);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            10 ft - 6 in | 10 ft 6 in | 3.2004 | 10 ft - (6 in) | 2.8956
            10-6 | 10^-6 | 1e-6 | 10 - 6 | 4
            12*10-6 | 12·10^-6 | 12e-6 | 12 * 10-6 | 114
            12(10 - 6) | 12(10^-6) | 12e-6 | 12 * (10 - 6) | 48
            12 × 10 - 6 | 12·10^-6 | 12e-6 | 12 * 10 - 6 | 114
            2.10-6 | 2·10^-6 | 2e-6 | 2.1 -6 | -3.9
            2*105 МПа | 2·10^5 МПа | 2e11 | 2 * 105 МПа | 2.1e8
            2.105 MPa | 2·10^5 MPa | 2e11 | 2.1050 MPa | 2.105e6
            200 103 N | 200·10^3 N | 2e5 | 200103 N | 200103
            1-1/4 | 1 1/4 | 1.25 | 1 - 1/4 | 0.75
            13/4 in | 1 3/4 in | 0.04445 | (13/4) in | 0.08255
            2×10+5 | 2·10^5 | 2e5 | 2 * 10 + 5 | 25
            2÷4 kN | 4 kN | 4000 | 2/4 kN | 500
            3 m (10 ft) | 3 m | 3 | 3 m * (10 ft) | 9.144
            2·5 m | 2.5 m | 2.5 | 2 * 5 m | 10
            2 kN–3 kN | 3 kN | 3000 | 2 kN - 3 kN | -1000
            """)
    void warnsWhereTheArithmeticMayBeMeant(
            String written, String pasted, double ifPasted, String literal, double ifLiteral) {
        Run run = desk.check(stated(written));
        assertThat(run.err()).contains("warning: `" + written + "` looks like");
        assertThat(desk.value(stated(written))).isCloseTo(ifLiteral, withinPercentage(1e-10));
        offers(run.err(), pasted, ifPasted, literal, ifLiteral);
    }

    @Test
    void theValuesOfABeamGetTheWarningToo() {
        assertThat(desk.check(Desk.SPAN.replace("12 kN", "12 103 N")).err()).contains("p.md:9:", "`12·10^3 N`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12e-6 K-1 | `12e-6 K^-1`
            5 kN m-1 | `5 kN m^-1`
            20° C | write `°C`
            2 1/2^2 | a sign is missing
            10⁰ | `10°`
            \u00AD5 kN | soft hyphen
            (2 m)2 | put `^` before it if it is a power
            """)
    void namesWhatWasLost(String written, String words) {
        assertThat(desk.refusal("given: {F: 1 kN}\n" + stated(written))).contains(words);
    }
}
