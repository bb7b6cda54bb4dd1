package beambook.site.markdown;

/** Markup that is safe to put into a page as it is. Templates print it without escaping. */
public record Html(String markup) {
    public static final Html EMPTY = new Html("");

    /** The same with its paragraphs run together, to stand within a line. */
    public Html inline() {
        return new Html(markup.replaceAll("</?p>", "").strip());
    }
}
