package beambook.site.page;

import beambook.site.markdown.Html;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a template knows of one page.
 *
 * @param book the book's title
 * @param body the author's text; on a problem's page, the statement
 * @param remarks the author's text after the solution mark
 * @param cases a table of reference, on its page
 * @param glyphs the outlines that the page's formulas refer to; a template must print it once
 */
public record PageView(
        PageKind kind,
        String language,
        PhraseView book,
        String number,
        PhraseView title,
        NavigationView navigation,
        Html body,
        Html remarks,
        @Nullable ProblemView problem,
        @Nullable Reference cases,
        Credits credits,
        Html glyphs) {
    public record Reference(PhraseView introduction, List<StepView> list) {}

    /** What the front matter says about the page; each part may be empty. */
    public record Credits(PhraseView source, List<String> tags, String author, String description) {}
}
