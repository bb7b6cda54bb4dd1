package beambook.typeset.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.algebra.Chain;
import beambook.algebra.ElementaryFunctions;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.typeset.Formula;
import beambook.typeset.Samples;
import beambook.typeset.Typesetter;
import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.print.TexPrinter;
import beambook.typeset.token.BookMacros;
import beambook.typeset.token.TexException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A formula set term by term looks and sounds as the same TeX does when it is parsed and laid out whole. */
class TermLineTest {
    private static final List<String> NAMES =
            List.of("x", "F", "R_A", "θ_0", "M_8^left", "y_18", "EI", "E", "I", "q̃", "σ_max");

    private record Drawn(String glyph, int x, int y) {}

    /** Every glyph and rule that the element draws, found by following the references as a browser does. */
    private static List<Drawn> drawn(Element element, Map<String, Element> groups, int x, int y) {
        List<Drawn> all = new ArrayList<>();
        for (Element use : element.select("use")) {
            int useX = x + (use.hasAttr("x") ? Integer.parseInt(use.attr("x")) : 0);
            int useY = y + (use.hasAttr("y") ? Integer.parseInt(use.attr("y")) : 0);
            Element group = groups.get(use.attr("href").substring(1));
            all.addAll(
                    group == null
                            ? List.of(new Drawn(use.attr("href"), useX, useY))
                            : drawn(group, groups, useX, useY));
        }
        for (Element rules : element.select("path")) {
            Pattern.compile("M(-?\\d+) ?(-?\\d+)")
                    .matcher(rules.attr("d"))
                    .results()
                    .forEach(start -> all.add(new Drawn(
                            "rule", x + Integer.parseInt(start.group(1)), y + Integer.parseInt(start.group(2)))));
        }
        all.sort(Comparator.comparing(each -> each.glyph().equals("rule")));
        return all;
    }

    private static List<Drawn> drawn(Formula formula) {
        GlyphSheet sheet = new GlyphSheet();
        Element svg = Samples.element(formula.svg(sheet));
        return drawn(
                svg,
                Samples.element(sheet.defs()).select("g").stream()
                        .collect(Collectors.toMap(Element::id, group -> group)),
                0,
                0);
    }

    private static void assertAlike(Formula set, boolean display) throws TexException {
        String tex = set.tex();
        Formula whole = Typesetter.authored(tex, display, BookMacros.NONE);
        assertThat(set.width()).as(tex).isCloseTo(whole.width(), within(1e-3));
        assertThat(set.height()).as(tex).isCloseTo(whole.height(), within(1e-3));
        assertThat(set.depth()).as(tex).isCloseTo(whole.depth(), within(1e-3));
        for (String language : List.of("en", "ru")) {
            assertThat(set.speech(language)).as(tex).isEqualTo(whole.speech(language));
        }
        List<Drawn> found = drawn(set);
        List<Drawn> expected = drawn(whole);
        assertThat(found.stream().map(Drawn::glyph))
                .as(tex)
                .containsExactlyElementsOf(expected.stream().map(Drawn::glyph).toList());
        for (int i = 0; i < found.size(); i++) {
            // The places of a term, of a word in it and of a glyph in that are each rounded to a 250th of an em.
            assertThat(found.get(i).x()).as(tex).isCloseTo(expected.get(i).x(), within(2));
            assertThat(found.get(i).y()).as(tex).isCloseTo(expected.get(i).y(), within(2));
        }
    }

    private static Expr leaf(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> Expr.whole(2 + random.nextInt(30));
            case 1 -> Expr.of(Real.of(BigDecimal.valueOf(1 + random.nextInt(99_999), random.nextInt(14) - 3)));
            default -> Expr.symbol(Letter.working(NAMES.get(random.nextInt(NAMES.size()))));
        };
    }

    private static Expr expr(Random random, int depth) {
        if (depth == 0) {
            return leaf(random);
        }
        Supplier<Expr> part = () -> expr(random, random.nextInt(depth));
        Letter x = Letter.coordinate("x");
        return switch (random.nextInt(15)) {
            case 0, 1 -> part.get().plus(part.get()).minus(part.get()).plus(part.get());
            case 2 -> part.get().minus(part.get());
            case 3 -> part.get().times(part.get());
            case 4 -> Expr.product(part.get(), part.get());
            case 5 -> part.get().over(part.get());
            case 6 -> part.get().pow(2 + random.nextInt(8));
            case 7 -> new Expr.Root(part.get(), 2 + random.nextInt(8));
            case 8 -> new Expr.Bracket(x, leaf(random), 1 + random.nextInt(4));
            case 9 -> new Expr.Integral(part.get(), x, leaf(random), leaf(random));
            case 10 -> new Expr.Between(part.get(), x, leaf(random), leaf(random));
            case 11 -> new Expr.Magnitude(part.get(), false);
            case 12 -> new Expr.Applied(ElementaryFunctions.SIN, part.get());
            case 13 -> new Expr.Extremum(true, List.of(part.get(), part.get()));
            default -> new Expr.Measure(part.get(), random.nextBoolean() ? Unit.DEGREE : Unit.METRE.pow(4), Real.ONE);
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomEquationsComeOutTheSame(boolean russian) throws TexException {
        Random random = new Random(russian ? 1 : 2);
        TexPrinter printer = new TexPrinter(russian, russian);
        Supplier<Expr> member =
                () -> ExprTidier.of(expr(random, 3).times(random.nextInt(4) - 1), new NumberStyle(true, 4));
        int broken = 0;
        for (int i = 0; i < 150; i++) {
            Chain chain = Chain.of(member.get(), member.get())
                    .then(Chain.Relation.values()[i % Chain.Relation.values().length], member.get());
            Formula lines = Typesetter.lines(printer, chain, 20);
            broken += lines.tex().contains("\\\\") ? 1 : 0;
            assertAlike(lines, true);
            assertAlike(Typesetter.inline(printer.tex(chain)), false);
        }
        assertThat(broken).isGreaterThan(30);
    }

    @Test
    void aShortEndIsNeverAloneOnItsLine() {
        Expr sum = Expr.sum(IntStream.range(100, 108).mapToObj(Expr::whole).toList());
        Chain check = Chain.of(Expr.symbol(Letter.of("M")), sum, sum, Expr.ZERO);
        for (double width = 12; width < 50; width += 0.5) {
            assertThat(Typesetter.lines(new TexPrinter(false, false), check, width)
                            .tex())
                    .doesNotContain("{} = 0");
        }
    }

    @Test
    void aTinyAngleKeepsItsPowerOfTenApartFromItsDegrees() {
        Expr angle = new Expr.Measure(Expr.of(Real.of(15, 1_000_000)), Unit.DEGREE, Real.ONE);
        assertThat(new TexPrinter(false, false).tex(ExprTidier.of(angle, new NumberStyle(true, 4))))
                .isEqualTo("(15 \\times 10^{-6})^{\\circ}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\sqrt[8]{25} + x_{8}^{3} \\cdot 41",
                "\\int_{18}^{2} 35 x",
                "\\mathbf{3} x_{8}",
                "a = -5 - (-8.1)^{2}",
                "\\text{IPE 180 - 2}",
                "-"
            })
    void digitsThatLookLikeBlanksKeepTheirPlaces(String tex) throws TexException {
        assertAlike(Typesetter.display(tex), true);
    }
}
