package beambook.problem;

import beambook.algebra.Real;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads finds, wherever they stand: under {@code find}, in {@code expect} or in the prose. */
public final class FindReader {
    private static final Pattern LAST_WORDS = Pattern.compile("(?is)(.*?\\s(?:at|(?:left|right)\\s+of))\\s+(.+)");

    private final List<FindGrammar> grammars;

    /** The first grammar that knows the words has them. */
    public FindReader(List<FindGrammar> grammars) {
        this.grammars = List.copyOf(grammars);
    }

    /** The same with another grammar, which comes first. */
    public FindReader with(FindGrammar first) {
        return new FindReader(Stream.concat(Stream.of(first), grammars.stream()).toList());
    }

    /** Whether the words are a find. */
    boolean knows(SourcePhrase words) {
        return first(grammar -> grammar.query(words)).isPresent();
    }

    /** An expected answer that is a name, if the query has such an answer. */
    Optional<Real> named(Query query, SourcePhrase answer) {
        return first(grammar -> grammar.named(query, answer));
    }

    private <T> Optional<T> first(Function<FindGrammar, Optional<T>> ask) {
        return grammars.stream().map(ask).flatMap(Optional::stream).findFirst();
    }

    public Find read(SourcePhrase words) {
        if (words.text().length() > InputLimits.QUANTITY_CHARACTERS) {
            throw words.fault(
                    "this find is longer than the limit of " + InputLimits.QUANTITY_CHARACTERS + " characters",
                    "name its position under `points`");
        }
        Query query = first(grammar -> grammar.query(words))
                .orElseThrow(() -> words.fault(
                        words.quoted() + " is not a find",
                        first(grammar -> grammar.advice(words.text())).orElseGet(() -> hint(words.text()))));
        return new Find(words.text(), query, words.location());
    }

    private String hint(String text) {
        List<String> forms =
                grammars.stream().flatMap(grammar -> grammar.forms().stream()).toList();
        Matcher parts = LAST_WORDS.matcher(text);
        Optional<String> near = parts.matches()
                ? Spelling.nearest(
                                parts.group(1),
                                forms.stream().filter(FindReader::takesPoint).toList())
                        .map(form -> form + " " + parts.group(2))
                : Spelling.nearest(text, forms).map(form -> takesPoint(form) ? form + " A" : form);
        return near.map(find -> "did you mean " + SourcePhrase.quote(find) + "?")
                .or(() -> first(FindGrammar::examples).map(examples -> "finds read like " + examples))
                .orElse("the finds are " + Spelling.list(forms, "and"));
    }

    private static boolean takesPoint(String form) {
        return form.endsWith(" at") || form.endsWith(" of");
    }
}
