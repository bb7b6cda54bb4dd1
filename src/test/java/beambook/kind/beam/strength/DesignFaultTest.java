package beambook.kind.beam.strength;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beambook.explain.FalseEquation;
import beambook.kind.beam.solution.BeamOutcome;
import beambook.kind.beam.task.BeamAnswers;
import beambook.kind.beam.task.BeamDesign;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.section.task.ProfileChoice;
import beambook.kind.section.task.ProfileHint;
import beambook.kind.section.task.SectionDesign;
import beambook.problem.Problem;
import beambook.problem.SolvedProblem;
import beambook.problem.design.LetterLimit;
import beambook.read.Desk;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver only hints at a profile or at the limit of a letter, and a wrong hint must stop the page. */
class DesignFaultTest {
    private static final String SPAN =
            "beam: {length: 4 m, %ssupports: [{type: pin, at: 0}, {type: roller, at: 4 m}], loads: [%s]}\n";

    private static BeamDesign design(String yaml) {
        return ((BeamOutcome) SolvedProblem.of(Desk.problem(yaml)).outcome())
                .solver()
                .design();
    }

    private static void explain(SectionDesign choice) {
        BeamOutcome outcome = new BeamOutcome(BeamAnswers.of(new BeamDesign(choice, choice.problem(), null, false)));
        outcome.explain(choice.problem().finds().stream().map(outcome::answer).toList());
    }

    /** The faulty solver is the real one with another load, so its choice is one of the neighbours. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "allowable: 160 MPa | '' | 11 | fails its own check",
                "allowable: 160 MPa | '' | 19 | the lighter IPE 200 passes",
                "E: 210 GPa | 'allowable-deflection: 10 mm, ' | 11 | fails its own check",
                "E: 210 GPa | 'allowable-deflection: 10 mm, ' | 22 | the lighter IPE 220 passes",
                "allowable-shear: 40 MPa | '' | 10 | fails its own check",
                "allowable-shear: 40 MPa | '' | 22 | passes"
            })
    void aWrongProfileStopsThePage(String material, String limit, int load, String reason) {
        IntFunction<SectionDesign> under = size -> design("section: {profile: IPE}\nmaterial: {" + material + "}\n"
                        + SPAN.formatted(limit, "{distributed: " + size + " kN/m}") + "find: [lightest profile]\n")
                .choice();
        SectionDesign right = under.apply(15);
        ProfileHint hint = Objects.requireNonNull(under.apply(load).profile()).hint();
        Problem fitted = right.problem()
                .withTask(right.problem()
                        .task(BeamTask.class)
                        .withSections(
                                cross -> cross.with(cross.section().withProfile(hint.chosen())),
                                right.problem().known()));

        explain(right);
        assertThatThrownBy(
                        () -> explain(new SectionDesign(right.stated(), fitted, new ProfileChoice(fitted, hint), null)))
                .isInstanceOf(FalseEquation.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{shape: rectangle, width: 100 mm, height: x} | {force: 8 kN, at: 2 m} | required",
                "{shape: ring, diameter: x, inner-diameter: x - 10 mm} | {force: 1 kN, at: 2 m} | required",
                "{shape: circle, diameter: 200 mm} | {force: x, at: 2 m} | allowable",
                "{shape: rectangle, width: 100 mm, height: 200 mm} | {force: x, at: 1 m}, {distributed: 2 kN/m} | allowable"
            })
    void aLimitThatIsOnePerCentOffStopsThePage(String section, String loads, String find) {
        SectionDesign right = design(("symbols: [x]\nsection: " + section
                                + "\nmaterial: {allowable: 10 MPa, allowable-shear: 2 MPa}\n"
                                + SPAN.formatted("", loads) + "find: [" + find + " x]\n")
                        .replaceAll("\\bx\\b", find.equals("required") ? "d" : "F"))
                .choice();
        LetterLimit limit = Objects.requireNonNull(right.limit());

        explain(right);
        for (int percent : List.of(99, 101)) {
            LetterLimit wrong = new LetterLimit(
                    limit.problem(), limit.query(), limit.value().times(percent).over(100), false, null);
            assertThatThrownBy(() -> explain(new SectionDesign(right.stated(), right.problem(), null, wrong)))
                    .isInstanceOf(FalseEquation.class);
        }
    }
}
