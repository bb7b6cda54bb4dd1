package beambook.cli;

import beambook.problem.SolvedProblem;
import beambook.read.BookSettings;
import beambook.read.BookSettingsReader;
import beambook.read.Document;
import beambook.read.DocumentReader;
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
record Worked(Document document, @Nullable SolvedProblem solved, List<String> methods) {
    /** Takes the settings of the nearest book. Its faults are noted, and some leave no result. */
    static Optional<Worked> of(Path file, Console console, Faults faults) {
        return console.guarded(file, faults, () -> {
            BookSettings book = BookSettingsReader.nearest(file, faults);
            boolean settingsSound = !faults.hasErrors();
            Document document = DocumentReader.read(file, book);
            Worked unsolved = new Worked(document, null, List.of());
            faults.addAll(document.diagnostics());
            // Answers under settings that were misread would only add false mismatches.
            return settingsSound ? workThrough(document, faults).orElse(unsolved) : unsolved;
        });
    }

    private static Optional<Worked> workThrough(Document document, Faults faults) {
        return document.solve(faults)
                .map(answers -> new Worked(document, answers, answers.explain().methodNames()));
    }
}
