package beambook.site.prose;

import beambook.site.markdown.Html;
import beambook.site.output.SiteAddresses;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The addresses that a page's text refers to. A scan of a solution is as secret as the remarks that show it.
 *
 * @param shown by text that is on the page
 * @param withheld by text that the edition leaves out
 */
public record AttachedFiles(Set<String> shown, Set<String> withheld) {
    public static final AttachedFiles NONE = new AttachedFiles(Set.of(), Set.of());

    static Set<String> in(List<Html> texts, String page) {
        Set<String> cited = new HashSet<>();
        for (Html text : texts) {
            cited.addAll(SiteAddresses.cited(text.markup(), page));
        }
        return Set.copyOf(cited);
    }

    public AttachedFiles plus(AttachedFiles more) {
        return new AttachedFiles(union(shown, more.shown), union(withheld, more.withheld));
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> both = new HashSet<>(first);
        both.addAll(second);
        return Set.copyOf(both);
    }
}
