package beambook.kind.section.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.algebra.Assumptions;
import beambook.algebra.Real;
import beambook.kind.section.read.ProfileCatalogue;
import beambook.kind.section.task.SectionValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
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

    /** Each figure that a page may quote, against the same figure of the row's outline. AISC gives no radii for S and C. */
    @ParameterizedTest
    @CsvSource({
        "GOST 8239a, 23, 1.5",
        "швеллер, 18, 1.5",
        "GOST 8240 P, 18, 1.5",
        "GOST 26020, 37, 1",
        "GOST 8509, 121, 2",
        "GOST 8510, 62, 2",
        "EN 10056, 95, 2.5",
        "W, 283, 2.5",
        "S, 28, 4",
        "C, 32, 4",
        "L, 137, 2.5"
    })
    void everyRowAgreesWithItsOwnOutline(String family, int count, double percent) {
        List<Profile> profiles = ProfileCatalogue.BUNDLED.family(family, true);
        assertThat(profiles).hasSize(count);
        List<String> misfits = new ArrayList<>();
        for (Profile profile : profiles) {
            SectionProperties listed = SectionProperties.of(new Shape.Rolled(profile, Real.of(1, 10)).moments());
            SectionProperties traced =
                    SectionProperties.of(new Shape.Rolled(profile.withTable(null), Real.of(1, 10)).moments());
            Map<String, Function<SectionProperties, Real>> figures = new TreeMap<>(
                    Map.of("A", SectionProperties::area, "Ix", SectionProperties::ix, "Iy", SectionProperties::iy));
            if (profile.form() != Profile.Form.I_BEAM) {
                figures.put("x0", own -> own.centroid().x());
            }
            if (profile.isAngle()) {
                figures.put("y0", own -> own.centroid().y());
                figures.put("Ixy", SectionProperties::ixy);
            }
            figures.forEach((name, figure) -> {
                double miss = 100
                        * (figure.apply(listed).toDouble()
                                        / figure.apply(traced).toDouble()
                                - 1);
                if (Math.abs(miss) > percent) {
                    misfits.add(String.format(Locale.ROOT, "%s %s %+.1f%%", profile.name(), name, miss));
                }
            });
        }
        assertThat(misfits).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        W18x40 | W 18x40
        W 12 × 26 | W 12x26
        W310x39 | W 310x38.7
        W200x22 | W 200x22.5
        W150x14 | W 150x13.5
        W360x57 | W 360x57.8
        S12x35 | S 12x35
        C250x30 | C 250x30
        L4x4x1/2 | L 4x4x1/2
        L3½×3½×¼ | L 3-1/2x3-1/2x1/4
        L6x4x0.5 | L 6x4x1/2
        L102x102x12.7 | L 102x102x12.7
        L100x100x10 | EN 10056 100x100x10
        EN 10056 100x100x10 | EN 10056 100x100x10
        GOST 8509 100x8 | GOST 8509 100x8
        уголок 100х8 | GOST 8509 100x8
        уголок 100х100х6,5 ГОСТ 8509-93 | GOST 8509 100x6.5
        уголок 125х80х8 | GOST 8510 125x80x8
        двутавр 20 | GOST 8239 20
        Двутавр № 20а | GOST 8239 20a
        двутавр 20Б1 | GOST 26020 20B1
        20Б1 | GOST 26020 20B1
        швеллер 16а | GOST 8240 16a
        швеллер № 16аУ по ГОСТ 8240-97 | GOST 8240 16a
        швеллер 20П | GOST 8240 20P
        """)
    void aProfileIsFoundByAnyNameThatATextbookUses(String written, String name) {
        assertThat(ProfileCatalogue.BUNDLED.profile(written).map(Profile::name)).contains(name);
    }

    @Test
    void aSizeThatIsNotRolledIsNotGuessed() {
        assertThat(List.of("W18x41", "W310x42", "18a", "уголок 100х9", "L4x4x0.55"))
                .allSatisfy(name ->
                        assertThat(ProfileCatalogue.BUNDLED.profile(name)).isEmpty());
        assertThat(ProfileCatalogue.BUNDLED.hint("W18x41")).startsWith("W comes in 18x35, 18x40");
    }

    /** AISC has 204 in⁴ and 33.4 in³ for W12x26. */
    @Test
    void aMetricNameHasTheFiguresToThreeDigits() {
        assertThat(named("W310x39").properties().ix()).isEqualTo(Real.of(8490));
        assertThat(named("W310x39").modulus(true)).isEqualTo(Real.of(547));
        assertThat(ProfileCatalogue.BUNDLED.family("W310"))
                .extracting(Profile::number)
                .startsWith("310x21", "310x23.8");
        assertThat(ProfileCatalogue.BUNDLED.family("W shapes", true).get(0).number())
                .isEqualTo("6x8.5");
    }

    @Test
    void aFamilyComesLightestFirst() {
        assertThat(ProfileCatalogue.BUNDLED.family("IPE"))
                .extracting(Profile::number)
                .startsWith("80", "100")
                .endsWith("600");
    }

    @ParameterizedTest
    @CsvSource({"ГОСТ 8240-97, 16", "GOST 8240-72, 16", "ГОСТ 8239-72, 17", "gost 8239-56, 17", "ГОСТ 8239-89, 17"})
    void theYearOfAStandardAddsNoSizesToItsFamily(String family, int count) {
        assertThat(ProfileCatalogue.BUNDLED.family(family))
                .hasSize(count)
                .noneMatch(profile -> profile.number().endsWith("a"));
    }
}
