package beambook.site;

import beambook.document.BookSettings;
import beambook.document.ChapterSettings;
import beambook.document.Disclosure;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.read.text.FilesRead;
import beambook.read.text.SourceText;
import beambook.site.cache.Cache;
import beambook.site.cache.Fingerprint;
import beambook.site.cache.Packer;
import beambook.site.cache.Unpacker;
import beambook.site.output.Addresses;
import beambook.site.output.Output;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the Markdown files of a book, and parses only those that have changed or are asked for. */
final class SourceReader {
    private final Path folder;
    private final Path root;
    private final BookSettings settings;
    private final ChapterSettings chapters;
    private final long basis;
    private final Edition edition;
    private final Cache cache;

    /** Takes the folder that holds {@code problems}, and the settings with the files that they were read from. */
    SourceReader(Path folder, FilesRead<BookSettings> settings, Edition edition, Cache cache) {
        this.folder = folder.toAbsolutePath();
        this.root = folder.resolve("problems");
        this.settings = settings.result();
        this.chapters = new ChapterSettings(this.settings);
        this.basis = new Packer().list(settings.files().values(), Packer::bytes).fingerprint();
        this.edition = edition;
        this.cache = cache;
    }

    /** The fingerprint of the book's settings. */
    long basis() {
        return basis;
    }

    Source read(Path file) {
        String path = Addresses.of(root, file);
        String job = "source " + path;
        Disclosure inherited = chapters.solution(file);
        Optional<Source> known = cache.notes(job).flatMap(notes -> recall(file, path, inherited, notes));
        if (known.isPresent()) {
            return known.get();
        }
        FilesRead<Document> read = parse(file, inherited);
        Outline outline = Outline.of(root, file, read.result(), settings);
        long fingerprint = fingerprint(file, inherited, read.files());
        if (outline.mayCache(outline.diagnostics(), edition)) {
            List<String> others = read.files().keySet().stream()
                    .filter(other -> !other.equals(file))
                    .map(other -> Addresses.of(folder, other))
                    .toList();
            Packer notes = outline.pack(new Packer().list(others, Packer::text));
            cache.put(job, key(fingerprint, outline), List.of(), notes);
        }
        return new Source(file, path, outline, new Lazy(file, inherited, fingerprint, read.result()));
    }

    private Optional<Source> recall(Path file, String path, Disclosure inherited, Unpacker notes) {
        List<Path> inputs = new ArrayList<>(List.of(file));
        notes.list(Unpacker::text).forEach(other -> inputs.add(Addresses.file(folder, other)));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        try {
            for (Path input : inputs) {
                if (!input.equals(file) && !Files.isRegularFile(input)) {
                    return Optional.empty();
                }
                files.put(input, SourceText.bytes(input));
            }
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        long fingerprint = fingerprint(file, inherited, files);
        Outline outline = Outline.unpack(notes);
        return cache.keep("source " + path, key(fingerprint, outline), Output.NOWHERE)
                ? Optional.of(new Source(file, path, outline, new Lazy(file, inherited, fingerprint, null)))
                : Optional.empty();
    }

    /** A warning names its file as the command line named the book. */
    private long key(long fingerprint, Outline outline) {
        return outline.diagnostics().isEmpty() ? fingerprint : fingerprint ^ Fingerprint.of(root.toString());
    }

    private FilesRead<Document> parse(Path file, Disclosure inherited) {
        return FilesRead.by(() -> DocumentReader.read(file, settings, inherited));
    }

    private long fingerprint(Path file, Disclosure inherited, Map<Path, byte[]> files) {
        Packer all = new Packer().number(basis).text(inherited.name());
        files.forEach((input, bytes) -> all.bytes(bytes).text(input.equals(file) ? "" : whereabouts(input)));
        return all.fingerprint();
    }

    /** A table that has become a link out of the book must be refused, though its bytes are the same. */
    private String whereabouts(Path input) {
        try {
            return Addresses.of(folder.toRealPath(), input.toRealPath());
        } catch (IOException gone) {
            return "";
        }
    }

    private final class Lazy implements Source.Text {
        private final Path file;
        private final Disclosure inherited;
        private final long fingerprint;
        private SoftReference<@Nullable Document> parsed;
        private boolean editedMeanwhile;

        Lazy(Path file, Disclosure inherited, long fingerprint, @Nullable Document document) {
            this.file = file;
            this.inherited = inherited;
            this.fingerprint = fingerprint;
            this.parsed = new SoftReference<>(document);
        }

        @Override
        public synchronized Document document() {
            Document document = parsed.get();
            if (document == null) {
                FilesRead<Document> read = parse(file, inherited);
                editedMeanwhile |= SourceReader.this.fingerprint(file, inherited, read.files()) != fingerprint;
                document = read.result();
                parsed = new SoftReference<>(document);
            }
            return document;
        }

        @Override
        public synchronized Optional<Long> fingerprint() {
            return editedMeanwhile ? Optional.empty() : Optional.of(fingerprint);
        }

        @Override
        public synchronized void release() {
            parsed.clear();
        }
    }
}
