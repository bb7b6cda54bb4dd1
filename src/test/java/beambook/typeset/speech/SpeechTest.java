package beambook.typeset.speech;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.typeset.token.BookMacros;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeechTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            en ==> R_B=\\dfrac{5F}{2} ==> R sub B equals 5 F over 2
            ru ==> R_B=\\dfrac{5F}{2} ==> R с индексом B равно 5 F разделить на 2
            en ==> \\frac{a+b}{2} ==> the fraction with numerator a plus b and denominator 2, end of fraction
            en ==> 12\\,000.5\\cdot10^{-3}\\,\\mathrm{kN} ==> 12000.5 times 10 to the power minus 3 kN
            ru ==> \\sigma_{доп}\\approx0{,}15\\ \\text{МПа} ==> сигма с индексом доп приближённо равно 0,15 МПа
            en ==> EIv''=-ql^2 ==> E I v double prime equals minus q l squared
            ru ==> \\int_0^l x^3\\,dx ==> интеграл от 0 до l x в кубе d x
            en ==> \\sqrt{a+b}\\neq\\bar\\varphi ==> the square root of a plus b, end of root is not equal to phi bar
            en ==> \\left|\\Delta\\right|\\le30^\\circ ==> the absolute value of capital delta is less than or equal to 30 degrees
            ru ==> \\tg\\alpha,\\ E^+ ==> тангенс альфа, E с верхним индексом плюс
            en ==> \\begin{aligned}a&=1\\\\&=b\\phantom{x}\\end{aligned} ==> a equals 1; equals b
            de ==> 1+1 ==> 1 plus 1
            en ==> \\frac{a} ==> frac a
            """)
    void aFormulaIsSpokenAsALecturerWouldReadIt(String language, String tex, String speech) {
        assertThat(FormulaSpeech.of(tex, language)).isEqualTo(speech);
    }

    @Test
    void aBooksMacrosAreSpokenByTheirMeaning() {
        assertThat(FormulaSpeech.of("\\sq{x}", "en", BookMacros.of(Map.of("sq", "#1^2"))))
                .isEqualTo("x squared");
    }

    @Test
    void bothLanguagesHaveTheSameKeys() throws IOException {
        assertThat(keys("ru")).isEqualTo(keys("en"));
    }

    private static Set<String> keys(String language) throws IOException {
        Properties bundle = new Properties();
        try (InputStream in = FormulaSpeech.class.getResourceAsStream("speech_" + language + ".properties")) {
            bundle.load(in);
        }
        return bundle.stringPropertyNames();
    }
}
