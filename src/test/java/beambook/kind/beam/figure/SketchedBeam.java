package beambook.kind.beam.figure;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.draw.Figure;
import beambook.explain.Notation;
import beambook.kind.beam.model.BeamSolver;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.task.BeamTask;
import beambook.problem.AnswerNotation;
import beambook.problem.Problem;
import beambook.read.text.SourceText;
import beambook.statement.Settings;
import java.util.List;
import java.util.Objects;

/** A beam problem that has been read and solved, ready to be drawn. */
public record SketchedBeam(Problem problem, SolvedBeam solved) {
    public static SketchedBeam of(String frontMatter) {
        return of(frontMatter, Settings.DEFAULT);
    }

    public static SketchedBeam of(String frontMatter, Settings settings) {
        Document document =
                DocumentReader.read(new SourceText("beam.md", "---\n" + frontMatter + "\n---\n"), BookSettings.DEFAULT);
        assertThat(document.hasErrors())
                .as("%s%n%s", frontMatter, document.diagnostics())
                .isFalse();
        Problem read = Objects.requireNonNull(document.problem());
        Problem problem = new Problem(
                read.location(), settings, read.units(), read.letters(), read.kind(), read.task(), read.finds());
        return new SketchedBeam(
                problem, BeamSolver.solve(problem.task(BeamTask.class).beam()));
    }

    public Notation notation() {
        return AnswerNotation.of(problem);
    }

    public BeamSketcher sketcher() {
        return new BeamSketcher(notation(), solved);
    }

    /** The figures that every solution has. */
    public List<Figure> figures() {
        BeamSketcher sketcher = sketcher();
        return List.of(
                sketcher.statement(),
                sketcher.freeBody(),
                sketcher.diagrams(List.of(Response.SHEAR, Response.MOMENT, Response.DEFLECTION)));
    }
}
