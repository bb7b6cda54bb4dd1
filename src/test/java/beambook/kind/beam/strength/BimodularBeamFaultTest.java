package beambook.kind.beam.strength;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.algebra.Real;
import beambook.document.BookSettings;
import beambook.document.DocumentReader;
import beambook.explain.FalseEquation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.solution.BeamOutcome;
import beambook.kind.beam.task.BeamAnswers;
import beambook.kind.beam.task.BeamDesign;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.BimodularBeam;
import beambook.read.text.SourceText;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The places where a bimodular beam changes its stiffness come from the solver, and the page must prove them. */
class BimodularBeamFaultTest {
    private static final String OVERHANG = """
---
section: {shape: tee, height: 200 mm, width: 150 mm, flange: 30 mm, web: 20 mm}
material: {E-tension: 10 GPa, E-compression: 30 GPa}
beam:
  length: 6 m
  supports: [{type: pin, at: 0}, {type: roller, at: 4 m}]
  loads: [{force: 8 kN, at: 2 m}, {force: 2 kN, at: 6 m}]
find: [deflection at 6 m]
---
""";

    private final BeamDesign right = ((BeamOutcome)
                    DocumentReader.read(new SourceText("p.md", OVERHANG), BookSettings.DEFAULT)
                            .solve()
                            .orElseThrow()
                            .outcome())
            .solver()
            .design();

    private static void explain(BeamDesign design) {
        BeamOutcome outcome = new BeamOutcome(BeamAnswers.of(design));
        outcome.explain(design.problem().finds().stream().map(outcome::answer).toList());
    }

    @Test
    void aPlaceWhereTheMomentIsNotZeroStopsThePage() {
        explain(right);
        BeamDesign wrong = new BeamDesign(
                right.choice(), right.problem(), new BimodularBeam.InflectionHint(List.of(Real.of(2))), true);
        assertThatThrownBy(() -> explain(wrong)).isInstanceOf(FalseEquation.class);
    }

    @Test
    void stiffnessesOnTheWrongStretchesStopThePage() {
        BeamTask task = right.task();
        List<StiffnessSegment> segments = task.beam().segments();
        Beam swapped = task.beam()
                .withSegments(IntStream.range(0, 2)
                        .mapToObj(i -> new StiffnessSegment(
                                segments.get(i).from(),
                                segments.get(i).to(),
                                segments.get(1 - i).stiffness()))
                        .toList());
        BeamDesign wrong = new BeamDesign(
                right.choice(),
                right.problem().withTask(task.with(swapped, task.rigidities())),
                right.inflections(),
                true);
        assertThatThrownBy(() -> explain(wrong))
                .isInstanceOf(FalseEquation.class)
                .hasMessageContaining("the other stiffness");
    }
}
