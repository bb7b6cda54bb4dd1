package beambook.kind.section.steps;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.PlainText;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.explain.Block;
import beambook.explain.PageRules;
import beambook.kind.section.figure.SectionPanel;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Solution;
import beambook.read.text.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of writing, on seeded random sections in both schools. */
class SectionPagesTest {
    private static final int SECTIONS = 44;
    private static final List<String> SHAPES = List.of(
            "{shape: rectangle, width: <60>, height: <140>}",
            "{shape: circle, diameter: <90>}",
            "{shape: ring, diameter: <120>, inner-diameter: <60>}",
            "{shape: triangle, width: <90>, height: <150>}",
            "{shape: tee, height: <200>, width: <140>, flange: <30>, web: <20>}",
            "{shape: i-beam, height: <240>, width: <140>, flange: <20>, web: <12>}",
            "{shape: i-beam, height: <240>, top-width: <80>, bottom-width: <160>, flange: <24>, web: <14>}",
            "{shape: box, height: <200>, width: <120>, flange: <16>, web: <10>}",
            "{shape: channel, height: <200>, width: <80>, flange: <14>, web: <10>}",
            "{shape: angle, height: <160>, width: <90>, thickness: <14>}",
            "{parts: [{shape: rectangle, width: <100>, height: <180>}, {shape: rectangle, width: <50>, height: <12>, x: [0], y: [-], material: {name: steel, E: 200 GPa}}]}");
    private static final List<String> PROPERTIES = List.of(
            "area",
            "centroid x",
            "centroid y",
            "Ix",
            "Iy",
            "Ixy",
            "I1",
            "I2",
            "principal angle",
            "radius of gyration x",
            "min radius of gyration",
            "Wx",
            "Wx top",
            "Wx bottom",
            "Zx",
            "bending stiffness");
    private static final Pattern SIZE = Pattern.compile("<(\\d+)>");

    static IntStream seeds() {
        return IntStream.range(0, SECTIONS);
    }

    /** At a scale, forces grow with the area and moments with the volume, so that no stress changes. */
    private static String statement(int seed, int scale) {
        Random random = new Random(seed * 7919L);
        String shape = SHAPES.get(seed % SHAPES.size());
        boolean composite = shape.contains("parts");
        boolean symmetric = !composite && !shape.contains("shape: angle") && !shape.contains("channel");
        String unit = List.of("mm", "cm", "in").get(random.nextInt(3));
        List<Integer> sizes = new ArrayList<>();
        String section = SIZE.matcher(shape).replaceAll(size -> {
            int usual = Integer.parseInt(size.group(1));
            sizes.add((usual + random.nextInt(usual / 4)) * scale);
            return sizes.get(sizes.size() - 1) + " " + unit;
        });
        if (composite) {
            section = section.replace("[0]", (sizes.get(0) - sizes.get(2)) / 2.0 + " " + unit)
                    .replace("[-]", sizes.get(1) + " " + unit);
        }
        boolean bimodular = symmetric && random.nextInt(4) == 0;
        List<String> finds = new ArrayList<>(
                bimodular ? List.of("compressed depth", "stretched depth", "bending stiffness") : PROPERTIES);
        Collections.shuffle(finds, random);
        finds = new ArrayList<>(finds.subList(0, random.nextInt(3)));
        List<String> stresses =
                new ArrayList<>(List.of("max tensile stress", "max compressive stress", "max shear stress"));
        stresses.removeIf(
                stress -> random.nextBoolean() || (stress.contains("shear") && shape.contains("shape: angle")));
        finds.addAll(finds.isEmpty() && stresses.isEmpty() ? List.of("max tensile stress") : stresses);
        boolean imperial = unit.equals("in");
        return """
                ---
                language: %s
                section: %s
                material: %s
                moment: %d %s
                shear: %d %s
                find: %s
                ---
                """.formatted(
                        random.nextBoolean() ? "en" : "ru",
                        section,
                        bimodular
                                ? "{E-tension: 10 GPa, E-compression: " + (12 + random.nextInt(60)) + " GPa}"
                                : "{name: timber, E: 10 GPa}",
                        (random.nextBoolean() ? 1 : -1) * (3 + random.nextInt(20)) * scale * scale * scale,
                        imperial ? "kip·ft" : "kN·m",
                        (3 + random.nextInt(40)) * scale * scale,
                        imperial ? "kip" : "kN",
                        finds);
    }

    private static Solution page(String statement) {
        Document document = DocumentReader.read(new SourceText("p.md", statement), BookSettings.DEFAULT);
        assertThat(document.diagnostics()).as(statement).isEmpty();
        return document.solve().orElseThrow().explain();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomSectionKeepsTheRules(int seed) {
        String statement = statement(seed, 1);
        Solution page = page(statement);
        assertThat(PageRules.faults(page, step -> false)).as(statement).isEmpty();
        assertThat(idleLines(page)).as(statement).isEmpty();
        assertAskedStressesAreMarked(page, statement);
        assertScalesAsItsUnitsSay(page, page(statement(seed, 3)), statement);
    }

    /** The asked places are a junction and the neutral axis, which the largest stress and its diagram need too. */
    @ParameterizedTest
    @MethodSource("seeds")
    void nothingAtACutIsDerivedTwice(int seed) {
        Random random = new Random(seed * 7919L);
        int web = 150 + random.nextInt(100);
        List<String> finds = new ArrayList<>(List.of(
                "max shear stress",
                "shear stress at K",
                "shear stress at y = " + (web + 30) + " mm",
                "shear stress at the neutral axis",
                "shear flow into top flange",
                "fastener spacing into top flange"));
        Collections.shuffle(finds, random);
        List<String> asked = finds.subList(0, 2 + random.nextInt(4));
        String statement = """
    ---
    language: %s
    section:
      parts:
        - {shape: rectangle, width: %d mm, height: 30 mm}
        - {shape: rectangle, width: 20 mm, height: %d mm, above: 1}
        - {shape: rectangle, width: 120 mm, height: 30 mm, above: 2, name: top flange}
      points: {K: [60 mm, %d mm]}
    shear: 12 kN
    %s
    find: %s
    ---
    """.formatted(
                        random.nextBoolean() ? "en" : "ru",
                        random.nextBoolean() ? 120 : 140,
                        web,
                        web + 30,
                        asked.toString().contains("fastener") ? "fasteners: {capacity: 2 kN}" : "",
                        asked);
        assertThat(definitions(page(statement)).stream()
                        .filter(line -> head(line).name().matches("[QSτ](_.*)?|[bt](_[^1-3].*)?"))
                        .filter(line -> !(line.chain().members().get(1) instanceof Expr.Symbol))
                        .map(line -> PlainText.of(line.chain().last())))
                .as(statement)
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static Stream<Block> blocks(Solution page) {
        return page.opening().stream().flatMap(step -> step.blocks().stream());
    }

    private static List<Block.Equation> definitions(Solution page) {
        return blocks(page)
                .flatMap(block ->
                        block instanceof Block.Equation line && line.chain().first() instanceof Expr.Symbol
                                ? Stream.of(line)
                                : Stream.empty())
                .filter(line ->
                        !ExprTrees.mentions(line.chain().last(), letter -> letter.role() == Letter.Role.COORDINATE))
                .toList();
    }

    private static Letter head(Block.Equation line) {
        return ((Expr.Symbol) line.chain().first()).letter();
    }

    /** The letters that are found and never used, but for each material's stress, and the places of axes and segments, which later lines take as numbers. */
    private static List<Letter> idleLines(Solution page) {
        List<Chain> chains = page.opening().stream().flatMap(PageRules::chains).toList();
        return definitions(page).stream()
                .filter(line -> !line.answer() && !head(line).name().matches("[στ].*|._s|h_pl|h_пл|h\\^-"))
                .filter(line -> chains.stream()
                        .filter(chain -> !chain.equals(line.chain()))
                        .noneMatch(chain -> chain.members().stream()
                                .anyMatch(member -> ExprTrees.mentions(member, head(line)::equals))))
                .map(SectionPagesTest::head)
                .toList();
    }

    private static void assertAskedStressesAreMarked(Solution page, String statement) {
        for (Solution.Result result : page.results()) {
            if (result.find().query() instanceof SectionQuery.LargestStress stress) {
                String amount = PlainText.of(((Expr.Measure) result.chain().last()).amount());
                assertThat(blocks(page)
                                .flatMap(block -> block instanceof Block.Drawing drawing
                                        ? drawing.figure().panels().stream()
                                        : Stream.empty())
                                .flatMap(panel -> panel instanceof SectionPanel section
                                        ? section.diagrams().stream()
                                        : Stream.empty())
                                .filter(diagram -> diagram.signed() != (stress.kind() == StressType.SHEAR))
                                .flatMap(diagram -> diagram.values().stream())
                                .filter(value -> value.at().x() < 0 == (stress.kind() == StressType.COMPRESSIVE))
                                .map(value -> value.text().plain()))
                        .as(statement)
                        .contains(amount);
            }
        }
    }

    /** In a section three times as large, each term of each line must grow by the power that the line's unit has. */
    private static void assertScalesAsItsUnitsSay(Solution small, Solution large, String statement) {
        List<Block.Equation> lines = definitions(small);
        List<Block.Equation> scaled = definitions(large);
        assertThat(scaled)
                .as(statement)
                .extracting(SectionPagesTest::head)
                .isEqualTo(lines.stream().map(SectionPagesTest::head).toList());
        for (int i = 0; i < lines.size(); i++) {
            Chain chain = lines.get(i).chain();
            Expr last = chain.last() instanceof Expr.Negation negation ? negation.operand() : chain.last();
            Dimension dimension =
                    last instanceof Expr.Measure measure ? measure.unit().dimension() : Dimension.NONE;
            double growth = Math.pow(3, dimension.length() + 2 * dimension.force());
            List<Double> terms = numericTerms(chain);
            List<Double> grown = numericTerms(scaled.get(i).chain());
            assertThat(grown).as("%s in %s", chain, statement).hasSameSizeAs(terms);
            for (int term = 0; term < terms.size(); term++) {
                assertThat(grown.get(term))
                        .as("%s in %s", chain, statement)
                        .isCloseTo(terms.get(term) * growth, Percentage.withPercentage(1e-6));
            }
        }
    }

    /** The terms of the first member that is all numbers. */
    private static List<Double> numericTerms(Chain chain) {
        Expr numbers = chain.members().stream()
                .filter(member -> !ExprTrees.mentions(member, letter -> true))
                .findFirst()
                .orElseThrow();
        List<Expr> terms = numbers instanceof Expr.Sum sum ? sum.terms() : List.of(numbers);
        return terms.stream().map(term -> term.evaluate().toDouble()).toList();
    }
}
