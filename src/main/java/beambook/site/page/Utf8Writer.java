package beambook.site.page;

import java.io.ByteArrayOutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Encodes each piece of a page as it comes. Most pieces are ASCII and are copied as they are, whereas one Greek letter
 * would make the whole page a string of two bytes a character.
 */
final class Utf8Writer extends Writer {
    private final ByteArrayOutputStream bytes;

    /** The first half of a surrogate pair with which a piece ended, as one from {@code <#compress>} may. */
    private String half = "";

    Utf8Writer(int room) {
        bytes = new ByteArrayOutputStream(room);
    }

    @Override
    public void write(String text) {
        String whole = half.isEmpty() ? text : half.concat(text);
        boolean split = !whole.isEmpty() && Character.isHighSurrogate(whole.charAt(whole.length() - 1));
        int end = whole.length() - (split ? 1 : 0);
        half = whole.substring(end);
        bytes.writeBytes(whole.substring(0, end).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void write(char[] text, int from, int length) {
        write(new String(text, from, length));
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
