package beambook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.UnitSystem;
import beambook.problem.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    private static final double POUND = 0.45359237 * 9.80665;
    private static final double INCH = 0.0254;

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    /** A cantilever whose wall takes the one load on it. */
    private static String cantilever(String length, String stiffness, String load, String find) {
        return "beam:\n  length: " + length + "\n  " + stiffness
                + "\n  supports: [{type: fixed, at: 0}]\n  loads:\n    - " + load.replace("; ", "\n      ")
                + "\nfind: [" + find + "]\n";
    }

    private static String withForce(String force) {
        return cantilever("1 m", "", "force: " + force + "; at: 1 m", "reaction at 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,5 kN | 2500
            0,125 kN | 125
            12 000 N | 12000
            1\u00A0200\u202F000,5 N | 1200000.5
            1,200,000 N | 1200000
            1,200.5 N | 1200.5
            12kN | 12000
            12 KN | 12000
            12 кН | 12000
            12 кH | 12000
            .5 kN | 500
            2e5 N | 200000
            2,5E-3 MN | 2500
            2·10^5 N | 200000
            2×10⁵ N | 200000
            2 x 10^5 N | 200000
            2*10**-3 kN | 2
            −3 kN | -3000
            –3\u00A0kN | -3000
            5 kN – 2 kN | 3000
            100 kgf | 980.665
            2 тс | 19613.3
            2 tf | 19613.3
            1/2 kN | 500
            ½ kN | 500
            12 kN/m * 2 m | 24000
            20 kN·m/2 m | 10000
            20 kN·m / (4 m) | 5000
            3 N/mm² · 5 cm2 | 1500
            2 MPa * (3 mm)^2 | 18
            sqrt(16) kN | 4000
            -2^2 kN + 10 kN | 6000
            """)
    void readsForcesAsTheyAreTyped(String written, double newtons) {
        assertThat(desk.value(withForce(written))).isEqualTo(newtons);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20 kNm",
                "20 kN m",
                "20 kN*m",
                "20 kN·m",
                "20 kN.m",
                "20 kN-m",
                "20 кН·м",
                "20 кНм",
                "2e7 N⋅mm",
                "2000 kN cm"
            })
    void readsEverySpellingOfAMoment(String written) {
        assertThat(desk.value(cantilever(
                        "1 m", "", "moment: " + written + "; at: 1 m; direction: cw", "reaction moment at 0")))
                .isEqualTo(20000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 GPa | 572 cm^4
            2e5 MPa | 572 cm4
            2×10⁵ N/mm² | 572 cm⁴
            2·10^5 МПа | 572 см⁴
            2·10^4 кН/см2 | 5,72e6 мм^4
            """)
    void readsModuliAndSecondMoments(String modulus, String moment) {
        String beam =
                cantilever("2 m", "E: " + modulus + "\n  I: " + moment, "force: 3 kN; at: 2 m", "deflection at 2 m");
        assertThat(desk.value(beam)).isCloseTo(-3000 * 8 / (3 * 2e11 * 572e-8), within(1e-15));
    }

    @Test
    void readsUsUnits() {
        String beam =
                cantilever("12 ft", "E: 29000 ksi\n  I: 510 in^4", "force: 10 kips; at: 144 in", "deflection at 12 ft");
        assertThat(desk.value(beam)).isCloseTo(-10 * Math.pow(144, 3) / (3 * 29000 * 510) * INCH, within(1e-15));
        assertThat(desk.value(cantilever(
                        "5 ft + 6 in", "", "moment: 3 kip-ft; at: 1 ft; direction: cw", "reaction moment at 0")))
                .isCloseTo(3000 * POUND * 12 * INCH, within(1e-9));
    }

    @Test
    void aCommaBeforeThreeDigitsIsDecimalOnlyInRussian() {
        assertThat(desk.refusal(withForce("1,200 N"))).contains("ambiguous in an English book", "`1200` or `1.200`");
        assertThat(desk.value("language: ru\n" + withForce("1,200 N"))).isEqualTo(1.2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            qa^2/2 | q*a^2/2
            1/2 q a² | q*a^2/2
            (1/2)qa^2 | q*a^2/2
            5Fa/2 | 5*F*a/2
            Pa | P*a
            2 Pa | 2*P*a
            F (l - b) | F*(l - b)
            Flb/a | F*b*l/a
            F l^2/2a | F*l^2/(2*a)
            F l^2/(2a) | F*l^2/(2*a)
            F/(2l) (l^2 + a^2) | F*(a^2 + l^2)/(2*l)
            F1 a + F_1 a + F₁а | 3*F1*a
            αFa + alpha F a | 2*F*a*alpha
            3EI/l | 3*EI/l
            EI_2/l | EI_2/l
            m | m
            Fa√3/2 | sqrt(3)*F*a/2
            πFa | pi*F*a
            """)
    void readsLettersAsAnEngineerMeansThem(String written, String exact) {
        assertThat(desk.exact("symbols: [F, P, q, a, b, l, m, F1, alpha, EI_2]\nassume: [b < l]\n"
                        + cantilever(
                                "l",
                                "",
                                "moment: " + written + "; at: l; direction: clockwise",
                                "reaction moment at 0")))
                .isEqualTo(exact);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/4l | write `3/(4l)` or `3/4 * l`
            l^2/2 a | ambiguous
            l/2(l - a) | ambiguous
            1 2 l | a sign is missing
            l2 | for a power write `l^2`
            L | did you mean `l`?
            2x | `x` is neither a declared letter nor a unit
            m | a unit with no number
            l/(a - a) | division by zero
            l - | missing here
            (l | not closed
            l) | never opened
            l^a | an exponent must be
            $l$ | without TeX
            1.2.3 l | more than one point
            F | `F` cannot be both a force and a length
            a + F | mixes a length with a force
            """)
    void refusesByNameWhatItCannotReadForSure(String position, String words) {
        assertThat(desk.refusal(
                        "symbols: [F, a, l]\n" + cantilever("l + a", "", "force: F; at: " + position, "reaction at 0")))
                .contains("p.md:9:", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | `12` has no unit
            12 kN + 3 | has no unit
            12 kN/m | is a force per length, but a force is needed
            12 kg | write the unit of force `kgf`
            12 mN | `MN` is another unit
            """)
    void checksUnits(String force, String words) {
        assertThat(desk.refusal(withForce(force))).contains(words);
    }

    @Test
    void aLetterCannotBeBothAForceAndACouple() {
        assertThat(desk.refusal("symbols: [F]\n"
                        + withForce("F").replace("find", "    - {moment: F, at: 1 m, direction: cw}\nfind")))
                .contains("`F` cannot be both a force and a couple", "by line 8");
    }

    @Test
    void aDeclaredLetterWinsOverAUnitExceptInAGivenValue() {
        String beam = cantilever("l", "", "moment: 2m; at: l; direction: cw", "reaction moment at 0");
        assertThat(desk.value("given: {m: 5 kN·m, l: 2 m}\n" + beam)).isEqualTo(10000);
        assertThat(desk.refusal("given: {m: 5 kN·m, l: 2 m}\n" + beam.replace("at: l", "at: 1 m")))
                .contains("not as the unit");
    }

    @Test
    void givenValuesMayUseEachOtherButNotThemselves() {
        assertThat(desk.value("given: {F: k q a, q: 3 kN/m, a: 50 cm, k: 4}\n" + withForce("F")))
                .isEqualTo(6000);
        assertThat(desk.refusal("given: {F: 2P, P: F/2}\n" + withForce("F"))).contains("depends on itself");
        assertThat(desk.refusal("given: {F: -2 kN}\n" + withForce("F"))).contains("letters are positive");
        assertThat(desk.refusal("given: {F: 2}\n" + withForce("F"))).contains("p.md:2:12: `2` has no unit");
        assertThat(desk.refusal("given: {F: 2 m}\n" + withForce("F"))).contains("cannot be both a length and a force");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | 4000 mm | EI: 1e12 N·mm2 | distributed: 3 kN/m | kN mm
            'given: {d: 2 mm, a: 2 m}' | 3a | '' | distributed: 3 N/cm | N m
            'symbols: [q]' | 10 ft | E: 29000 ksi | distributed: q | kip ft
            'symbols: [q]' | 1 m | E: 2e5 MPa | distributed: q | kN m
            'units: {length: cm, force: кгс}' | 1 m | '' | distributed: 3 | kgf cm
            """)
    void worksInTheAuthorsUnits(String head, String length, String stiffness, String load, String system) {
        UnitSystem units = Desk.problem(head + "\n" + cantilever(length, stiffness, load, "reaction at 0"))
                .units();
        assertThat(units.force().symbol() + " " + units.length().symbol()).isEqualTo(system);
    }

    @Test
    void infersDimensionsThroughProducts() {
        Problem problem =
                Desk.problem("symbols: [k, q, a]\n" + cantilever("2a", "", "force: k q a; at: a", "reaction at 0"));
        assertThat(problem.units()).isEqualTo(UnitSystem.UNITLESS);
        assertThat(problem.letters().dimensions())
                .containsEntry(Letter.of("a"), Dimension.LENGTH)
                .containsEntry(Letter.of("q"), Dimension.INTENSITY)
                .containsEntry(Letter.of("k"), Dimension.NONE);
    }
}
