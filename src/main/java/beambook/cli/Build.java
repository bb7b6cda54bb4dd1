package beambook.cli;

import beambook.read.text.Faults;
import beambook.site.Book;
import beambook.site.SiteBuilder;
import beambook.site.Tally;
import beambook.site.cache.Cache;
import beambook.site.output.Output;
import beambook.site.output.OutputException;
import beambook.site.output.SiteFolder;
import beambook.statement.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/**
 * How one build of a site ended.
 *
 * @param published whether it had no error, and so reached the site
 * @param changed whether any file of the site differs now
 * @param summary one line, with no full stop
 * @param extras the files written beside the site
 */
record Build(boolean published, boolean changed, List<Diagnostic> faults, String summary, List<Path> extras) {
    /** Builds a site, or throws an {@link OutputException}. The faults are the caller's to report. */
    static Build run(SiteOptions options, Cache cache, Publishing publishing, Console console) {
        try (ProgressLine progress = ProgressLine.onTerminal(console.out())) {
            Faults faults = new Faults();
            Book book = Book.read(options.book(), options.edition(), cache, faults, Console::guarded);
            if (faults.hasErrors()) {
                // The pages are made all the same, so that one run reports every fault.
                new SiteBuilder(book, Output.NOWHERE, Console::guarded, faults).build(progress);
                return failed(faults);
            }
            Path site = options.site();
            try (SiteFolder output = SiteFolder.open(
                    site, () -> console.err().println("Waiting for another build of " + site + " to end."))) {
                Tally tally = new SiteBuilder(book, output, Console::guarded, faults).build(progress);
                publishing.beforeCommit(book, site, output, faults);
                if (faults.hasErrors()) {
                    return failed(faults);
                }
                SiteFolder.Changes changes = output.commit();
                return new Build(
                        true,
                        changes.written() + changes.removed() > 0,
                        faults.list(),
                        summary(tally, changes),
                        publishing.afterCommit(site, output));
            }
        }
    }

    private static String summary(Tally tally, SiteFolder.Changes changes) {
        return "Built " + Console.count(tally.pages(), "page") + " with " + Console.count(tally.problems(), "problem")
                + " (" + (tally.cached() > 0 ? Console.count(tally.cached(), "page") + " up to date; " : "")
                + Console.count(changes.written(), "file") + " written, " + changes.removed() + " removed)";
    }

    private static Build failed(Faults faults) {
        List<Diagnostic> all = faults.list();
        long errors = all.stream()
                .filter(fault -> fault.severity() == Diagnostic.Severity.ERROR)
                .count();
        return new Build(
                false, false, all, Console.count((int) errors, "error") + "; the site is unchanged", List.of());
    }
}
