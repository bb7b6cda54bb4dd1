package beambook.document;

import beambook.problem.DiagnosticCatalogue;
import beambook.problem.ProblemDefaults;
import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.statement.Diagnostic;
import beambook.statement.Language;
import beambook.statement.Location;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The language of each file that a message is about. It is found even where the rest of the file cannot be read. */
public final class FileLanguages {
    private static final Pattern STATED = Pattern.compile("(?im)^lang(?:uage)?\\h*:\\h*[\"']?([\\p{L}_-]+)");

    private final Map<String, Language> known = new HashMap<>();

    public Language of(Location location) {
        return known.computeIfAbsent(location.file(), FileLanguages::find);
    }

    /** The diagnostic in the language of its file. */
    public Diagnostic translated(Diagnostic english) {
        return DiagnosticCatalogue.in(of(english.location()), english);
    }

    private static Language find(String name) {
        try {
            Path file = Path.of(name);
            return stated(file)
                    .orElseGet(() -> BookSettingsReader.nearest(file, new Faults())
                            .defaults()
                            .settings()
                            .language());
        } catch (InvalidPathException unusable) {
            return Language.EN;
        }
    }

    private static Optional<Language> stated(Path file) {
        Faults unheard = new Faults();
        // A link may have been refused for leading outside the book.
        Optional<SourceText> read =
                Files.isSymbolicLink(file) ? Optional.empty() : unheard.attempt(() -> SourceText.read(file, unheard));
        return read.map(text -> BookSettingsReader.isSettingsFile(file)
                        ? text.text()
                        : unheard.attempt(() -> FrontMatter.of(text))
                                .map(parts -> text.text().substring(parts.from(), parts.to()))
                                .orElse(text.text()))
                .map(STATED::matcher)
                .filter(Matcher::find)
                .flatMap(line -> ProblemDefaults.LANGUAGES.find(line.group(1)));
    }
}
