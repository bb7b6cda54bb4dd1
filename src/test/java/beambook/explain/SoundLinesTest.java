package beambook.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.problem.AnswerNotation;
import beambook.problem.RandomProblems;
import beambook.problem.Solution;
import beambook.problem.SolvedProblem;
import beambook.read.Desk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every line of a page is sound in its dimensions as it is read, and the sheet takes no other. */
class SoundLinesTest {
    private static final int PAGES = Integer.getInteger("pages", 60);
    private static final Letter P = Letter.of("P");
    private static final Letter H = Letter.of("h");
    private static final Letter MOMENT = Letter.working("M").measuring(Dimension.MOMENT);
    private static final Letter AREA = Letter.working("A").measuring(Dimension.AREA);
    private static final String CANTILEVER = """
            section: {shape: rectangle, width: 0.1 m, height: h}
            beam: {length: 1 m, supports: [{type: fixed, at: 0}], loads: [{force: P, at: 1 m}, {distributed: q}]}
            """;

    @SafeVarargs
    private static <T> T any(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Lengths are numbers, often 1; the loads are numbers, given letters or free letters by turns. */
    private static String beam(int seed) {
        Random random = new Random(seed * 7919L);
        boolean imperial = random.nextInt(4) == 0;
        String m = imperial ? " ft" : " m";
        String force = (1 + random.nextInt(12)) + (imperial ? " kip" : " kN");
        String load = (1 + random.nextInt(5)) + (imperial ? " kip/ft" : " kN/m");
        int span = 2 + random.nextInt(5);
        int length = span + random.nextInt(3);
        String supports = any(
                random,
                "{type: fixed, at: 0, name: A}",
                "{type: pin, at: 0, name: A}, {type: roller, at: " + span + m + "}",
                "{type: fixed, at: 0, name: A}, {type: roller, at: " + span + m + "}",
                "{type: fixed, at: 0, name: A}, {type: fixed, at: " + span + m + "}");
        String point = any(random, "1", "1.5", "0.5") + m;
        boolean numbers = seed % 3 == 0;
        return List.of("", "given: {P: " + force + ", q: " + load + "}\n", "symbols: [P, q]\n")
                        .get(seed % 3)
                + "language: " + any(random, "en", "ru") + "\n"
                + "beam:\n  length: " + length + m + "\n"
                + any(random, "", imperial ? "  E: 29000 ksi\n  I: 120 in^4\n" : "  E: 200 GPa\n  I: 4000 cm^4\n")
                + "  supports: [" + supports + "]\n"
                + "  loads: [{force: " + (numbers ? force : "P") + ", at: " + any(random, point, length + m) + "}, "
                + "{distributed: " + (numbers || random.nextInt(3) == 0 ? load : "q") + ", to: " + span + m + "}]\n"
                + "find: [reaction at A, moment at " + point + ", " + any(random, "deflection", "slope") + " at "
                + point + "]\n"
                + (seed % 4 == 0 ? "methods: all\n" : "");
    }

    /** One size is a number, a given letter or a free letter, and the others are numbers. */
    private static String section(int seed) {
        Random random = new Random(seed * 6007L);
        String unit = any(random, " mm", " cm", " in");
        String size = seed % 3 == 0 ? 24 + unit : "h";
        String width = (10 + random.nextInt(6)) + unit;
        String shape = any(
                random,
                "rectangle, width: " + width + ", height: " + size,
                "rectangle, width: " + size + ", height: " + width,
                "circle, diameter: " + size,
                "tee, height: 20" + unit + ", width: " + size + ", flange: 4" + unit + ", web: 1" + unit);
        return List.of("", "given: {h: 24" + unit + "}\n", "symbols: [h]\nassume: [h > 2" + unit + "]\n")
                        .get(seed % 3)
                + "language: " + any(random, "en", "ru") + "\n"
                + "section: {shape: " + shape + "}\n"
                + "find: [area, Ix" + any(random, "", ", Wx top", ", Iy") + "]\n";
    }

    private static String design(int seed) {
        Random random = new Random(seed * 3571L);
        boolean load = seed % 3 == 2;
        int length = 1 + random.nextInt(3);
        return "symbols: [" + (load ? "P" : "h") + "]\nlanguage: " + any(random, "en", "ru") + "\n"
                + "section: {shape: " + any(random, "rectangle, width: 100 mm, height: ", "circle, diameter: ")
                + (load ? "120 mm" : "h") + "}\n"
                + "material: {allowable: 12 MPa" + any(random, "", ", allowable-shear: 2 MPa") + "}\n"
                + "beam: {length: " + length + " m, supports: [{type: fixed, at: 0}], loads: [{force: "
                + (load ? "P" : "3 kN")
                + ", at: " + length + " m}" + any(random, "", ", {distributed: 0.2 kN/m}") + "]}\n"
                + "find: [" + (load ? "allowable P" : "required h") + "]\n";
    }

    private static void holds(int pages, IntFunction<String> problems) {
        List<String> faults = new ArrayList<>();
        int read = 0;
        for (int seed = 0; seed < pages; seed++) {
            String yaml = problems.apply(seed);

            String place = "\nseed " + seed + ", ";
            try {
                Solution page = SolvedProblem.of(Desk.problem(yaml)).explain();
                // A Russian page gives plain loads letters of its own, and their values under Given.
                LineReader reader = new LineReader(Stream.of("P", "q", "h", "F")
                        .filter(name -> page.given().stream()
                                .anyMatch(line -> line.plain().startsWith(name + " = ")))
                        .collect(Collectors.toSet()));
                for (Chain line : RandomProblems.chains(page)) {
                    reader.fault(line).ifPresent(fault -> faults.add(place + fault));
                    read++;
                }
            } catch (FalseEquation refused) {
                faults.add(place + refused.getMessage());
            }
        }
        assertThat(faults).isEmpty();
        assertThat(read).isGreaterThan(3 * pages);
    }

    @Test
    void everyLineOfABeamIsSound() {
        holds(PAGES, SoundLinesTest::beam);
    }

    @Test
    void everyLineOfASectionIsSound() {
        holds(PAGES, SoundLinesTest::section);
    }

    @Test
    void everyLineOfADesignIsSound() {
        holds(PAGES / 3, SoundLinesTest::design);
    }

    private static Sheet sheet(String letters) {
        Notation notation = AnswerNotation.of(Desk.problem(letters + "\n" + CANTILEVER + "find: [reaction at A]\n"));
        return new Sheet(notation.withNumbersForward(), SolverResults.of(Map.of()), Set.of());
    }

    private static String written(Sheet sheet, Letter letter, Real value) {
        sheet.bind(letter, value);
        return sheet.checked(Chain.of(Expr.symbol(letter), Expr.of(value))).toString();
    }

    @Test
    void aLengthBesideAFreeLetterShowsItsUnit() {
        Sheet sheet = sheet("symbols: [P, q, h]");
        assertThat(written(sheet, MOMENT, P.real().negate())).isEqualTo("M = -(1 m)*P");
        assertThat(written(sheet, AREA, H.real().over(10))).isEqualTo("A = (0.1 m)*h");
    }

    /** 2·10 − 0.25·8 = 18. */
    @Test
    void givenLettersThatWouldHideALengthGiveWayToTheirNumbers() {
        Sheet sheet = sheet("given: {P: 8 kN, q: 10 kN/m, h: 0.2 m}");
        Real reaction = Letter.of("q").real().times(2).minus(P.real().over(4));
        assertThat(written(sheet, Letter.working("R_A").measuring(Dimension.FORCE), reaction))
                .isEqualTo("R_A = 18 kN");
        assertThat(written(sheet, MOMENT, P.real().negate())).isEqualTo("M = -8 kN·m");
    }

    private static List<String> lines(String yaml) {
        return RandomProblems.chains(SolvedProblem.of(Desk.problem(yaml)).explain()).stream()
                .map(Chain::toString)
                .toList();
    }

    @Test
    void decimalsInTheStatementGiveDecimalsAndFractionsGiveFractions() {
        String beam = "symbols: [P, a]\nfind: [reaction at 0]\n"
                + "beam: {length: %1$s, supports: [{type: fixed, at: 0, name: A}], loads: [{force: %2$s, at: %1$s}]}\n";
        assertThat(lines(beam.formatted("2.5a", "1.2P"))).contains("R_A = 1.2*P");
        assertThat(lines(beam.formatted("7a/2", "6P/5"))).contains("R_A = 6*P/5");
    }

    @Test
    void aGivenValueInAnotherUnitIsConvertedWhereItIsListed() {
        assertThat(lines("given: {P: 8 kN, a: 300 mm}\nfind: [moment at 0]\n"
                        + "beam: {length: 2 m, supports: [{type: fixed, at: 0}], loads: [{force: P, at: a}]}\n"))
                .contains("a = 300 mm = 0.3 m", "P = 8 kN");
    }

    /** Each is true in numbers, so only its dimensions are against it. */
    @Test
    void anUnsoundLineIsRefusedByTheSheetAndSeenByTheReader() {
        Sheet sheet = sheet("symbols: [P, q, h]");
        Letter reaction = Letter.working("R_A").measuring(Dimension.FORCE);
        Real mixed = Letter.of("q").real().times(2).minus(P.real().over(4));
        sheet.bind(MOMENT, P.real().negate());
        sheet.bind(AREA, H.real().over(10));
        sheet.bind(reaction, mixed);
        Expr tenth = sheet.notation().tidy(Expr.of(H.real().over(10)));
        for (Chain line : List.of(
                Chain.of(Expr.symbol(MOMENT), Expr.symbol(P).negate()),
                Chain.of(Expr.symbol(reaction), sheet.notation().tidy(Expr.of(mixed))),
                Chain.of(Expr.symbol(AREA), tenth),
                Chain.of(Expr.symbol(AREA), new Expr.Measure(tenth, Unit.METRE, Real.ONE)))) {
            assertThatThrownBy(() -> sheet.verbatim(line), "%s", line).isInstanceOf(FalseEquation.class);
            assertThat(new LineReader(Set.of()).fault(line)).isPresent();
        }
    }

    @Test
    void aGivenValueKeepsAllItsDigits() {
        assertThat(
                        lines(
                                "given: {P: 12.125 kN}\nfind: [reaction at 0]\n"
                                        + "beam: {length: 3 m, supports: [{type: pin, at: 0}, {type: roller, at: 3 m}], loads: [{force: P, at: 1 m}]}\n"))
                .anyMatch(line -> line.contains("12.125*2"))
                .noneMatch(line -> line.contains("12.13"));
    }

    @Test
    void aModulusKeepsItsUnitAndADecimalPageHasNoFractions() {
        assertThat(lines("section: {shape: rectangle, width: 10 cm, height: 20 cm}\nmaterial: {E: 2e5 MPa}\n"
                        + "beam: {length: 2 m, supports: [{type: fixed, at: 0}], loads: [{force: 1 kN, at: 2 m}]}\n"
                        + "find: [deflection at 2 m]\n"))
                .contains("E = 200000 MPa")
                .noneMatch(line -> line.contains("GPa"));
        // By the lever rule, 2/7 and 5/7 of the load.
        assertThat(lines(
                        "symbols: [P]\nfind: [reaction at A, reaction at B]\nbeam: {length: 2.8 m, loads: [{force: P, at: 2 m}],"
                                + " supports: [{type: pin, at: 0, name: A}, {type: roller, at: 2.8 m, name: B}]}\n"))
                .contains("R_A = 0.2857*P", "R_B = 0.7143*P");
    }
}
