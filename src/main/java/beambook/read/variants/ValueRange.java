package beambook.read.variants;

import beambook.algebra.Letter;
import beambook.algebra.Rational;
import beambook.algebra.Unit;
import beambook.read.quantity.Quantity;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes out {@code {from, to, step}} in the first unit that it names, which also serves its bare numbers. */
final class ValueRange {
    private static final KeywordSet<String> KEYS = KeywordSet.keys("a range", "from min", "to max", "step by");

    private ValueRange() {}

    static List<SourcePhrase> values(Yaml range, Letter letter, VariedLetters varied, Faults faults) {
        YamlFields fields = range.fields(KEYS, faults);
        List<Quantity> parts = Stream.of("from", "to", "step")
                .map(key -> fields.require(key, "a range", "5 kN").phrase())
                .map(varied.declared()::parseValue)
                .toList();
        Optional<Unit> unit =
                parts.stream().flatMap(part -> part.unit().stream()).findFirst();
        Rational from = amount(parts.get(0), unit);
        Rational to = amount(parts.get(1), unit);
        Rational step = amount(parts.get(2), unit);
        if (step.signum() <= 0 || to.compareTo(from) < 0) {
            throw range.fault("this range does not run upwards", "make `step` positive, and `to` no less than `from`");
        }
        List<SourcePhrase> values = new ArrayList<>();
        for (Rational value = from; value.compareTo(to) <= 0; value = value.plus(step)) {
            if (values.size() == InputLimits.VARIANT_VALUES) {
                throw range.fault(
                        "this range has more values than the limit of " + InputLimits.VARIANT_VALUES,
                        "take a larger `step`");
            }
            String text = written(value) + unit.map(own -> " " + own.symbol()).orElse("");
            values.add(new SourcePhrase(text, parts.get(0).phrase().location(), false));
        }
        // The others differ from the first only in being larger.
        varied.value(letter, values.get(0));
        return List.copyOf(values);
    }

    private static Rational amount(Quantity part, Optional<Unit> unit) {
        Optional<Rational> amount = part.syntax().isBare()
                ? part.inSi().rational()
                : unit.filter(own -> part.unit().map(Unit::dimension).equals(Optional.of(own.dimension())))
                        .flatMap(own -> part.inSi().over(own.size()).rational());
        return amount.orElseThrow(() -> part.phrase()
                .fault(
                        part.phrase().quoted() + " does not fit this range",
                        "write `from`, `to` and `step` as plain numbers of one dimension, or list the values"));
    }

    private static String written(Rational value) {
        try {
            return new BigDecimal(value.numerator())
                    .divide(new BigDecimal(value.denominator()))
                    .toPlainString();
        } catch (ArithmeticException endless) {
            return "(" + value.numerator() + "/" + value.denominator() + ")";
        }
    }
}
