package beambook.site.navigation;

import beambook.site.cache.BuildCache;
import beambook.site.cache.BytePacker;
import beambook.site.contents.BookContents;
import beambook.site.contents.ContentsEntry;
import beambook.site.index.DataScript;
import beambook.site.markdown.TitleText;
import beambook.site.output.SiteAddresses;
import beambook.site.output.SiteOutput;
import beambook.site.page.PageKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chapters for {@code sidebar.js}, in parts of a bounded size. A page loads only the parts on the way to itself, so
 * it weighs the same in any book, and a new title rewrites one part rather than every page.
 */
public final class SidebarScripts {
    private static final int PART = 100;

    /** Each address is a URL from the top of the site; {@code children} leads to a chapter's first part. */
    private record Item(
            String href,
            String number,
            String title,
            String language,
            @Nullable String children) {}

    private record Part(
            List<Item> items,
            @Nullable String earlier,
            @Nullable String later) {}

    private SidebarScripts() {}

    /** The parts that show a page among its neighbours, from the top down; the first part alone for a page of no chapter. */
    static List<String> parts(ContentsEntry entry, BookContents contents) {
        List<ContentsEntry> way = new ArrayList<>(contents.trail(entry));
        way.add(entry);
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < way.size(); i++) {
            if (i == 0 || !way.get(i).children().isEmpty()) {
                parts.add(url(way.get(i), i + 1 < way.size() ? part(way.get(i + 1), contents) : 0, contents));
            }
        }
        return List.copyOf(parts);
    }

    /** Which of its chapter's parts lists a page. */
    static int part(ContentsEntry entry, BookContents contents) {
        return contents.placeInChapter(entry) / PART;
    }

    public static void write(BookContents contents, BuildCache cache, SiteOutput output) {
        for (ContentsEntry chapter : contents.order()) {
            List<ContentsEntry> children = chapter.children();
            int count = Math.max(chapter.kind() == PageKind.CONTENTS ? 1 : 0, (children.size() + PART - 1) / PART);
            for (int part = 0; part < count; part++) {
                List<ContentsEntry> listed =
                        children.subList(part * PART, Math.min(children.size(), (part + 1) * PART));
                String earlier = part == 0 ? null : url(chapter, part - 1, contents);
                String later = part + 1 == count ? null : url(chapter, part + 1, contents);
                String address = contents.indexes().sidebar(chapter, part);
                long key = new BytePacker()
                        .list(listed, ContentsEntry::describe)
                        .flag(later == null)
                        .fingerprint();
                cache.run(address, key, output, to -> {
                    List<Item> items =
                            listed.stream().map(child -> item(child, contents)).toList();
                    to.write(address, DataScript.of(new Part(items, earlier, later)));
                });
            }
        }
    }

    private static Item item(ContentsEntry entry, BookContents contents) {
        return new Item(
                SiteAddresses.encode(entry.address()),
                entry.number(),
                TitleText.plain(entry.title()),
                entry.settings().language().code(),
                entry.children().isEmpty() ? null : url(entry, 0, contents));
    }

    private static String url(ContentsEntry chapter, int part, BookContents contents) {
        return SiteAddresses.encode(contents.indexes().sidebar(chapter, part));
    }
}
