package beambook.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.markup.MarkupWriter;
import beambook.typeset.token.TexException;
import beambook.typeset.tree.FormulaLimits;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Sizes are those of Computer Modern (cmr10.tfm, cmmi10.tfm) under the rules of The TeXbook, Appendix G. */
class FormulaTest {
    private static final double DIGIT = 0.5;
    private static final double ROUNDING = 0.0011;

    @Test
    void aLetterHasTheSizeOfItsFontMetrics() {
        Formula y = Typesetter.inline("y");
        assertThat(y.width()).isCloseTo(0.49028 + 0.03588, within(ROUNDING));
        assertThat(y.height()).isCloseTo(0.43056, within(ROUNDING));
        assertThat(y.depth()).isCloseTo(0.19444, within(ROUNDING));
    }

    @Test
    void signsTakeTheSpacesOfTheirKind() {
        double sign = 0.77778;
        assertThat(Typesetter.inline("1+2").width()).isCloseTo(2 * DIGIT + sign + 8.0 / 18, within(ROUNDING));
        assertThat(Typesetter.inline("1=2").width()).isCloseTo(2 * DIGIT + sign + 10.0 / 18, within(ROUNDING));
        assertThat(Typesetter.inline("-2").width()).isCloseTo(DIGIT + sign, within(ROUNDING));
    }

    @Test
    void aDisplayedFractionRisesAndFallsByTheShiftsOfTex() {
        Formula half = Typesetter.display("\\frac{1}{2}");
        assertThat(half.height()).isCloseTo(0.67651 + 0.64444, within(ROUNDING));
        assertThat(half.depth()).isCloseTo(0.68595, within(ROUNDING));
    }

    @Test
    void theImageIsSizedInEmAndLoweredByItsDepth() {
        Element svg = Samples.element(Typesetter.inline("(").svg(new GlyphSheet(), "open"));
        assertThat(svg.attr("viewBox")).isEqualTo("0 -187 97 250");
        assertThat(svg.attr("width")).isEqualTo(".388em");
        assertThat(svg.attr("height")).isEqualTo("1em");
        assertThat(svg.attr("style")).isEqualTo("vertical-align:-.252em");
        assertThat(svg.attr("aria-label")).isEqualTo("open");
        assertThat(svg.attr("role")).isEqualTo("img");
    }

    @Test
    void aGroupIsMovedAndScaledIntoAFigure() {
        MarkupWriter svg = new MarkupWriter(0);
        Typesetter.inline("F").group(svg, new GlyphSheet(), 12.5, -40, 14);
        Element group = Samples.element(svg.toString());
        assertThat(group.attr("transform")).isEqualTo("translate(12.5 -40) scale(.056)");
        assertThat(group.attr("data-tex")).isEqualTo("F");
        assertThat(group.select("use")).hasSize(1);
    }

    @Test
    void textStaysTextInAttributes() throws TexException {
        String tex = "\\text{\"><b>\\&amp;}\n";
        String label = "\"><i a=\"&lt;";
        Element svg = Samples.element(Samples.display(tex).svg(new GlyphSheet(), label));
        assertThat(svg.attr("data-tex")).isEqualTo(tex);
        assertThat(svg.attr("aria-label")).isEqualTo(label);
        assertThat(svg.select("b, i")).isEmpty();
    }

    @Test
    void aSheetDefinesEveryGlyphInUseOnce() throws TexException {
        GlyphSheet sheet = new GlyphSheet();
        StringBuilder page = new StringBuilder("<body>");
        for (String tex : Samples.formulas()) {
            page.append(Samples.display(tex).svg(sheet));
        }
        Element body = Samples.element(page + sheet.defs() + "</body>");
        List<String> defined = body.select("[id]").eachAttr("id");
        List<String> used = body.select("use").eachAttr("href").stream()
                .map(href -> href.substring(1))
                .toList();
        assertThat(defined).doesNotHaveDuplicates().hasSameElementsAs(used);
    }

    @Test
    void aPageWithoutFormulasGetsNoDefinitions() {
        assertThat(new GlyphSheet().defs()).isEmpty();
    }

    @Test
    void aCharacterThatNoFontHasIsLeftToTheBrowser() throws TexException {
        assertThat(Samples.svg("\\text{梁 ґ}").select("text").eachText()).containsExactly("梁", "ґ");
        assertThat(Samples.svg("\\text{№ «ёЁ» é—µ°}ж").select("text")).isEmpty();
    }

    @Test
    void aFaultInPrintedTexIsABug() {
        assertThatIllegalArgumentException().isThrownBy(() -> Typesetter.inline("\\frac{a}"));
    }

    @Test
    void printedTexIsNotHeldToTheLimitsOfAuthors() {
        int digits = 3 * FormulaLimits.LENGTH;
        assertThat(Typesetter.inline("1".repeat(digits)).width()).isCloseTo(digits * DIGIT, within(1.0));
    }
}
