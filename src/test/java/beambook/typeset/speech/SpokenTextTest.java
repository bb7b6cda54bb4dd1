package beambook.typeset.speech;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpokenTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | It is -3*F*a^3/(4*EI) at x = 2*a. | It is minus 3 times F times a cubed over (4 times EI) at x equals 2 times a.
            en | a load 6 kN/m; a couple 12.75 kN·m at A | a load 6 kilonewtons per metre; a couple 12.75 kilonewton metres at A
            en | a force R_A at x = 0 … 1 m. | a force R sub A at x equals 0 to 1 metre.
            en | a cross-section of 50 cm^4 | a cross-section of 50 cm to the power 4
            ru | шарнирно-подвижная опора, 21 кН, 12 кН/м | шарнирно-подвижная опора, 21 килоньютон, 12 килоньютонов на метр
            ru | -2,5 кН·м при x = 3 м | минус 2,5 килоньютон-метра при x равно 3 метра
            """)
    void formulasInASentenceBecomeWords(String language, String written, String spoken) {
        assertThat(SpokenText.of(written, language).strip()).isEqualTo(spoken);
    }
}
