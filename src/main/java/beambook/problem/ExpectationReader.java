package beambook.problem;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.problem.Expectation.Precision;
import beambook.read.quantity.Quantity;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.Yaml;
import beambook.statement.Stated;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one line of {@code expect}: a find, the author's answer, and how close it must be. */
record ExpectationReader(FindReader finds, QuantityReader quantities, Faults faults) {
    private static final Pattern PLUS_MINUS = Pattern.compile("\\+/?[-−–]|±");

    Expectation read(Yaml.Entry entry) {
        if (entry.value().isEmpty()) {
            throw entry.key()
                    .fault(entry.key().quoted() + " has no expected answer", "write it as in `reaction at A: 5 kN`");
        }
        Optional<Find> find = faults.attempt(() -> finds.read(entry.key()));
        if (find.filter(asked -> asked.query().isFunction()).isPresent()) {
            throw entry.key()
                    .fault(
                            entry.key().quoted() + " is an equation, so it cannot be compared",
                            "expect its value at a point instead");
        }
        SourcePhrase text = entry.value().phrase();
        Optional<Real> name = find.flatMap(asked -> finds.named(asked.query(), text));
        if (name.isPresent()) {
            return new Expectation(
                    find.orElseThrow(),
                    text.text(),
                    text.location(),
                    new Stated(name.get(), null),
                    new Precision.Exact());
        }
        Matcher sign = PLUS_MINUS.matcher(text.text());
        boolean loose = sign.find();

        boolean measured = quantities.system().named()
                && find.filter(asked -> asked.query().isMeasured()).isPresent();
        Function<SourcePhrase, Quantity> parser = measured ? quantities::parseValue : quantities::parse;
        Quantity value = parser.apply(loose ? text.slice(0, sign.start()) : text);
        Find asked = find.orElseThrow(Faults::alreadyReported);
        Dimension dimension = asked.query().dimension();
        if (!loose) {
            Stated expected = stated(value, dimension);
            Precision precision = value.lastPlace()
                    .map(step -> quantities.value(new Quantity(text, step)))
                    .filter(step -> !quantities.known().withNumbers(step).isZero())
                    .<Precision>map(Precision.Rounded::new)
                    .orElse(new Precision.Exact());
            return new Expectation(asked, text.text(), text.location(), expected, precision);
        }
        SourcePhrase margin = text.slice(sign.end());
        boolean percent = margin.text().endsWith("%") && !value.phrase().text().endsWith("%");
        Quantity tolerance =
                parser.apply(percent ? margin.slice(0, margin.text().length() - 1) : margin);
        if (quantities.known().sign(quantities.value(tolerance)) == Sign.NEGATIVE
                || (percent && !tolerance.syntax().isBare())) {
            throw margin.fault(
                    margin.quoted() + " cannot be a tolerance", "write one such as `+- 0.01`, `+- 0.1 mm` or `+- 1%`");
        }
        // A unit on one of the two serves both: 10.6 +- 0.1 mm.
        Stated expected = stated(value.syntax().isBare() ? value.times(tolerance.measure()) : value, dimension);
        Real size = expected.value().times(quantities.known().sign(expected.value()) == Sign.NEGATIVE ? -1 : 1);
        Real width = percent
                ? size.times(quantities.value(tolerance)).over(100)
                : stated(tolerance.syntax().isBare() ? tolerance.times(value.measure()) : tolerance, dimension)
                        .value();
        return new Expectation(asked, text.text(), text.location(), expected, new Precision.Within(width));
    }

    /** The number before letters may carry units unsaid, as 45 does in 45/EI, so such a value is only compared. */
    private Stated stated(Quantity quantity, Dimension dimension) {
        return quantity.syntax().units().isEmpty() && !quantity.syntax().isBare()
                ? new Stated(quantities.value(quantity), null)
                : quantities.read(quantity, dimension);
    }
}
