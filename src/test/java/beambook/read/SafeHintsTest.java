package beambook.read;

import static beambook.read.Desk.SPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.cli.Run;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No hint leads to a wrong result, and what would be wrong in silence gets a message. */
class SafeHintsTest {
    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static String cantilever(String letters, String loads, String find) {
        return letters + "\nbeam:\n  length: L\n  supports: [{type: fixed, at: 0}]\n  loads: [" + loads + "]\nfind: ["
                + find + "]\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            symbols: [q, L] | [0, q х/L] | the formula with no brackets
            symbols: [q, L] | q L/x | must be a polynomial
            symbols: [q, L] | q x^7/L^7 | of degree 6 at most
            given: {q: 1 kN/m, L: 2 m, x: 1 m} | q x/L | `x` has a value
            given: {q: 1 kN/m, L: 2 m} | q x^2/L | is needed here
            """)
    void aLoadThatIsNoPolynomialInTheCoordinateIsRefused(String letters, String load, String reason) {
        assertThat(desk.refusal(cantilever(letters, "{distributed: " + load + "}", "reaction at 0")))
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            symbols: [q, L] | qx/L | q*L/2
            symbols: [q, L, x] | q x/L | q*L/2
            symbols: [q, L, z] | q (L - z)/L | q*L/2
            symbols: [q, L] | q x^2/L^2 | q*L/3
            symbols: [q, L] | 4q x(L - x)/L^2 | 2*q*L/3
            """)
    void aLoadInTheCoordinateVariesAlongTheBeam(String letters, String load, String reaction) {
        assertThat(desk.exact(cantilever(letters, "{distributed: " + load + "}", "reaction at 0")))
                .isEqualTo(reaction);
    }

    @Test
    void theLinearLoadOfTheHintGivesHalfOfQL() {
        assertThat(desk.exact(cantilever("symbols: [q, L]", "{distributed: [0, q]}", "reaction at 0")))
                .isEqualTo("q*L/2");
        assertThat(desk.check(cantilever("symbols: [q, L]", "{distributed: 0–q}", "reaction at 0"))
                        .err())
                .contains("is read as a difference", "[0, q]");
    }

    @Test
    void xMayBeAPositionOrAnIntensity() {
        String position = cantilever(
                "given: {q: 3 kN/m, L: 2 m, x: 1 m}", "{distributed: q x/L}, {force: 1 kN, at: x}", "reaction at 0");
        desk.accepts(position);
        assertThat(desk.value(position)).isEqualTo(4000);
        desk.accepts(cantilever("given: {x: 3 kN/m, L: 2 m}", "{distributed: 2x}", "reaction at 0"));
        Run alone = desk.check(cantilever("symbols: [x, L]", "{distributed: x}", "reaction at 0"));
        assertThat(alone.status()).isZero();
        assertThat(alone.err()).contains("`x` is taken for a constant");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 kN | 12 mN | `1e-3 N` | did you mean
            12 kN | 12 klb | `kip` | did you mean
            12 kN | 12 tons | a US ton `2 kip` | did you mean
            12 kN | 12 kH | `kN` | each of its letters
            12 kN | 1O kN | looks like a digit | did you mean
            12 kN | 12 kN * cos(30°) | only in a formula | declare it
            at: 2 m | at: 2 yd | a yard is `3 ft` | each of its letters
            at: 2 m | at: 2 metrs | did you mean the unit `met | convert
            'length: 6 m' | 'length: 6 m~E: 200' | `MPa`, `GPa` or `ksi` | units:
            'length: 6 m' | 'length: 6 m~I: 572 cm' | `mm^4`, `cm^4` or `in^4` | `m^4`
            'force: 12 kN, at: 2 m' | 'distributed: 5 kN/m2' | by the width | fitting
            'force: 12 kN, at: 2 m' | 'distributed: [1,200 N/m]' | `1200 N/m` | fitting
            'force: 12 kN' | 'moment: 1 kNm, direction: c-clockwise' | `counterclockwise` | did you mean
            'force: 12 kN' | 'moment: 1 kNm' | `direction: counterclockwise` | did you mean
            'force: 12 kN' | 'uvl: 1 kN/m' | `distributed` | did you mean
            'force: 12 kN' | 'nonuniform: 1 kN/m' | `distributed` | did you mean
            'type: pin' | 'type: unpinned' | `roller` | did you mean
            reaction at A | min moment | may mean | did you mean
            """)
    void adviceKeepsTheMeaning(String sound, String faulty, String advice, String misleading) {
        assertThat(desk.refusal(SPAN.replace(sound, faulty.replace("~", "\n  "))))
                .contains(advice)
                .doesNotContain(misleading);
    }

    private static String thermal(String lines) {
        return "given: {T: 20 °C, T0: 5 °C, ΔT: 30 °C, V: 1 m^3, m_a: 1.2 kg, R: 287 J/(kg K), a: 12e-6 1/K,"
                + " b: 17e-6 1/°C, L: 2 m, p0: 1 bar}\ncalculation:\n  - " + lines.replace(" ~ ", "\n  - ") + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p = m_a R T/V [kPa]
            p = m_a R * 20 °C/V
            p = p0 T/T0
            p = p0 T/(5 °C)
            p = m_a * 287 J/(kg K) * T/V
            u = T^4
            u = 1/T
            T1 = (T + T0)/2 ~ p = m_a R T1/V
            p = m_a R (T - ΔT)/V
            check: m_a R T/V < p0
            T1 = p0 V/(m_a R) [°C]
            """)
    void aReadingInCelsiusIsNotTakenForAbsolute(String lines) {
        Run run = desk.check(thermal(lines));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("warning: ", "273.15");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u = a T L
            u = -(b - a) T L
            u = 12e-6 1/K * T L
            u = m_a R (T - T0)
            u = m_a R (T - 5 °C)
            u = m_a R ΔT
            u = m_a * 287 J/(kg °C) * ΔT
            T1 = T - T0 ~ u = m_a R T1
            T1 = -20 °C ~ u = m_a R (T - T1)
            T1 = T + 1 mm/(a L) [°C]
            c = 0.7/(80 °C) ~ u = c T
            check: T < 100 °C
            """)
    void differencesAndExpansionNeedNoWarning(String lines) {
        desk.accepts(thermal(lines));
    }

    @Test
    void theGasLawInKelvinsIsRight() {
        String gas = "given: {T: 293.15 K, V: 1 m^3, m_a: 1.2 kg, R: 287 J/(kg K)}\ncalculation:\n  - p = m_a R T/V\n";
        desk.accepts(gas);
        assertThat(desk.value(gas)).isCloseTo(1.2 * 287 * 293.15, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ['Start at A', 'use statics']
            ["Start at A", use statics]
            [Start at A, 'use statics']
            """)
    void quotedHintsAreWhole(String hints) {
        Document document = DocumentReader.read(
                new SourceText("p.md", Desk.page("hints: " + hints + "\n" + SPAN)), BookSettings.DEFAULT);
        assertThat(document.diagnostics()).isEmpty();
        assertThat(document.teaching().hints())
                .extracting(SourcePhrase::text)
                .containsExactly("Start at A", "use statics");
    }
}
