package beambook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of the dependencies that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("Test") && !location.contains("/test/"))
            .importPackages("beambook");

    private static final List<String> PACKAGES =
            List.of("algebra", "section", "beam", "problem", "read", "explain", "typeset", "draw", "site", "cli");

    @ParameterizedTest
    @CsvSource({
        "algebra, ''",
        "section, algebra",
        "statement, algebra",
        "beam, algebra section",
        "problem, algebra section beam",
        "read, algebra section beam problem",
        "explain, algebra section beam problem draw",
        "typeset, algebra",
        "draw, algebra beam typeset",
        "site, algebra section beam problem read explain typeset draw"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String[] others = PACKAGES.stream()
                .filter(other ->
                        !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
                .map(other -> "beambook." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("beambook." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(PRODUCT);
    }

    @Test
    void onlyTheTypesetterKnowsJlatexmath() {
        noClasses()
                .that()
                .resideOutsideOfPackages("beambook.typeset..", "org.scilab..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.scilab..")
                .check(PRODUCT);
    }

    @Test
    void onlyThePdfKnowsThePdfLibraries() {
        noClasses()
                .that()
                .resideOutsideOfPackages("beambook.site.pdf", "beambook.site.svg")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.openhtmltopdf..", "org.apache.pdfbox..", "org.apache.fontbox..", "com.github.weisj..")
                .check(PRODUCT);
    }

    /** The table of cases is solved for its own standard beams, never for the problem's. */
    @Test
    void noMethodCanReachTheSolversAnswers() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of(
                                "initialparameters",
                                "directintegration",
                                "momentarea",
                                "reducedbeam",
                                "energy",
                                "unitload",
                                "vereshchagin",
                                "castigliano",
                                "forcemethod",
                                "threemoment")
                        .map(method -> "beambook.explain." + method)
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(SolvedBeam|BeamSolver|SolvedProblem|Truth)")
                .check(PRODUCT);
    }
}
