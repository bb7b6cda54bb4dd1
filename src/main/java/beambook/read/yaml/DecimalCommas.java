package beambook.read.yaml;

import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.statement.Location;
import java.util.ArrayList;
import java.util.List;

/** Inside braces and brackets YAML splits {@code 2,5} in two. This puts the halves together again. */
final class DecimalCommas {
    private DecimalCommas() {}

    static List<Yaml> items(List<Yaml> split) {
        List<Yaml> joined = new ArrayList<>();
        for (Yaml item : split) {
            int last = joined.size() - 1;
            if (last >= 0 && areHalves(joined.get(last), item)) {
                joined.set(last, join(joined.get(last), item));
            } else {
                joined.add(item);
            }
        }
        return List.copyOf(joined);
    }

    /** Pairs up keys and values. The second half of a number arrives as a key, which leaves no doubt about it. */
    static List<Yaml.Entry> pairs(List<Yaml> keysAndValues) {
        List<Yaml.Entry> pairs = new ArrayList<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            Yaml key = keysAndValues.get(i);
            Yaml value = keysAndValues.get(i + 1);
            if (!(key instanceof Yaml.Scalar)) {
                throw key.fault(
                        "a key must be a plain word", "put text that starts with a brace or a bracket in quotes");
            }
            int last = pairs.size() - 1;
            Yaml.Entry before = last < 0 ? null : pairs.get(last);
            if (before != null && value.isEmpty() && areHalves(before.value(), key)) {
                pairs.set(last, new Yaml.Entry(before.key(), join(before.value(), key)));
            } else if (before != null
                    && before.value().isEmpty()
                    && areHalvesOfKey(new Yaml.Scalar(before.key()), key)) {
                pairs.set(
                        last,
                        new Yaml.Entry(join(new Yaml.Scalar(before.key()), key).phrase(), value));
            } else {
                pairs.add(new Yaml.Entry(key.phrase(), value));
            }
        }
        return pairs;
    }

    /** Whether one ends in a digit and the other starts with one, with only the comma between them. */
    private static boolean areHalves(Yaml first, Yaml second) {
        return areAdjacent(first, second)
                && Character.isDigit(first.text().charAt(first.text().length() - 1))
                && Character.isDigit(second.text().charAt(0));
    }

    /** A key may also be cut within its subscript, as N_pl,Rd is. */
    private static boolean areHalvesOfKey(Yaml first, Yaml second) {
        return areHalves(first, second)
                || (areAdjacent(first, second) && first.text().contains("_"));
    }

    private static boolean areAdjacent(Yaml first, Yaml second) {
        if (!(first instanceof Yaml.Scalar && second instanceof Yaml.Scalar) || first.isEmpty() || second.isEmpty()) {
            return false;
        }
        int length = first.text().length();
        Location end = first.phrase().at(length);
        return length < InputLimits.QUANTITY_CHARACTERS
                && second.location().equals(new Location(end.file(), end.line(), end.column() + 1));
    }

    private static Yaml join(Yaml first, Yaml second) {
        return new Yaml.Scalar(new SourcePhrase(first.text() + "," + second.text(), first.location()));
    }
}
