package beambook.kind.beam.strength;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.explain.PageRules;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.Desk;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded checks and designs of every kind reach the solver's answer, under titles that come once. */
class RandomDesignTest {
    private static final List<String> FIXED = List.of(
            "{shape: rectangle, width: 150 mm, height: 300 mm}",
            "{shape: circle, diameter: 240 mm}",
            "{shape: tee, height: 300 mm, width: 240 mm, flange: 60 mm, web: 60 mm}",
            "{profile: GOST 8239 30}");
    private static final List<String> SOUGHT = List.of(
            "{shape: rectangle, width: 150 mm, height: d}",
            "{shape: rectangle, width: d, height: 2d}",
            "{shape: circle, diameter: d}",
            "{shape: ring, diameter: d, inner-diameter: 0.7d}",
            "{shape: tee, height: 5d, width: 4d, flange: d, web: d}");
    private static final List<String> SUPPORTS = List.of(
            "{type: fixed, at: 0}",
            "{type: pin, at: 0}, {type: roller, at: 4 m}",
            "{type: pin, at: 0}, {type: roller, at: 3 m}",
            "{type: fixed, at: 0}, {type: roller, at: 3 m}");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("designs", 16));
    }

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String problem(int seed) {
        Random random = new Random(1009L * seed + 7);
        Function<List<String>, String> pick = choices -> choices.get(random.nextInt(choices.size()));
        String start = List.of(
                        "section: " + pick.apply(FIXED) + "\nfind: ["
                                + any(random, "utilisation", "max tensile stress"),
                        "symbols: [F]\nsection: " + pick.apply(FIXED) + "\nfind: [allowable F",
                        "symbols: [d]\nsection: " + pick.apply(SOUGHT) + "\nfind: [required d",
                        "section: {profile: " + any(random, "GOST 8239", "GOST 8240") + "}\nfind: [lightest profile")
                .get(seed % 4);
        return start + any(random, "", "", ", deflection at 2 m") + "]\nlanguage: " + any(random, "en", "ru")
                + "\nmaterial: {E: 200 GPa, "
                + any(random, "allowable: 120 MPa", "allowable-tension: 90 MPa, allowable-compression: 200 MPa")
                + any(random, "", ", allowable-shear: 60 MPa", ", allowable-shear: 9 MPa")
                + "}\nbeam: {length: 4 m, " + any(random, "", "allowable-deflection: 12 mm, ")
                + "supports: [" + pick.apply(SUPPORTS) + "], loads: [{force: " + (seed % 4 == 1 ? "F" : "9 kN")
                + ", at: 2 m}"
                + any(random, "", ", {distributed: 1 kN/m}", ", {force: 2 kN, at: 4 m}") + "]}\n";
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDesignIsWrittenWithNoTitleTwice(int seed) {
        String yaml = problem(seed);

        Solution solution = SolvedProblem.of(Desk.problem(yaml)).explain();

        assertThat(PageRules.routes(solution).stream().flatMap(route -> PageRules.repeatedTitles(route).stream()))
                .as(yaml)
                .isEmpty();
    }
}
