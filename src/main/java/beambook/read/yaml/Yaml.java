package beambook.read.yaml;

import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A YAML value. Each way of reading it throws an {@link InputException} if the author wrote something else. */
public sealed interface Yaml {
    Location location();

    /**
     * One value, as text. It is empty where the author wrote none.
     *
     * @param quoted whether the author marked its two ends, so that no comma can have cut it
     */
    record Scalar(SourcePhrase phrase, boolean quoted) implements Yaml {
        public Scalar(SourcePhrase phrase) {
            this(phrase, false);
        }

        @Override
        public Location location() {
            return phrase.location();
        }
    }

    /**
     * A list.
     *
     * @param split its items as YAML sees them
     * @param joined the same, but with {@code 2,5} as one item
     */
    record Sequence(Location location, List<Yaml> split, List<Yaml> joined) implements Yaml {}

    record Mapping(Location location, List<Entry> pairs) implements Yaml {}

    record Entry(SourcePhrase key, Yaml value) {}

    /** Parses part of a file. Repeated keys are noted as faults; broken syntax throws. */
    static Yaml parse(SourceText source, int from, int to, Faults faults) {
        return YamlParser.parse(source, from, to, faults);
    }

    default InputException fault(String message, String hint) {
        return new InputException(location(), message, hint);
    }

    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.phrase().text().isEmpty();
    }

    /** One value that is not empty. */
    default SourcePhrase phrase() {
        throw this instanceof Sequence
                ? fault("one value is needed here, not a list", "remove the brackets, or put the text in quotes")
                : fault(
                        "one value is needed here, not keys with values",
                        "check the indentation; text with a colon or braces goes in quotes");
    }

    default String text() {
        return phrase().text();
    }

    /** The items of a list of numbers or of anything else. A lone value counts as a list of one. */
    default List<Yaml> items() {
        if (!(this instanceof Sequence list)) {
            return isEmpty() ? List.of() : List.of(this);
        }
        for (int i = 0; i < list.joined().size(); i++) {
            if (!Objects.equals(list.joined().get(i), list.split().get(i))) {
                SourcePhrase both = list.joined().get(i).phrase();
                throw both.fault(
                        both.quoted() + " is ambiguous in a list: the comma may be a decimal comma or part two values",
                        "write " + SourcePhrase.quote(both.text().replace(',', '.')) + " for one value or "
                                + SourcePhrase.quote(both.text().replace(",", ", ")) + " for two"
                                + (both.text().matches(".*\\d,\\d{3}(?!\\d).*")
                                        ? "; if it marks thousands, write "
                                                + SourcePhrase.quote(both.text().replace(",", ""))
                                        : ""));
            }
        }
        return list.split();
    }

    /** The items of a list, refused if there are more than a limit. */
    default List<Yaml> items(int most, String plural) {
        return atMost(items(), most, plural);
    }

    default <T> List<T> atMost(List<T> items, int most, String plural) {
        if (items.size() > most) {
            throw fault(
                    "there are " + items.size() + " " + plural + ", and the limit is " + most,
                    "split the problem into smaller ones");
        }
        return items;
    }

    /** The items of a list of sentences, where a comma between digits can only be a decimal comma. */
    default List<SourcePhrase> phrases() {
        return this instanceof Sequence list ? texts(list.joined()) : commaSeparated(phrase(), "(?<!\\d),|,(?!\\d)|;");
    }

    /** The items of a list of names, which every comma parts. */
    default List<SourcePhrase> words() {
        return this instanceof Sequence list ? texts(list.split()) : commaSeparated(phrase(), "[,;]");
    }

    private static List<SourcePhrase> texts(List<Yaml> items) {
        return items.stream().filter(item -> !item.isEmpty()).map(Yaml::phrase).toList();
    }

    private static List<SourcePhrase> commaSeparated(SourcePhrase all, String separator) {
        List<SourcePhrase> parts = new ArrayList<>();
        Matcher matcher = Pattern.compile(separator).matcher(all.text());
        int start = 0;
        while (matcher.find()) {
            parts.add(all.slice(start, matcher.start()));
            start = matcher.end();
        }
        parts.add(all.slice(start));
        return parts.stream().filter(part -> !part.text().isEmpty()).toList();
    }

    /** The pairs of a mapping whose keys are the author's own, in order. */
    default List<Entry> entries() {
        if (this instanceof Mapping mapping) {
            return mapping.pairs();
        }
        if (isEmpty()) {
            return List.of();
        }
        if (this instanceof Sequence) {
            throw fault("keys with values are needed here, not a list", "write `key: value` with no dash or brackets");
        }
        throw fault(
                "keys with values are needed here, not " + phrase().quoted(),
                text().contains(":") ? "put a space after the colon" : "write them as `key: value`");
    }

    /** A mapping with known keys. Unknown ones are noted as faults. */
    default YamlFields fields(KeywordSet<String> keys, Faults faults) {
        return new YamlFields(this, keys, faults);
    }

    default boolean flag() {
        return switch (Spelling.keyword(text())) {
            case "true", "yes", "on", "да" -> true;
            case "false", "no", "off", "нет" -> false;
            default -> throw fault(phrase().quoted() + " is neither true nor false", "write `true` or `false`");
        };
    }

    default int whole(int least, int most) {
        int number = text().matches("-?\\d{1,9}") ? Integer.parseInt(text()) : Integer.MIN_VALUE;
        if (number < least || number > most) {
            throw fault(
                    phrase().quoted() + " is not a whole number from " + least + " to " + most,
                    "write a number in that range");
        }
        return number;
    }
}
