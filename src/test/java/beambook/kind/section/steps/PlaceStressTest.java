package beambook.kind.section.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Real;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.explain.PageRules;
import beambook.problem.Answer;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Values at places, against closed forms and hand calculations in N and mm. Each page is written, and so checked, in both languages. */
class PlaceStressTest {
    private static final String TEE =
            "section: {shape: tee, height: 200 mm, width: 160 mm, flange: 40 mm, web: 20 mm, points: {K: [80 mm, 50 mm]}}\n";
    private static final String RECTANGLE =
            "section: {shape: rectangle, width: 100 mm, height: 200 mm, points: {K: [50 mm, 150 mm]}}\n";
    private static final String FLITCH = """
 section:
   parts:
     - {shape: rectangle, width: 100 mm, height: 200 mm, y: 10 mm, material: {name: wood, E: 10 GPa}}
     - {shape: rectangle, width: 100 mm, height: 10 mm, name: plate, material: {name: steel, E: 200 GPa}}
 """;
    private static final String SPAN = """
 beam:
   length: 4 m
   points: {A: 0, C: 1 m, D: 3 m, B: 4 m}
   supports: [{type: pin, at: A}, {type: roller, at: B}]
   loads: [{force: 40 kN, at: D}]
 """;

    private static Document read(String yaml) {
        return DocumentReader.read(new SourceText("p.md", "---\n" + yaml + "\n---\n"), BookSettings.DEFAULT);
    }

    private static Arguments row(String statement, String find, double inSi) {
        return Arguments.of(statement, find, inSi);
    }

    static Stream<Arguments> cases() {
        double centroid = (6400 * 180 + 3200 * 80) / 9600.0;
        double tee = (160 * Math.pow(40, 3) + 20 * Math.pow(160, 3)) / 12
                + 6400 * Math.pow(180 - centroid, 2)
                + 3200 * Math.pow(centroid - 80, 2);
        double rectangle = 100 * Math.pow(200, 3) / 12;
        // As wood, the plate is 2000 mm wide and has the timber's area, so the axis is midway between their centroids.
        double flitch = rectangle + 2000 * 1000 / 12.0 + 2 * 20_000 * 52.5 * 52.5;
        String nailed = "fasteners: {capacity: 1.5 kN, per-row: 2}\nshear: 3 kN\n";
        return Stream.of(
                row(TEE + "moment: -12 kN·m", "normal stress at K", -12e6 * (centroid - 50) / tee * 1e6),
                row(
                        TEE + "moment: 12 kN·m\nmaterial: {allowable: 100 MPa}",
                        "max bending stress",
                        12e6 * centroid / tee * 1e6),
                row(
                        TEE + "shear: -30 kN",
                        "shear stress at y = 160 mm",
                        30e3 * 6400 * (180 - centroid) / (tee * 20) * 1e6),
                row(TEE + "shear: 30 kN", "shear stress at y = 200 mm", 0),
                row(TEE, "first moment at the neutral axis", 20 * centroid * centroid / 2 * 1e-9),
                row(TEE + nailed, "nail spacing at y = 160 mm", 3000 / (3000 * 6400 * (180 - centroid) / tee) * 1e-3),
                row(RECTANGLE + "shear: 20 kN", "shear stress at K", 1.5 * 0.75 * 1e6),
                row(RECTANGLE + "shear: 20 kN", "shear flow at the neutral axis", 1.5 * 20e3 / 0.2),
                row(
                        "section: {shape: circle, diameter: 100 mm}\nshear: 10 kN",
                        "shear stress at the neutral axis",
                        4 * 10e3 / (3 * Math.PI * 2500) * 1e6),
                row(
                        "section: {shape: circle, diameter: 100 mm}",
                        "first moment at y = 30 mm",
                        2 * Math.pow(40, 3) / 3 * 1e-9),
                row(FLITCH + "moment: 10 kN·m", "max stress in wood", 10e6 * 152.5 / flitch * 1e6),
                row(FLITCH + "moment: 10 kN·m", "normal stress at y = 10 mm in steel", 20 * 10e6 * 47.5 / flitch * 1e6),
                row(FLITCH + "shear: 10 kN", "shear flow into plate", 10e3 * 20_000 * 52.5 / flitch * 1e3),
                row(RECTANGLE + SPAN, "normal stress at K in section C", -10e6 * 50 / rectangle * 1e6),
                row(RECTANGLE + SPAN, "normal stress at K", -30e6 * 50 / rectangle * 1e6),
                row(RECTANGLE + SPAN, "shear stress at K", 1.5 * 1.5 * 0.75 * 1e6),
                row(RECTANGLE + SPAN, "max shear stress in section left of D", 1.5 * 0.5 * 1e6),
                row(
                        RECTANGLE + SPAN + "material: {allowable: 50 MPa}",
                        "max bending stress",
                        30e6 * 100 / rectangle * 1e6),
                row(
                        RECTANGLE + SPAN + "material: {allowable: 50 MPa}",
                        "касательное напряжение в точке K в сечении C",
                        1.5 * 0.5 * 0.75 * 1e6),
                // With equal walls e = b/(2 + h/3b); here b = 100 mm and h = 150 mm.
                row(
                        "section: {shape: channel, height: 154 mm, width: 102 mm, thickness: 4 mm}",
                        "shear centre",
                        0.1 / 2.5));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aValueAtAPlaceIsFoundAndWorkedOut(String statement, String find, double inSi) {
        for (String language : List.of("en", "ru")) {
            Document document = read("language: " + language + "\n" + statement + "\nfind: [" + find + "]");
            assertThat(document.diagnostics()).isEmpty();
            SolvedProblem solved = document.solve().orElseThrow();
            Answer answer = solved.answers().get(0);
            Real value = solved.problem()
                    .units()
                    .toSi(answer.value(), answer.find().query().dimension(), Map.of());
            assertThat(value.toDouble()).isCloseTo(inSi, within(1e-9 * Math.abs(inSi)));
            Solution solution = solved.explain();
            assertThat(solution.results()).extracting(Solution.Result::find).contains(answer.find());
            assertThat(PageRules.repeatedTitles(PageRules.routes(solution).get(0)))
                    .isEmpty();
        }
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(TEE + "shear: 1 kN", "shear stress at y = 250 mm", "outside the section"),
                Arguments.of(TEE + "shear: 1 kN", "shear stress at L", "not a point of the section"),
                Arguments.of(TEE + "shear: 1 kN", "normal stress at K", "needs a bending moment"),
                Arguments.of(TEE + "shear: 1 kN", "fastener spacing at K", "needs the fasteners"),
                Arguments.of(TEE.replace("80 mm, 50", "10 mm, 50"), "area", "not in the material"),
                Arguments.of(TEE, "shear centre", "only for a channel"),
                Arguments.of(FLITCH + "moment: 1 kN·m", "normal stress at y = 10 mm", "several materials meet"),
                Arguments.of(FLITCH + "moment: 1 kN·m", "max stress in brass", "no material of the section"),
                Arguments.of(RECTANGLE + SPAN, "shear stress at K in section D", "jumps at D"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aPlaceWithNoValueIsRefused(String statement, String find, String reason) {
        assertThatThrownBy(() -> {
                    Document document = read(statement + "\nfind: [" + find + "]");
                    document.diagnostics().forEach(fault -> {
                        throw new InputException(fault.location(), fault.message(), "");
                    });
                    document.solve().orElseThrow().answers();
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
