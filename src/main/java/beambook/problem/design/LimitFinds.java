package beambook.problem.design;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.problem.FindGrammar;
import beambook.problem.Query;
import beambook.read.quantity.LetterAlphabet;
import beambook.read.text.SourcePhrase;
import beambook.statement.Letters;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code allowable F}, {@code required d} and {@code adopted d}. */
public record LimitFinds(LetterAlphabet alphabet, Letters letters) implements FindGrammar {
    private static final Pattern LIMIT =
            Pattern.compile("(?i)(?:the\\s+)?(allowable|permissible|required|adopted)\\s+(\\S+)");

    @Override
    public List<String> forms() {
        return List.of("allowable F", "required d", "adopted d");
    }

    @Override
    public Optional<Query> query(SourcePhrase words) {
        Matcher parts = LIMIT.matcher(words.text());
        if (!parts.matches()) {
            return Optional.empty();
        }
        SourcePhrase name = words.slice(parts.start(2));
        Letter letter = alphabet.letter(name.text())
                .or(() -> name.text().equalsIgnoreCase("load") ? onlyLoad() : Optional.empty())
                .filter(letters.dimensions()::containsKey)
                .orElseThrow(() -> name.fault(
                        name.quoted() + " is not a letter that this problem uses",
                        "list it under `symbols`, and use it for a load or a size"));
        boolean adopted = parts.group(1).equalsIgnoreCase("adopted");
        Query.Limit limit = new Query.Limit(
                letter,
                !adopted && !parts.group(1).equalsIgnoreCase("required"),
                Objects.requireNonNull(letters.dimensions().get(letter)));
        return Optional.of(adopted ? new Query.Adopted(limit) : limit);
    }

    /** The one load that has no value, if there is just one. */
    private Optional<Letter> onlyLoad() {
        List<Letter> loads = letters.dimensions().entrySet().stream()
                .filter(entry -> List.of(Dimension.FORCE, Dimension.INTENSITY, Dimension.MOMENT)
                        .contains(entry.getValue()))
                .map(Map.Entry::getKey)
                .filter(letter -> !letters.given().containsKey(letter))
                .toList();
        return loads.size() == 1 ? Optional.of(loads.get(0)) : Optional.empty();
    }
}
