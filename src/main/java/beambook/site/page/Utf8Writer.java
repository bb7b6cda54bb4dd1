package beambook.site.page;

import beambook.site.markdown.Html;
import beambook.typeset.MarkupWriter;
import java.io.Writer;
import java.util.ArrayList;

/** Gathers a page. Most of it is {@link Html} that is in UTF-8 already, and is copied once, when the page's size is known. */
final class Utf8Writer extends Writer {
    private static final int USUAL_TEXT = 1 << 15;

    /** Markup that stands after this many bytes of the text. */
    private record Insert(int after, Html html) {}

    private final MarkupWriter text = new MarkupWriter(USUAL_TEXT);
    private final ArrayList<Insert> inserts = new ArrayList<>();
    private int inserted;

    /** The first half of a surrogate pair with which a piece ended. */
    private String half = "";

    void write(Html html) {
        inserts.add(new Insert(text.size(), html));
        inserted += html.size();
    }

    @Override
    public void write(String piece) {
        String whole = half.isEmpty() ? piece : half.concat(piece);
        boolean split = !whole.isEmpty() && Character.isHighSurrogate(whole.charAt(whole.length() - 1));
        half = split ? whole.substring(whole.length() - 1) : "";
        text.add(split ? whole.substring(0, whole.length() - 1) : whole);
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        int ascii = half.isEmpty() ? text.addAscii(characters, offset, length) : 0;
        if (ascii < length) {
            write(new String(characters, offset + ascii, length - ascii));
        }
    }

    @Override
    public void write(String piece, int offset, int length) {
        write(piece.substring(offset, offset + length));
    }

    @Override
    public void flush() {
        // Half a character cannot be written.
    }

    @Override
    public void close() {
        // Nothing is held open.
    }

    byte[] bytes() {
        MarkupWriter page = new MarkupWriter(text.size() + inserted);
        int done = 0;
        for (Insert insert : inserts) {
            insert.html().writeTo(page.add(text, done, insert.after()));
            done = insert.after();
        }
        return page.add(text, done, text.size()).finish();
    }
}
