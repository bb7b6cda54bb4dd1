package beambook.site.markdown;

import beambook.typeset.MarkupWriter;

/**
 * Markup that is safe to put into a page as it is. Templates print it without escaping. It is kept in UTF-8, in which
 * formulas and figures are drawn and pages are written.
 */
public final class Html {
    public static final Html EMPTY = new Html("");

    private final MarkupWriter utf8;

    public Html(String markup) {
        this(MarkupWriter.of(markup));
    }

    /** Takes the writer over. */
    public Html(MarkupWriter finished) {
        utf8 = finished;
    }

    public String markup() {
        return utf8.toString();
    }

    /** The length in bytes. */
    public int size() {
        return utf8.size();
    }

    public void writeTo(MarkupWriter out) {
        out.add(utf8);
    }

    /** The same with its paragraphs run together, to stand within a line. */
    public Html inline() {
        return new Html(markup().replaceAll("</?p>", "").strip());
    }
}
