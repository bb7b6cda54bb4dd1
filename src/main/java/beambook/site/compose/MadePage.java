package beambook.site.compose;

import beambook.read.text.Faults;
import beambook.read.text.Spelling;
import beambook.site.contents.ContentsEntry;
import beambook.site.index.PageDigest;
import beambook.site.prose.AttachedFiles;
import beambook.site.prose.PageLinks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What making a page has shown about it. A build keeps only its summary.
 *
 * @param anchors null if a fault has left some of them out
 * @param fragments its links to places within pages
 * @param citesReference whether its solution cites a table of reference
 */
public record MadePage(
        ContentsEntry entry,
        @Nullable Set<String> anchors,
        List<PageLinks.Fragment> fragments,
        boolean citesReference,
        AttachedFiles attachments,
        PageDigest digest) {

    /** Reports each link to an anchor that its page, if that is among the given ones, does not have. */
    public static void checkFragments(List<PageLinks.Fragment> links, List<MadePage> pages, Faults faults) {
        Map<String, @Nullable Set<String>> anchors = new HashMap<>();
        pages.forEach(page -> anchors.put(page.entry().address(), page.anchors()));
        for (PageLinks.Fragment link : links) {
            Set<String> present = anchors.get(link.address());
            if (present != null
                    && !present.contains(link.anchor())
                    && !link.anchor().equals("top")) {
                faults.error(
                        link.place(),
                        "broken link: " + link.address() + " has no anchor #" + link.anchor(),
                        Spelling.suggest(
                                link.anchor(),
                                new TreeSet<>(present),
                                "a heading's anchor is its words in lower case, joined by hyphens"));
            }
        }
    }
}
