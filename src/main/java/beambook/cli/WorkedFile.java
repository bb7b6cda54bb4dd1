package beambook.cli;

import beambook.document.BookSettings;
import beambook.document.BookSettingsReader;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.problem.SolvedProblem;
import beambook.read.text.Faults;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read, solved, matched with its expectations and worked through, as far as its faults allowed.
 *
 * @param solved null for a plain page, and where the statement has errors
 * @param methods those that agreed with the solver
 */
record WorkedFile(Document document, @Nullable SolvedProblem solved, List<String> methods) {
    /** Takes the settings of the nearest book. Its faults are noted, and some leave no result. */
    static Optional<WorkedFile> of(Path file, Console console, Faults faults) {
        return console.guarded(file, faults, () -> {
            BookSettings book = BookSettingsReader.nearest(file, faults);
            boolean settingsSound = !faults.hasErrors();
            Document document = DocumentReader.read(file, book);
            WorkedFile unsolved = new WorkedFile(document, null, List.of());
            faults.addAll(document.diagnostics());
            // Answers under settings that were misread would only add false mismatches.
            return settingsSound ? workThrough(document, faults).orElse(unsolved) : unsolved;
        });
    }

    private static Optional<WorkedFile> workThrough(Document document, Faults faults) {
        return document.solve(faults)
                .map(answers ->
                        new WorkedFile(document, answers, answers.explain().methodNames()));
    }
}
