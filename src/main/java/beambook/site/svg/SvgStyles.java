package beambook.site.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/** As much of CSS as drawings use: plain rules, where more classes or a later place win, and inheritance. */
public final class SvgStyles {
    private static final Pattern IGNORED =
            Pattern.compile("(?s)/\\*.*?\\*/|@[^{;]*+(?:;|\\{(?:[^{}]++|\\{[^{}]*+})*+})");
    private static final Pattern RULE = Pattern.compile("([^{}]++)\\{([^{}]*+)}");
    private static final Pattern VARIABLE = Pattern.compile("var\\(\\s*([-\\w]+)\\s*(?:,\\s*(.*))?\\)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d*\\.)?\\d+(?:[eE][-+]?\\d+)?");

    private record Rule(Evaluator selector, long specificity, Map<String, String> declarations) {}

    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, String> variables = new HashMap<>();

    public SvgStyles(String css) {
        for (Matcher rule = RULE.matcher(IGNORED.matcher(css).replaceAll("")); rule.find(); ) {
            for (String selector : rule.group(1).split(",", -1)) {
                if (selector.strip().equals(":root")) {
                    variables.putAll(declarations(rule.group(2)));
                } else {
                    long classes =
                            selector.chars().filter(c -> ".[#".indexOf(c) >= 0).count();
                    parse(selector).ifPresent(test -> rules.add(new Rule(test, classes, declarations(rule.group(2)))));
                }
            }
        }
        rules.sort(Comparator.comparingLong(Rule::specificity));
    }

    /** A selector such as {@code :hover} means nothing on paper. */
    private static Optional<Evaluator> parse(String selector) {
        try {
            return Optional.of(QueryParser.parse(selector));
        } catch (Selector.SelectorParseException unknown) {
            return Optional.empty();
        }
    }

    private static Map<String, String> declarations(String block) {
        Map<String, String> values = new HashMap<>();
        for (String declaration : block.split(";", -1)) {
            String[] parts = declaration.split(":", 2);
            if (parts.length == 2) {
                values.put(parts[0].strip(), parts[1].strip());
            }
        }
        return values;
    }

    /** The properties that an element sets itself, by its attributes, the rules and its {@code style}. */
    public Map<String, String> own(Element element) {
        Map<String, String> values = new HashMap<>();
        element.attributes().forEach(attribute -> values.put(attribute.getKey(), attribute.getValue()));
        values.replaceAll((name, value) -> resolved(value));
        values.putAll(declared(element));
        return values;
    }

    /** The properties that the rules and its {@code style} give an element. */
    public Map<String, String> declared(Element element) {
        Map<String, String> values = new HashMap<>();
        for (Rule rule : rules) {
            if (element.is(rule.selector())) {
                values.putAll(rule.declarations());
            }
        }
        values.putAll(declarations(element.attr("style")));
        values.replaceAll((name, value) -> resolved(value));
        return values;
    }

    private String resolved(String value) {
        Matcher use = VARIABLE.matcher(value);
        return use.matches()
                ? variables.getOrDefault(use.group(1), Objects.requireNonNullElse(use.group(2), ""))
                : value;
    }

    /** The numbers in a value, without their units. */
    public static double[] numbers(String value) {
        return NUMBER.matcher(value)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    public static double number(@Nullable String value, double otherwise) {
        double[] numbers = numbers(Objects.requireNonNullElse(value, ""));
        return numbers.length == 0 ? otherwise : numbers[0];
    }
}
