package beambook.site.navigation;

import beambook.site.cache.BytePacker;
import beambook.site.contents.BookContents;
import beambook.site.contents.ContentsEntry;
import beambook.site.contents.IndexAddresses;
import beambook.site.output.SiteAddresses;
import beambook.site.page.NavigationView;
import beambook.site.page.PageLink;
import beambook.site.prose.PageTypography;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The links from one page to the rest of its book. */
public record PageNavigator(ContentsEntry entry, BookContents contents, PageTypography typography) {
    /** No page lists more than this many others. */
    public static final int LONGEST_LIST = 200;

    /** Changes with whatever {@link #navigation()} shows of a page and those around it, and takes far less work. */
    public static long fingerprint(ContentsEntry entry, BookContents contents) {
        BytePacker all = new BytePacker()
                .list(List.of(entry), ContentsEntry::describe)
                .flag(entry.children().size() > LONGEST_LIST);
        List<ContentsEntry> trail = contents.trail(entry);
        all.list(trail, ContentsEntry::describe)
                .list(trail, (out, above) -> out.count(SidebarScripts.part(above, contents)));
        all.count(SidebarScripts.part(entry, contents));
        for (int step : new int[] {-1, 1}) {
            all.list(contents.neighbour(entry, step).map(List::of).orElse(List.of()), ContentsEntry::describe);
        }
        if (!entry.children().isEmpty()) {
            all.list(isListedWhole(entry) ? entry.flattened().toList() : List.of(), ContentsEntry::describe);
            all.list(entry.children().stream().limit(LONGEST_LIST).toList(), ContentsEntry::describe);
        }
        return all.fingerprint();
    }

    private static boolean isListedWhole(ContentsEntry entry) {
        return entry.children().isEmpty()
                || entry.flattened().limit(LONGEST_LIST + 2).count() <= LONGEST_LIST + 1;
    }

    /** For a page in the book's reading order. */
    public NavigationView navigation() {
        boolean whole = isListedWhole(entry);
        return navigation(
                contents.neighbour(entry, -1).map(this::link).orElse(null),
                contents.neighbour(entry, 1).map(this::link).orElse(null),
                entry.children().stream()
                        .limit(LONGEST_LIST)
                        .map(child -> listed(child, whole))
                        .toList());
    }

    public NavigationView navigation(@Nullable PageLink previous, @Nullable PageLink next, List<PageLink> list) {
        return new NavigationView(
                href(""), contents.trail(entry).stream().map(this::link).toList(), previous, next, list, indexes());
    }

    private NavigationView.Indexes indexes() {
        IndexAddresses addresses = contents.indexes();
        List<NavigationView.Topic> topics = entry.tags().stream()
                .map(tag -> new NavigationView.Topic(tag, href(addresses.topic(tag))))
                .toList();
        return new NavigationView.Indexes(
                SiteAddresses.encode(entry.address()),
                href(addresses.search()),
                SiteAddresses.encode(addresses.searchData()),
                contents.hasTags() ? href(addresses.topics()) : "",
                contents.hasMethods() ? href(addresses.methods()) : "",
                entry.children().size() > LONGEST_LIST
                        ? href(IndexAddresses.page(addresses.continuation(entry), 1))
                        : "",
                topics,
                SidebarScripts.parts(entry, contents));
    }

    /** An entry of a list, with its picture, and with all the pages under it if {@code whole}. */
    public PageLink listed(ContentsEntry other, boolean whole) {
        return link(
                other,
                other.hasFigure() ? href(contents.indexes().thumbnail(other)) : "",
                whole
                        ? other.children().stream()
                                .map(child -> listed(child, true))
                                .toList()
                        : List.of());
    }

    public PageLink link(ContentsEntry other) {
        return link(other, "", List.of());
    }

    private PageLink link(ContentsEntry other, String thumbnail, List<PageLink> children) {
        return new PageLink(
                other.kind(),
                href(other.address()),
                other.settings().language().code(),
                other.number(),
                typography.title(other.title()),
                thumbnail,
                children);
    }

    private String href(String address) {
        return SiteAddresses.relative(entry.address(), address);
    }
}
