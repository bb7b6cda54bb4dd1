package beambook.kind.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.algebra.Chain;
import beambook.cli.Run;
import beambook.problem.RandomProblems;
import beambook.problem.SolvedProblem;
import beambook.read.Desk;
import beambook.text.Text;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculationTest {
    private static final String BEAM = """
            beam:
              length: 6 m
              E: 200 GPa
              I: 5000 cm^4
              supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
              loads: [{distributed: 8 kN/m}]
            """;

    @TempDir
    Path folder;

    private Desk desk() {
        return new Desk(folder);
    }

    /** Lines are parted by a tilde. */
    private static String calculation(String given, String lines) {
        return "given: {" + given + "}\ncalculation:\n  - " + lines.replace(" ~ ", "\n  - ") + "\n";
    }

    private double last(String yaml) {
        List<JsonObject> answers = Desk.answers(desk().write(yaml));
        return answers.get(answers.size() - 1).get("value").getAsDouble();
    }

    private Element page(String yaml) throws IOException {
        Run.write(folder, "problems/p.md", Desk.page(yaml));
        Run run = Run.beambook("build", folder);
        assertThat(run.status()).as(run.err()).isZero();
        return Jsoup.parse(folder.resolve("site/p.html"));
    }

    /** The TeX of the displayed equations, without spaces, braces and text commands. */
    private List<String> equations(String yaml) throws IOException {
        return page(yaml).select(".equation [data-tex]").eachAttr("data-tex").stream()
                .map(tex -> tex.replaceAll("\\\\text|\\\\operatorname|\\\\ |[{} ]", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k: 0.4 mm, t: 0.31 | beta = k * t | 0.000124",
                "F: 10 kN, α: 60° | N = F cos alpha | 5000",
                "a: 0.5 | x = sin²(a) + cos^2(a) + tg 45° | 2",
                "a: 3 m, b: 400 cm | x = arctan(a/b) | 0.6435011087932844",
                "a: 3 m, b: 400 cm | x = max(a, b) - min(a; b; 2,5 m) + abs(a - b) | 2.5",
                "a: 3 m, b: 400 cm | c = sqrt(a^2 + b^2) ~ x = cbrt(c^3/125) | 1",
                "a: 8, n: 0.37 | x = ln(a^n)/ln a + lg(1000) + exp(0) | 4.37",
                "m: 2 t, v: 36 km/h | E = m v^2/2 | 100000",
                "P: 10 kW, n: 600 rpm | T = P/(2 pi n) | 159.15494309189535",
                "P: 2 кВт, t: 3 мин | A = P t | 360000",
                "a: 12e-6 1/K, T: 50 °C, L: 2 m | x = a T L | 0.0012",
                "e: 0.2 %, E: 200 GPa | s = E e | 4e8",
                "h: 10 cm, b: 2h | A = b h | 0.02",
                "F: 150 kN, R: 40 kN | n = ceil(F/R) + floor(F/R) + floor(-F/R) | 3",
                "a: 2 | n = ceil(exp(ln(a))) + floor(a^(1/3) a^(2/3)) | 4",
                "d: 41 mm | x = ceil(d, 5 mm) + floor(d; 0,4 cm) | 0.085",
                "f'_c: 30 MPa, b: 2 m | x = f_c' b + f'_c b | 12e7",
                "N_pl,Rd: 3 kN, N_u,Rd: 2 kN | N_t,Rd = min(N_pl,Rd,N_u,Rd) ~ x = N_{t,Rd}/2 | 1000",
                "DeltaH: 2 m | x = ΔH + DeltaH | 4",
                "s: -80 MPa, t: 0 MPa, u: 60 MPa | x = sqrt(s^2) + abs(s) + s + t + sqrt(s^2 + u^2) | 18e7",
                "rho: 7850 kg/m^3, V: 2 m^3 | g = 9.81 m/s^2 ~ G = rho V g | 154017",
                "F: 2 kip, A: 4 in^2 | s = F/A | 3447378.646584181"
            })
    void formulasAreWorkedOutInAnyUnits(String given, String lines, double expected) {
        assertThat(last(calculation(given, lines))).isCloseTo(expected, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "F: 1 kN, a: 2 m | x = F + a | mixes a force with a length",
                "F: 1 kN, a: 2 m | x = F/a [MPa] | but a stress or modulus is needed",
                "a: 2 m | x = sin(a) | `sin` takes a pure number",
                "a: 2 m | x = a ~ check: x > 1 | has no unit",
                "a: 2 m | x = a h | `h` is neither a declared letter nor a unit",
                "a: 2 m | x = a s | a unit with no number before it",
                "a: 2 m | x = a [furlong] | is not a unit",
                "a: 2 | x = log(a) | `log` is ambiguous",
                "a: 2 | x = max(a,1,5) | is ambiguous",
                "a: 2 | x = sin a/2 | it is not clear what `sin` is taken of",
                "a: 2 | x = 1/(a - 2) | division by zero",
                "a: 2 | x = sqrt(1 - a) | square root of a negative",
                "a: 2 | x = arcsin(a) | has no value",
                "a: 2 | x = tan(90°) | has no value",
                "a: 9 | x = a^a^a^a | has no value",
                "a: 2 | x = a ~ x = 2 a | has been found already",
                "a: 2 | a = 3 | is a letter of the statement",
                "a: 2 | 2 x = a | one letter on its left",
                "a: 2 | x = a ~ x > 1 | write `check:` before it",
                "a: 2 | check: 1 < a < 3 < 4 | is not one comparison",
                "a: 2 | check: 1 < a > 3 | point opposite ways",
                "a: 2 m | x = ceil(a) | `ceil` takes a pure number",
                "a: 2 | x = a ~ pass: Good. | belongs to a `check`",
                "a: 2 | x = {{max moment}} | no other problem comes before",
                "a: 2 | Only words. | has no formula",
                "T: 20 °C | x = T [K] | both in °C and in K",
                "n: 60 rpm | omega = n [rad/s] | write `omega = 2 pi n`",
                "a: 2 | x = a ~ Then $\\nosuch$. | p.md:5:11"
            })
    void faultsAreNamed(String given, String lines, String message) {
        assertThat(desk().refusal(calculation(given, lines))).contains(message);
    }

    @Test
    void habitsOfHandCalculationGetAWarning() {
        assertThat(desk().check(calculation("n: 60 rpm", "omega = pi n/30")).err())
                .contains("warning: `pi n/30` seems to convert units by hand");
        assertThat(desk().check(calculation("alpha: 30", "x = sin(alpha)")).err())
                .contains("warning: an angle with no unit is in radians");
    }

    @Test
    void unitsAreConvertedOnlyWhereTheDigitsWouldNotGiveTheResult() throws IOException {
        assertThat(equations(calculation("F: 12 kN, a: 2 m, W: 200 cm^3", "M = F a ~ sigma = M/W ~ u = M [kip·ft]")))
                .containsExactly(
                        "M=Fa=(12kN)(2m)=24kN\\cdotm",
                        "\\sigma=\\fracMW=\\frac24\\times10^6N\\cdotmm200\\,000mm^3=120MPa",
                        "u=M=17.7kip\\cdotft");
    }

    /** 8 ft is 96 in, and 0.002 of that is 0.192 in. */
    @Test
    void aConversionThatChangesTheDigitsIsWrittenOut() throws IOException {
        String yaml = calculation("L: 8 ft, e: 0.002", "delta = e L [in]");
        assertThat(equations(yaml)).containsExactly("\\delta=eL=0.002(96in)=0.192in");
        assertThat(RandomProblems.chains(SolvedProblem.of(Desk.problem(yaml)).explain()))
                .map(Chain::toString)
                .contains("L = 8 ft = 96 in");
    }

    /** With x as 1.000, the difference would be nothing; 1.000333 - 1 gives three digits of 1/3000. */
    @Test
    void onlyADifferenceOfNearNumbersGetsMoreDigits() throws IOException {
        assertThat(equations(calculation("a: 3000", "x = 1 + 1/a ~ y = x - 1")).get(1))
                .isEqualTo("y=x-1=1.000333-1=333.3\\times10^-6");
        assertThat(equations(calculation("a: 3", "x = 4/a ~ y = 6 x")).get(1)).isEqualTo("y=6x=6(1.333)=8");
    }

    /** A slab of 4 m under 12 kN/m² has q l²/8 = 24 kN·m in each metre of its width. */
    @Test
    void aUnitPerMetreOfWidthIsKept() throws IOException {
        String yaml = calculation("q: 12 kN/m^2, l: 4 m, R: 30 kN·m/m", "M = q l^2/8 [kN·m/m] ~ check: M <= R");
        assertThat(equations(yaml)).endsWith("M=24kN\\cdotm/m<R=30kN\\cdotm/m");
    }

    @Test
    void namesAreSetAsCodesOfPracticeWriteThem() throws IOException {
        assertThat(equations(calculation("f'_c: 2, τ_ср: 3", "N_pl,Rd = f'_c ~ DeltaH = τ_ср")))
                .containsExactly("N_\\mathrmpl,Rd=f_c^\\prime=2", "\\DeltaH=\\tau_ср=3");
    }

    @Test
    void roundingUpShowsWhatIsRounded() throws IOException {
        assertThat(equations(calculation("a: 15, b: 4", "n = ceil(a/b)")).get(0))
                .endsWith("=\\left\\lceil3.75\\right\\rceil=4");
        assertThat(equations(calculation("a: 300001, b: 100000", "n = ceil(a/b)"))
                        .get(0))
                .endsWith("=\\left\\lceil3.00001\\right\\rceil=4");
    }

    @ParameterizedTest
    @CsvSource({"2, 1<a=2<3, true", "3, 1<a=3\\le3, true", "4, a=4>3, false", "1, 1\\gea=1, false"})
    void aTwoSidedCheckShowsBothBoundsOrTheOneThatIsPassed(int value, String line, boolean holds) throws IOException {
        String yaml = calculation("a: " + value, "x = 2 a ~ check: 1 < a <= 3");
        assertThat(equations(yaml)).endsWith(line);
        assertThat(Run.beambook("solve", "--json", desk().write(yaml)).out()).contains("\"holds\": " + holds);
    }

    @Test
    void assumptionsStandUnderGiven() {
        String yaml = "symbols: [a, b]\nassume: [a > b]\ncalculation: [x = a - b]\n";
        assertThat(SolvedProblem.of(Desk.problem(yaml)).explain().given())
                .map(Text::plain)
                .contains("a > b");
    }

    @Test
    void aCheckShowsTheRelationThatIsTrueAndItsVerdict() throws IOException {
        String exactly = calculation("k: 0.4 mm, t: 0.25", "beta = k t ~ check: beta > 0.1 mm")
                + "    pass: Ductile.\n    fail: It is *brittle* at $\\beta$.\n";
        assertThat(equations(exactly)).endsWith("\\beta=0.1mm\\le0.1mm");
        assertThat(page(exactly).select(".step p em").text()).isEqualTo("brittle");
        assertThat(page(exactly).text()).contains("is not met").doesNotContain("Ductile");
        String barely = exactly.replace("0.25", "0.250003");
        assertThat(equations(barely)).endsWith("\\beta=0.100001mm>0.1mm");
        assertThat(Run.beambook("solve", "--json", desk().write(barely)).out())
                .contains("\"holds\": true, \"verdict\": \"Ductile.\"");
    }

    @Test
    void sentencesAreMarkdownWithValuesAndStayText() throws IOException {
        Element page = page("language: ru\n"
                + calculation("a: 2.5 м", "Так как $a = \\value{a}$, <script> **площадь** равна: ~ A = a^2"));
        assertThat(page.select(".step p strong").text()).isEqualTo("площадь");
        assertThat(page.select(".step p [data-tex]").attr("data-tex")).contains("2{,}5");
        assertThat(page.select(".step script")).isEmpty();
        assertThat(page.select(".step").text()).contains("Расчёт", "<script>", "равна:");
    }

    @Test
    void aHiddenSolutionWithholdsItsSentencesAndTheirImages() throws IOException {
        Run.write(folder, "problems/sketch.svg", "<svg/>");
        String yaml = calculation("a: 2 m", "Square it, as in ![a sketch](sketch.svg). ~ A = a^2");
        assertThat(page(yaml + "solution: hidden\n").html()).doesNotContain("Square it");
        assertThat(folder.resolve("site/sketch.svg")).doesNotExist();
        assertThat(page(yaml).html()).contains("Square it");
        assertThat(folder.resolve("site/sketch.svg")).exists();
    }

    @Test
    void lettersWithNoValueStayLetters() {
        String yaml = "symbols: [F, d, alpha]\ncalculation: [A = pi d^2/4, s = F/A, t = s sin(2 alpha)/2]\n";
        assertThat(Desk.answers(desk().write(yaml + "expect: {s: 4F/(pi d^2)}\n")))
                .extracting(answer -> answer.get("exact").getAsString())
                .containsExactly("pi*d^2/4", "4*F/(pi*d^2)", "4*F/(pi*d^2)*sin(2*alpha)/2");
        assertThat(desk().refusal("symbols: [F, d]\ncalculation: [check: F > d]\n"))
                .contains("depends on the values");
    }

    /** M = q l²/8 = 36 kN·m, and the curvature is M/EI. */
    @Test
    void aCalculationUsesTheFindsAndTheStiffnessOfABeam() throws IOException {
        String yaml = BEAM + calculation("W: 300 cm^3", "sigma = {{max moment}}/W ~ k = {{moment at 3 m}}/(E I)");
        assertThat(desk().value(yaml)).isCloseTo(120e6, withinPercentage(1e-10));
        assertThat(last(yaml)).isCloseTo(36e3 / (200e9 * 5000e-8), withinPercentage(1e-10));
        assertThat(equations(yaml)).anyMatch(tex -> tex.startsWith("\\sigma=\\fracM_\\mathrmmaxW"));
    }

    /** For a rectangle, Ix/A = h²/12. */
    @Test
    void aCalculationUsesTheFindsOfASection() throws IOException {
        String yaml = "section: {shape: rectangle, width: b, height: 120 mm}\n"
                + calculation("b: 50 mm", "i = sqrt({{Ix}}/{{area}})");
        assertThat(last(yaml)).isCloseTo(0.12 / Math.sqrt(12), withinPercentage(1e-10));
        assertThat(equations(yaml))
                .last()
                .asString()
                .startsWith("i=\\sqrt\\fracI_xA")
                .endsWith("34.64mm");
    }

    @Test
    void expectationsAndInsertedValuesNameResults() throws IOException {
        String yaml = calculation("m: 3 kg, v: 2 m/s, t: 4 s", "x = v t ~ p = m v");
        desk().accepts(yaml + "expect: {x: 8 m, p: 6 kg·m/s}\n");
        assertThat(desk().refusal(yaml + "expect: {x: 9 m}\n")).contains("`x` is 8 m, but 9 m is expected");
        assertThat(page(yaml + "  - It goes {{x}}.\n")
                        .select(".step p [data-tex]")
                        .attr("data-tex"))
                .isEqualTo("8\\ \\text{m}");
    }

    @Test
    void variantsWithNoValueAreRedrawn() {
        String yaml = calculation("a: 5, b: 3", "x = sqrt(a - b)") + "variants: {count: 2, a: [1, 2, 4, 7]}\n";
        desk().accepts(yaml);
        assertThat(desk().refusal(yaml.replace("count: 2", "count: 3"))).contains("only 2 of the 4");
    }

    @Test
    void theManualsExamplesCheck() throws IOException {
        for (String manual : List.of("docs/calculations.md", "docs/variants.md")) {
            String text = Files.readString(Path.of(manual));
            int start = text.indexOf("```yaml\n") + "```yaml\n".length();
            desk().accepts(text.substring(start, text.indexOf("```", start)));
        }
    }

    @Test
    void anyFormulaGivesAResultOrAPlacedError() {
        List<String> leaves = List.of("a", "b", "n", "q", "x", "0", "1", "2.5", "30°", "3 mm", "2 kN", "5 %", "pi");
        Random random = new Random(6);
        int solved = 0;
        for (int i = 0; i < 120; i++) {
            String lines = "x = a/b ~ y = " + formula(random, leaves, 3) + " ~ z = 2 y"
                    + (i % 3 == 0 ? " ~ check: z >= y/3" : "");
            Run run = desk().check("symbols: [q]\n" + calculation("a: 2 m, b: 70 cm, n: 1.5", lines));
            assertThat(run.err()).as(lines).doesNotContain("internal error");
            solved += run.status() == 0 ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(24);
    }

    private static String formula(Random random, List<String> leaves, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return leaves.get(random.nextInt(leaves.size()));
        }
        List<String> forms = List.of(
                "(A) + (B)",
                "(A) - (B)",
                "(A) * (B)",
                "(A)/(B)",
                "(A)^(B)",
                "(A)^2",
                "-(A)",
                "sqrt(A)",
                "cbrt(A)",
                "sin(A)",
                "arctan(A)",
                "ln(A)",
                "abs(A)",
                "max(A; B)");
        return forms.get(random.nextInt(forms.size()))
                .replace("A", formula(random, leaves, depth - 1))
                .replace("B", formula(random, leaves, depth - 1));
    }
}
