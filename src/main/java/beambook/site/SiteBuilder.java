package beambook.site;

import beambook.document.BookSettings;
import beambook.document.BookSettingsReader;
import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.site.book.Book;
import beambook.site.book.ReferencePages;
import beambook.site.cache.BytePacker;
import beambook.site.compose.MadePage;
import beambook.site.contents.BookContents;
import beambook.site.contents.ContentsEntry;
import beambook.site.output.SiteOutput;
import beambook.site.prose.PageLinks;
import beambook.site.prose.PageTypography;
import beambook.site.publish.ServerFiles;
import beambook.site.work.CrashGuard;
import beambook.site.work.ParallelWork;
import beambook.site.writer.BuildProgress;
import beambook.site.writer.CopiedFiles;
import beambook.site.writer.IndexWriter;
import beambook.site.writer.PageCounts;
import beambook.site.writer.PageWriter;
import beambook.site.writer.PageWriter.Written;
import beambook.statement.Location;
import beambook.typeset.token.BookMacros;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the pages of a book that its cache does not cover. Each is written as soon as it is made, so memory does not grow with the pages' size. */
public final class SiteBuilder {
    private static final int REHEARSED = 40;

    private final Book book;
    private final SiteOutput output;
    private final CrashGuard guard;
    private final Faults faults;
    private final AtomicInteger done = new AtomicInteger();

    public SiteBuilder(Book book, SiteOutput output, CrashGuard guard, Faults faults) {
        this.book = book;
        this.output = output;
        this.guard = guard;
        this.faults = faults;
    }

    /** If any error has been noted afterwards, what went to the output is not fit to publish. */
    public PageCounts build() {
        return build(BuildProgress.SILENT);
    }

    /** The same, telling of each page that is done. */
    public PageCounts build(BuildProgress progress) {
        checkBookTitle();
        List<ContentsEntry> foreseen = appendices(List.of());
        BookContents contents = book.contents().with(foreseen);
        List<Written> pages = new ArrayList<>(
                write(contents.order().subList(0, book.contents().order().size()), contents, progress));
        // An appendix in another language is known to be needed only once a solution has cited it.
        List<ContentsEntry> appendices = appendices(pages);
        if (appendices.size() > foreseen.size()) {
            contents = book.contents().with(appendices);
            write(List.of(contents.front()), contents, BuildProgress.SILENT);
        }
        pages.addAll(write(appendices, contents, BuildProgress.SILENT));
        if (!book.context().settings().rawHtml()) {
            checkFragments(contents, pages);
        }
        writeIndexes(contents, pages);
        book.theme().assets().forEach(output::write);
        writeServerFiles(contents);
        new CopiedFiles(book, output, faults).write(pages);
        return PageCounts.of(pages.stream().map(Written::entry).toList(), (int)
                pages.stream().filter(Written::cached).count());
    }

    /** Makes some pages and throws them away, so that Java is quick at the next. */
    public void rehearse() {
        PageWriter writer = new PageWriter(book, book.contents(), output, guard);
        List<ContentsEntry> pages = book.contents().order();
        for (int i = 0; i < pages.size(); i += 1 + pages.size() / REHEARSED) {
            writer.recall(pages.get(i));
        }
    }

    /** Fingerprints show which pages have a broken link. To say what is wrong, those and their targets are remade. */
    private void checkFragments(BookContents contents, List<Written> pages) {
        Set<Long> missing = new HashSet<>();
        pages.forEach(page -> missing.addAll(page.summary().fragments()));
        for (int i = 0; i < pages.size() && !missing.isEmpty(); i++) {
            pages.get(i).summary().anchors().forEach(missing::remove);
        }
        if (missing.isEmpty()) {
            return;
        }
        List<MadePage> made = new ArrayList<>(recall(
                contents, pages, page -> page.summary().fragments().stream().anyMatch(missing::contains)));
        List<PageLinks.Fragment> broken = made.stream()
                .flatMap(page -> page.fragments().stream())
                .filter(link -> missing.contains(link.fingerprint()))
                .toList();
        Set<String> targets = broken.stream().map(PageLinks.Fragment::address).collect(Collectors.toSet());
        made.forEach(page -> targets.remove(page.entry().address()));
        made.addAll(
                recall(contents, pages, page -> targets.contains(page.entry().address())));
        MadePage.checkFragments(broken, made, faults);
    }

    private List<MadePage> recall(BookContents contents, List<Written> pages, Predicate<Written> wanted) {
        PageWriter writer = new PageWriter(book, contents, output, guard);
        return ParallelWork.map(
                pages.stream().filter(wanted).toList(), faults, (page, own) -> writer.recall(page.entry()));
    }

    private void writeIndexes(BookContents contents, List<Written> pages) {
        ParallelWork.map(
                new IndexWriter(book, contents, output).jobs(pages),
                faults,
                (job, own) -> guard.run(book.root(), own, () -> {
                    job.run();
                    return job;
                }));
    }

    private void writeServerFiles(BookContents contents) {
        List<String> pages =
                contents.order().stream().map(ContentsEntry::address).toList();
        String title = contents.front().title();
        ServerFiles server = new ServerFiles(book.context().settings(), book.theme(), title);
        long key = new BytePacker()
                .number(book.basis())
                .text(title)
                .list(pages, BytePacker::text)
                .list(book.files().keySet(), BytePacker::text)
                .fingerprint();
        faults.check(() -> book.cache()
                .run(
                        "server files",
                        key,
                        output,
                        to -> server.write(pages, book.files().keySet(), to)));
    }

    private List<ContentsEntry> appendices(List<Written> pages) {
        Stream<ContentsEntry> citing =
                pages.stream().filter(page -> page.summary().citesReference()).map(Written::entry);
        return guard.run(book.root(), faults, () -> ReferencePages.entries(book, citing))
                .orElse(List.of());
    }

    /** The title in the settings is on every page, and belongs to none. */
    private void checkBookTitle() {
        BookSettings settings = book.context().settings();
        IntFunction<Location> place = offset -> BookSettingsReader.fileOf(book.root(), new Faults())
                .flatMap(file -> new Faults().attempt(() -> SourceText.read(file, new Faults())))
                .map(text -> PageTypography.within(text, settings.title()).apply(offset))
                .orElse(SourceText.startOf(book.root()));
        new PageTypography(settings.settings(), BookMacros.of(settings.macros()))
                .title(settings.title(), place, faults);
    }

    private List<Written> write(List<ContentsEntry> entries, BookContents contents, BuildProgress progress) {
        PageWriter writer = new PageWriter(book, contents, output, guard);
        return ParallelWork.map(entries, faults, (entry, own) -> {
            Optional<Written> page = writer.write(entry, own);
            progress.at(done.incrementAndGet(), contents.order().size());
            return page;
        });
    }
}
