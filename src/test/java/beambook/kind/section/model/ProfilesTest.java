package beambook.kind.section.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.kind.section.read.ProfileCatalogue;
import beambook.kind.section.task.SectionValue;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfilesTest {
    private static SolvedSection solved(Profile profile) {
        return new SolvedSection(
                Section.of(new Shape.Rolled(profile, Real.of(1, 10)), Material.UNSTATED, Assumptions.NONE),
                Assumptions.NONE);
    }

    private static SolvedSection named(String name) {
        return solved(ProfileCatalogue.BUNDLED.profile(name).orElseThrow());
    }

    /** The figures, in powers of cm and kg/m, are those of pcachim/eurocodepy. */
    @ParameterizedTest
    @CsvSource({
        "IPE 80, 7.64, 80.14, 8.489, 6.0",
        "ipe300, 53.81, 8356, 603.8, 42.2",
        "HE 200 A, 53.83, 3692, 1336, 42.3",
        "HEA 1000, 346.85, 553800, 14000, 272.3",
        "HEB 100, 26.04, 449.5, 167.3, 20.4",
        "HEB-500, 238.64, 107200, 12620, 187.3"
    })
    void europeanOutlinesGiveThePublishedFigures(String name, double area, double ix, double iy, double mass) {
        SolvedSection solved = named(name);
        assertThat(solved.properties().area().toDouble()).isCloseTo(area, withinPercentage(0.05));
        assertThat(solved.properties().ix().toDouble()).isCloseTo(ix, withinPercentage(0.05));
        assertThat(solved.properties().iy().toDouble()).isCloseTo(iy, withinPercentage(0.05));
        assertThat(solved.section().mass().orElseThrow().toDouble()).isCloseTo(mass, within(0.06));
    }

    @Test
    void aGostProfileAnswersWithTheFiguresThatAStudentLooksUp() {
        SolvedSection beam = named("ГОСТ 8239-89 № 18");
        assertThat(beam.properties().ix()).isEqualTo(Real.of(1290));
        assertThat(beam.modulus(true)).isEqualTo(Real.of(143));
        assertThat(beam.peak(StressType.TENSILE, BendingSense.HOGGING).size()).isEqualTo(Real.of(1, 143));
        assertThat(beam.peak(StressType.SHEAR, BendingSense.SAGGING).size().toDouble())
                .isCloseTo(81.4 / (1290 * 0.51), withinPercentage(1e-9));
        assertThat(named("GOST 8240 6,5У").properties().centroid().x()).isEqualTo(Real.of(124, 100));
    }

    /** A slip in any figure or dimension of a row would part the two. */
    @ParameterizedTest
    @CsvSource({"GOST 8239, 17", "GOST 8240, 16"})
    void everyGostRowAgreesWithItsOwnOutline(String family, int count) {
        assertThat(ProfileCatalogue.BUNDLED.family(family)).hasSize(count).allSatisfy(profile -> {
            SolvedSection listed = solved(profile);
            SolvedSection traced = solved(profile.withTable(null));
            for (SectionValue value : List.of(
                    SectionValue.AREA,
                    SectionValue.IX,
                    SectionValue.WX,
                    SectionValue.ZX,
                    SectionValue.IY,
                    SectionValue.CENTROID_X)) {
                assertThat(value.of(listed, () -> BendingSense.SAGGING).toDouble())
                        .as(profile.name() + " " + value)
                        .isCloseTo(value.of(traced, () -> BendingSense.SAGGING).toDouble(), withinPercentage(0.6));
            }
        });
    }

    @Test
    void aFamilyComesLightestFirst() {
        assertThat(ProfileCatalogue.BUNDLED.family("IPE"))
                .extracting(Profile::number)
                .startsWith("80", "100")
                .endsWith("600");
    }
}
