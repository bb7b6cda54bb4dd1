package beambook.site.page;

import java.io.ByteArrayOutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Encodes each piece of a page as it comes. Most pieces are ASCII and are copied as they are, whereas one Greek letter
 * would make the whole page a string of two bytes a character. No piece may end within a surrogate pair.
 */
final class Utf8Writer extends Writer {
    private final ByteArrayOutputStream bytes;

    Utf8Writer(int room) {
        bytes = new ByteArrayOutputStream(room);
    }

    @Override
    public void write(String text) {
        bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8));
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
