package beambook.kind.calculation.read;

import beambook.algebra.Chain;
import beambook.algebra.Letter;
import beambook.algebra.Unit;
import beambook.read.quantity.FormulaParser;
import beambook.read.quantity.LetterDeclarations;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.QuantitySyntax;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.Yaml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A calculation that has been parsed, and so knows its results and the finds that it uses, but not their dimensions. */
public final class ParsedCalculation {
    private static final Pattern RELATION = Pattern.compile("[<>]=?|=[<>]?|[≤≥⩽⩾]");
    private static final Pattern REFERENCE = Pattern.compile("\\{\\{([^{}]*+)}}");

    private final LetterDeclarations declared;
    private final FormulaParser formulas;
    private final Map<Letter, SourcePhrase> results = new HashMap<>();
    private final Map<Letter, SourcePhrase> references = new LinkedHashMap<>();
    private final List<Letter> used = new ArrayList<>();
    private final List<Step> steps;

    sealed interface Step {}

    record Words(CalculationItem item) implements Step {}

    record Formula(CalculationItem.Formula item, Letter letter, Quantity formula, Optional<Unit> unit)
            implements Step {}

    record Check(CalculationItem.Check item, List<Quantity> sides, List<Chain.Relation> relations) implements Step {}

    public ParsedCalculation(Yaml value, LetterDeclarations declared, Faults faults) {
        this.declared = declared;
        this.formulas = new FormulaParser(declared);
        int before = faults.failures();
        this.steps = faults.each(CalculationItem.all(value, faults), this::parse);
        if (faults.failures() == before && steps.stream().allMatch(Words.class::isInstance)) {
            throw value.fault("the calculation has no formula", "list formulas such as `- sigma = F/A [MPa]`");
        }
    }

    public FormulaParser formulas() {
        return formulas;
    }

    Map<Letter, Quantity> given() {
        return declared.given();
    }

    List<Step> steps() {
        return steps;
    }

    /** The words between double braces, by the letters that stand for them. */
    public Map<Letter, SourcePhrase> references() {
        return references;
    }

    List<Letter> used() {
        return used.stream().distinct().toList();
    }

    /** The result with this name, however it is written. */
    public Optional<Letter> result(String name) {
        return formulas.alphabet().letter(name).filter(results::containsKey);
    }

    private Step parse(CalculationItem item) {
        if (item instanceof CalculationItem.Formula formula) {
            Quantity parsed;
            try {
                parsed = quantity(formula.formula());
            } finally {
                // Later lines should not report the name of a faulty one as unknown.
                declare(formula.letter());
            }
            return new Formula(
                    formula,
                    result(formula.letter().text()).orElseThrow(),
                    parsed,
                    formula.unit().map(formulas::unit));
        }
        return item instanceof CalculationItem.Check check ? check(check) : new Words(item);
    }

    private void declare(SourcePhrase name) {
        Optional<Letter> taken = formulas.alphabet().letter(name.text());
        SourcePhrase earlier = taken.map(results::get).orElse(null);
        if (earlier != null) {
            throw name.fault(
                    name.quoted() + " has been found already, on line "
                            + earlier.location().line(),
                    "a letter means one thing throughout; add a subscript, as in `"
                            + name.text().split("_", -1)[0] + "_2`");
        }
        if (taken.filter(letter -> declared.alphabet().letters().contains(letter) || used.contains(letter))
                .isPresent()) {
            throw name.fault(
                    name.quoted() + " is a letter of the statement, so it cannot also be a result",
                    "remove it from `given` or `symbols`, or choose another letter");
        }
        results.put(formulas.alphabet().declare(name, true).orElseThrow(), name);
    }

    private Quantity quantity(SourcePhrase text) {
        Quantity parsed = formulas.parse(text);
        REFERENCE.matcher(text.text()).results().forEach(found -> {
            SourcePhrase words = text.slice(found.start(1), found.end(1));
            references.putIfAbsent(QuantitySyntax.reference(words.text()), words);
        });
        used.addAll(parsed.syntax().letters());
        return parsed;
    }

    private Step check(CalculationItem.Check check) {
        SourcePhrase text = check.comparison();
        List<MatchResult> signs = RELATION.matcher(text.text()).results().toList();
        if (signs.isEmpty()
                || signs.size() > 2
                || signs.stream().anyMatch(sign -> sign.group().equals("="))) {
            throw text.fault(
                    text.quoted() + " is not one comparison",
                    "compare two values with `<`, `<=`, `>` or `>=`, or bound one as in `a <= x <= b`");
        }
        if (isBelow(signs.get(0)) != isBelow(signs.get(signs.size() - 1))) {
            throw text.fault(
                    "the signs in " + text.quoted() + " point opposite ways",
                    "write it as in `a <= x <= b`, or as two checks");
        }
        List<Quantity> sides = new ArrayList<>();
        int from = 0;
        for (MatchResult sign : signs) {
            sides.add(quantity(text.slice(from, sign.start())));
            from = sign.end();
        }
        sides.add(quantity(text.slice(from)));
        return new Check(
                check,
                List.copyOf(sides),
                signs.stream().map(ParsedCalculation::relation).toList());
    }

    private static boolean isBelow(MatchResult sign) {
        return sign.group().matches(".?[<≤⩽].?");
    }

    private static Chain.Relation relation(MatchResult sign) {
        return sign.group().matches("[<>]")
                ? (isBelow(sign) ? Chain.Relation.LESS : Chain.Relation.GREATER)
                : (isBelow(sign) ? Chain.Relation.AT_MOST : Chain.Relation.AT_LEAST);
    }
}
