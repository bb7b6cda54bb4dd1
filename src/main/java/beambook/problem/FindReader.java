package beambook.problem;

import beambook.read.text.InputLimits;
import beambook.read.text.Phrase;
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

    private final List<Function<Phrase, Optional<Query>>> kinds;
    private final List<String> forms;

    /**
     * Takes a reader for each kind of find, which gives nothing for words that are not its own.
     *
     * @param forms how their finds start, for suggestions
     */
    public FindReader(List<Function<Phrase, Optional<Query>>> kinds, List<String> forms) {
        this.kinds = kinds;
        this.forms = forms;
    }

    /** The same with another kind of find, which comes first. */
    public FindReader with(Function<Phrase, Optional<Query>> kind, List<String> more) {
        return new FindReader(
                Stream.concat(Stream.of(kind), kinds.stream()).toList(),
                Stream.concat(more.stream(), forms.stream()).toList());
    }

    public Find read(Phrase words) {
        if (words.text().length() > InputLimits.QUANTITY_CHARACTERS) {
            throw words.fault(
                    "this find is longer than the limit of " + InputLimits.QUANTITY_CHARACTERS + " characters",
                    "name its position under `points`");
        }
        for (Function<Phrase, Optional<Query>> kind : kinds) {
            Optional<Query> query = kind.apply(words);
            if (query.isPresent()) {
                return new Find(words.text(), query.get(), words.location());
            }
        }
        throw words.fault(words.quoted() + " is not a find", hint(words.text()));
    }

    private String hint(String text) {
        if (text.matches("(?i)(the |support )*reactions")) {
            return "name each one, as in `reaction at A`; with no `find`, the reactions and the diagrams are shown";
        }
        Matcher parts = LAST_WORDS.matcher(text);
        Optional<String> near = parts.matches()
                ? Spelling.nearest(
                                parts.group(1),
                                forms.stream().filter(FindReader::takesPoint).toList())
                        .map(form -> form + " " + parts.group(2))
                : Spelling.nearest(text, forms).map(form -> takesPoint(form) ? form + " A" : form);
        return near.map(find -> "did you mean " + Phrase.quote(find) + "?")
                .orElse(
                        forms.stream().anyMatch(FindReader::takesPoint)
                                ? "finds read like `reaction at A`, `shear left of B`, `deflection at l/2` or `max moment`"
                                : "the finds are " + Spelling.list(forms, "and"));
    }

    private static boolean takesPoint(String form) {
        return form.endsWith(" at") || form.endsWith(" of");
    }
}
