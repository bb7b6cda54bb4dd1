package beambook.problem;

import beambook.algebra.Digits;
import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.InputLimits;
import beambook.read.yaml.Yaml;
import beambook.statement.Location;
import beambook.statement.Stated;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The sizes that {@code round-up} offers.
 *
 * @param sizes in rising order, or the one step whose multiples they are
 */
public record StockSizes(List<Stated> sizes, boolean isStep, Location location) {
    /** A size that is a whole number of steps must not go up for a difference in its last digits. */
    private static final int DIGITS = 20;

    static StockSizes read(Yaml value, Dimension dimension, QuantityReader quantities) {
        boolean listed = value instanceof Yaml.Sequence;
        List<Stated> sizes = new ArrayList<>();
        for (Yaml item : listed ? value.items(InputLimits.FINDS, "sizes") : List.of(value)) {
            Stated size = quantities.readPositive(item, dimension, "a size under `round-up`");
            Real number = quantities.known().withNumbers(size.value());
            if (!number.isNumber()) {
                throw item.fault("`round-up` needs numbers", "write a step, as in `round-up: 5 mm`, or list the sizes");
            }
            sizes.add(new Stated(number, size.unit()));
        }
        if (sizes.isEmpty()) {
            throw value.fault("`round-up` needs numbers", "write a step, as in `round-up: 5 mm`, or list the sizes");
        }
        sizes.sort(Comparator.comparing(size -> size.value().toDecimal()));
        return new StockSizes(List.copyOf(sizes), !listed, value.location());
    }

    /** The smallest size that is no less than this one; empty if the list ends below it. */
    public Optional<Real> above(Real least) {
        if (isStep) {
            Real step = sizes.get(0).value();
            return Optional.of(
                    step.times(Real.of(Digits.round(least.over(step), DIGITS).setScale(0, RoundingMode.CEILING))));
        }
        return sizes.stream()
                .map(Stated::value)
                .filter(size -> size.agrees(least) || size.minus(least).signum() > 0)
                .findFirst();
    }
}
