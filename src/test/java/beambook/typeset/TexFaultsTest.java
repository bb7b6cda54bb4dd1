package beambook.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.speech.FormulaSpeech;
import beambook.typeset.token.BookMacros;
import beambook.typeset.token.TexException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TexFaultsTest {
    private static TexException fault(String tex, BookMacros macros) {
        TexException fault = catchThrowableOfType(TexException.class, () -> Typesetter.authored(tex, true, macros));
        assertThat(fault).as("a fault in %.60s", tex).isNotNull();
        return fault;
    }

    /** The ▸ marks where the fault must be reported. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            1+▸\\frac{a} ==> \\frac lacks an argument
            {▸\\frac{a}}+1 ==> \\frac lacks an argument
            \\frac{a}▸{b ==> never closed
            a+b▸} ==> Unexpected }
            x▸^ ==> ^ lacks an argument
            x▸^_2 ==> ^ lacks an argument
            x_1▸_2 ==> Double subscript
            x^1▸^2 ==> Double superscript
            x²▸^3 ==> Double superscript
            α²+▸\\alhpa ==> Did you mean \\alpha?
            ▸\\Deltax ==> Did you mean \\Delta x
            ▸\\left(a ==> Add the matching \\right
            a▸\\right) ==> needs a \\left
            ▸\\left a\\right) ==> needs a delimiter
            a▸&b ==> aligned
            ▸\\begin{alinged}a\\end{alinged} ==> Did you mean aligned?
            ▸\\begin{cases}a ==> \\end{cases}
            \\begin{cases}a▸\\end{matrix} ==> does not match
            \\begin{array}{c}a▸&b\\end{array} ==> more columns
            \\begin{array}{▸*{999999999}{c}}a\\end{array} ==> l, c, r
            \\left(a▸\\\\b\\right) ==> before the line ends
            a▸\\\\[b] ==> needs a length
            ▸\\color{rde}a ==> Did you mean red?
            ▸\\color{red" onload="x}a ==> Unknown colour
            50▸% ==> \\%
            \\text{a▸_b} ==> outside \\text
            a\\tag1▸\\tag2 ==> already has
            x▸\\limits_a ==> after an operator
            a▸\\ ==> ends with a backslash
            a▸\frac12 ==> U+000C
            a▸$b ==> already a formula
            ▸\\rule{1cm}{99999999cm} ==> at most 100em
            \\def\\a{\\a}x+▸\\a ==> in terms of itself
            """)
    void aFaultIsReportedWhereItIs(String marked, String words) {
        TexException fault = fault(marked.replace("▸", ""), BookMacros.NONE);
        assertThat(fault.getMessage() + ". " + fault.hint()).contains(words);
        assertThat(fault.offset()).isEqualTo(marked.indexOf('▸'));
    }

    @Test
    void aFaultInAMacroIsPlacedAtItsUseAndOneInAnArgumentAtTheArgument() {
        BookMacros macros = BookMacros.of(Map.of("bad", "x_1_2", "twice", "2#1", "stiffness", "EI"));
        assertThat(fault("a+\\bad", macros).offset()).isEqualTo(2);
        assertThat(fault("\\twice{a\\oops}", macros).offset()).isEqualTo(8);
        assertThat(fault("\\stifness", macros).hint()).isEqualTo("Did you mean \\stiffness?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "includegraphics",
                "input",
                "include",
                "href",
                "url",
                "jlmExternalFont",
                "jlmDynamic",
                "jlmXML",
                "definecolor",
                "DeclareMathSizes",
                "magnification",
                "newenvironment"
            })
    void commandsThatReachOutsideAFormulaDoNotExist(String name) {
        assertThat(fault("\\" + name + "{a}", BookMacros.NONE).getMessage()).isEqualTo("Unknown command \\" + name);
    }

    static Stream<Arguments> excesses() {
        String tower = "\\begin{matrix}" + "a\\\\[99em]".repeat(900) + "\\end{matrix}";
        return Stream.of(
                Arguments.of("x".repeat(5_000_000), "longer than"),
                Arguments.of("{".repeat(4000) + "}".repeat(4000), "nested"),
                Arguments.of("\\sqrt".repeat(1900) + " x", "nested"),
                Arguments.of("x^{".repeat(2000), "nested"),
                Arguments.of("\\left(".repeat(1500), "nested"),
                Arguments.of("\\text{$".repeat(1200), "nested"),
                Arguments.of("\\rm ".repeat(2000), "nested"),
                Arguments.of("\\begin{matrix}".repeat(600), "nested"),
                Arguments.of("\\def\\a{\\a\\a}\\a", "expand to more"),
                Arguments.of("\\def\\a#1{\\a{#1#1}}\\a x", "expand to more"),
                Arguments.of("\\def\\a{\\def\\b{}\\a}\\a", "expand to more"),
                Arguments.of("\\left(" + tower + "\\right)", "too large"),
                Arguments.of("\\sqrt{" + tower + "}", "too large"),
                Arguments.of("\\overbrace{" + "\\kern99em".repeat(1000) + "}", "too large"),
                Arguments.of("\\left(\\rule{1pt}{99em}" + "\\middle|".repeat(1200) + "\\right)", "too large"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("excesses")
    void whatPassesALimitIsRefused(String tex, String words) {
        assertThat(fault(tex, BookMacros.NONE).getMessage()).contains(words);
    }

    /** The library lays out the base of an accent, and the parts around a \middle, twice: 2^24 times at this depth. */
    @Test
    void nestingWithinTheLimitCostsNoMoreThanItsSize() throws TexException {
        String accents = "\\hat{".repeat(24) + "x" + "}^2".repeat(24);
        assertThat(Samples.svg(accents).select("use")).hasSize(49);
        String middles = "\\left(".repeat(45) + "x" + "\\middle|\\right)".repeat(45);
        assertThat(Samples.svg(middles).select("use").size()).isGreaterThan(3 * 45);
    }

    @Test
    void formulasCutShortOrMutatedGiveAResultOrAPositionedFault() {
        List<String> samples = Samples.formulas();
        List<String> pieces =
                new ArrayList<>(List.of("{ } ^ _ & # #1 $ % \\ \\\\ [ ] ' * @ ² \u0301 \ud835".split(" ")));
        samples.forEach(sample -> pieces.addAll(List.of(sample.split("(?=\\\\[a-zA-Z])|(?=[{}])"))));
        List<String> inputs = new ArrayList<>();
        Random random = new Random(5);
        for (String sample : samples) {
            for (int end = 0; end < sample.length(); end++) {
                inputs.add(sample.substring(0, end));
            }
            for (int i = 0; i < 300; i++) {
                StringBuilder mutant = new StringBuilder(sample);
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    int at = random.nextInt(mutant.length());
                    mutant.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
                }
                inputs.add(mutant.toString());
            }
        }
        long drawn = inputs.stream().filter(TexFaultsTest::drawsOrIsRefused).count();
        assertThat(drawn).isBetween(inputs.size() / 10L, inputs.size() * 9L / 10);
    }

    private static boolean drawsOrIsRefused(String tex) {
        try {
            assertThat(FormulaSpeech.of(tex, "ru")).doesNotContain("{0}");
            assertThat(Samples.display(tex).svg(new GlyphSheet())).doesNotContain("NaN", "214748364");
            return true;
        } catch (TexException e) {
            assertThat(e.offset()).as(tex).isBetween(0, tex.length());
            assertThat(e.hint()).as(tex).isNotBlank();
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(tex, e);
        }
    }
}
