package beambook.typeset;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * SVG being written, as bytes of UTF-8. A page takes some twenty thousand small pieces, and under the JVM's quick compiler a
 * {@link StringBuilder} spends most of its time on calls.
 */
public final class SvgWriter {
    /** A sign, the digits of an int and a point. */
    private static final int LONGEST_NUMBER = 12;

    private static final byte[] USE = "<use href=\"#".getBytes(StandardCharsets.UTF_8);

    private byte[] bytes;
    private int size;
    private boolean ascii = true;

    public SvgWriter(int room) {
        bytes = new byte[room];
    }

    /** The length in bytes. */
    int size() {
        return size;
    }

    /** Takes an ASCII character. */
    public SvgWriter add(char character) {
        makeRoom(1);
        bytes[size++] = (byte) character;
        return this;
    }

    public SvgWriter add(String markup) {
        int length = markup.length();
        makeRoom(length);
        byte[] to = bytes;
        int start = size;
        int all = 0;
        for (int i = 0; i < length; i++) {
            char character = markup.charAt(i);
            to[start + i] = (byte) character;
            all |= character;
        }
        if (all >= 128) {
            byte[] encoded = markup.getBytes(StandardCharsets.UTF_8);
            ascii = false;
            return copy(encoded, encoded.length);
        }
        size += length;
        return this;
    }

    public SvgWriter add(SvgWriter other) {
        ascii &= other.ascii;
        return copy(other.bytes, other.size);
    }

    private SvgWriter copy(byte[] from, int length) {
        makeRoom(length);
        System.arraycopy(from, 0, bytes, size, length);
        size += length;
        return this;
    }

    /** Adds text so that it stays text. */
    public SvgWriter text(String text) {
        return add(Svg.escaped(text));
    }

    /** Adds markup in UTF-8, with these digits in its first {@linkplain Mould#BLANK blanks}. */
    SvgWriter filled(byte[] markup, byte[] digits) {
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

    public SvgWriter add(int number) {
        makeRoom(LONGEST_NUMBER);
        if (number < 0) {
            bytes[size++] = '-';
        }
        int length = 1;
        for (int rest = number / 10; rest != 0; rest /= 10) {
            length++;
        }
        digits(number, length);
        return this;
    }

    private void digits(int number, int length) {
        for (int at = size + length - 1, rest = number; at >= size; at--, rest /= 10) {
            bytes[at] = (byte) ('0' + Math.abs(rest % 10));
        }
        size += length;
    }

    /** Adds a number of tenths as a decimal, with no needless zero. */
    public SvgWriter tenths(int tenths) {
        return decimal(tenths / 10, tenths % 10, 1);
    }

    /** Adds a value to at most {@code places} decimals, with no needless zero. */
    public SvgWriter decimal(double value, int places) {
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
    private SvgWriter decimal(int whole, int fraction, int places) {
        if (whole != 0 || fraction == 0) {
            add(whole);
        } else if (fraction < 0) {
            add('-');
        }
        if (fraction != 0) {
            makeRoom(LONGEST_NUMBER);
            bytes[size++] = '.';
            digits(fraction, places);
            while (bytes[size - 1] == '0') {
                size--;
            }
        }
        return this;
    }

    /** Adds the start of a {@code <use>}, to which attributes may be added. */
    SvgWriter use(String id) {
        return copy(USE, USE.length).add(id).add('"');
    }

    /** Adds a whole {@code <use>}. */
    SvgWriter use(String id, int x, int y) {
        return use(id).position(x, y).add('/').add('>');
    }

    /** Adds the attributes x and y, unless they are zero. */
    SvgWriter position(int x, int y) {
        if (x != 0) {
            add(" x=\"").add(x).add('"');
        }
        return y == 0 ? this : add(" y=\"").add(y).add('"');
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public String toString() {
        // Decoding ASCII as Latin-1 only copies it.
        return new String(bytes, 0, size, ascii ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }
}
