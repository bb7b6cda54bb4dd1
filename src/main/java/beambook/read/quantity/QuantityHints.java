package beambook.read.quantity;

import beambook.algebra.Letter;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what an author most likely meant by something that is no part of a quantity. */
final class QuantityHints {
    private static final Pattern FUNCTION = Pattern.compile(
            "(?i)(?:a|arc?)?(?:sin|cos|tan|cot|sec|csc|cosec|c?tg)h?|sign|sgn|round|floor|ceil|log2|pow");

    private QuantityHints() {}

    static String forSign(String sign) {
        return switch (sign) {
            case "," -> "a decimal comma has a digit on each side; several values go in a list, as in `[0, q]`";
            case "$", "\\" -> "write it without TeX, as in `q a^2 / 2`";
            case "'", "\"", "′", "″", "‘", "’", "“", "”", "«", "»" ->
                "remove the quotes; the marks of feet and inches follow a number, as in `10'-6\"`";
            case "=" -> "write only the value here; a letter gets its value under `given`";
            case "[", "]" -> "use round brackets";
            default -> "use numbers, letters, units, `+ - * / ^`, brackets and `sqrt()`";
        };
    }

    static InputException unknownName(SourcePhrase name, LetterAlphabet alphabet, boolean afterNumber) {
        String word = name.text();
        return name.fault(
                name.quoted() + " is neither a declared letter nor a unit", forName(word, alphabet, afterNumber));
    }

    private static String forName(String word, LetterAlphabet alphabet, boolean afterNumber) {
        String declare = "declare it, as in `symbols: [" + word + "]`, or give it a value under `given`";
        if (word.startsWith("\\")) {
            return forSign("\\");
        }
        if (FunctionNames.name(word).isPresent() || FUNCTION.matcher(word).matches()) {
            return FunctionNames.name(word).isPresent()
                    ? "a function can stand only in a formula of a `calculation`; here write its value, as in `sqrt(3)/2`"
                    : "there is no such function; write it in terms of `sin`, `cos`, `exp` or `abs`, or give its value";
        }
        Optional<String> foreign = afterNumber ? UnitHints.forForeign(word) : Optional.empty();
        Matcher powered = Pattern.compile("(\\D+)([2-9])").matcher(word);
        if (powered.matches() && !alphabet.split(powered.group(1)).isEmpty()) {
            return "for a power write `" + powered.group(1) + "^" + powered.group(2) + "`; otherwise " + declare;
        }
        List<String> letters = Stream.concat(alphabet.letters().stream().map(Letter::name), Stream.of("E", "I", "EI"))
                .toList();
        Optional<String> letter = Spelling.nearest(LetterAlphabet.key(word).replace('J', 'I'), letters);
        if (foreign.isPresent()) {
            return foreign.get() + "; if it is a letter, "
                    + letter.map(near -> "did you mean `" + near + "`? If not, ")
                            .orElse("") + declare;
        }
        if (letter.isPresent()) {
            return "did you mean `" + letter.get() + "`? If not, " + declare;
        }
        if (word.startsWith("кгсм") || word.startsWith("тсм")) {
            return "put a dot between the two units, as in `кгс·м` or `кгс·см`";
        }
        Optional<String> unit = afterNumber ? UnitHints.misspelt(word) : Optional.empty();
        if (unit.isPresent()) {
            return "did you mean the unit `" + unit.get() + "`? If it is a letter, " + declare;
        }
        if (Spelling.hasCyrillic(word) && word.matches(".*[A-Za-z].*")) {
            return "it mixes Cyrillic and Latin letters; retype it";
        }
        if (!word.matches("\\p{L}{2,}")) {
            return declare;
        }
        return (afterNumber ? "if it is a unit, convert the value to one such as `m`, `kN` or `MPa`; " : "")
                + "if it is a product, declare each of its letters under `symbols` or `given`";
    }
}
