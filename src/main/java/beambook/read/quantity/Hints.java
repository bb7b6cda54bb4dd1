package beambook.read.quantity;

import beambook.algebra.Letter;
import beambook.read.text.Phrase;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what an author most likely meant by something that is no part of a quantity. */
final class Hints {
    private static final Map<String, String> MASSES =
            Map.of("kg", "kgf", "кг", "кгс", "t", "tf", "т", "тс", "ton", "tf", "tons", "tf", "tonne", "tf");

    private Hints() {}

    static String forSign(String sign) {
        return switch (sign) {
            case "," -> "a decimal comma has a digit on each side; several values go in a list, as in `[0, q]`";
            case "$", "\\" -> "write it without TeX, as in `q a^2 / 2`";
            case "'", "\"", "′", "″" -> "write feet and inches as `ft` and `in`, and thousands with a space";
            case "=" -> "write only the value here; a letter gets its value under `given`";
            case "[", "]" -> "use round brackets";
            default -> "use numbers, letters, units, `+ - * / ^`, brackets and `sqrt()`";
        };
    }

    static InputException unknownName(Phrase name, Alphabet alphabet, boolean afterNumber) {
        String word = name.text();
        return name.fault(
                name.quoted() + " is neither a declared letter nor a unit", forName(word, alphabet, afterNumber));
    }

    private static String forName(String word, Alphabet alphabet, boolean afterNumber) {
        String declare = "declare it, as in `symbols: [" + word + "]`, or give it a value under `given`";
        if (word.startsWith("\\")) {
            return forSign("\\");
        }
        Matcher powered = Pattern.compile("(\\D+)([2-9])").matcher(word);
        if (powered.matches() && !alphabet.split(powered.group(1)).isEmpty()) {
            return "for a power write `" + powered.group(1) + "^" + powered.group(2) + "`; otherwise " + declare;
        }
        List<String> letters = Stream.concat(alphabet.letters().stream().map(Letter::name), Stream.of("E", "I", "EI"))
                .toList();
        Optional<String> letter = Spelling.nearest(Alphabet.key(word).replace('J', 'I'), letters);
        if (letter.isPresent()) {
            return "did you mean `" + letter.get() + "`? If not, " + declare;
        }
        if (afterNumber && MASSES.containsKey(word)) {
            return "if it is a weight, write the unit of force `" + MASSES.get(word) + "`; if it is a letter, "
                    + declare;
        }
        if (word.startsWith("кгсм") || word.startsWith("тсм")) {
            return "put a dot between the two units, as in `кгс·м` or `кгс·см`";
        }
        Optional<String> unit = afterNumber ? Spelling.nearest(word, Units.spellings()) : Optional.empty();
        if (unit.isPresent()) {
            return "did you mean the unit `" + unit.get() + "`? If it is a letter, " + declare;
        }
        if (Spelling.hasCyrillic(word) && word.matches(".*[A-Za-z].*")) {
            return "it mixes Cyrillic and Latin letters; retype it";
        }
        return word.matches("\\p{L}{2,}") ? "declare each of its letters under `symbols` or `given`" : declare;
    }
}
