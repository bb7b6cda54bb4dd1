package beambook.kind.calculation.read;

import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells formulas from sentences. What could be a mistyped formula is never shown as a sentence. */
final class ItemReader {
    private static final KeywordSet<String> KEYS = KeywordSet.keys(
            "a step",
            "formula equation",
            "unit units",
            "name",
            "step title heading",
            "text sentence",
            "check",
            "pass",
            "fail");
    private static final Pattern CODE_AND_MATH = Pattern.compile(
            "\\$\\$[^$]*+\\$\\$|\\$[^$]*+\\$|`[^`]*+`|\\\\\\(.*?\\\\\\)|\\\\\\[.*?\\\\\\]|</?[a-z]++ ?/?>",
            Pattern.DOTALL);
    private static final Pattern FORMULA = Pattern.compile("(?s)([^\\s=<>$`:]++)\\s*+=(.*?)(?:\\[([^\\[\\]]*+)])?");

    private ItemReader() {}

    static List<CalculationItem> read(Yaml item, Faults faults) {
        if (!(item instanceof Yaml.Mapping mapping)) {
            return item.isEmpty() ? List.of() : List.of(words(item.phrase()));
        }
        Optional<SourcePhrase> cut = cutAtColon(mapping);
        return cut.isPresent() ? List.of(words(cut.get())) : keyed(item.fields(KEYS, faults));
    }

    /** YAML takes a sentence with a colon for a key and its value. */
    private static Optional<SourcePhrase> cutAtColon(Yaml.Mapping mapping) {
        if (mapping.pairs().size() != 1) {
            return Optional.empty();
        }
        Yaml.Entry pair = mapping.pairs().get(0);
        if (!(pair.value() instanceof Yaml.Scalar rest)
                || KEYS.find(pair.key().text()).isPresent()
                || !(pair.key().text().contains(" ") || rest.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new SourcePhrase(
                (pair.key().text() + ": " + rest.text()).strip(), pair.key().location()));
    }

    private static CalculationItem words(SourcePhrase words) {
        String prose = CODE_AND_MATH.matcher(words.text()).replaceAll("");
        if (prose.contains("=") && !prose.matches("(?s)[^=]*[<>]=.*")) {
            return formula(words, Optional.empty(), Optional.empty());
        }
        if (prose.matches("(?s).*[<>≤≥].*") && !prose.matches("(?s).*[.:!?]")) {
            throw words.fault(
                    words.quoted() + " is a comparison, not a formula",
                    "write `check:` before it; if it is a sentence, write `text:` before it");
        }
        return new CalculationItem.Sentence(words);
    }

    private static CalculationItem formula(
            SourcePhrase words, Optional<SourcePhrase> unit, Optional<SourcePhrase> name) {
        Matcher parts = FORMULA.matcher(words.text());
        if (!parts.matches()) {
            throw words.fault(
                    words.quoted() + " is not a formula with one letter on its left",
                    "write it as in `sigma = F/A [MPa]`; in a sentence, put math between dollar signs");
        }
        if (parts.group(3) != null && unit.isPresent()) {
            throw unit.get().fault("this result has two units", "keep the one in brackets or this one");
        }
        return new CalculationItem.Formula(
                words.slice(0, parts.end(1)),
                words.slice(parts.start(2), parts.end(2)),
                parts.group(3) == null ? unit : Optional.of(words.slice(parts.start(3), parts.end(3))),
                name);
    }

    private static List<CalculationItem> keyed(YamlFields fields) {
        List<CalculationItem> items = new ArrayList<>();
        phrase(fields, "step").ifPresent(title -> items.add(new CalculationItem.Heading(title)));
        phrase(fields, "text").ifPresent(text -> items.add(new CalculationItem.Sentence(text)));
        phrase(fields, "formula")
                .ifPresent(formula -> items.add(formula(formula, phrase(fields, "unit"), phrase(fields, "name"))));
        phrase(fields, "check")
                .ifPresent(check ->
                        items.add(new CalculationItem.Check(check, phrase(fields, "pass"), phrase(fields, "fail"))));
        for (String key : List.of("unit", "name", "pass", "fail")) {
            String owner = key.equals("unit") || key.equals("name") ? "formula" : "check";
            if (fields.isSound() && !fields.has(owner)) {
                fields.forbid(
                        key,
                        "`" + key + "` belongs to a `" + owner + "`",
                        "put it under `- " + owner + ": …`, with no dash of its own");
            }
        }
        return items;
    }

    private static Optional<SourcePhrase> phrase(YamlFields fields, String key) {
        if (fields.key(key).isPresent() && !fields.has(key)) {
            throw fields.key(key).orElseThrow().fault("`" + key + "` is empty", "fill it in, or remove it");
        }
        return fields.get(key).map(Yaml::phrase);
    }
}
