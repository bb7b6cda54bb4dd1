package beambook.problem;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.read.quantity.LetterAlphabet;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.Letters;
import beambook.statement.Stated;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads {@code such-that} and {@code round-up}, and adds the finds that they imply. */
final class DesignTermsReader {
    private static final String EXAMPLE = "write it as in `such-that: [deflection at C = -5 mm]`";

    /** A sign, a factor and bars may stand around a find. */
    private static final Pattern SIDE = Pattern.compile(
            "(?s)\\s*([-−–])?\\s*(?:(\\d+(?:[.,]\\d+)?)\\s*[*·×]?\\s*(?=[\\p{L}|]))?(\\|)?\\s*(.*?)\\s*\\|?\\s*");

    private final YamlFields fields;
    private final Faults faults;
    private final List<SourcePhrase> lines;

    DesignTermsReader(YamlFields fields, Faults faults) {
        this.fields = fields;
        this.faults = faults;
        this.lines = fields.read("such-that", value -> value.atMost(value.phrases(), InputLimits.FINDS, "conditions"))
                .orElse(List.of());
    }

    /** Whatever in the conditions may be a find, so that a kind can note the places that they name. */
    List<SourcePhrase> mentioned() {
        return lines.stream()
                .flatMap(line -> splits(line).stream())
                .flatMap(List::stream)
                .map(DesignTermsReader::core)
                .toList();
    }

    /** A find may hold an equals sign itself, as in "stress at y = 5 mm". */
    private static List<List<SourcePhrase>> splits(SourcePhrase line) {
        return IntStream.range(0, line.text().length())
                .filter(at -> line.text().charAt(at) == '=')
                .mapToObj(at -> List.of(line.slice(0, at), line.slice(at + 1)))
                .toList();
    }

    private static Matcher parts(SourcePhrase side) {
        Matcher parts = SIDE.matcher(side.text());
        if (!parts.matches()) {
            throw new IllegalStateException("every part of the pattern is optional");
        }
        return parts;
    }

    private static SourcePhrase core(SourcePhrase side) {
        Matcher parts = parts(side);
        return side.slice(parts.start(4), parts.end(4));
    }

    /** The reader with a grammar for the letters that a condition may fix. */
    FindReader withUnknowns(FindReader finds, LetterAlphabet alphabet, Letters letters) {
        return lines.isEmpty()
                ? finds
                : finds.with(FindGrammar.of(
                        List.of(),
                        words -> alphabet.letter(words.text().strip())
                                .filter(letter -> letters.dimensions().containsKey(letter)
                                        && !letters.given().containsKey(letter))
                                .map(letter -> unknown(letter, letters))));
    }

    private static Query.Unknown unknown(Letter letter, Letters letters) {
        return new Query.Unknown(
                letter, Objects.requireNonNull(letters.dimensions().get(letter)));
    }

    DesignTerms read(FindReader reader, List<Find> finds, QuantityReader quantities, Letters letters) {
        List<Condition> conditions = faults.each(lines, line -> condition(line, reader, quantities));
        if (conditions.size() < lines.size()) {
            throw Faults.alreadyReported();
        }
        Optional<Find> sized =
                finds.stream().filter(find -> required(find).isPresent()).findFirst();
        if (sized.isEmpty()) {
            fields.forbid("round-up", "`round-up` has no size to round", "ask for one, as in `find: [required d]`");
        }
        return new DesignTerms(
                conditions,
                conditions.isEmpty() ? List.of() : unknowns(finds, letters),
                sized.flatMap(find -> fields.read(
                                "round-up",
                                value -> StockSizes.read(value, find.query().dimension(), quantities)))
                        .orElse(null));
    }

    private static Optional<Query.Limit> required(Find find) {
        return find.query() instanceof Query.Adopted adopted
                ? Optional.of(adopted.required())
                : Optional.of(find.query())
                        .filter(Query.Limit.class::isInstance)
                        .map(Query.Limit.class::cast)
                        .filter(limit -> !limit.largest());
    }

    /** The letters that are asked for or, if they are too few, all that have no value. */
    private List<Query.Unknown> unknowns(List<Find> finds, Letters letters) {
        List<Query.Unknown> asked = finds.stream()
                .map(Find::query)
                .filter(Query.Unknown.class::isInstance)
                .map(Query.Unknown.class::cast)
                .toList();
        List<Query.Unknown> free = letters.dimensions().keySet().stream()
                .filter(letter -> !letters.given().containsKey(letter) && !letter.isStiffness())
                .filter(letter -> finds.stream()
                        .noneMatch(find -> find.query() instanceof Query.Limit limit
                                && limit.letter().equals(letter)))
                .map(letter -> unknown(letter, letters))
                .toList();
        if (asked.size() == lines.size()) {
            return asked;
        }
        if (free.size() == lines.size() && free.containsAll(asked)) {
            return free;
        }
        throw lines.get(0)
                .fault(
                        "`such-that` needs one condition for each letter that it fixes",
                        "list those letters under `symbols`, with no values, and name them under `find`, as in `find: [F]`");
    }

    private static Condition condition(SourcePhrase line, FindReader reader, QuantityReader quantities) {
        List<List<SourcePhrase>> splits = splits(line);
        if (splits.isEmpty()) {
            throw line.fault(line.quoted() + " is not an equation", EXAMPLE);
        }
        Predicate<SourcePhrase> isFind =
                side -> new Faults().attempt(() -> reader.read(core(side))).isPresent();
        List<SourcePhrase> sides = splits.stream()
                .filter(pair -> pair.stream()
                        .allMatch(side -> isFind.test(side) || !side.text().contains("=")))
                .findFirst()
                .orElse(splits.get(splits.size() - 1));
        if (sides.stream().anyMatch(side -> core(side).text().isEmpty())) {
            throw line.fault(line.quoted() + " is not an equation", EXAMPLE);
        }
        int first = !isFind.test(sides.get(0)) && isFind.test(sides.get(1)) ? 1 : 0;
        Condition.Operand left = operand(sides.get(first), reader);
        Dimension dimension = Objects.requireNonNull(left.find()).query().dimension();
        SourcePhrase other = sides.get(1 - first);
        boolean worded = isFind.test(other) || core(other).text().matches("(?s)\\p{L}{3,}\\s+\\p{L}{2,}.*");
        Condition condition = new Condition(
                line,
                left,
                worded
                        ? operand(other, reader)
                        : new Condition.Operand(quantities.read(new Yaml.Scalar(other), dimension), null, false));
        if (condition.finds().anyMatch(find -> !find.query().dimension().equals(dimension))) {
            throw line.fault("the two sides of " + line.quoted() + " differ in dimension", "compare like with like");
        }
        if (condition.finds().anyMatch(find -> find.query().sought().isPresent())) {
            throw line.fault("a condition cannot hold a find that designs a letter", EXAMPLE);
        }
        return condition;
    }

    private static Condition.Operand operand(SourcePhrase side, FindReader reader) {
        Matcher parts = parts(side);
        Real factor = parts.group(2) == null
                ? Real.ONE
                : Real.of(new BigDecimal(parts.group(2).replace(',', '.')));
        return new Condition.Operand(
                new Stated(factor.times(parts.group(1) == null ? 1 : -1), null),
                reader.read(core(side)),
                parts.group(3) != null);
    }

    /** The finds with the fixed letters before them, and with the required and the adopted size side by side. */
    static List<Find> completed(List<Find> finds, DesignTerms terms) {
        List<Find> all = new ArrayList<>();
        Predicate<Query> lacking =
                query -> finds.stream().noneMatch(find -> find.query().equals(query));
        terms.unknowns().stream()
                .filter(lacking)
                .forEach(unknown -> all.add(new Find(unknown.letter().name(), unknown, terms.location())));
        for (Find find : finds) {
            Query.Limit limit = required(find).orElse(null);
            if (limit != null && lacking.test(limit)) {
                all.add(new Find("required " + limit.letter().name(), limit, find.location()));
            }
            all.add(find);
            if (limit != null && terms.stock() != null && lacking.test(new Query.Adopted(limit))) {
                all.add(new Find("adopted " + limit.letter().name(), new Query.Adopted(limit), find.location()));
            }
        }
        return List.copyOf(all);
    }
}
