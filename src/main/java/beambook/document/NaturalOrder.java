package beambook.document;

import java.text.Normalizer;
import java.util.Locale;

/** The order of file names in which 2 comes before 10, whatever the letter case and the machine's locale. */
final class NaturalOrder {
    private NaturalOrder() {}

    /** What to sort a name by. Each number is led by a character that grows with its count of digits. */
    static String key(String name) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("ё", "е\uFFFF");
        StringBuilder key = new StringBuilder();
        int at = 0;
        while (at < letters.length()) {
            int end = at;
            while (end < letters.length() && letters.charAt(end) >= '0' && letters.charAt(end) <= '9') {
                end++;
            }
            if (end == at) {
                key.append(letters.charAt(at++));
            } else if (letters.charAt(at) == '0' && end > at + 1) {
                at++;
            } else {
                key.append('0').append((char) (0x100 + end - at)).append(letters, at, end);
                at = end;
            }
        }
        return key.toString();
    }
}
