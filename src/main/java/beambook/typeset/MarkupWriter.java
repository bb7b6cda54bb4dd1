package beambook.typeset;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * SVG or HTML being written, as bytes of UTF-8. A page takes some twenty thousand small pieces, and under the JVM's quick compiler a
 * {@link StringBuilder} spends most of its time on calls.
 */
public final class MarkupWriter {
    /** A sign, the digits of an int and a point. */
    private static final int LONGEST_NUMBER = 12;

    /** From this length on, encoding a string whole is quicker than taking its characters one by one. */
    private static final int LONG_STRING = 8;

    private static final byte[] USE = "<use href=\"#".getBytes(StandardCharsets.UTF_8);

    private byte[] bytes;
    private int size;
    private boolean ascii = true;

    public MarkupWriter(int room) {
        bytes = new byte[room];
    }

    /** A writer that starts with this markup. */
    public static MarkupWriter of(String markup) {
        return new MarkupWriter(markup.length()).add(markup);
    }

    /** The length in bytes. */
    public int size() {
        return size;
    }

    /** Takes an ASCII character. */
    public MarkupWriter add(char character) {
        makeRoom(1);
        bytes[size++] = (byte) character;
        return this;
    }

    public MarkupWriter add(String markup) {
        int length = markup.length();
        if (length >= LONG_STRING) {
            return encode(markup);
        }
        makeRoom(length);
        for (int i = 0; i < length; i++) {
            char character = markup.charAt(i);
            if (character >= 128) {
                return encode(markup);
            }
            bytes[size + i] = (byte) character;
        }
        size += length;
        return this;
    }

    private MarkupWriter encode(String markup) {
        byte[] encoded = markup.getBytes(StandardCharsets.UTF_8);
        ascii &= encoded.length == markup.length();
        return copy(encoded, 0, encoded.length);
    }

    /** Adds characters up to the first that is not ASCII, and returns how many they were. */
    public int addAscii(char[] markup, int from, int length) {
        makeRoom(length);
        byte[] to = bytes;
        int start = size;
        int count = 0;
        for (; count < length && markup[from + count] < 128; count++) {
            to[start + count] = (byte) markup[from + count];
        }
        size += count;
        return count;
    }

    public MarkupWriter add(MarkupWriter other) {
        return add(other, 0, other.size);
    }

    /** Adds what another writer took between two of its sizes. */
    public MarkupWriter add(MarkupWriter other, int from, int to) {
        ascii &= other.ascii;
        return copy(other.bytes, from, to - from);
    }

    private MarkupWriter copy(byte[] source, int from, int length) {
        makeRoom(length);
        System.arraycopy(source, from, bytes, size, length);
        size += length;
        return this;
    }

    /** Adds text so that it stays text. */
    public MarkupWriter text(String text) {
        return add(Svg.escaped(text));
    }

    /** Adds markup in UTF-8, with these digits in its first {@linkplain Mould#BLANK blanks}. */
    MarkupWriter filled(byte[] markup, byte[] digits) {
        makeRoom(markup.length);
        byte[] to = bytes;
        int start = size;
        int all = 0;
        for (int i = 0, next = 0; i < markup.length; i++) {
            byte each = markup[i];
            to[start + i] = each == Mould.BLANK && next < digits.length ? digits[next++] : each;
            all |= each;
        }
        size += markup.length;
        ascii &= all >= 0;
        return this;
    }

    public MarkupWriter add(int number) {
        makeRoom(LONGEST_NUMBER);
        if (number < 0) {
            bytes[size++] = '-';
        }
        long rest = Math.abs((long) number);
        int length = 1;
        for (long power = 10; power <= rest; power *= 10) {
            length++;
        }
        digits(rest, length);
        return this;
    }

    private void digits(long number, int length) {
        long rest = number;
        for (int at = size + length - 1; at >= size; at--) {
            long tens = tens(rest);
            bytes[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        size += length;
    }

    /** Divides up to 2³¹ by ten, for which the quick compiler would use the processor's slow division. */
    private static long tens(long number) {
        return (number * 0xCCCCCCCDL) >>> 35;
    }

    /** Adds a number of tenths as a decimal, with no needless zero. */
    public MarkupWriter tenths(int tenths) {
        int whole = (int) (tenths < 0 ? -tens(-(long) tenths) : tens(tenths));
        return decimal(whole, tenths - 10 * whole, 1);
    }

    /** Adds a value to at most {@code places} decimals, with no needless zero. */
    public MarkupWriter decimal(double value, int places) {
        int scale = 1;
        for (int i = 0; i < places; i++) {
            scale *= 10;
        }
        long scaled = value < 0 ? -Math.round(-value * scale) : Math.round(value * scale);
        return scaled == (int) scaled
                ? decimal((int) scaled / scale, (int) scaled % scale, places)
                : add(BigDecimal.valueOf(scaled, places).stripTrailingZeros().toPlainString());
    }

    /** Both parts have the sign of the number. */
    private MarkupWriter decimal(int whole, int fraction, int places) {
        if (whole != 0 || fraction == 0) {
            add(whole);
        } else if (fraction < 0) {
            add('-');
        }
        if (fraction != 0) {
            makeRoom(LONGEST_NUMBER);
            bytes[size++] = '.';
            digits(Math.abs(fraction), places);
            while (bytes[size - 1] == '0') {
                size--;
            }
        }
        return this;
    }

    /** Adds the start of a {@code <use>}, to which attributes may be added. */
    MarkupWriter use(String id) {
        return copy(USE, 0, USE.length).add(id).add('"');
    }

    /** Adds a whole {@code <use>}. */
    MarkupWriter use(String id, int x, int y) {
        return use(id).position(x, y).add('/').add('>');
    }

    /** Adds the attributes x and y, unless they are zero. */
    MarkupWriter position(int x, int y) {
        return coordinate('x', x).coordinate('y', y);
    }

    private MarkupWriter coordinate(char name, int value) {
        if (value == 0) {
            return this;
        }
        makeRoom(4);
        bytes[size] = ' ';
        bytes[size + 1] = (byte) name;
        bytes[size + 2] = '=';
        bytes[size + 3] = '"';
        size += 4;
        return add(value).add('"');
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }

    /** Hands over its bytes, after which it is not to be used. */
    public byte[] finish() {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    @Override
    public String toString() {
        // Decoding ASCII as Latin-1 only copies it.
        return new String(bytes, 0, size, ascii ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }
}
