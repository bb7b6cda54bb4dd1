package beambook.site;

import beambook.site.markdown.Html;
import beambook.site.output.Addresses;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The addresses that a page's text refers to. A scan of a solution is as secret as the remarks that show it.
 *
 * @param shown by text that is on the page
 * @param withheld by text that the edition leaves out
 */
record Attachments(Set<String> shown, Set<String> withheld) {
    static final Attachments NONE = new Attachments(Set.of(), Set.of());

    static Set<String> in(List<Html> texts, String page) {
        Set<String> cited = new HashSet<>();
        for (Html text : texts) {
            cited.addAll(Addresses.cited(text.markup(), page));
        }
        return Set.copyOf(cited);
    }

    Attachments plus(Attachments more) {
        return new Attachments(union(shown, more.shown), union(withheld, more.withheld));
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> both = new HashSet<>(first);
        both.addAll(second);
        return Set.copyOf(both);
    }
}
