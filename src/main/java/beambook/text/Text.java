package beambook.text;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.statement.Location;
import java.util.List;

/** A sentence or a label in the problem's language, with the key of the message that it was made from. */
public record Text(String key, List<Span> spans) {
    public static final Text EMPTY = new Text("", List.of());

    /** A formula that is in its printable form, and states nothing. */
    public static Text formula(Expr printable) {
        return new Text("", List.of(new Inline(Chain.of(printable))));
    }

    public sealed interface Span {}

    /** Plain words; never markup. */
    public record Words(String text) implements Span {}

    /** A formula or an equation. Only a sheet, which checks it, and the labels of figures make one with links. */
    public record Inline(Chain chain) implements Span {}

    /** A line of the author's own Markdown, which starts at the location. */
    public record Authored(String markdown, Location location) implements Span {}

    /** Words that link to a case on the book's page of table cases. */
    public record CaseLink(String anchor, String text) implements Span {}

    /** For a description or the terminal. */
    public String plain() {
        StringBuilder plain = new StringBuilder();
        for (Span span : spans) {
            if (span instanceof Words words) {
                plain.append(words.text());
            } else if (span instanceof Inline math) {
                plain.append(math.chain());
            } else {
                plain.append(span instanceof Authored own ? own.markdown() : ((CaseLink) span).text());
            }
        }
        return plain.toString();
    }
}
