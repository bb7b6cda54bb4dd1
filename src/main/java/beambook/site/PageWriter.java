package beambook.site;

import beambook.draw.Thumbnail;
import beambook.explain.Messages;
import beambook.problem.Kinds;
import beambook.read.text.Faults;
import beambook.site.cache.Cache;
import beambook.site.cache.Packer;
import beambook.site.cache.Receipt;
import beambook.site.output.Output;
import beambook.site.page.Page;
import beambook.statement.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes a page with its variants and its thumbnail, unless those of the last build still hold. */
record PageWriter(Book book, Contents contents, Output output, Guard guard) {
    /** A page that is in the site, and whether the cache spared the work. */
    record Written(Entry entry, Summary summary, boolean cached) {}

    Optional<Written> write(Entry entry, Faults faults) {
        Cache cache = book.cache();
        String job = "page " + entry.address();
        long place = new Packer()
                .number(contents.fingerprint())
                .number(Navigator.fingerprint(entry, contents))
                .fingerprint();
        Optional<Summary> known = cache.notes(job).flatMap(notes -> {
            long origin = notes.number();
            return Optional.of(Summary.unpack(notes))
                    .filter(summary -> origin(entry, summary).equals(Optional.of(origin)))
                    .filter(summary -> book.context().targets().get().confirms(summary.lookups()));
        });
        // A build that has failed already only looks for more faults, and a page has the same ones in any place.
        if (known.isPresent() && (output.equals(Output.NOWHERE) || cache.keep(job, place, output))) {
            faults.addAll(known.get().warnings());
            return Optional.of(new Written(entry, known.get(), true));
        }
        Receipt receipt = new Receipt(output);
        LinkTargets targets = book.context().targets().get().watched();
        return make(entry, book.context().linking(targets), receipt, faults).map(made -> {
            Summary summary = Summary.of(made, targets.lookups(), faults.list());
            if (!faults.hasErrors() && mayCache(entry, summary.warnings())) {
                origin(entry, summary)
                        .ifPresent(origin ->
                                cache.put(job, place, receipt.files(), summary.pack(new Packer().number(origin))));
            }
            return new Written(entry, summary, false);
        });
    }

    /** Makes a page once more, for what its summary leaves out. Its faults have been reported. */
    Optional<Made> recall(Entry entry) {
        return make(entry, book.context(), Output.NOWHERE, new Faults());
    }

    private boolean mayCache(Entry entry, List<Diagnostic> warnings) {
        Source source = entry.source();
        return source == null
                || source.outline().mayCache(warnings, book.context().edition());
    }

    /** The fingerprint of what a page is made from, wherever it stands. */
    private Optional<Long> origin(Entry entry, Summary summary) {
        Source source = entry.source();
        // A warning names its file as the command line named the book.
        Packer origin = Outline.pack(new Packer().number(book.basis()), entry.settings())
                .text(entry.kind().name())
                .text(source == null ? "" : source.path())
                .text(summary.warnings().isEmpty() ? "" : book.root().toString());
        return (source == null ? Optional.of(0L) : source.text().fingerprint())
                .map(text -> origin.number(text).fingerprint());
    }

    private Optional<Made> make(Entry entry, PageContext context, Output files, Faults faults) {
        Source source = entry.source();
        Path file = source == null ? book.root() : source.file();
        Optional<Made> made = guard.run(file, faults, () -> render(entry, context, files, faults));
        if (source != null) {
            source.text().release();
        }
        return made;
    }

    private Made render(Entry entry, PageContext context, Output files, Faults faults) {
        Source source = entry.source();
        if (source != null && source.document().hasErrors()) {
            // The file may have been saved again since the book was read.
            faults.addAll(source.document().diagnostics());
        }
        PageMaker maker = new PageMaker(entry, context, contents, faults);
        Messages messages = Kinds.messages(entry.settings().language());
        BiConsumer<String, Page> pages =
                (address, page) -> files.write(address, book.theme().render(page, messages));
        pages.accept(entry.address(), maker.page());
        maker.annexes(pages, files);
        Made made = maker.made();
        if (entry.hasFigure()) {
            String thumbnail = made.digest().thumbnail();
            files.write(
                    contents.indexes().thumbnail(entry),
                    (thumbnail.isEmpty() ? Thumbnail.BLANK : thumbnail).getBytes(StandardCharsets.UTF_8));
        }
        return made;
    }
}
