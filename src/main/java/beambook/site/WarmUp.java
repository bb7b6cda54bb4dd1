package beambook.site;

import beambook.site.cache.Cache;
import beambook.site.course.Marking;
import beambook.site.index.DataScript;
import beambook.site.page.Theme;
import beambook.typeset.Typesetter;
import java.util.List;

/** Loads the libraries that a page needs on a spare core, while the command line and the book are being read. */
public final class WarmUp {
    private WarmUp() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread spare = new Thread(WarmUp::load);
            spare.setDaemon(true);
            // Whatever fails here fails again where it is needed, and is reported there.
            spare.setUncaughtExceptionHandler((thread, failure) -> {});
            spare.start();
        }
    }

    private static void load() {
        Cache.identifyTool();
        Theme.load();
        Typesetter.display("M_A = \\frac{1}{2}\\ \\text{m}");
        DataScript.of(List.of());
        Marking.unitsScript();
    }
}
