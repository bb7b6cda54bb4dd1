package beambook.site.writer;

import beambook.draw.Thumbnail;
import beambook.explain.Messages;
import beambook.problem.Kinds;
import beambook.read.text.Faults;
import beambook.site.book.Book;
import beambook.site.book.PageContext;
import beambook.site.cache.BuildCache;
import beambook.site.cache.BytePacker;
import beambook.site.cache.RecordingOutput;
import beambook.site.compose.MadePage;
import beambook.site.compose.PageMaker;
import beambook.site.contents.BookContents;
import beambook.site.contents.ContentsEntry;
import beambook.site.contents.LinkTargets;
import beambook.site.navigation.PageNavigator;
import beambook.site.output.SiteOutput;
import beambook.site.page.PageView;
import beambook.site.source.SourceFile;
import beambook.site.source.SourceOutline;
import beambook.site.work.CrashGuard;
import beambook.statement.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes a page with its variants and its thumbnail, unless those of the last build still hold. */
public record PageWriter(Book book, BookContents contents, SiteOutput output, CrashGuard guard) {
    /** A page that is in the site, and whether the cache spared the work. */
    public record Written(ContentsEntry entry, PageSummary summary, boolean cached) {}

    public Optional<Written> write(ContentsEntry entry, Faults faults) {
        BuildCache cache = book.cache();
        String job = "page " + entry.address();
        long place = new BytePacker()
                .number(contents.fingerprint())
                .number(PageNavigator.fingerprint(entry, contents))
                .fingerprint();
        Optional<PageSummary> known = cache.notes(job).flatMap(notes -> {
            long origin = notes.number();
            return Optional.of(PageSummary.unpack(notes))
                    .filter(summary -> origin(entry, summary).equals(Optional.of(origin)))
                    .filter(summary -> book.context().targets().get().confirms(summary.lookups()));
        });
        // A build that has failed already only looks for more faults, and a page has the same ones in any place.
        if (known.isPresent() && (output.equals(SiteOutput.NOWHERE) || cache.keep(job, place, output))) {
            faults.addAll(known.get().warnings());
            return Optional.of(new Written(entry, known.get(), true));
        }
        RecordingOutput receipt = new RecordingOutput(output);
        LinkTargets targets = book.context().targets().get().watched();
        return make(entry, book.context().linking(targets), receipt, faults).map(made -> {
            PageSummary summary = PageSummary.of(made, targets.lookups(), faults.list());
            if (!faults.hasErrors() && mayCache(entry, summary.warnings())) {
                origin(entry, summary)
                        .ifPresent(origin ->
                                cache.put(job, place, receipt.files(), summary.pack(new BytePacker().number(origin))));
            }
            return new Written(entry, summary, false);
        });
    }

    /** Makes a page once more, for what its summary leaves out. Its faults have been reported. */
    public Optional<MadePage> recall(ContentsEntry entry) {
        return make(entry, book.context(), SiteOutput.NOWHERE, new Faults());
    }

    private boolean mayCache(ContentsEntry entry, List<Diagnostic> warnings) {
        SourceFile source = entry.source();
        return source == null
                || source.outline().mayCache(warnings, book.context().edition());
    }

    /** The fingerprint of what a page is made from, wherever it stands. */
    private Optional<Long> origin(ContentsEntry entry, PageSummary summary) {
        SourceFile source = entry.source();
        // A warning names its file as the command line named the book.
        BytePacker origin = SourceOutline.pack(new BytePacker().number(book.basis()), entry.settings())
                .text(entry.kind().name())
                .text(source == null ? "" : source.path())
                .text(summary.warnings().isEmpty() ? "" : book.root().toString());
        return (source == null ? Optional.of(0L) : source.text().fingerprint())
                .map(text -> origin.number(text).fingerprint());
    }

    private Optional<MadePage> make(ContentsEntry entry, PageContext context, SiteOutput files, Faults faults) {
        SourceFile source = entry.source();
        Path file = source == null ? book.root() : source.file();
        Optional<MadePage> made = guard.run(file, faults, () -> render(entry, context, files, faults));
        if (source != null) {
            source.text().release();
        }
        return made;
    }

    private MadePage render(ContentsEntry entry, PageContext context, SiteOutput files, Faults faults) {
        SourceFile source = entry.source();
        if (source != null && source.document().hasErrors()) {
            // The file may have been saved again since the book was read.
            faults.addAll(source.document().diagnostics());
        }
        PageMaker maker = new PageMaker(entry, context, contents, faults);
        Messages messages = Kinds.messages(entry.settings().language());
        BiConsumer<String, PageView> pages =
                (address, page) -> files.write(address, book.theme().render(page, messages));
        pages.accept(entry.address(), maker.page());
        maker.annexes(pages, files);
        MadePage made = maker.made();
        if (entry.hasFigure()) {
            String thumbnail = made.digest().thumbnail();
            files.write(
                    contents.indexes().thumbnail(entry),
                    (thumbnail.isEmpty() ? Thumbnail.BLANK : thumbnail).getBytes(StandardCharsets.UTF_8));
        }
        return made;
    }
}
