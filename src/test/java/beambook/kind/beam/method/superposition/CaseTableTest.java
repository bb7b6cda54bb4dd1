package beambook.kind.beam.method.superposition;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.algebra.Real;
import beambook.kind.beam.model.Response;
import beambook.problem.ReferenceTable;
import beambook.statement.Conventions;
import beambook.statement.Language;
import beambook.statement.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The table against the formulas that every handbook prints, with deflections positive up. */
class CaseTableTest {
    private static final Real P = TableCase.SIZE.real();
    private static final Real L = TableCase.LENGTH.real();

    @ParameterizedTest
    @CsvSource({
        "true, FORCE, END, DEFLECTION, 1, 3, -1, 3",
        "true, UNIFORM, END, DEFLECTION, 1, 4, -1, 8",
        "true, UNIFORM, MIDDLE, DEFLECTION, 2, 4, -1, 128",
        "false, UNIFORM, MIDDLE, DEFLECTION, 2, 4, -5, 768",
        "true, COUPLE, END, SLOPE, 1, 1, 1, 1",
        "true, FALLING, END, DEFLECTION, 1, 4, -1, 30",
        "true, RISING, END, DEFLECTION, 1, 4, -11, 120",
        "false, FORCE, MIDDLE, DEFLECTION, 2, 3, -1, 48",
        "false, UNIFORM, END, DEFLECTION, 2, 4, -5, 384",
        "false, COUPLE, END, SLOPE, 1, 1, 1, 3",
        "false, RISING, END, SLOPE, 1, 3, 1, 45"
    })
    void aCaseHasItsHandbookFormula(
            boolean cantilever,
            TableCase.Kind kind,
            TableCase.Place place,
            Response response,
            int part,
            int power,
            int top,
            int bottom) {
        assertThat(new TableCase(cantilever, kind, place).formula(response, L.over(part), false))
                .isEqualTo(P.times(L.pow(power)).times(Real.of(top, bottom)).over(TableCase.STIFFNESS.real()));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void thePageHasEveryCaseThatASolutionCanLinkTo(Language language) {
        ReferenceTable.Content page = CaseTable.content(new Settings(language, 4, Conventions.DEFAULT));
        assertThat(page.items())
                .extracting(ReferenceTable.Item::anchor)
                .doesNotHaveDuplicates()
                .hasSize(24)
                .contains("span-force-middle");
    }
}
