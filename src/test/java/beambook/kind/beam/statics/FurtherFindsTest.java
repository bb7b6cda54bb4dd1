package beambook.kind.beam.statics;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.read.Desk;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curved loads, beams with no supports, the finds that are read off the diagrams, and the area method. */
class FurtherFindsTest {
    private static final String SPAN = "supports: [{type: pin, at: 0}, {type: roller, at: L}]";
    private static final String PROPPED = "supports: [{type: fixed, at: 0}, {type: roller, at: L}]";

    private Desk desk;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private static String beam(String supports, String loads, String find) {
        return "symbols: [q, L]\nbeam: {length: L, " + supports + ", loads: [" + loads + "]}\nfind: [" + find + "]\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q x^2/L^2 | reaction at 0 | q*L/12
            q x^3/L^3 | reaction at L | q*L/5
            4q x(L - x)/L^2 | max moment | 5*q*L^2/48
            4q x(L - x)/L^2 | position of zero shear | L/2
            q | max hogging moment | 0
            """)
    void aSimpleSpanHasItsClosedForms(String load, String find, String exact) {
        String problem = beam(SPAN, "{distributed: " + load + "}", find);
        desk.accepts(problem);
        assertThat(desk.exact(problem)).isEqualTo(exact);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max sagging moment | 9*q*L^2/128
            max positive moment | 9*q*L^2/128
            max negative moment | -q*L^2/8
            position of zero shear | 5*L/8
            point of inflection | L/4
            """)
    void aProppedCantileverHasItsClosedForms(String find, String exact) {
        String problem = beam(PROPPED, "{distributed: q}", find);
        desk.accepts(problem);
        desk.accepts(problem + "methods: [area-method]\n");
        assertThat(desk.exact(problem)).isEqualTo(exact);
    }

    @Test
    void aFootingIsHeldByItsLoads() {
        String footing = beam("points: {}", "{distributed: q, direction: up}, {force: qL, at: L/2}", "max moment");
        desk.accepts(footing);
        assertThat(desk.exact(footing)).isEqualTo("q*L^2/8");
        assertThat(desk.refusal(footing.replace("max moment", "max deflection")))
                .contains("no supports");
        assertThat(desk.refusal(footing.replace("at: L/2", "at: L/3"))).contains("add up to zero");
    }

    @Test
    void aMomentOfOneSignHasNoPointOfInflection() {
        assertThat(desk.refusal(beam(SPAN, "{distributed: q}", "point of inflection")))
                .contains("does not change sign");
    }

    @Test
    void reactionsStandsForEachOfThem() {
        assertThat(desk.exact(beam(PROPPED, "{distributed: q}", "reactions"))).isEqualTo("5*q*L/8");
    }

    /** The sheet checks each line against the solver, so a page that is written is right. */
    @Test
    void randomBeamsAreWorkedByCutsAndByAreas() {
        Random random = new Random(7);
        List<String> spreads = List.of(
                "3 kN/m",
                "[0, 6 kN/m]",
                "[5 kN/m, 2 kN/m]",
                "[-2 kN/m, 4 kN/m]",
                "(x^2 + 1) kN/m",
                "(8x - x^3/10) kN/m");
        List<String> supports = List.of(
                "[{type: pin, at: 0}, {type: roller, at: 8 m}]",
                "[{type: pin, at: 1 m}, {type: roller, at: 6 m}]",
                "[{type: fixed, at: 0}]",
                "[{type: fixed, at: 8 m}]",
                "[{type: fixed, at: 0}, {type: roller, at: 8 m}], hinges: [3 m]");
        for (int i = 0; i < Integer.getInteger("beams", 15); i++) {
            desk.accepts("language: " + (random.nextBoolean() ? "ru" : "en")
                    + (random.nextInt(4) == 0 ? "\nconventions: {signs: axes}" : "")
                    + "\nbeam: {length: 8 m, supports: " + supports.get(i % supports.size())
                    + ", loads: [{distributed: " + spreads.get(i % spreads.size()) + ", from: " + random.nextInt(3)
                    + " m, to: "
                    + (5 + random.nextInt(4)) + " m}, {force: " + (1 + random.nextInt(9)) + " kN, at: "
                    + random.nextInt(9)
                    + " m}, {moment: 5 kN·m, at: " + (4 + random.nextInt(4)) + " m, direction: cw}]}"
                    + "\nfind: [reactions, max moment, max shear, position of max moment, max sagging moment, max hogging moment, moment at 2.5 m]\n"
                    + (random.nextBoolean() ? "methods: [area-method]\n" : ""));
        }
    }
}
