package beambook.kind.section.steps;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Real;
import beambook.document.BookSettings;
import beambook.document.DocumentReader;
import beambook.explain.FalseEquation;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.PartLayout;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.page.SectionRequest;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionUnits;
import beambook.kind.section.steps.truth.SectionHints;
import beambook.kind.section.steps.truth.SectionOracle;
import beambook.kind.section.steps.truth.SectionTruth;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionTask;
import beambook.kind.section.task.SectionValue;
import beambook.problem.AnswerNotation;
import beambook.problem.Problem;
import beambook.read.text.SourceText;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults put into the solver, or into its hints, must stop the page. */
class SectionFaultTest {
    private static final String TEE =
            "section: {shape: tee, height: 180 mm, width: 140 mm, flange: 30 mm, web: %d mm}\n";
    private static final String TRAPEZOID =
            "section: {shape: polygon, points: [[0, 0], [90 mm, 0], [60 mm, 120 mm], [30 mm, 120 mm]]}\n";
    private static final String TWO_MODULI = "material: {E-tension: 10 GPa, E-compression: 30 GPa}\n";

    /** Accepts any result, so that only the page's own proof stands in the way of a wrong hint. */
    private static final class Credulous implements SectionTruth {
        @Override
        public void require(SectionQuery.AtPlace query, Real load, Real found) {}

        @Override
        public void requireShear(Real level, boolean justAbove, Real found) {}

        @Override
        public void require(SectionValue value, BendingSense sense, Real found) {}

        @Override
        public void require(StressType kind, BendingSense sense, Material material, Real load, Real found) {}
    }

    private record Shifted(SectionHints right, Real shift) implements SectionHints {
        @Override
        public PartLayout layout() {
            return right.layout();
        }

        @Override
        public LevelHint plasticAxis() {
            return new LevelHint(right.plasticAxis().level().plus(shift));
        }

        @Override
        public LevelHint sidewaysPlasticAxis() {
            return new LevelHint(right.sidewaysPlasticAxis().level().plus(shift));
        }

        @Override
        public LevelHint neutralAxis(BendingSense sense) {
            return new LevelHint(right.neutralAxis(sense).level().plus(shift));
        }

        @Override
        public List<ShearHint> shearPeaks(BendingSense sense) {
            return right.shearPeaks(sense).stream()
                    .map(hint -> new ShearHint(hint.material(), hint.level().plus(shift), hint.justAbove()))
                    .toList();
        }
    }

    private static Problem problem(String yaml) {
        return DocumentReader.read(new SourceText("p.md", "---\n" + yaml + "\n---\n"), BookSettings.DEFAULT)
                .solve()
                .orElseThrow()
                .problem();
    }

    private static SectionRequest request(String yaml) {
        Problem problem = problem(yaml);
        return SectionRequest.of(
                AnswerNotation.of(problem), problem.task(SectionTask.class).crossSection());
    }

    private static SectionOracle oracle(String yaml) {
        SectionUnits units = SectionUnits.of(request(yaml));
        return new SectionOracle(units.section(), units.notation().known());
    }

    private static void write(String yaml, SectionHints hints, SectionTruth truth, String what) {
        SectionRequest request = request(yaml);
        SectionSteps steps =
                new SectionSteps(new SectionSheet(request, SectionUnits.of(request), hints, truth, oracle(yaml)));
        if (Stream.of(StressType.values()).anyMatch(kind -> kind.name().equals(what))) {
            steps.stress(StressType.valueOf(what), Real.of(7));
        } else {
            steps.find(SectionValue.valueOf(what), BendingSense.SAGGING);
        }
        steps.verify();
    }

    /** Only the one result is wrong, so no earlier step can be what stops the page. */
    @ParameterizedTest
    @CsvSource({
        "SHEAR, false",
        "TENSILE, false",
        "COMPRESSIVE, false",
        "IX, false",
        "WX, false",
        "ZX, false",
        "SHEAR, true",
        "STIFFNESS, true",
        "COMPRESSED_DEPTH, true"
    })
    void aSolverThatDoublesTheWebStopsThePage(String what, boolean bimodular) {
        String material = bimodular ? TWO_MODULI : "";
        String yaml = TEE.formatted(20) + material;
        SectionOracle right = oracle(yaml);
        SectionOracle wrong = oracle(TEE.formatted(40) + material);
        SectionTruth faulty = new SectionTruth() {
            @Override
            public void require(SectionQuery.AtPlace query, Real load, Real found) {
                right.require(query, load, found);
            }

            @Override
            public void requireShear(Real level, boolean justAbove, Real found) {
                right.requireShear(level, justAbove, found);
            }

            @Override
            public void require(SectionValue value, BendingSense sense, Real found) {
                (value.name().equals(what) ? wrong : right).require(value, sense, found);
            }

            @Override
            public void require(StressType kind, BendingSense sense, Material own, Real load, Real found) {
                (kind.name().equals(what) ? wrong : right).require(kind, sense, own, load, found);
            }
        };
        write(yaml, right, right, what);
        assertThatThrownBy(() -> write(yaml, right, faulty, what))
                .isInstanceOf(FalseEquation.class)
                .hasMessageContaining("but the solver");
    }

    @ParameterizedTest
    @CsvSource({
        "ZX, false, 2",
        "ZX, false, -2",
        "SHEAR, false, 9",
        "SHEAR, false, -9",
        "STIFFNESS, true, 1",
        "STIFFNESS, true, -1"
    })
    void aWrongHintStopsThePageThoughTheSolverAgreesWithIt(String what, boolean bimodular, int millimetres) {
        String yaml = TRAPEZOID + (bimodular ? TWO_MODULI : "");
        write(yaml, oracle(yaml), new Credulous(), what);
        assertThatThrownBy(() -> write(yaml, new Shifted(oracle(yaml), Real.of(millimetres)), new Credulous(), what))
                .isInstanceOf(FalseEquation.class);
    }
}
