package beambook.site.page;

import java.util.List;

/**
 * Another page, as seen from this one.
 *
 * @param number such as "2.3"; empty for a page that has none
 * @param thumbnail in a list, the URL of a problem's picture; otherwise empty
 * @param children in a list of contents, the pages of a chapter; otherwise empty
 */
public record PageLink(
        PageKind kind,
        String href,
        String language,
        String number,
        PhraseView title,
        String thumbnail,
        List<PageLink> children) {}
