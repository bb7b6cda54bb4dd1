package beambook.site;

import beambook.site.cache.Packer;
import beambook.site.output.Addresses;
import beambook.site.page.Navigation;
import beambook.site.page.PageLink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The links from one page to the rest of its book. */
record Navigator(Entry entry, Contents contents, Typography typography) {
    /** No page lists more than this many others. */
    static final int LONGEST_LIST = 200;

    /** Changes with whatever {@link #navigation()} shows of a page and those around it, and takes far less work. */
    static long fingerprint(Entry entry, Contents contents) {
        Packer all = new Packer()
                .list(List.of(entry), Entry::describe)
                .flag(entry.children().size() > LONGEST_LIST);
        List<Entry> trail = contents.trail(entry);
        all.list(trail, Entry::describe).list(trail, (out, above) -> out.count(Sidebar.part(above, contents)));
        all.count(Sidebar.part(entry, contents));
        for (int step : new int[] {-1, 1}) {
            all.list(contents.neighbour(entry, step).map(List::of).orElse(List.of()), Entry::describe);
        }
        if (!entry.children().isEmpty()) {
            all.list(isListedWhole(entry) ? entry.flattened().toList() : List.of(), Entry::describe);
            all.list(entry.children().stream().limit(LONGEST_LIST).toList(), Entry::describe);
        }
        return all.fingerprint();
    }

    private static boolean isListedWhole(Entry entry) {
        return entry.children().isEmpty()
                || entry.flattened().limit(LONGEST_LIST + 2).count() <= LONGEST_LIST + 1;
    }

    /** For a page in the book's reading order. */
    Navigation navigation() {
        boolean whole = isListedWhole(entry);
        return navigation(
                contents.neighbour(entry, -1).map(this::link).orElse(null),
                contents.neighbour(entry, 1).map(this::link).orElse(null),
                entry.children().stream()
                        .limit(LONGEST_LIST)
                        .map(child -> listed(child, whole))
                        .toList());
    }

    Navigation navigation(@Nullable PageLink previous, @Nullable PageLink next, List<PageLink> list) {
        return new Navigation(
                href(""), contents.trail(entry).stream().map(this::link).toList(), previous, next, list, indexes());
    }

    private Navigation.Indexes indexes() {
        IndexAddresses addresses = contents.indexes();
        List<Navigation.Topic> topics = entry.tags().stream()
                .map(tag -> new Navigation.Topic(tag, href(addresses.topic(tag))))
                .toList();
        return new Navigation.Indexes(
                Addresses.encode(entry.address()),
                href(addresses.search()),
                Addresses.encode(addresses.searchData()),
                contents.hasTags() ? href(addresses.topics()) : "",
                contents.hasMethods() ? href(addresses.methods()) : "",
                entry.children().size() > LONGEST_LIST
                        ? href(IndexAddresses.page(addresses.continuation(entry), 1))
                        : "",
                topics,
                Sidebar.parts(entry, contents));
    }

    /** An entry of a list, with its picture, and with all the pages under it if {@code whole}. */
    PageLink listed(Entry other, boolean whole) {
        return link(
                other,
                other.hasFigure() ? href(contents.indexes().thumbnail(other)) : "",
                whole
                        ? other.children().stream()
                                .map(child -> listed(child, true))
                                .toList()
                        : List.of());
    }

    PageLink link(Entry other) {
        return link(other, "", List.of());
    }

    private PageLink link(Entry other, String thumbnail, List<PageLink> children) {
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
        return Addresses.relative(entry.address(), address);
    }
}
