package beambook.document;

import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the indexes of chapters hand down to their pages. Each index is read once. */
public final class ChapterSettings {
    private final BookSettings book;
    private final Map<Path, Optional<Disclosure>> chosen = new ConcurrentHashMap<>();

    public ChapterSettings(BookSettings book) {
        this.book = book;
    }

    /** The {@code solution} of the nearest index above a page that sets one, or else the book's. */
    public Disclosure solution(Path page) {
        Path root = root(page, book);
        Path folder = page.toAbsolutePath().normalize().getParent();
        for (; folder != null && folder.startsWith(root); folder = folder.getParent()) {
            Optional<Disclosure> own =
                    chosen.computeIfAbsent(folder, chapter -> index(chapter).flatMap(ChapterSettings::chosenIn));
            if (own.isPresent()) {
                return own.get();
            }
        }
        return book.solution();
    }

    /** The book's top folder. A file with no settings above it is taken to lie in the nearest {@code problems}. */
    static Path root(Path page, BookSettings book) {
        if (book.root() != null) {
            return book.root().toAbsolutePath().normalize();
        }
        Path own = Objects.requireNonNull(page.toAbsolutePath().normalize().getParent());
        return Stream.iterate(own, Objects::nonNull, Path::getParent)
                .filter(folder -> folder.endsWith("problems"))
                .findFirst()
                .orElse(own);
    }

    private static Optional<Path> index(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(BookFiles::isIndex).sorted().findFirst();
        } catch (IOException unlisted) {
            return Optional.empty();
        }
    }

    /** Faults in an index are reported when it is read as a page. */
    private static Optional<Disclosure> chosenIn(Path index) {
        Faults unheard = new Faults();
        return unheard.attempt(() -> {
                    SourceText text = SourceText.read(index, unheard);
                    FrontMatter parts = FrontMatter.of(text);
                    return Yaml.parse(text, parts.from(), parts.to(), unheard)
                            .fields(KeywordSet.keys("an index", TeachingReader.SOLUTION), unheard);
                })
                .flatMap(fields -> fields.read("solution", Disclosure.WORDS::read));
    }
}
