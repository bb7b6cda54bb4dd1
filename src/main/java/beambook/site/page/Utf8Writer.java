package beambook.site.page;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Encodes each piece of a page as it comes. Most of a page is ASCII, which is then only copied; in one string, a single
 * dash would make all of it wide.
 */
final class Utf8Writer extends Writer {
    private static final int USUAL_PAGE = 1 << 18;

    private byte[] bytes = new byte[USUAL_PAGE];
    private int size;

    /** The first half of a surrogate pair with which a piece ended. */
    private String half = "";

    @Override
    public void write(String piece) {
        String text = half.isEmpty() ? piece : half.concat(piece);
        boolean split = !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
        int end = text.length() - (split ? 1 : 0);
        half = text.substring(end);
        byte[] encoded = text.substring(0, end).getBytes(StandardCharsets.UTF_8);
        makeRoom(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        makeRoom(length);
        int ascii = 0;
        while (ascii < length && characters[offset + ascii] < 128 && half.isEmpty()) {
            bytes[size + ascii] = (byte) characters[offset + ascii];
            ascii++;
        }
        size += ascii;
        if (ascii < length) {
            write(new String(characters, offset + ascii, length - ascii));
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        write(text.substring(offset, offset + length));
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
        return Arrays.copyOf(bytes, size);
    }
}
