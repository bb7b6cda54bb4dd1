package beambook.site;

import beambook.document.BookFiles;
import beambook.document.BookSettings;
import beambook.document.BookSettingsReader;
import beambook.document.ChapterSettings;
import beambook.document.DocumentReader;
import beambook.problem.Kinds;
import beambook.read.text.Faults;
import beambook.site.book.PageContext;
import beambook.site.book.ReferencePages;
import beambook.site.compose.MadePage;
import beambook.site.compose.PageMaker;
import beambook.site.contents.AddressBook;
import beambook.site.contents.BookContents;
import beambook.site.contents.LinkTargets;
import beambook.site.output.SiteAddresses;
import beambook.site.output.SiteOutput;
import beambook.site.source.SourceFile;
import beambook.site.work.CrashGuard;
import beambook.site.work.ParallelWork;
import beambook.site.writer.PageCounts;
import beambook.statement.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Checks files that are not a whole book. Each takes the nearest settings, and its links are held to its own book. */
public final class LooseFileCheck {
    /** What the files of one folder share. Finding it lists the folder, which is too dear to do for each. */
    private record Shared(BookSettings settings, ChapterSettings chapters, List<Diagnostic> faults) {
        static Shared of(Path file) {
            Faults faults = new Faults();
            BookSettings settings = BookSettingsReader.nearest(file, faults);
            return new Shared(settings, new ChapterSettings(settings), faults.list());
        }
    }

    private final CrashGuard guard;
    private final Map<Path, Shared> folders = new ConcurrentHashMap<>();
    private final Map<Path, LinkTargets> listed = new ConcurrentHashMap<>();

    public LooseFileCheck(CrashGuard guard) {
        this.guard = guard;
    }

    /** Checks the pages under a folder, apart from drafts. */
    public PageCounts checkFolder(Path folder, Faults faults) {
        BookFiles files = BookFiles.of(folder, faults);
        files.requirePages(faults);
        return check(files.pages(), folder, false, faults);
    }

    public PageCounts checkFile(Path file, Faults faults) {
        return check(List.of(file), file.resolve(".."), true, faults);
    }

    private PageCounts check(List<Path> files, Path folder, boolean drafts, Faults faults) {
        return PageCounts.of(
                ParallelWork.map(
                        files,
                        faults,
                        (file, own) -> guard.run(file, own, () -> page(file, root(file, folder), drafts, own))
                                .flatMap(made -> made.map(MadePage::entry))),
                0);
    }

    private Optional<MadePage> page(Path file, Path root, boolean drafts, Faults faults) {
        Shared shared = folders.computeIfAbsent(file.resolveSibling(""), folder -> Shared.of(file));
        BookSettings settings = shared.settings();
        faults.addAll(shared.faults());
        boolean sound = !faults.hasErrors();
        SourceFile source = SourceFile.of(
                root,
                file,
                DocumentReader.read(file, settings, shared.chapters().solution(file)),
                settings);
        if (source.document().draft() && !drafts) {
            return Optional.empty();
        }
        faults.addAll(source.document().diagnostics());
        if (source.path().isEmpty()) {
            return Optional.empty();
        }
        BookContents contents = BookContents.of(List.of(source), settings);
        ReferencePages appendix = ReferencePages.in(settings.settings().language(), new AddressBook());
        PageContext context =
                new PageContext(settings, sound, () -> listed.computeIfAbsent(root, LooseFileCheck::list), appendix);
        PageMaker maker = new PageMaker(contents.order().get(contents.order().size() - 1), context, contents, faults);
        maker.page();
        maker.annexes((address, page) -> {}, SiteOutput.NOWHERE);
        // Only links within the page can be followed to their anchors, since no other page is made here.
        if (!settings.rawHtml()) {
            MadePage.checkFragments(maker.made().fragments(), List.of(maker.made()), faults);
        }
        return Optional.of(maker.made());
    }

    /** The top of a file's book: the nearest folder named problems or holding settings, or else the folder given. */
    private static Path root(Path file, Path given) {
        return Stream.iterate(file.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> folder.endsWith("problems")
                        || Files.exists(folder.resolve("book.yaml"))
                        || Files.exists(folder.resolve("book.yml")))
                .findFirst()
                .orElse(given.toAbsolutePath().normalize());
    }

    private static LinkTargets list(Path root) {
        BookFiles files = BookFiles.of(root, new Faults());
        LinkTargets targets = new LinkTargets();
        for (Path page : files.pages()) {
            String path = SiteAddresses.of(root, page);
            targets.addPage(path, SourceFile.address(page, path));
        }
        files.others().forEach(other -> targets.addFile(SiteAddresses.of(root, other)));
        Kinds.ALL.stream()
                .flatMap(kind -> kind.reference().stream())
                .map(table -> table.stem() + ".html")
                .forEach(address -> targets.addPage(address, address));
        return targets;
    }
}
