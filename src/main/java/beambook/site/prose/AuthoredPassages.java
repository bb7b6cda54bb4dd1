package beambook.site.prose;

import beambook.site.markdown.Html;
import beambook.site.markdown.MarkdownBody;
import beambook.statement.Location;
import java.util.ArrayList;
import java.util.List;

/** Typesets the author's Markdown within a solution, and keeps it, since the files that it links to are needed. */
public final class AuthoredPassages {
    private final ProseSurroundings page;
    private final boolean rawHtml;
    private final List<Html> visible = new ArrayList<>();
    private final List<Html> withheld = new ArrayList<>();

    public AuthoredPassages(ProseSurroundings page, boolean rawHtml) {
        this.page = page;
        this.rawHtml = rawHtml;
    }

    /** A passage that is set with any typography but the page's is one that the edition withholds. */
    public Html render(String text, Location start, PageTypography typography) {
        boolean shown = typography.equals(page.typography());
        ProseSurroundings own = shown
                ? page
                : new ProseSurroundings(
                        page.document(), page.solved(), false, typography, page.links(), page.anchors(), page.faults());
        MarkdownBody.Rendered parts = new MarkdownBody(text, start, rawHtml).render("", own);
        Html html = new Html(parts.statement().markup() + parts.remarks().markup());
        (shown ? visible : withheld).add(html);
        return html;
    }

    public AttachedFiles attachments(String address) {
        return new AttachedFiles(AttachedFiles.in(visible, address), AttachedFiles.in(withheld, address));
    }
}
