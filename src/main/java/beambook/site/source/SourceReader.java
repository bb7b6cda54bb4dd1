package beambook.site.source;

import beambook.document.BookSettings;
import beambook.document.ChapterSettings;
import beambook.document.Disclosure;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.read.text.FilesRead;
import beambook.read.text.SourceText;
import beambook.site.cache.BuildCache;
import beambook.site.cache.BytePacker;
import beambook.site.cache.ByteUnpacker;
import beambook.site.cache.Fingerprint;
import beambook.site.output.SiteAddresses;
import beambook.site.output.SiteOutput;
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
public final class SourceReader {
    private final Path folder;
    private final Path root;
    private final BookSettings settings;
    private final ChapterSettings chapters;
    private final long basis;
    private final Edition edition;
    private final BuildCache cache;

    /** Takes the folder that holds {@code problems}, and the settings with the files that they were read from. */
    public SourceReader(Path folder, FilesRead<BookSettings> settings, Edition edition, BuildCache cache) {
        this.folder = folder.toAbsolutePath();
        this.root = folder.resolve("problems");
        this.settings = settings.result();
        this.chapters = new ChapterSettings(this.settings);
        this.basis = new BytePacker()
                .list(settings.files().values(), BytePacker::bytes)
                .fingerprint();
        this.edition = edition;
        this.cache = cache;
    }

    /** The fingerprint of the book's settings. */
    public long basis() {
        return basis;
    }

    public SourceFile read(Path file) {
        String path = SiteAddresses.of(root, file);
        String job = "source " + path;
        Disclosure inherited = chapters.solution(file);
        Optional<SourceFile> known = cache.notes(job).flatMap(notes -> recall(file, path, inherited, notes));
        if (known.isPresent()) {
            return known.get();
        }
        FilesRead<Document> read = parse(file, inherited);
        SourceOutline outline = SourceOutline.of(root, file, read.result(), settings);
        long fingerprint = fingerprint(file, inherited, read.files());
        if (outline.mayCache(outline.diagnostics(), edition)) {
            List<String> others = read.files().keySet().stream()
                    .filter(other -> !other.equals(file))
                    .map(other -> SiteAddresses.of(folder, other))
                    .toList();
            BytePacker notes = outline.pack(new BytePacker().list(others, BytePacker::text));
            cache.put(job, key(fingerprint, outline), List.of(), notes);
        }
        return new SourceFile(file, path, outline, new SoftDocument(file, inherited, fingerprint, read.result()));
    }

    private Optional<SourceFile> recall(Path file, String path, Disclosure inherited, ByteUnpacker notes) {
        List<Path> inputs = new ArrayList<>(List.of(file));
        notes.list(ByteUnpacker::text).forEach(other -> inputs.add(SiteAddresses.file(folder, other)));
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
        SourceOutline outline = SourceOutline.unpack(notes);
        return cache.keep("source " + path, key(fingerprint, outline), SiteOutput.NOWHERE)
                ? Optional.of(new SourceFile(file, path, outline, new SoftDocument(file, inherited, fingerprint, null)))
                : Optional.empty();
    }

    /** A warning names its file as the command line named the book. */
    private long key(long fingerprint, SourceOutline outline) {
        return outline.diagnostics().isEmpty() ? fingerprint : fingerprint ^ Fingerprint.of(root.toString());
    }

    private FilesRead<Document> parse(Path file, Disclosure inherited) {
        return FilesRead.by(() -> DocumentReader.read(file, settings, inherited));
    }

    private long fingerprint(Path file, Disclosure inherited, Map<Path, byte[]> files) {
        BytePacker all = new BytePacker().number(basis).text(inherited.name());
        files.forEach((input, bytes) -> all.bytes(bytes).text(input.equals(file) ? "" : whereabouts(input)));
        return all.fingerprint();
    }

    /** A table that has become a link out of the book must be refused, though its bytes are the same. */
    private String whereabouts(Path input) {
        try {
            return SiteAddresses.of(folder.toRealPath(), input.toRealPath());
        } catch (IOException gone) {
            return "";
        }
    }

    private final class SoftDocument implements SourceFile.DocumentHolder {
        private final Path file;
        private final Disclosure inherited;
        private final long fingerprint;
        private SoftReference<@Nullable Document> parsed;
        private boolean editedMeanwhile;

        SoftDocument(Path file, Disclosure inherited, long fingerprint, @Nullable Document document) {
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
