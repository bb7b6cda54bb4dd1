package beambook.site;

import beambook.site.book.Book;
import beambook.site.cache.BuildCache;
import beambook.site.index.SearchIndex;
import beambook.site.output.SiteOutput;
import beambook.site.page.Theme;
import beambook.typeset.Typesetter;
import java.util.List;
import java.util.Map;

/** Loads the libraries that a page needs on a spare core, while the command line and the book are being read. */
public final class LibraryPreloader {
    private LibraryPreloader() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread spare = new Thread(LibraryPreloader::load);
            spare.setDaemon(true);
            // Whatever fails here fails again where it is needed, and is reported there.
            spare.setUncaughtExceptionHandler((thread, failure) -> {});
            spare.start();
        }
    }

    /** In the order in which a build needs them. */
    private static void load() {
        BuildCache.identifyTool();
        Theme bundled = Book.theme(Map.of(), Map.of());
        Typesetter.display("M_A = \\frac{1}{2}\\ \\text{m}");
        bundled.prepare();
        SearchIndex.writeWords(
                List.of(new SearchIndex.Wording("1", "Words", List.of(), List.of())), "", SiteOutput.NOWHERE);
    }
}
