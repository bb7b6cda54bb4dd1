package beambook.site.prose;

import beambook.document.BookSettings;
import beambook.document.Disclosure;
import beambook.document.Document;
import beambook.problem.SolvedProblem;
import beambook.read.text.Faults;
import beambook.site.markdown.Html;
import beambook.site.markdown.MarkdownBody;
import beambook.site.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The author's text of one page, less what its edition withholds. */
public record PageProse(Html statement, List<Html> hints, Html remarks, AttachedFiles attachments) {
    public static final PageProse NONE = new PageProse(Html.EMPTY, List.of(), Html.EMPTY, AttachedFiles.NONE);

    /** Typesets a file's text onto a page. */
    public record Writer(
            SourceFile source,
            BookSettings book,
            PageTypography typography,
            PageLinks links,
            PageAnchors anchors,
            Faults faults) {
        /** With {@code secret}, a question mark stands for each find that the visible text inserts. */
        public PageProse write(String title, @Nullable SolvedProblem solved, Disclosure shown, boolean secret) {
            Document document = source.document();
            ProseSurroundings page =
                    new ProseSurroundings(document, solved, secret, typography, links, anchors, faults);
            // The author's setting decides, so that a teacher's build finds the same faults as a student's.
            boolean withholds = !document.teaching().solution().hasSteps()
                    || document.teaching().variants() != null;
            MarkdownBody text = source.markdown(book);
            faults.addAll(text.nearMisses(withholds));
            Html statement;
            Html remarks = Html.EMPTY;
            Html withheld = Html.EMPTY;
            if (shown.hasSteps()) {
                MarkdownBody.Rendered whole = text.render(title, page);
                statement = whole.statement();
                remarks = whole.remarks();
            } else {
                // The whole text is still checked, but set apart, so that not even its glyphs reach the page.
                PageAnchors before = anchors.copy();
                withheld = text.render(
                                title,
                                new ProseSurroundings(
                                        document, solved, false, typography.apart(), links, anchors, faults))
                        .remarks();
                statement = source.markdown(book)
                        .renderStatement(
                                title,
                                new ProseSurroundings(document, solved, secret, typography, links, before, faults));
            }
            List<Html> hints = document.teaching().hints().stream()
                    .map(hint -> {
                        MarkdownBody words = new MarkdownBody(hint.text(), hint.location(), book.rawHtml());
                        faults.addAll(words.nearMisses(withholds));
                        return words.renderStatement("", page);
                    })
                    .toList();
            List<Html> visible =
                    Stream.concat(Stream.of(statement, remarks), hints.stream()).toList();
            return new PageProse(
                    statement,
                    hints,
                    remarks,
                    new AttachedFiles(
                            AttachedFiles.in(visible, source.address()),
                            AttachedFiles.in(List.of(withheld), source.address())));
        }
    }
}
