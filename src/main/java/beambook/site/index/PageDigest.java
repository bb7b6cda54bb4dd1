package beambook.site.index;

import beambook.site.page.BlockView;
import beambook.site.page.PageView;
import java.util.List;

/**
 * What search and the indexes need of one page. It is taken from the page's data, so it holds nothing that the edition
 * withholds, and it is plain text, so it can be cached.
 *
 * @param methods the names of the methods whose steps the page shows
 * @param thumbnail an SVG file of the statement's figure; empty if there is none
 */
public record PageDigest(List<Passage> passages, List<String> tags, List<String> methods, String thumbnail) {
    public static final PageDigest NONE = new PageDigest(List.of(), List.of(), List.of(), "");

    /**
     * A stretch of a page's text.
     *
     * @param anchor the id at which it starts; empty at the top of the page
     */
    public record Passage(String anchor, String text) {}

    public static PageDigest of(PageView page, List<String> methods) {
        List<BlockView> figures =
                page.problem() == null ? List.of() : page.problem().figures();
        String thumbnail = figures.stream()
                .filter(figure -> figure instanceof BlockView.Drawing)
                .findFirst()
                .map(figure -> ((BlockView.Drawing) figure).thumbnail().svg())
                .orElse("");
        return new PageDigest(PageText.of(page), page.credits().tags(), methods, thumbnail);
    }
}
