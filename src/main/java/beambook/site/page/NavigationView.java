package beambook.site.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a page stands in its book.
 *
 * @param root leads from the page to the top of the site: empty, or "../" once for each folder
 * @param trail the contents page and the chapters above this page, from the top down
 * @param contents the pages under this one
 */
public record NavigationView(
        String root,
        List<PageLink> trail,
        @Nullable PageLink previous,
        @Nullable PageLink next,
        List<PageLink> contents,
        Indexes indexes) {
    /**
     * The ways to find a page. A link that the book has no use for is empty.
     *
     * @param here this page's URL from the top of the site
     * @param searchData the folder of the search index, from the top of the site
     * @param more where a long chapter's list goes on
     * @param tags this page's topics
     * @param sidebar the scripts that hold the chapters around this page, from the top of the site
     */
    public record Indexes(
            String here,
            String search,
            String searchData,
            String topics,
            String methods,
            String more,
            List<Topic> tags,
            List<String> sidebar) {}

    public record Topic(String name, String href) {}
}
