package beambook.read.text;

import beambook.statement.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Turns bytes into text, in the encodings that editors save in. */
final class TextDecoder {
    private static final String SAVE_AS_UTF_8 = "save the file as plain text in UTF-8";
    private static final String STAND_ALONE_IN_THE_WEST = "×÷ØàÀèÈé";
    private static final char DAMAGED = '\uFFFD';
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F]");

    private TextDecoder() {}

    static SourceText decode(String name, byte[] bytes, Faults faults) {
        Charset charset = wide(bytes).orElse(StandardCharsets.UTF_8);
        boolean legacy = charset.equals(StandardCharsets.UTF_8) && isLegacy(bytes);
        if (legacy) {
            charset = Charset.forName(looksRussian(bytes) ? "windows-1251" : "windows-1252");
        }
        SourceText source = new SourceText(name, tidy(new String(bytes, charset)));
        Matcher control = CONTROL.matcher(source.text());
        if (control.find()) {
            throw new InputException(
                    source.location(control.start()),
                    "this is not a text file: it holds the control character "
                            + String.format(
                                    Locale.ROOT, "U+%04X", (int) control.group().charAt(0)),
                    SAVE_AS_UTF_8);
        }
        if (!isValid(bytes, charset)) {
            throw new InputException(
                    source.location(Math.max(0, source.text().indexOf(DAMAGED))),
                    "the file is not valid " + charset.name() + " here; it may mix two encodings",
                    "retype this character, and " + SAVE_AS_UTF_8);
        }
        if (legacy) {
            int first = IntStream.range(0, source.text().length())
                    .filter(i -> source.text().charAt(i) > 127)
                    .findFirst()
                    .orElse(0);
            faults.warning(
                    source.location(first),
                    "the file is not in UTF-8, so it was read as "
                            + charset.name().replace("windows", "Windows"),
                    SAVE_AS_UTF_8);
        }
        return source;
    }

    /** Drops byte-order marks and the end-of-file mark of DOS, and gives lines and accents one form. */
    private static String tidy(String text) {
        String bare = StringUtils.stripStart(text, "\uFEFF");
        String lines = bare.indexOf('\r') < 0 ? bare : bare.replaceAll("\r\r?\n|\r", "\n");
        return Normalizer.normalize(
                lines.endsWith("\u001A") ? lines.substring(0, lines.length() - 1) : lines, Normalizer.Form.NFC);
    }

    /** UTF-16 or UTF-32, told by the mark or by the zero bytes that ASCII characters have in them. */
    private static Optional<Charset> wide(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 20 <= bytes.length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        boolean same = bytes.length >= mark.length;
        for (int i = 0; same && i < mark.length; i++) {
            same = bytes[i] == (byte) mark[i];
        }
        return same;
    }

    /** Text in a code page is almost never valid UTF-8, so a file that mostly is has been damaged instead. */
    private static boolean isLegacy(byte[] bytes) {
        if (isValid(bytes, StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return false;
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        long damaged = text.chars().filter(c -> c == DAMAGED).count();
        return 2 * damaged > text.chars().filter(c -> c > 127).count();
    }

    /** Western accented letters stand beside ASCII ones, while Cyrillic letters keep to themselves. */
    private static boolean looksRussian(byte[] bytes) {
        int lead = 0;
        for (int i = 0; i < bytes.length; i++) {
            int code = bytes[i] & 0xFF;
            if (code >= 0xC0 && STAND_ALONE_IN_THE_WEST.indexOf(code) < 0) {
                lead += isAsciiLetter(bytes, i - 1) || isAsciiLetter(bytes, i + 1) ? -1 : 1;
            }
        }
        return lead > 0;
    }

    private static boolean isAsciiLetter(byte[] bytes, int index) {
        return index >= 0 && index < bytes.length && bytes[index] > 0 && Character.isLetter(bytes[index]);
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }
}
