package beambook.kind.beam.read;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.kind.beam.model.Support;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.Spelling;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a beam's supports and hinges. */
final class SupportReader {
    private static final KeywordSet<String> KEYS = KeywordSet.keys(
            "a support",
            "type kind",
            "at position x",
            "name label",
            "settlement",
            "stiffness k",
            "rotational-stiffness rotationalstiffness rotation-stiffness");
    private static final KeywordSet<String> HINGE_KEYS = KeywordSet.keys("a hinge", "at position x", "name label");
    private static final KeywordSet<Support.Type> TYPES = KeywordSet.<Support.Type>named("a type of support")
            .with(
                    Support.Type.PIN,
                    "pin pinned hinged simple шарнирно-неподвижная неподвижная"
                            + " шарнирная шарнирная-опора pin-support pinned-support simple-support шарнирно-неподвижная-опора неподвижная-опора неподвижный-шарнир")
            .with(
                    Support.Type.ROLLER,
                    "roller rollers rocker шарнирно-подвижная подвижная каток"
                            + " roller-support шарнирно-подвижная-опора подвижная-опора подвижный-шарнир катковая")
            .with(
                    Support.Type.FIXED,
                    "fixed clamped clamp built-in encastre encastré wall заделка защемление"
                            + " cantilever fixed-end fixed-support builtin жёсткая-заделка жесткая-заделка жёсткое-защемление жесткое-защемление")
            .with(Support.Type.GUIDED, "guided guide sliding slider скользящая-заделка")
            .with(Support.Type.SPRING, "spring elastic пружина упругая упругая-опора");

    private final QuantityReader quantities;
    private final BeamPositions places;
    private final Faults faults;
    private final List<YamlFields> supportFields;
    private final List<Yaml> hingePositions;
    private final Map<Real, Support> supports = new LinkedHashMap<>();
    private final Map<Real, Location> hinges = new LinkedHashMap<>();

    /** Takes the names at once, since any position may use them. */
    SupportReader(YamlFields beam, QuantityReader quantities, BeamPositions places, Faults faults) {
        this.quantities = quantities;
        this.places = places;
        this.faults = faults;
        this.supportFields = faults.each(
                beam.read("supports", value -> value.items(InputLimits.SUPPORTS, "supports"))
                        .orElse(List.of()),
                item -> named(item.fields(KEYS, faults)));
        this.hingePositions = faults.each(
                beam.read("hinges", value -> value.items(InputLimits.HINGES, "hinges"))
                        .orElse(List.of()),
                item -> item instanceof Yaml.Mapping
                        ? named(item.fields(HINGE_KEYS, faults)).require("at", "a hinge", "2 m")
                        : item);
    }

    private YamlFields named(YamlFields fields) {
        fields.get("name").ifPresent(name -> faults.check(() -> places.name(name.phrase(), fields.get("at"))));
        return fields;
    }

    void read() {
        hingePositions.forEach(position -> faults.check(() -> addHinge(position)));
        supportFields.forEach(fields -> faults.check(() -> addSupport(fields)));
    }

    Map<Real, Support> supports() {
        return supports;
    }

    Set<Real> hinges() {
        return hinges.keySet();
    }

    private void addHinge(Yaml position) {
        Real at = places.read(position);
        if (at.isZero() || at.equals(places.length())) {
            throw position.fault(
                    "a hinge cannot stand at an end of the beam",
                    "a hinge joins two parts; an end that may turn is a support of type `pin`");
        }
        if (hinges.putIfAbsent(at, position.location()) != null) {
            throw position.fault("there is already a hinge at " + places.describe(at), "remove one of the two");
        }
    }

    private void addSupport(YamlFields fields) {
        int before = faults.failures();
        Optional<Support.Type> type = faults.attempt(() -> type(fields));
        Optional<Real> at = faults.attempt(() -> places.read(fields.require("at", "a support", "0")));
        Real settlement = fields.read("settlement", value -> places.noted(quantities.read(value, Dimension.LENGTH)))
                .orElse(Real.ZERO);
        Optional<Real> stiffness = stiffness(fields, "stiffness", Dimension.INTENSITY);
        Optional<Real> rotational = stiffness(fields, "rotational-stiffness", Dimension.MOMENT);
        if (type.isEmpty() || at.isEmpty() || faults.failures() > before) {
            return;
        }
        Support support =
                new Support(at.get(), type.get(), settlement, stiffness.orElse(null), rotational.orElse(null));
        if (supports.putIfAbsent(support.at(), support) != null) {
            throw fields.require("at", "a support", "0")
                    .fault(
                            "there is already a support at " + places.describe(support.at()),
                            "a point takes one support; `rotational-stiffness` adds a spring against turning to it");
        }
        if (support.holdsSlope() && hinges.containsKey(support.at())) {
            throw new InputException(
                    fields.location(),
                    "this support holds the slope at a hinge, where the two sides turn apart",
                    "use a pin or a roller under a hinge, or move the hinge");
        }
    }

    private Support.Type type(YamlFields fields) {
        Yaml word = fields.require("type", "a support", "pin");
        if (Spelling.keyword(word.text()).matches("hinge|шарнир")) {
            throw word.fault(
                    word.phrase().quoted() + " may mean a support or a joint in the beam",
                    "write `type: pin` for a support; a joint goes under `hinges`");
        }
        Support.Type type = TYPES.read(word);
        if (type == Support.Type.SPRING) {
            fields.require("stiffness", "a spring", "500 kN/m");
        } else {
            fields.forbid(
                    "stiffness",
                    "only a spring has a `stiffness`",
                    "write `type: spring`, or use `rotational-stiffness`");
        }
        if (type == Support.Type.GUIDED) {
            fields.forbid(
                    "settlement", "a guided support slides up and down, so it cannot settle", "remove `settlement`");
        }
        return type;
    }

    private Optional<Real> stiffness(YamlFields fields, String key, Dimension dimension) {
        return fields.read(key, value -> places.noted(quantities.readPositive(value, dimension, "a stiffness")));
    }
}
