package beambook.cli;

import beambook.algebra.Cancellation;
import beambook.read.text.Faults;
import beambook.site.SiteBuilder;
import beambook.site.book.Book;
import beambook.site.cache.BuildCache;
import beambook.site.output.KeptEdits;
import beambook.site.output.OutputException;
import beambook.site.output.OutputWarning;
import beambook.site.output.SiteFolder;
import beambook.site.output.SiteOutput;
import beambook.site.output.StrayKeys;
import beambook.site.publish.WholeFile;
import beambook.site.source.Edition;
import beambook.site.writer.BuildProgress;
import beambook.site.writer.PageCounts;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One build of a site. Another thread may drop it, up to the moment when it begins to change the site. */
final class SiteBuild {
    private final SiteOptions options;
    private final PublishedFiles publishing;
    private final Console console;
    private final KeptEdits edits;
    private final Cancellation cancellation = new Cancellation();
    private @Nullable SiteFolder held;
    private boolean settled;

    /** Edited files are told of as they are kept, since the build may yet fail afterwards. */
    SiteBuild(SiteOptions options, PublishedFiles publishing, Console console, Consumer<OutputWarning> onKept) {
        this.options = options;
        this.publishing = publishing;
        this.console = console;
        this.edits = new KeptEdits(options.book(), onKept);
    }

    /**
     * Builds the site. The faults are the caller's to report.
     *
     * @throws OutputException if the site cannot be written
     * @throws CancellationException if the build was dropped
     */
    BuildResult run(BuildCache cache) {
        try (ProgressLine progress = ProgressLine.onTerminal(console.out())) {
            return cancellation.run(() -> build(cache, progress));
        } finally {
            settle();
        }
    }

    /**
     * Stops the build, unless it is too late, and tells which. The site is free at once, even if the work is within a
     * library that has no checkpoint.
     */
    synchronized boolean drop() {
        if (!settled) {
            cancellation.request();
            if (held != null) {
                try {
                    held.close();
                } catch (OutputException untidy) {
                    // The next build tidies up again, and reports it if that fails too.
                }
            }
        }
        return !settled;
    }

    private synchronized void hold(SiteFolder output) {
        held = output;
        Cancellation.checkpoint();
    }

    private synchronized void settle() {
        if (cancellation.isRequested()) {
            throw new CancellationException();
        }
        settled = true;
    }

    private BuildResult build(BuildCache cache, BuildProgress progress) {
        Faults faults = new Faults();
        Book book = Book.read(options.book(), options.edition(), cache, faults, console::guarded);
        if (faults.hasErrors()) {
            // The pages are made all the same, so that one run reports every fault.
            new SiteBuilder(book, SiteOutput.NOWHERE, console::guarded, faults).build(progress);
            return BuildResult.failed(faults);
        }
        Path site = options.site();
        WholeFile beside = new WholeFile(options.book(), edits);
        try (SiteFolder output = SiteFolder.open(
                site, () -> console.err().println("Waiting for another build of " + site + " to end."))) {
            hold(output);
            PageCounts tally = new SiteBuilder(book, output, console::guarded, faults).build(progress);
            publishing.makePdf(book, console, faults).ifPresent(pdf -> publishing.writePdf(pdf, site, output, beside));
            if (faults.hasErrors()) {
                return BuildResult.failed(faults);
            }
            settle();
            SiteFolder.Changes changes = output.commit(edits);
            return new BuildResult(
                    true,
                    changes.written() + changes.removed() > 0,
                    faults.list(),
                    BuildResult.summary(tally, changes),
                    options.edition() == Edition.STUDENT ? StrayKeys.in(site, output.addresses()) : List.of(),
                    publishing.afterCommit(site, output, beside));
        }
    }
}
