package beambook.read.quantity;

import beambook.algebra.Chain;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.Yaml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads {@code assume}: inequalities, equalities and chains of them. */
public final class AssumptionReader {
    private static final Pattern RELATION = Pattern.compile("[<>]=?|==?|[≤≥⩽⩾]");

    /** Two neighbouring sides of a chain. */
    private record Comparison(SourcePhrase phrase, Quantity left, String relation, Quantity right) {
        boolean isEquality() {
            return relation.startsWith("=");
        }

        Quantity difference() {
            return new Quantity(
                    phrase,
                    new QuantitySyntax.Sum(List.of(left.syntax(), new QuantitySyntax.Negation(right.syntax()))));
        }
    }

    private AssumptionReader() {}

    public static void read(Yaml value, QuantityReader quantities, Faults faults) {
        List<Comparison> comparisons = faults
                .each(
                        value.atMost(value.phrases(), InputLimits.ASSUMPTIONS, "assumptions"),
                        chain -> parse(chain, quantities))
                .stream()
                .flatMap(List::stream)
                // An equality gives a letter its value, which the inequalities must see.
                .sorted(Comparator.comparing(comparison -> !comparison.isEquality()))
                .toList();
        for (Comparison comparison : value.atMost(comparisons, InputLimits.ASSUMPTIONS, "assumptions")) {
            faults.check(() -> assume(comparison, quantities));
        }
    }

    private static List<Comparison> parse(SourcePhrase chain, QuantityReader quantities) {
        List<java.util.regex.MatchResult> relations =
                RELATION.matcher(chain.text()).results().toList();
        if (relations.isEmpty() || chain.text().contains("!=")) {
            throw chain.fault(
                    chain.quoted() + " is not an inequality or an equality",
                    "compare with `<`, `>` or `=`, as in `assume: [b < l/2]`");
        }
        List<Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < relations.size(); i++) {
            int from = i == 0 ? 0 : relations.get(i - 1).end();
            int to = i + 1 < relations.size()
                    ? relations.get(i + 1).start()
                    : chain.text().length();
            comparisons.add(new Comparison(
                    chain.slice(from, to),
                    quantities.parse(chain.slice(from, relations.get(i).start())),
                    relations.get(i).group(),
                    quantities.parse(chain.slice(relations.get(i).end(), to))));
        }
        return comparisons;
    }

    private static void assume(Comparison comparison, QuantityReader quantities) {
        Real gap = quantities.value(comparison.difference());
        String relation = comparison.relation();
        boolean strict = relation.equals("<") || relation.equals(">");
        Sign sign = quantities.known().sign(gap);
        if (comparison.isEquality() && sign == Sign.OPEN) {
            equate(comparison, quantities);
            return;
        }
        quantities.requireComparable(comparison.difference());
        boolean holds = sign == Sign.ZERO
                ? !strict
                : !comparison.isEquality()
                        && quantities.assumePositive(relation.matches("[<≤⩽].*") ? gap.negate() : gap);
        if (!holds) {
            throw comparison
                    .phrase()
                    .fault(
                            comparison.phrase().quoted() + " cannot hold",
                            "letters are positive; check it against the given values and the other assumptions");
        }
        if (sign == Sign.OPEN) {
            Chain.Relation less = strict ? Chain.Relation.LESS : Chain.Relation.AT_MOST;
            Chain.Relation greater = strict ? Chain.Relation.GREATER : Chain.Relation.AT_LEAST;
            quantities.note(comparison.left(), relation.matches("[<≤⩽].*") ? less : greater, comparison.right());
        }
    }

    private static void equate(Comparison comparison, QuantityReader quantities) {
        for (List<Quantity> sides : List.of(
                List.of(comparison.left(), comparison.right()), List.of(comparison.right(), comparison.left()))) {
            if (sides.get(0).syntax() instanceof QuantitySyntax.Name name
                    && !quantities.known().given().containsKey(name.letter())) {
                quantities.give(name.letter(), sides.get(1));
                return;
            }
        }
        throw comparison
                .phrase()
                .fault(
                        "one side of " + comparison.phrase().quoted() + " must be a single letter with no value",
                        "solve it for a letter, as in `b = l/2`");
    }
}
