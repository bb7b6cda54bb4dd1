package beambook.site.pdf;

import beambook.site.output.SiteAddresses;
import beambook.site.publish.WebAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Turns the links between the pages of a site into links within one document. */
final class DocumentLinks {
    private static final Pattern EXTERNAL = Pattern.compile("(?is)(?:https?|ftp|mailto|tel):.*");
    private static final String TARGET = "data-address";

    private final Map<String, String> pages = new HashMap<>();

    /** The address in the site that a relative URL on a page leads to. */
    static Optional<String> address(String page, String url) {
        String path = SiteAddresses.decode(url.replaceFirst("(?s)[?#].*", ""));
        if (url.matches("(?s)(?:[a-zA-Z][-+.\\w]*:|/).*")) {
            return Optional.empty();
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (path.isEmpty() ? page : SiteAddresses.folder(page) + path).split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return Optional.of(String.join("/", parts));
    }

    /** The id that a page has in the document. */
    String id(String address) {
        return pages.computeIfAbsent(address, key -> "p" + pages.size());
    }

    /** Makes a page's ids its own, and notes where its links lead, since those pages may be yet to come. */
    void gather(Element page, String address) {
        page.select("[id]").forEach(place -> place.id(id(address) + "-" + SiteAddresses.encode(place.id())));
        // A page's box may start at the foot of one sheet while its heading moves on to the next.
        Element start = Objects.requireNonNullElse(page.selectFirst(".opening, h2.title"), page);
        start.id(id(address));
        page.select("a").removeAttr("download").removeAttr(TARGET);
        for (Element link : page.select("a[href]")) {
            if (!EXTERNAL.matcher(link.attr("href")).matches()) {
                link.attr(TARGET, address(address, link.attr("href")).orElse(""));
            }
        }
    }

    /** What the document lacks is linked on the published site; in a book with no {@code url} only the words stay. */
    void resolve(Element document, String url) {
        Set<String> ids = new HashSet<>(document.select("[id]").eachAttr("id"));
        for (Element link : document.select("a[" + TARGET + "]")) {
            String address = link.attr(TARGET);
            String page = pages.get(address);
            if (page != null) {
                String place = page + "-"
                        + SiteAddresses.encode(
                                SiteAddresses.decode(link.attr("href").replaceFirst("[^#]*#?", "")));
                link.attr("href", "#" + (ids.contains(place) ? place : page));
            } else if (url.isEmpty() || address.isEmpty()) {
                link.tagName("span");
            } else {
                link.attr("href", WebAddress.of(url).resolve(address));
            }
        }
    }
}
