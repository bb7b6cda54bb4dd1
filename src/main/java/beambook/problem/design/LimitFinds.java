package beambook.problem.design;

import beambook.algebra.Letter;
import beambook.algebra.Lists;
import beambook.kind.section.task.CrossSection;
import beambook.problem.Find;
import beambook.problem.Query;
import beambook.read.quantity.Alphabet;
import beambook.read.text.Phrase;
import beambook.read.text.Spelling;
import beambook.statement.Letters;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code allowable F}, {@code required d} and {@code lightest profile}. */
public final class LimitFinds {
    public static final String LIGHTEST = "lightest profile";
    public static final List<String> FORMS = List.of("allowable F", "required d", LIGHTEST);

    private static final Pattern LIMIT = Pattern.compile("(?i)(?:the\\s+)?(allowable|permissible|required)\\s+(\\S+)");

    private LimitFinds() {}

    /** Empty for words that are not about design. */
    public static Optional<Query> query(Phrase words, Alphabet alphabet, Letters letters) {
        if (Spelling.keyword(words.text()).matches("(the-)?lightest-(profile|section)")) {
            return Optional.of(new Query.LightestProfile());
        }
        Matcher parts = LIMIT.matcher(words.text());
        if (!parts.matches()) {
            return Optional.empty();
        }
        Phrase name = words.slice(parts.start(2));
        Letter letter = alphabet.letter(name.text())
                .filter(letters.dimensions()::containsKey)
                .orElseThrow(() -> name.fault(
                        name.quoted() + " is not a letter that this problem uses",
                        "list it under `symbols`, and use it for a load or a size"));
        return Optional.of(new Query.Limit(
                letter,
                !parts.group(1).equalsIgnoreCase("required"),
                Objects.requireNonNull(letters.dimensions().get(letter))));
    }

    /** Naming a family alone asks for its lightest profile, whether or not a find says so. */
    public static List<Find> completed(List<Find> finds, List<CrossSection> sections) {
        Optional<CrossSection> open =
                Lists.first(sections, cross -> !cross.family().isEmpty());
        if (open.isEmpty() || finds.stream().anyMatch(find -> find.query() instanceof Query.LightestProfile)) {
            return finds;
        }
        return Stream.concat(
                        Stream.of(new Find(
                                LIGHTEST,
                                new Query.LightestProfile(),
                                open.get().location())),
                        finds.stream())
                .toList();
    }
}
