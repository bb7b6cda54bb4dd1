package beambook.read.quantity;

import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.statement.Language;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a number, with a decimal point or comma, groups of thousands and an exponent. */
final class NumeralReader {
    private static final Pattern NUMBER = Pattern.compile(
            "(\\d{1,3}(?:[\\p{Zs}'’]\\d{3}(?!\\d))++(?:[.,]\\d++)*+|\\d++(?:[.,]\\d++)*+\\.?|\\.\\d++)([eEеЕ][-+−–]?\\d++)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d*+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d*+[.,]?\\d*+");

    /** Those who measure in these write no decimal comma. */
    private static final Pattern US_UNIT =
            Pattern.compile("[\\s\\p{Z}]*+(in|ft|feet|lb[fs]?|kips?|k|[pk](s[if]|lf))(?!\\p{L})");

    private static final int LONGEST_EXPONENT = 5;

    /** A number and where it ends. */
    record Scanned(BigDecimal digits, int end) {}

    private NumeralReader() {}

    static Optional<Scanned> at(SourcePhrase phrase, int offset, LetterAlphabet alphabet, Language language) {
        Matcher number =
                NUMBER.matcher(phrase.text()).region(offset, phrase.text().length());
        if (!number.lookingAt()) {
            return Optional.empty();
        }
        BigDecimal digits = new BigDecimal(plain(
                phrase.slice(offset, number.end(1)), language, phrase.text().substring(number.end())));
        String exponent = number.group(2);
        // With a letter E1 declared, 2E1 is twice that letter.
        if (exponent == null || alphabet.letter(exponent).isPresent()) {
            return Optional.of(new Scanned(digits, number.end(1)));
        }
        if (exponent.length() > 1 + LONGEST_EXPONENT) {
            throw SizeBound.tooManyDigits(phrase.slice(offset, number.end()));
        }
        int power = Integer.parseInt(exponent.substring(1).replaceAll("[−–]", "-"));
        return Optional.of(new Scanned(digits.scaleByPowerOfTen(power), number.end()));
    }

    private static String plain(SourcePhrase number, Language language, String rest) {
        String text = number.text();
        if (Spelling.isAscii(text)
                && StringUtils.containsNone(text, ' ', ',', '\'')
                && text.indexOf('.') == text.lastIndexOf('.')) {
            return text;
        }
        if (THOUSANDS.matcher(text).matches()) {
            boolean american = language == Language.EN && US_UNIT.matcher(rest).lookingAt();
            if (american || text.contains(".") || text.indexOf(',') != text.lastIndexOf(',')) {
                return text.replace(",", "");
            }
            if (language == Language.EN) {
                throw number.fault(
                        number.quoted() + " is ambiguous in an English book: the comma may be a decimal comma or"
                                + " may mark thousands",
                        "write `" + text.replace(",", "") + "` or `" + text.replace(',', '.') + "`");
            }
        }
        String joined = text.replaceAll("[\\p{Zs}'’]", "");
        if (!DECIMAL.matcher(joined).matches()) {
            throw number.fault(
                    number.quoted() + " has more than one point or comma",
                    "write a number with one decimal point, as in `1200.5`, and a product with `*`, as in `2.1*10^5`");
        }
        return joined.replace(',', '.');
    }
}
