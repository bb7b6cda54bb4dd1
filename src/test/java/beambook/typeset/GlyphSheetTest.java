package beambook.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.token.TexException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A page defines once what its formulas share. */
class GlyphSheetTest {
    @Test
    void aNumberIsDefinedOnceHoweverOftenItStands() {
        GlyphSheet sheet = new GlyphSheet();
        for (String tex : List.of("7.25", "x = 7.25", "\\frac{7.25}{2} - 7.25 F")) {
            Typesetter.display(tex).svg(sheet);
        }
        assertThat(Samples.element(sheet.defs()).select("use[href=#A7]")).hasSize(1);
    }

    @Test
    void anAuthorsFormulaRefersToNothingOfItsOwnPage() throws TexException {
        GlyphSheet sheet = new GlyphSheet();
        Samples.display("M_A = 7.25").svg(sheet);
        assertThat(Samples.element(sheet.defs()).select("g")).isEmpty();
    }

    @Test
    void everyDefinitionOfALongPageHasAnIdOfItsOwn() {
        GlyphSheet sheet = new GlyphSheet();
        IntStream.range(10, 2010)
                .forEach(number -> Typesetter.display(Integer.toString(number)).svg(sheet));
        assertThat(Samples.element(sheet.defs()).select("g").eachAttr("id"))
                .hasSize(2000)
                .doesNotHaveDuplicates();
    }

    @Test
    void aFormulaSpeaksInEachLanguageInTurn() {
        Formula sum = Typesetter.inline("a + b");
        assertThat(List.of(sum.speech("en"), sum.speech("ru"), sum.speech("en")))
                .containsExactly("a plus b", "a плюс b", "a plus b");
    }
}
