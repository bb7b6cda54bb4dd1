package beambook.read.beam;

import beambook.algebra.Dimension;
import beambook.algebra.Lists;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.beam.Load;
import beambook.read.quantity.Quantities;
import beambook.read.text.Faults;
import beambook.read.text.Spelling;
import beambook.read.yaml.Fields;
import beambook.read.yaml.Vocabulary;
import beambook.read.yaml.Yaml;
import beambook.statement.InputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a load, which an author enters as positive down, into the model, where up is positive. */
record LoadReader(Quantities quantities, Places places, Set<Real> hinges, Faults faults) {
    private static final Vocabulary<String> KEYS = Vocabulary.keys(
            "a load",
            "force point-load",
            "moment couple",
            "distributed uniform udl distributed-load",
            "at position x",
            "from start",
            "to end",
            "direction");
    private static final List<String> KINDS = List.of("force", "moment", "distributed");
    private static final Vocabulary<Integer> UP = Vocabulary.<Integer>named("a direction of a force")
            .with(-1, "down downward downwards вниз")
            .with(1, "up upward upwards вверх");
    private static final Vocabulary<Integer> TURN = Vocabulary.<Integer>named("a direction of a couple")
            .with(-1, "clockwise cw по-часовой по-часовой-стрелке")
            .with(
                    1,
                    "counterclockwise ccw acw anticlockwise counter-clockwise anti-clockwise против-часовой"
                            + " против-часовой-стрелки");

    /** Empty for a load of size zero, which only marks its place. */
    Optional<Load> read(Yaml item) {
        Fields fields = item.fields(KEYS, faults);
        List<String> kinds = Lists.filter(KINDS, kind -> fields.key(kind).isPresent());
        if (kinds.size() != 1) {
            throw kinds.isEmpty() && !fields.isSound()
                    ? Faults.alreadyReported()
                    : item.fault(
                            "a load needs exactly one of " + Spelling.list(KINDS, "and"),
                            "give each load a line of its own, as in `- {force: 10 kN, at: 2 m}`");
        }
        Load load = kinds.get(0).equals("distributed") ? distributed(fields) : concentrated(fields, kinds.get(0));
        return load.equals(load.times(Real.ZERO)) ? Optional.empty() : Optional.of(load);
    }

    private Load concentrated(Fields fields, String kind) {
        boolean couple = kind.equals("moment");
        String owner = couple ? "a couple" : "a force";
        for (String key : List.of("from", "to")) {
            fields.forbid(
                    key,
                    owner + " acts at one point, so it has no `" + key + "`",
                    "use `at`, or make it `distributed`");
        }
        Optional<Real> size = faults.attempt(() -> quantities
                .read(
                        fields.require(kind, owner, couple ? "20 kN·m" : "10 kN"),
                        couple ? Dimension.MOMENT : Dimension.FORCE)
                .value());
        Optional<Integer> sign = faults.attempt(() -> couple
                ? TURN.read(fields.require("direction", owner, "clockwise"))
                : upward(fields, size.stream().toList()));
        Yaml position = fields.require("at", owner, "2 m");
        Real at = places.read(position);
        if (couple && hinges.contains(at)) {
            throw position.fault(
                    "a couple cannot act on a hinge, which carries no moment",
                    "move it a little to the side that it acts on");
        }
        Real value = present(size).times(present(sign));
        return couple ? new Load.Couple(at, value) : new Load.Force(at, value);
    }

    private Load distributed(Fields fields) {
        fields.forbid("at", "a distributed load acts over a length, so it has no `at`", "use `from` and `to`");
        Optional<List<Real>> sizes =
                faults.attempt(() -> intensities(fields.require("distributed", "a load", "12 kN/m")));
        Optional<Integer> sign = faults.attempt(() -> upward(fields, sizes.orElse(List.of())));
        Optional<Real> start = faults.attempt(() -> end(fields, "from", () -> Real.ZERO));
        Real to = end(fields, "to", places::length);
        Real from = present(start);
        if (!quantities.assumePositive(to.minus(from))) {
            throw new InputException(
                    fields.location(fields.has("to") ? "to" : "from"),
                    "this load runs from " + places.describe(from) + " to " + places.describe(to)
                            + ", but `to` must lie to the right of `from`",
                    "both are positions, measured from the left end");
        }
        List<Real> ends = present(sizes);
        return new Load.Distributed(
                from,
                to,
                ends.get(0).times(present(sign)),
                ends.get(ends.size() - 1).times(present(sign)));
    }

    private Real end(Fields fields, String key, Supplier<Real> otherwise) {
        return fields.key(key).isPresent() ? places.read(fields.require(key, "this load", "2 m")) : otherwise.get();
    }

    private List<Real> intensities(Yaml value) {
        List<Yaml> items = value.items();
        if (value instanceof Yaml.Sequence && items.size() != 2) {
            throw value.fault(
                    "a linear load has two values, and this list has " + items.size(),
                    "write `[0, q]` for a linear load, or `q` with no brackets for a uniform one");
        }
        List<Real> sizes = faults.each(
                items, item -> quantities.read(item, Dimension.INTENSITY).value());
        return present(Optional.of(sizes).filter(all -> all.size() == items.size()));
    }

    private int upward(Fields fields, List<Real> sizes) {
        int sign = fields.get("direction").map(UP::read).orElse(-1);
        List<Sign> signs = Lists.map(sizes, quantities.known()::sign);
        if (fields.has("direction")
                && signs.contains(Sign.NEGATIVE)
                && !signs.contains(Sign.POSITIVE)
                && !signs.contains(Sign.OPEN)) {
            faults.warning(
                    fields.location("direction"),
                    "the minus sign reverses this direction, so the load acts " + (sign > 0 ? "down" : "up"),
                    "give either a minus sign or a `direction`");
        }
        return sign;
    }

    private static <T> T present(Optional<T> part) {
        return part.orElseThrow(Faults::alreadyReported);
    }
}
